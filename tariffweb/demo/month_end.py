from datetime import date

from billing.models import LedgerAccount
from common.periods import add_months
from reports.operations.closing import close_month
from reports.operations.ledger_codes import set_ledger_code


def stage_month_end(start: date, today: date) -> None:
    """The first month with bills is closed, and the later ones are left to close."""
    set_ledger_code(ledger_account=LedgerAccount.CASH, code="10100", name="Operating account")
    set_ledger_code(
        ledger_account=LedgerAccount.TAX,
        tax_name="Sample city tax",
        code="22150",
        name="City tax payable",
    )
    close_month(month=add_months(start, 1), today=today, despite_differences=True)
