"""Works out what is owed for each period that is not settled, less what was billed for it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

from billing.composing import keys
from billing.composing.book import Book
from billing.composing.commitments import monthly_shortfalls
from billing.composing.discounts import discount_lines
from billing.composing.earlier_system import billed_in_advance
from billing.composing.endings import ending_lines
from billing.composing.lines import days_of, unbilled_part
from billing.composing.recurring import monthly_lines, per_bill_lines, per_call_lines
from billing.models import InvoiceLine
from common.money import ZERO, round_cents
from common.periods import ONE_DAY, Period, cycle_containing

BY_PERIOD = (keys.MONTHLY, keys.PER_BILL, keys.BY_USAGE)
BY_ENDING = (keys.YEAR, keys.LEAVING)


@dataclass(frozen=True)
class Reach:
    """The days that one bill puts right."""

    days: Period
    # The tariff lets it change nothing for earlier days.
    floor: date = date.min
    # For the replacement of an older bill: the scopes that that one had.
    only: frozenset[str] | None = None

    def periods(self, book: Book) -> list[tuple[Period, Period]]:
        return [(p, cycle) for p, cycle in book.periods() if p & self.days and p.end > self.floor]

    def left_by_moved_start(self, book: Book, families: Collection[str]) -> set[str]:
        """Scopes that were billed for first days which the account's periods no longer begin on."""
        billed = (bill.invoice.start_date for bill in book.live_bills if bill.invoice.period)
        began, first = min(billed, default=date.min), book.periods()[:1]
        # A start that was moved back a cycle or more leaves them in a later period than the first.
        spans = [
            Period(date.min if (period, cycle) in first else period.start, period.end)
            for period, cycle in self.periods(book)
            if period.start <= began or (period, cycle) in first
        ]
        if not spans:
            return set()
        scopes = {keys.scope_of(line) for bill in book.live_bills for line in bill.lines}
        return {
            each
            for each in scopes
            if keys.family_of(each) in families and self.allows(each)
            if any((keys.day_of(each) or date.max) in span for span in spans)
        }

    def allows(self, scope: str) -> bool:
        return self.only is None or scope in self.only


def period_differences(book: Book, known: Book, reach: Reach) -> list[InvoiceLine]:
    """`known` holds only the usage that can be charged."""
    periods, end = reach.periods(book), reach.days.end
    days = Period(min([reach.days.start, end, *(period.start for period, _ in periods)]), end)
    # The charge for an ending arises on the first day without, and is in reach if that day is.
    floor = max(reach.floor, date.min + ONE_DAY) - ONE_DAY
    moved_in = book.account.moved_in_date
    if moved_in and max(days.start, reach.floor) <= moved_in:
        # What is first missing on our first day was keyed here, and is ours to charge for.
        floor = moved_in - ONE_DAY
        days = Period(floor, end)
    owed = ending_lines(known, days & Period(floor, end))
    for period, cycle in periods:
        scope = f"{keys.BY_USAGE}:{period.start}"
        owed += monthly_lines(book, period, cycle) + per_bill_lines(book, period)
        owed += per_call_lines(known, period, scope) + discount_lines(known, period, scope)
        owed += monthly_shortfalls(known, period, cycle, scope)
    starts = {period.start for period, _ in periods}
    scopes = {f"{family}:{start}" for family in BY_PERIOD for start in starts}
    scopes |= reach.left_by_moved_start(book, BY_PERIOD)
    if book.offer(end).get("monthly_charges") == "advance":
        ahead, cycle = _next_period(book, end)
        owed += monthly_lines(book, ahead, cycle)
        scopes.add(f"{keys.MONTHLY}:{ahead.start}")
    billed = {keys.scope_of(line) for bill in book.live_bills for line in bill.lines}
    for scope in billed | {keys.scope_of(line) for line in owed}:
        day = keys.day_of(scope) if keys.family_of(scope) in BY_ENDING else None
        if day and day - ONE_DAY in days and day > floor:
            scopes.add(scope)
    scopes = set(filter(reach.allows, scopes))
    owed = [line for line in owed if keys.scope_of(line) in scopes]
    advance = billed_in_advance(book) if f"{keys.MONTHLY}:{moved_in}" in scopes else []
    return unbilled_part(
        book, owed, scopes, lambda line: _in_reach(book, line, reach.floor), advance
    )


def _next_period(book: Book, start: date) -> tuple[Period, Period]:
    """The one whose monthly charges are billed in advance."""
    cycle = cycle_containing(start, book.account.cycle_day)
    ahead = Period(start, cycle.end), cycle
    billed = next((each for each in book.periods() if start in each[0]), None)
    return billed or next(each for each in book.periods(ahead) if start in each[0])


def _in_reach(book: Book, line: InvoiceLine, floor: date) -> Decimal:
    is_tier = line.key.partition("|")[2].startswith("tier:")
    if is_tier and (keys.day_of(line.key) or date.max) < book.setting.archived_until:
        # Tiers are found by pricing each call again, and these calls are away.
        return ZERO
    changed = line.figures.get("changed_days")
    days = Period(*map(date.fromisoformat, changed)) if changed else days_of(line)
    if not days or days.start >= floor:
        return line.amount
    return round_cents(Fraction(line.amount) * (days & replace(days, start=floor)).days / days.days)
