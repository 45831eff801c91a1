from billing.models.charges import Adjustment, Charge, Outage
from billing.models.delivery import Delivery, PrintBatch
from billing.models.invoices import Category, Invoice, InvoiceCounter, InvoiceLine, LineKind
from billing.models.ledger import LedgerAccount, LedgerEntry, Posting
from billing.models.payments import Draft, DraftAuthority, Payment
from billing.models.runs import BillRun, BillRunItem
from billing.models.taxes import TaxExemption, TaxRate

__all__ = [
    "Adjustment",
    "BillRun",
    "BillRunItem",
    "Category",
    "Charge",
    "Delivery",
    "Draft",
    "DraftAuthority",
    "Invoice",
    "InvoiceCounter",
    "InvoiceLine",
    "LedgerAccount",
    "LedgerEntry",
    "LineKind",
    "Outage",
    "Payment",
    "Posting",
    "PrintBatch",
    "TaxExemption",
    "TaxRate",
]
