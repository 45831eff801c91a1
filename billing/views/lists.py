from django.db.models import Count

from billing import filters, tables
from billing.models import Adjustment, BankItem, Draft, Invoice, Payment, PrintBatch
from billing.queries.invoices import runs_with_counts
from common.web.views import ListPage


class InvoiceList(ListPage):
    title = "Invoices"
    permission_required = "billing.view_invoice"
    queryset = Invoice.objects.select_related("account", "cancellation")
    table_class = tables.InvoiceTable
    filterset_class = filters.InvoiceFilter
    empty_text = "No invoice has been issued. Start a bill run once a cycle has ended."
    buttons = [("Start a bill run", "start-bill-run", "billing.add_billrun")]


class RunList(ListPage):
    title = "Bill runs"
    permission_required = "billing.view_billrun"
    queryset = runs_with_counts()
    table_class = tables.RunTable
    filterset_class = filters.RunFilter
    empty_text = "There has been no bill run. A preview shows what one would do."
    buttons = [
        ("Rate corrections", "rate-corrections", "billing.view_ratecorrection"),
        ("Start a bill run", "start-bill-run", "billing.add_billrun"),
    ]


class PrintBatchList(ListPage):
    title = "Print batches"
    permission_required = "billing.view_printbatch"
    queryset = PrintBatch.objects.annotate(invoices=Count("deliveries")).order_by("-pk")
    table_class = tables.PrintBatchTable
    empty_text = "After a bill run, make a batch of the invoices that go by mail."
    buttons = [("Make a print batch", "make-print-batch", "billing.add_printbatch")]


class PaymentList(ListPage):
    title = "Payments"
    permission_required = "billing.view_payment"
    queryset = Payment.recorded.select_related("account", "reversal")
    table_class = tables.PaymentTable
    filterset_class = filters.PaymentFilter
    empty_text = "No payment is recorded. Take one from an account's page, or import a file."
    buttons = [("Import payments", "import-payments", "common.import_records")]


class DraftList(ListPage):
    title = "Drafts"
    permission_required = "billing.view_draft"
    queryset = Draft.objects.select_related(
        "invoice__account", "invoice__cancellation", "authority"
    )
    table_class = tables.DraftTable
    filterset_class = filters.DraftFilter
    empty_text = "No draft is due. They appear here once an account on drafts is billed."


class AdjustmentList(ListPage):
    title = "Adjustments"
    permission_required = "billing.view_adjustment"
    queryset = Adjustment.objects.select_related("account", "requested_by")
    table_class = tables.AdjustmentTable
    filterset_class = filters.AdjustmentFilter
    empty_text = "There are no adjustments. Give one from an account's page or an invoice line."


class BankItemList(ListPage):
    title = "Bank items"
    permission_required = "billing.view_bankitem"
    queryset = BankItem.objects.select_related("payment__account")
    table_class = tables.BankItemTable
    filterset_class = filters.BankItemFilter
    empty_text = "Import a lockbox or returns file. What matches no account will wait here."
    buttons = [("Import a bank file", "import-bank-file", "billing.change_payment")]
