from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction

from common.money import round_cents, total
from common.periods import Period

DAYS_A_YEAR = 365
Movement = tuple[date, Decimal]


class MissingRateError(Exception):
    def __init__(self, day: date) -> None:
        self.day = day


def holdings(movements: Sequence[Movement], until: date) -> list[Period]:
    """The unbroken runs of days on which some deposit was held."""
    periods, held, start = [], Decimal(0), until
    for day, amount in movements:
        start = start if held else day
        held += amount
        if not held:
            periods.append(Period(start, min(day, until)))
    return [*periods, Period(start, until)] if held else periods


def deposit_interest(
    movements: Sequence[Movement],
    *,
    until: date,
    percent_on: Callable[[date], Decimal | None],
    rate_dates: Sequence[date],
    after_days: int = 0,
    above: Decimal = Decimal(0),
    since: date = date.min,
) -> Decimal:
    """Simple interest, by actual days over 365. A missing rate is an error, never zero."""
    interest = Fraction()
    for holding in holdings(movements, until):
        if holding.days >= after_days:
            earning = holding & Period(since, date.max)
            for part in earning.split_at([*(day for day, _ in movements), *rate_dates]):
                held = total(amount for day, amount in movements if day <= part.start)
                if held > above:
                    if (percent := percent_on(part.start)) is None:
                        raise MissingRateError(part.start)
                    interest += Fraction(held * percent) / 100 * part.days / DAYS_A_YEAR
    return round_cents(interest)


def is_abnormal(*, usage: Decimal, usual: Decimal, percent: Decimal, amount: Decimal) -> bool:
    """`usual` is the mean of earlier bills or, for a new customer, the deposit."""
    return usage - usual >= max(usual * percent / 100, amount)
