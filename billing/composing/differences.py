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
from billing.composing.lines import days_of, new_line, unbilled_part
from billing.composing.recurring import monthly_lines, per_bill_lines, per_call_lines
from billing.models import InvoiceLine, LineKind
from common.money import ZERO, dollars, round_cents, total
from common.periods import ONE_DAY, Period, cycle_containing

BY_PERIOD = (keys.MONTHLY, keys.PER_BILL, keys.BY_USAGE)
BY_ENDING = (keys.YEAR, keys.LEAVING)
KEYED_LATE = "is_keyed_late"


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
        owed += _period_lines(book, known, period, cycle)
    starts = {period.start for period, _ in periods}
    scopes = {f"{family}:{start}" for family in BY_PERIOD for start in starts}
    scopes |= reach.left_by_moved_start(book, BY_PERIOD)
    if book.offer(end).get("monthly_charges") == "advance":
        ahead, cycle = _next_period(book, end)
        owed += monthly_lines(book, ahead, cycle)
        scopes.add(f"{keys.MONTHLY}:{ahead.start}")
    elif not any(end in period for period, _ in book.periods()):
        # A move keyed since may have taken away the tariff that billed those days ahead.
        scopes.add(f"{keys.MONTHLY}:{end}")
    billed = {keys.scope_of(line) for bill in book.live_bills for line in bill.lines}
    for scope in billed | {keys.scope_of(line) for line in owed}:
        day = keys.day_of(scope) if keys.family_of(scope) in BY_ENDING else None
        if day and day - ONE_DAY in days and day > floor:
            scopes.add(scope)
    scopes = set(filter(reach.allows, scopes))
    owed = [line for line in owed if keys.scope_of(line) in scopes]
    advance = billed_in_advance(book) if f"{keys.MONTHLY}:{moved_in}" in scopes else []
    lines = unbilled_part(
        book, owed, scopes, lambda line: _in_reach(book, line, reach.floor), advance
    )
    return lines + _late_closing(book, known, reach, lines)


def _period_lines(book: Book, known: Book, period: Period, cycle: Period) -> list[InvoiceLine]:
    scope = f"{keys.BY_USAGE}:{period.start}"
    return [
        *(*monthly_lines(book, period, cycle), *per_bill_lines(book, period)),
        *(*per_call_lines(known, period, scope), *discount_lines(known, period, scope)),
        *monthly_shortfalls(known, period, cycle, scope),
    ]


def _late_closing(
    book: Book, known: Book, reach: Reach, lines: list[InvoiceLine]
) -> list[InvoiceLine]:
    """A closing from before the floor still owes the rest of its term, which is not in the past.

    That is in reach as long as a bill that ran on past the closing is, or the one that charged it.
    """
    end = book.account.end_date or date.max
    if reach.days.start >= reach.floor:
        return []
    carried = [(bill.invoice, line) for bill in book.live_bills for line in bill.lines]
    scopes = {
        keys.scope_of(line)
        for invoice, line in carried
        if KEYED_LATE in line.figures and invoice.date >= reach.floor
    }
    own = f"{keys.LEAVING}:{end}"
    ran_on = any(b.invoice.period and b.invoice.end_date > reach.floor for b in book.live_bills)
    is_billed = any(keys.scope_of(x) == own and KEYED_LATE not in x.figures for _, x in carried)
    if book.account.earliest_billable_date <= end < reach.floor and ran_on and not is_billed:
        scopes.add(own)
    days = Period(reach.days.start, reach.floor - ONE_DAY)
    scopes = {x for x in scopes if reach.allows(x) and (keys.day_of(x) or end) - ONE_DAY in days}
    owed = ending_lines(known, Period(end - ONE_DAY, end)) if own in scopes else []
    if owed := [line for line in owed if keys.scope_of(line) == own]:
        owed.append(_taken_since(book, known, owed, [*(x for _, x in carried), *lines]))
    for line in owed:
        line.figures = line.figures | {KEYED_LATE: True}
    return unbilled_part(book, owed, scopes)


def _taken_since(
    book: Book, known: Book, leaving: list[InvoiceLine], billed: list[InvoiceLine]
) -> InvoiceLine:
    """What the days after the closing were billed, and cannot be given back, counts toward it."""
    end, offer = book.account.service_period.end, book.offer(book.account.service_period.last)
    since = [each for each in book.periods() if each[0].end > end]
    scopes = {f"{family}:{period.start}" for family in BY_PERIOD for period, _ in since}
    taken = total(x.amount for x in billed if keys.scope_of(x) in scopes)
    taken -= total(x.amount for each in since for x in _period_lines(book, known, *each))
    return new_line(
        LineKind.TERMINATION,
        "Less what was billed after the last day of service",
        -max(min(taken, total(line.amount for line in leaving)), ZERO),
        offer,
        offer.cite("reach_back_days", "reach_back_months"),
        workings=f"{dollars(taken)} is too old to give back",
        key=f"{keys.LEAVING}:{end}|billed-since",
    )


def _next_period(book: Book, start: date) -> tuple[Period, Period]:
    """The one whose monthly charges are billed in advance."""
    cycle = cycle_containing(start, book.account.cycle_day)
    ahead = Period(start, cycle.end), cycle
    billed = next((each for each in book.periods() if start in each[0]), None)
    # With its first part cancelled, the cycle may have only a later part standing.
    return billed or next((each for each in book.periods(ahead) if start in each[0]), ahead)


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
