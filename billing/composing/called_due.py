"""The rest of a carrier's term, called due after we have disconnected it."""

from decimal import Decimal

from accounts.contract_terms import current_term
from billing.composing.book import Book
from billing.composing.recurring import uses
from common.db.related import related
from common.money import ZERO, dollars, plain, present_value, round_cents, total
from common.periods import ONE_DAY, Period, whole_months
from tariffs.models import Fee

ACCELERATION = "Monthly charges for the rest of the term"


def acceleration(book: Book) -> tuple[Decimal, str]:
    """The amount and its arithmetic. Nothing, unless the tariff allows it after that cut."""
    end = book.account.end_date
    if not (end and book.account.closed_for_cause):
        return ZERO, ""
    last = end - ONE_DAY
    offer = book.offer(last)
    percent = offer.get("acceleration_discount_percent")
    term = current_term(book.contract(last), offer, last)
    ground = next((each.ground for each in related(book.account, "service_actions")[-1:]), None)
    is_allowed = ground is None or ground in offer.get("acceleration_grounds", [ground])
    if percent is None or term is None or not is_allowed:
        return ZERO, ""
    months = whole_months(Period(end, term.end))
    monthly = round_cents(total(u.price for u in uses(book, Period(last, end), Fee.Timing.MONTHLY)))
    discount = f", discounted at {plain(percent)}% a year" if percent else ""
    return present_value(monthly, months, percent), f"{months} × {dollars(monthly)}{discount}"
