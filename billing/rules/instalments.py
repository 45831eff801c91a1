from datetime import date
from decimal import Decimal

from common.money import ZERO, from_cents, to_cents
from common.periods import add_months

Schedule = list[tuple[date, Decimal]]


def instalments(amount: Decimal, first: date, count: int) -> Schedule:
    """Equal monthly parts; the last takes the odd cents."""
    each = from_cents(to_cents(amount) // count)
    amounts = [each] * (count - 1) + [amount - each * (count - 1)]
    return [(add_months(first, n), part) for n, part in enumerate(amounts)]


def still_owed(schedule: Schedule, paid: Decimal) -> Schedule:
    owed = []
    for due, amount in schedule:
        if amount > paid:
            owed.append((due, amount - paid))
        paid = max(paid - amount, ZERO)
    return owed
