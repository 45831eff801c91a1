from datetime import date, timedelta

from billing.models import TaxRate
from billing.models.taxes import quarter_of
from common.periods import Period

# The FCC announces a factor about this long before its quarter.
FACTOR_KNOWN_AHEAD = timedelta(days=14)


def days_without_factor(today: date) -> list[Period]:
    """Since the first universal service factor, the days of each quarter that have none."""
    covered = [rate.period for rate in TaxRate.objects.filter(is_usf=True)]
    day, missing = min((each.start for each in covered), default=date.max), []
    while day <= today + FACTOR_KNOWN_AHEAD:
        days = Period(day, quarter_of(day).end)
        missing += days.without(covered)
        day = days.end
    return missing
