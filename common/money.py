"""Exact money: Decimal dollars in models, integer cents and rate units in bulk."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any

from django.db import models

ZERO = Decimal("0.00")
RATE_PLACES = 7
RATE_UNITS_PER_CENT = 10 ** (RATE_PLACES - 2)


def round_cents(amount: Decimal | Fraction) -> Decimal:
    """Half up, away from zero, so that a credit mirrors its charge."""
    above, below = amount.as_integer_ratio()
    cents = (abs(above) * 200 + below) // (2 * below)
    return from_cents(cents if above >= 0 else -cents)


def percent_of(amount: Decimal, percent: Decimal) -> Decimal:
    return round_cents(amount * percent / 100)


def apportion(amount: Decimal, weights: Sequence[Decimal]) -> list[Decimal]:
    """In proportion, to the cent, and adding up exactly. With no weight, the first takes all."""
    if not (whole := total(weights)):
        return [amount, *[ZERO] * (len(weights) - 1)]
    marks = [round_cents(amount * so_far / whole) for so_far in accumulate(weights, initial=ZERO)]
    return [after - before for before, after in pairwise(marks)]


def present_value(monthly: Decimal, months: int, yearly_percent: Decimal) -> Decimal:
    """Of monthly payments, the first due in a month, at a rate compounded monthly."""
    growth = 1 + Fraction(yearly_percent) / 1200
    return round_cents(
        sum((Fraction(monthly) / growth**n for n in range(1, months + 1)), Fraction())
    )


def from_cents(cents: int) -> Decimal:
    return Decimal(cents).scaleb(-2)


def to_cents(amount: Decimal) -> int:
    return int(amount.scaleb(2))


def to_rate_units(rate: Decimal) -> int:
    return int(rate.scaleb(RATE_PLACES))


def total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, ZERO)


def as_filed(amount: Decimal) -> Decimal:
    """To the cent, with more places only where a rate has them."""
    exponent = amount.normalize().as_tuple().exponent
    return Decimal(f"{amount:.{min(max(2, -int(exponent)), RATE_PLACES)}f}")


def dollars(amount: Decimal) -> str:
    return f"{'-' if amount < 0 else ''}${as_filed(abs(amount)):,f}"


def plain(number: Decimal) -> str:
    """1.5, not 1.5000; 100, not 1E+2."""
    return f"{number.normalize():,f}"


def money_field(**options: Any) -> Any:
    return models.DecimalField(max_digits=14, decimal_places=2, **options)


def price_field(**options: Any) -> Any:
    return models.DecimalField(max_digits=16, decimal_places=RATE_PLACES, **options)


def rate_field(**options: Any) -> Any:
    # Under $1,000, which keeps the pricing engine's products inside 64 bits.
    return models.DecimalField(max_digits=10, decimal_places=RATE_PLACES, **options)
