from datetime import date

from accounts.operations.moves import take_up_moves
from autopay.operations.settling import settle_debits
from billing.operations.carriers import develop_facility_factors
from billing.operations.deposits import tend_deposits
from billing.operations.drafts import schedule_drafts
from billing.operations.settling import refresh_open_debts, rest_closed_accounts
from disputes.operations.notices import draft_due_notices
from disputes.operations.queue import refresh_queue
from reports.operations.totals import add_up_new_entries


def run_daily(*, today: date) -> dict[str, int]:
    """Counts what it did. Late charges and expiring terms need no job: they follow from dates."""
    add_up_new_entries()
    refresh_open_debts()
    rest_closed_accounts(today=today)
    return {
        "Moves that took effect": take_up_moves(today=today),
        "Bank debits settled": settle_debits(today=today),
        "Drafts scheduled": schedule_drafts(today=today),
        "Facility factors measured": develop_facility_factors(today=today),
        "Deposits returned or paid interest": tend_deposits(today=today),
        "Notices drafted": draft_due_notices(today=today),
        "Tasks due": refresh_queue(today=today).filter(due_date__lte=today).count(),
    }
