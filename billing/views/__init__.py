from django.urls import path

from billing.actions import carriers, contracts, corrections, deposits, payments, runs
from billing.documents.downloads import batch_file, invoice_file, invoice_table, letter_file
from billing.views import lists, records, reports
from common.views import action_page, file_page

urlpatterns = [
    path("invoices/", lists.InvoiceList.as_view(), name="invoices"),
    path("invoices/<int:key>/", records.InvoicePage.as_view(), name="invoice"),
    file_page("invoices/<int:key>/pdf/", "billing.view_invoice", invoice_file, "invoice-pdf"),
    action_page("invoices/<int:key>/cancel/", corrections.CancelInvoice, "cancel-invoice"),
    action_page("invoices/<int:key>/copies/", corrections.SendCopy, "send-copy"),
    action_page("invoice-lines/<int:key>/credit/", corrections.CreditLine, "credit-line"),
    path("bill-runs/", lists.RunList.as_view(), name="bill-runs"),
    path("bill-runs/<int:key>/", records.RunPage.as_view(), name="bill-run"),
    action_page("bill-runs/new/", runs.StartBillRun, "start-bill-run"),
    path("print-batches/", lists.PrintBatchList.as_view(), name="print-batches"),
    file_page(
        "print-batches/<int:key>/pdf/", "billing.view_printbatch", batch_file, "print-batch-pdf"
    ),
    action_page("print-batches/new/", runs.MakePrintBatch, "make-print-batch"),
    path("payments/", lists.PaymentList.as_view(), name="payments"),
    action_page("payments/import/", payments.ImportPayments, "import-payments"),
    action_page("payments/<int:key>/return/", payments.ReturnPayment, "return-payment"),
    path("drafts/", lists.DraftList.as_view(), name="drafts"),
    action_page("drafts/<int:key>/collect/", payments.CollectDraft, "collect-draft"),
    path("adjustments/", lists.AdjustmentList.as_view(), name="adjustments"),
    action_page("adjustments/<int:key>/decide/", corrections.DecideAdjustment, "decide-adjustment"),
    path("reports/<slug:key>/", reports.ReportPage.as_view(), name="report"),
    action_page("accounts/<key>/payments/", payments.TakePayment, "take-payment"),
    action_page("accounts/<key>/refunds/", payments.Refund, "refund"),
    action_page("accounts/<key>/write-offs/", payments.WriteOff, "write-off"),
    action_page("accounts/<key>/start-drafts/", payments.AuthoriseDrafts, "start-drafts"),
    action_page("accounts/<key>/cancel-drafts/", payments.CancelDrafts, "cancel-drafts"),
    action_page("accounts/<key>/adjustments/", corrections.Adjust, "adjust"),
    action_page("accounts/<key>/outages/", corrections.CreditOutage, "credit-outage"),
    action_page("accounts/<key>/rerate/", corrections.Rerate, "rerate"),
    action_page("accounts/<key>/tax-exemptions/", corrections.ExemptFromTax, "exempt-from-tax"),
    action_page("accounts/<key>/close/", contracts.CloseAccount, "close-account"),
    action_page("accounts/<key>/change-plan/", contracts.ChangePlan, "change-plan"),
    action_page("accounts/<key>/options/", contracts.ChangeOptions, "change-options"),
    action_page("accounts/<key>/join-master/", contracts.JoinMaster, "join-master"),
    action_page("accounts/<key>/negotiated-rates/", contracts.NegotiateRate, "negotiate-rate"),
    file_page("invoices/<int:key>/csv/", "billing.view_invoice", invoice_table, "invoice-csv"),
    path("invoice-lines/<int:key>/records/", records.LineRecords.as_view(), name="line-records"),
    action_page("accounts/<key>/accelerate/", carriers.Accelerate, "accelerate"),
    action_page("accounts/<key>/advances/", carriers.TakeAdvance, "take-advance"),
    action_page("accounts/<key>/overpayments/", carriers.RefundOverpayment, "refund-overpayment"),
    action_page("accounts/<key>/deposit-demands/", deposits.DemandDeposit, "demand-deposit"),
    action_page("accounts/<key>/deposits/", deposits.TakeDeposit, "take-deposit"),
    action_page("accounts/<key>/return-deposit/", deposits.ReturnDeposit, "return-deposit"),
    action_page("deposits/<int:key>/duplicate/", deposits.DuplicateReceipt, "duplicate-receipt"),
    action_page("deposits/<int:key>/outcome/", deposits.FollowRefund, "follow-refund"),
    file_page("letters/<int:key>/pdf/", "billing.view_letter", letter_file, "letter"),
]
