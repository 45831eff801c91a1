from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from common.money import round_cents
from common.periods import Period, add_months, whole_months


def compounded_daily(late: Iterable[tuple[Decimal, int]], daily_percent: Decimal) -> Decimal:
    """The penalty on amounts that were each so many days late."""
    growth = 1 + Fraction(daily_percent) / 100
    return round_cents(
        sum((Fraction(amount) * (growth**days - 1) for amount, days in late), Fraction())
    )


def compounded_monthly(amount: Decimal, period: Period, daily_percent: Fraction) -> Decimal:
    """Simple by the day within each month, and added to the principal at its end."""
    balance = Fraction(amount)
    for month in period.split_at(
        add_months(period.start, n + 1) for n in range(whole_months(period))
    ):
        balance *= 1 + daily_percent / 100 * month.days
    return round_cents(balance - Fraction(amount))
