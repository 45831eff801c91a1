from datetime import date

from billing.operations.carriers import develop_facility_factors
from billing.operations.drafts import schedule_drafts


def run_daily(*, today: date) -> dict[str, int]:
    """Counts what it made. Late charges and expiring terms need no job: they follow from dates."""
    return {
        "Drafts scheduled": schedule_drafts(today=today),
        "Facility factors measured": develop_facility_factors(today=today),
    }
