from datetime import date

from autopay.operations.settling import settle_debits
from billing.operations.carriers import develop_facility_factors
from billing.operations.deposits import tend_deposits
from billing.operations.drafts import schedule_drafts
from disputes.operations.notices import draft_due_notices
from disputes.queries.work_queue import work_queue


def run_daily(*, today: date) -> dict[str, int]:
    """Counts what it did. Late charges and expiring terms need no job: they follow from dates."""
    return {
        "Bank debits settled": settle_debits(today=today),
        "Drafts scheduled": schedule_drafts(today=today),
        "Facility factors measured": develop_facility_factors(today=today),
        "Deposits returned or paid interest": tend_deposits(today=today),
        "Notices drafted": draft_due_notices(today=today),
        "Tasks due": sum(task.due_date <= today for task in work_queue(today)),
    }
