from decimal import Decimal
from fractions import Fraction

from common.money import ZERO, dollars, plain, round_cents
from common.periods import DAYS_IN_BILLING_MONTH

MINUTES_A_DAY = 24 * 60


def outage_credit(
    *, method: str, minimum_minutes: int, minutes: int, monthly: Decimal
) -> tuple[Decimal, str]:
    """The credit and its arithmetic."""
    if minutes < minimum_minutes:
        return ZERO, ""
    if method == "hourly":
        hours = plain(round(Decimal(minutes) / 60, 2))
        share = Fraction(minutes, DAYS_IN_BILLING_MONTH * MINUTES_A_DAY)
        return round_cents(Fraction(monthly) * share), f"{hours} of 720 hours × {dollars(monthly)}"
    days, rest = divmod(minutes, MINUTES_A_DAY)
    if method == "nearest_day" and rest * 2 > MINUTES_A_DAY:
        days += 1
    amount = round_cents(Fraction(monthly) * days / DAYS_IN_BILLING_MONTH)
    return amount, f"{days} of 30 days × {dollars(monthly)}"
