"""What the system that an account moved in from has billed of the days that are ours."""

from copy import copy
from dataclasses import replace
from datetime import date
from typing import Any

from billing.composing.book import Book
from billing.composing.recurring import lines_for, uses
from billing.models import InvoiceLine
from common.db.related import LOADED, related
from common.periods import ONE_DAY, Period, cycle_containing
from tariffs.models import Fee


def billed_in_advance(book: Book) -> list[InvoiceLine]:
    """The monthly charges of our first cycle, as the account stood on its eve.

    They count as billed, so that a closing or a change in that cycle bills only the difference.
    """
    first = book.account.moved_in_date
    if first is None or book.offer(first - ONE_DAY).get("monthly_charges") != "advance":
        return []
    cycle = next(
        (cycle for period, cycle in book.periods() if first in period),
        cycle_containing(first, book.account.cycle_day),
    )
    period, then = Period(first, cycle.end), _as_it_stood(book, first)
    if book.is_carrier:
        # A later factor or route was not known yet.
        on_first_day = uses(then, Period.through(first, first), Fee.Timing.MONTHLY)
        found = [replace(use, days=period) for use in on_first_day]
    else:
        found = uses(then, period, Fee.Timing.MONTHLY)
    return lines_for(then, found, period, cycle)


def _as_it_stood(book: Book, first: date) -> Book:
    account, rows = copy(book.account), dict(vars(book.account).get(LOADED, {}))
    for name in ("contracts", "numbers", "services"):
        rows[name] = [_endless(each) for each in related(account, name) if _ran_into(each, first)]
    rows["enrolments"] = [x for x in related(account, "enrolments") if x.start_date < first]
    account.end_date, vars(account)[LOADED] = None, rows
    return replace(book, account=account) if rows["contracts"] else book


def _ran_into(row: Any, first: date) -> bool:
    if row.start_date == first:
        return getattr(row, "is_moved_in", False)
    return bool(row.start_date < first <= row.period.end)


def _endless(row: Any) -> Any:
    row = copy(row)
    row.end_date = None
    return row
