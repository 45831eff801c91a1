from billing.models.bank import BankItem
from billing.models.charges import Adjustment, Charge, Outage
from billing.models.closings import MonthClosing, MonthReopening
from billing.models.delivery import Delivery, PrintBatch
from billing.models.deposits import DepositDemand, DepositEntry
from billing.models.design import BillDesign
from billing.models.holds import DueDateChange, Hold
from billing.models.invoices import Category, Invoice, InvoiceCounter, InvoiceLine, LineKind
from billing.models.ledger import LedgerAccount, LedgerEntry, Posting
from billing.models.letters import Letter
from billing.models.payments import Draft, DraftAuthority, Payment
from billing.models.rate_corrections import RateCorrection, RateCorrectionItem
from billing.models.run_summaries import RunSummary
from billing.models.runs import BillRun, BillRunItem
from billing.models.settled import Change, OpenDebt, SettledPoint
from billing.models.taxes import TaxExemption, TaxRate
from billing.models.undoings import Undoing

__all__ = [
    "Adjustment",
    "BankItem",
    "BillDesign",
    "BillRun",
    "BillRunItem",
    "Category",
    "Change",
    "Charge",
    "Delivery",
    "DepositDemand",
    "DepositEntry",
    "Draft",
    "DraftAuthority",
    "DueDateChange",
    "Hold",
    "Invoice",
    "InvoiceCounter",
    "InvoiceLine",
    "LedgerAccount",
    "LedgerEntry",
    "Letter",
    "LineKind",
    "MonthClosing",
    "MonthReopening",
    "OpenDebt",
    "Outage",
    "Payment",
    "Posting",
    "PrintBatch",
    "RateCorrection",
    "RateCorrectionItem",
    "RunSummary",
    "SettledPoint",
    "TaxExemption",
    "TaxRate",
    "Undoing",
]
