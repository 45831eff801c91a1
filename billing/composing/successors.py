"""Knows a charge again after a corrected date or rate has given it another key."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from billing.composing import keys
from billing.composing.book import Bill
from billing.models import InvoiceLine
from common.money import ZERO
from common.periods import ONE_DAY, Period, long_date

AGREED_RATE = "Individual-case rate"
BY_PERIOD = (keys.CALLS, keys.ACCESS, keys.MONTHLY, keys.PER_BILL, keys.BY_USAGE)
# An ending or an order that is farther than this from a withdrawn one is a new event.
LONGEST_MOVE = 92 * ONE_DAY


class _Event(NamedTuple):
    """What a charge is for, and the days to which it may move and be the same."""

    kind: tuple[str, ...]
    day: date
    near: Period


def successors_of(history: Sequence[Bill]) -> dict[str, str]:
    """By each charge that another has taken over, the one that stands for it now."""
    successors: dict[str, str] = {}
    lines = [line for bill in history for line in bill.lines if line.key]
    if any("billed_before" in x.figures for x in lines) or any(
        bill.invoice.cancels_id for bill in history
    ):
        for old, new in (*_moves(history), *_under_agreed_rates(lines)):
            successors.pop(new, None)
            successors = {k: new if v == old else v for k, v in successors.items()} | {old: new}
    return successors


def _moves(history: Sequence[Bill]) -> Iterator[tuple[str, str]]:
    """A charge that has gone altogether, and the like one that then appears."""
    net: dict[str, Decimal] = defaultdict(lambda: ZERO)
    events: dict[str, _Event] = {}
    ends: dict[date, date] = {}
    first_cycle = next((b.invoice.cycle for b in history if b.invoice.period), None)
    moved: set[str] = set()
    for bill in history:
        if bill.invoice.is_credit_note and not bill.invoice.cancels_id:
            continue
        if bill.invoice.period:
            ends[bill.invoice.start_date] = bill.invoice.end_date
        arrived = {}
        for line in bill.lines:
            if event := _event_of(line, ends, first_cycle):
                charge = keys.charge_key(line)
                net[charge] += line.amount if ":waived-" not in line.key else ZERO
                if line.amount > 0 and (charge not in events or charge in moved):
                    arrived[charge] = event
        gone = {each for each in events if net[each] <= 0 and each not in moved} if arrived else ()
        for charge, new in arrived.items():
            like = [each for each in gone if each not in moved and _is_like(events[each], new)]
            moved.discard(charge)
            if like:
                old = min(like, key=lambda each: (abs(events[each].day - new.day), each))
                moved.add(old)
                yield old, charge
        events |= arrived


def _is_like(old: _Event, new: _Event) -> bool:
    return old.kind == new.kind and (new.day in old.near or old.day in new.near)


def _event_of(
    line: InvoiceLine, ends: dict[date, date], first_cycle: Period | None
) -> _Event | None:
    family, day = keys.family_of(line.key), keys.day_of(line.key)
    if day and family in BY_PERIOD:
        subject = keys.charge_key(line).partition("|")[2]
        # No bill begins on the day to which a start was moved back.
        end = ends.get(day, first_cycle.end if first_cycle and day in first_cycle else day)
        return _Event((family, subject), day, Period(day, end))
    if line.key.startswith(f"{keys.ONCE}|order-"):
        day = date.fromisoformat(line.figures.get("date", str(date.min)))
        name = line.description.removesuffix(long_date(day))
        return _Event((family, name), day, Period(day, day + LONGEST_MOVE))
    return _Event((family,), day, Period(day, day + LONGEST_MOVE)) if day else None


def _under_agreed_rates(lines: list[InvoiceLine]) -> Iterator[tuple[str, str]]:
    """An individual-case rate takes the place of every element of its class."""
    charges = {keys.charge_key(x) for x in lines if keys.family_of(x.key) == keys.ACCESS}
    for agreed in sorted(each for each in charges if each.endswith(AGREED_RATE)):
        prefix = agreed.removesuffix(AGREED_RATE)
        yield from ((each, agreed) for each in charges - {agreed} if each.startswith(prefix))
