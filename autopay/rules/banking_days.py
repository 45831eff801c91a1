"""The days on which the Federal Reserve settles."""

from datetime import date
from functools import cache

import holidays

from common.periods import ONE_DAY

SATURDAY, SUNDAY = 5, 6


@cache
def _closed(year: int) -> set[date]:
    """A Sunday's holiday is kept on the Monday. A Saturday's does not close the Friday."""
    days = holidays.country_holidays("US", years=year, observed=False, categories="government")
    federal = (day for day, name in days.items() if not _is_by_order(name))
    return {day + ONE_DAY * (day.weekday() == SUNDAY) for day in federal}


def _is_by_order(name: str) -> bool:
    """Days on which a President closed federal offices, and the banks stayed open."""
    return any(word in name for word in ("Eve", "Mourning", "After", "after", "Inauguration"))


def is_banking_day(day: date) -> bool:
    return day.weekday() < SATURDAY and day not in _closed(day.year)


def on_or_after(day: date) -> date:
    while not is_banking_day(day):
        day += ONE_DAY
    return day


def on_or_before(day: date) -> date:
    while not is_banking_day(day):
        day -= ONE_DAY
    return day


def banking_days_after(day: date, count: int = 1) -> date:
    for _ in range(count):
        day = on_or_after(day + ONE_DAY)
    return day
