"""Half-open runs of days, months and billing cycles."""

from calendar import month_abbr, monthrange
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from fractions import Fraction
from itertools import pairwise
from zoneinfo import ZoneInfo

SECONDS_A_DAY = 86_400
ONE_DAY = timedelta(days=1)
DAYS_IN_BILLING_MONTH = 30
# Dates outside these are slips of the keyboard; the shipped holidays run to the last.
FIRST_YEAR, LAST_YEAR = 1990, 2075
_MONTHS = list(month_abbr)


@dataclass(frozen=True, order=True, init=False)
class Period:
    """From `start` up to, but not including, `end`. False when it has no days."""

    start: date
    end: date

    def __init__(self, start: date, end: date) -> None:
        # A frozen dataclass's own is thrice as slow, and a bill makes hundreds.
        own = self.__dict__
        own["start"], own["end"] = start, end

    @classmethod
    def between(cls, start: date, end: date | None) -> "Period":
        return cls(start, end or date.max)

    @classmethod
    def through(cls, first: date, last: date) -> "Period":
        return cls(first, last + ONE_DAY)

    @property
    def days(self) -> int:
        return max((self.end - self.start).days, 0)

    @property
    def last(self) -> date:
        return self.end - ONE_DAY

    def __bool__(self) -> bool:
        return self.start < self.end

    def __contains__(self, day: date) -> bool:
        return self.start <= day < self.end

    def __and__(self, other: "Period") -> "Period":
        return Period(max(self.start, other.start), min(self.end, other.end))

    def __str__(self) -> str:
        if self.days == 1:
            return long_date(self.start)
        if self.start.year == self.last.year:
            return f"{_MONTHS[self.start.month]} {self.start.day} – {long_date(self.last)}"
        return f"{long_date(self.start)} – {long_date(self.last)}"

    def without(self, others: Iterable["Period"]) -> list["Period"]:
        others = list(others)
        parts = self.split_at(day for each in others for day in (each.start, each.end))
        return [part for part in parts if not any(part.start in each for each in others)]

    def split_at(self, days: Iterable[date | None]) -> list["Period"]:
        cuts = sorted({day for day in days if day and self.start < day < self.end})
        return [Period(*pair) for pair in pairwise([self.start, *cuts, self.end])] if self else []


def long_date(day: date) -> str:
    return f"{_MONTHS[day.month]} {day.day}, {day.year}"


def midnight(day: date, zone: str) -> datetime:
    return datetime.combine(day, time.min, ZoneInfo(zone))


def add_months(day: date, months: int, *, day_of_month: int | None = None) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    wanted = day_of_month or day.day
    return date(
        year, month + 1, wanted if wanted <= 28 else min(wanted, monthrange(year, month + 1)[1])
    )


def whole_months(period: Period) -> int:
    months = (period.end.year - period.start.year) * 12 + period.end.month - period.start.month
    return max(months - (add_months(period.start, months) > period.end), 0)


def cycle_containing(day: date, cycle_day: int) -> Period:
    back = 0 if add_months(day, 0, day_of_month=cycle_day) <= day else -1
    return Period(
        add_months(day, back, day_of_month=cycle_day),
        add_months(day, back + 1, day_of_month=cycle_day),
    )


def cycles_touching(period: Period, cycle_day: int) -> Iterator[Period]:
    day = period.start
    while day < period.end:
        cycle = cycle_containing(day, cycle_day)
        yield cycle
        day = cycle.end


def month_shares(parts: list[Period], cycle: Period) -> list[Fraction]:
    """Each part's days over 30. Together they are at most 1, and exactly 1 for a whole cycle."""
    shares: list[Fraction] = []
    for part in parts:
        shares.append(min(Fraction(part.days, DAYS_IN_BILLING_MONTH), Fraction(1) - sum(shares)))
    if parts and sum(part.days for part in parts) == cycle.days:
        shares[-1] += 1 - sum(shares)
    return shares


def recent_months(today: date, count: int = 6) -> list[date]:
    """Their first days, ending with this month's."""
    return [add_months(today, back, day_of_month=1) for back in range(1 - count, 1)]
