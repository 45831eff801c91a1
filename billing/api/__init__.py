from django.urls import path
from rest_framework.routers import SimpleRouter

from accounts.api import AccountSerializer, ContractSerializer, NegotiatedRateSerializer
from accounts.call_detail import log_look_at_all
from billing.actions import bank, carriers, contracts, corrections, deposits, payments, taxes
from billing.api import resources, undoing
from billing.api import serializers as out
from billing.documents.carrier.downloads import XLSX, joint_bills_file, workbook_file
from billing.documents.downloads import (
    batch_file,
    invoice_file,
    invoice_table,
    letter_file,
    log_invoice_look,
)
from common.web.api import action_route, file_route, quoted_routes

PDF = "application/pdf"
router = SimpleRouter()
router.register("invoices", resources.Invoices, "api-invoice")
router.register("bill-runs", resources.BillRuns, "api-bill-run")
router.register("bill-run-items", resources.BillRunItems, "api-bill-run-item")
router.register("print-batches", resources.PrintBatches, "api-print-batch")
router.register("payments", resources.Payments, "api-payment")
router.register("adjustments", resources.Adjustments, "api-adjustment")
router.register("drafts", resources.Drafts, "api-draft")
router.register("deposits", resources.DepositEntries, "api-deposit")
router.register("deposit-demands", resources.DepositDemands, "api-deposit-demand")
router.register("bank-items", resources.BankItems, "api-bank-item")
router.register("letters", resources.Letters, "api-letter")

urlpatterns = [
    *router.urls,
    *undoing.routes,
    action_route("bank-items/import/", bank.ImportBankFile, out.BankImportSerializer),
    action_route(
        "bank-items/<int:key>/match/", bank.MatchBankItem, out.BankItemSerializer, status=200
    ),
    action_route(
        "bank-items/<int:key>/dismiss/", bank.DismissBankItem, out.BankItemSerializer, status=200
    ),
    action_route(
        "imports/<int:key>/back-out/", corrections.BackOutImport, out.RemovalSerializer, status=200
    ),
    path("accounts/<str:key>/best-plan/", resources.BestPlan.as_view()),
    file_route(
        "invoices/<int:key>/pdf/", "billing.view_invoice", PDF, invoice_file, log=log_invoice_look
    ),
    file_route(
        "print-batches/<int:key>/pdf/",
        "billing.view_printbatch",
        PDF,
        batch_file,
        log=log_look_at_all,
        job_title="Print batch",
    ),
    path("accounts/<str:key>/standing/", resources.Standing.as_view()),
    action_route("invoices/<int:key>/cancel/", corrections.CancelInvoice, out.InvoiceSerializer),
    action_route("invoices/<int:key>/copies/", corrections.SendCopy, out.DeliverySerializer),
    action_route(
        "invoice-lines/<int:key>/credit/", corrections.CreditLine, out.AdjustmentSerializer
    ),
    action_route("payments/import/", bank.ImportPayments, out.PaymentImportSerializer),
    action_route("payments/<int:key>/return/", payments.ReturnPayment, out.PaymentSerializer),
    action_route("drafts/<int:key>/collect/", payments.CollectDraft, out.DraftSerializer),
    action_route(
        "adjustments/<int:key>/decide/",
        corrections.DecideAdjustment,
        out.AdjustmentSerializer,
        status=200,
    ),
    action_route("accounts/<str:key>/payments/", payments.TakePayment, out.PaymentSerializer),
    action_route("accounts/<str:key>/refunds/", payments.Refund, out.PaymentSerializer),
    action_route("accounts/<str:key>/write-offs/", payments.WriteOff, out.PaymentSerializer),
    action_route(
        "accounts/<str:key>/start-drafts/", payments.AuthoriseDrafts, out.DraftAuthoritySerializer
    ),
    action_route(
        "accounts/<str:key>/cancel-drafts/",
        payments.CancelDrafts,
        out.DraftAuthoritySerializer,
        status=200,
    ),
    action_route("accounts/<str:key>/adjustments/", corrections.Adjust, out.AdjustmentSerializer),
    action_route("accounts/<str:key>/outages/", corrections.CreditOutage, out.OutageSerializer),
    action_route(
        "accounts/<str:key>/rerate/", corrections.Rerate, out.ReratingSerializer, status=200
    ),
    action_route(
        "accounts/<str:key>/tax-exemptions/", corrections.ExemptFromTax, out.TaxExemptionSerializer
    ),
    action_route(
        "tax-exemptions/<int:key>/end/", taxes.EndExemption, out.TaxExemptionSerializer, status=200
    ),
    action_route("tax-rates/import/", taxes.ImportTaxRates, out.TaxRateImportSerializer),
    *quoted_routes("accounts/<str:key>/close/", contracts.CloseAccount, out.QuoteSerializer),
    action_route(
        "accounts/<str:key>/withdraw-closing/",
        contracts.WithdrawClosing,
        AccountSerializer,
        status=200,
    ),
    action_route(
        "accounts/<str:key>/move-start/", contracts.MoveStart, AccountSerializer, status=200
    ),
    action_route(
        "contracts/<int:key>/withdraw/", contracts.WithdrawChange, ContractSerializer, status=200
    ),
    action_route("contracts/<int:key>/move/", contracts.MoveChange, ContractSerializer, status=200),
    *quoted_routes("accounts/<str:key>/change-plan/", contracts.ChangePlan, out.QuoteSerializer),
    action_route("accounts/<str:key>/options/", contracts.ChangeOptions, ContractSerializer),
    action_route("accounts/<str:key>/join-master/", contracts.JoinMaster, ContractSerializer),
    action_route(
        "accounts/<str:key>/negotiated-rates/", contracts.NegotiateRate, NegotiatedRateSerializer
    ),
    file_route("invoices/<int:key>/csv/", "billing.view_invoice", "text/csv", invoice_table),
    file_route("invoices/<int:key>/xlsx/", "billing.view_invoice", XLSX, workbook_file),
    file_route("invoices/<int:key>/joint-bills/", "billing.view_invoice", PDF, joint_bills_file),
    path("invoice-lines/<int:key>/records/", resources.LineRecords.as_view({"get": "list"})),
    *quoted_routes("accounts/<str:key>/accelerate/", carriers.Accelerate, out.QuoteSerializer),
    action_route("accounts/<str:key>/advances/", carriers.TakeAdvance, out.PaymentSerializer),
    action_route(
        "accounts/<str:key>/overpayments/", carriers.RefundOverpayment, out.PaymentSerializer
    ),
    action_route(
        "accounts/<str:key>/deposit-demands/", deposits.DemandDeposit, out.DepositDemandSerializer
    ),
    action_route("accounts/<str:key>/deposits/", deposits.TakeDeposit, out.DepositEntrySerializer),
    action_route(
        "accounts/<str:key>/return-deposit/", deposits.ReturnDeposit, out.DepositEntrySerializer
    ),
    action_route("deposits/<int:key>/duplicate/", deposits.DuplicateReceipt, out.LetterSerializer),
    action_route("deposits/<int:key>/bounce/", deposits.BounceDeposit, out.DepositEntrySerializer),
    action_route("deposits/<int:key>/outcome/", deposits.FollowRefund, out.DepositEntrySerializer),
    file_route("letters/<int:key>/pdf/", "billing.view_letter", PDF, letter_file),
]
