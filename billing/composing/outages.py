"""What each outage earns, by the monthly charges of the days on which it lasted."""

from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from accounts.places import local_time
from billing.composing.book import Book
from billing.composing.recurring import monthly_lines, monthly_scope, uses, waived_percent
from billing.models import Outage
from billing.rules.outage_credit import outage_credit
from common.db.related import related
from common.money import ZERO, dollars, round_cents, total
from common.periods import ONE_DAY, Period, midnight
from tariffs.models import Fee


class Allowance(NamedTuple):
    amount: Decimal
    workings: str
    figures: dict[str, Any]


def outage_credits(book: Book) -> dict[int, Allowance]:
    """By the id of each outage's Charge. One of an early release keeps its amount."""
    charges = {each.pk: each for each in related(book.account, "charges")}
    given: dict[date, Decimal] = defaultdict(lambda: ZERO)
    found = {}
    for outage in sorted(related(book.account, "outages"), key=lambda each: each.pk):
        charge, earned = charges[outage.credit_id], allowance(book, outage, given)
        if not charge.is_estimate:
            earned = Allowance(-charge.amount, charge.workings, earned.figures)
        found[charge.pk] = earned
    return found


def days_out(book: Book, started_at: datetime, ended_at: datetime) -> Period:
    first, last = (local_time(book.account, each).date() for each in (started_at, ended_at))
    return Period(first, last + ONE_DAY * (ended_at > midnight(last, book.places.on(last).zone)))


def monthly_on(book: Book, day: date) -> Decimal:
    """The account's monthly charges, less what promotions waive of them."""
    found = uses(book, Period.through(day, day), Fee.Timing.MONTHLY)
    return round_cents(
        total(use.price * (1 - waived_percent(book, use.fee, day) / 100) for use in found)
    )


def allowance(book: Book, outage: Outage, given: dict[date, Decimal]) -> Allowance:
    """`given` holds what earlier outages took of each period's charges, and gains this one's."""
    days = days_out(book, outage.started_at, outage.ended_at)
    offer = book.offer(days.start)
    if offer.get("outage_credit") in (None, "initial_period"):
        return Allowance(ZERO, "", {})
    # By instants, since wall-clock subtraction ignores a clock change.
    start, end = outage.started_at.timestamp(), outage.ended_at.timestamp()
    weights = {}
    for day in (days.start + ONE_DAY * n for n in range(days.days)):
        dawn, dusk = (midnight(x, book.places.on(x).zone).timestamp() for x in (day, day + ONE_DAY))
        whole = monthly_on(book, day)
        lasted = Fraction(int(min(end, dusk) - max(start, dawn)), max(int(end - start), 1))
        weights[day] = Fraction(min(outage.monthly or whole, whole)) * lasted
    mean = sum(weights.values(), Fraction())
    amount, workings = outage_credit(
        method=offer.get("outage_credit"),
        minimum_minutes=offer.get("outage_minimum_minutes", 0),
        minutes=int(end - start) // 60,
        monthly=round_cents(mean),
    )
    periods = [(p, c) for p, c in book.periods_through(days.end) if p & days]
    over = ZERO
    for period, cycle in periods if amount else ():
        weight = sum((each for day, each in weights.items() if day in period), Fraction())
        part = round_cents(Fraction(amount) * weight / mean)
        left = total(x.amount for x in monthly_lines(book, period, cycle)) - given[period.start]
        kept = min(part, max(left, ZERO), outage.monthly or part)
        given[period.start] += kept
        over += part - kept
    if over:
        workings += f", less {dollars(over)} beyond the period's own charges"
    if offer.get("outage_credit_is_for_future_service"):
        return Allowance(amount - over, workings, {"is_for_future": True})
    return Allowance(amount - over, workings, {"mends": [monthly_scope(p) for p, _ in periods]})
