"""What is owed because a term, a contract year or a service ended, by the facts now known."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from accounts.contract_terms import current_term
from accounts.models import Contract
from accounts.operations.services import minimum_days_left
from billing.composing import keys, leaving
from billing.composing.book import Book
from billing.composing.commitments import (
    annual_progress,
    base_month,
    contract_year,
    years_ending_in,
)
from billing.composing.leaving import Quote
from billing.composing.lines import new_line
from billing.composing.recurring import Use, uses, uses_under
from billing.models import InvoiceLine, LineKind
from common.db.related import related
from common.money import dollars, round_cents, total
from common.periods import DAYS_IN_BILLING_MONTH, ONE_DAY, Period
from tariffs.models import Fee


def ending_lines(book: Book, days: Period) -> list[InvoiceLine]:
    """For what had its last day among these."""
    lines: dict[str, InvoiceLine] = {}
    for line in (*_shortfalls(book, days), *_departures(book, days), *_circuits(book, days)):
        if same := lines.get(line.key):
            same.amount += line.amount
            same.workings += f"; {line.workings}"
        else:
            lines[line.key] = line
    return list(lines.values())


def earliest_day_needed(book: Book, days: Period) -> date:
    """The first day whose calls bear on those endings, but for `base_months`."""
    if any(day - ONE_DAY in days for day in ending_days(book)):
        return min(each.term_start_date for each in related(book.account, "contracts"))
    return min((year.start for _, year in _years(book, days)), default=date.max)


def base_months(book: Book, days: Period) -> list[Period]:
    """Those whose calls set the commitment of a contract year that ends among these days."""
    found = (base_month(book, contract, year.last) for contract, year in _years(book, days))
    return [each for each in found if each]


def ending_days(book: Book) -> set[date]:
    names = ("contracts", "numbers", "services")
    items = (item for name in names for item in related(book.account, name))
    return {item.end_date for item in items if item.end_date and item.period}


def _years(book: Book, days: Period) -> Iterator[tuple[Contract, Period]]:
    """Those run to their end, and the year under way of a term that was signed anew."""
    yield from years_ending_in(book, days)
    for old in book.contracts[:-1]:
        if old.term_months and old.end_date:
            year = contract_year(old, old.end_date - ONE_DAY)
            is_served = old.end_date < year.end <= book.account.service_period.end
            if is_served and year.last in days:
                resigned = leaving.resigned_terms(book, year.end)
                yield from ((old, year) for each, _ in resigned if each is old)


def _shortfalls(book: Book, days: Period) -> Iterator[InvoiceLine]:
    for contract, year in _years(book, days):
        is_ours = year.end > book.account.earliest_billable_date
        if is_ours and (progress := annual_progress(book, contract, year.last)):
            yield progress.shortfall(f"{keys.YEAR}:{year.end}|commitment")


def _departures(book: Book, days: Period) -> Iterator[InvoiceLine]:
    for end in sorted(ending_days(book)):
        if end - ONE_DAY in days and end - ONE_DAY in book.account.service_period:
            quote = _charge_on(book, end)
            for item in quote.items:
                yield new_line(
                    LineKind.TERMINATION,
                    item.description,
                    item.amount,
                    quote.offer,
                    item.citation,
                    workings=item.workings,
                    key=f"{keys.LEAVING}:{end}|{item.description}",
                )


def _charge_on(book: Book, end: date) -> Quote:
    account, offer = book.account, book.offer(end - ONE_DAY)
    if end == account.end_date:
        code = next((each.waiver for each in related(account, "closings")), "")
        waiver = leaving.recorded_waiver(offer, code)
        return leaving.leaving_charge(book, end, waiver, is_cut=account.closed_for_cause)
    for old, new in pairwise(book.contracts):
        if new.start_date == end and new.agreement != old.agreement:
            terms, waiver = leaving.terms_in(book, new), leaving.recorded_waiver(offer, new.waiver)
            quote = leaving.change_charge(book, old, terms, book.offer(end), end, waiver)
            if quote.items or waiver:
                return quote
    return _part_given_up(book, end)


def _part_given_up(book: Book, end: date) -> Quote:
    """A number or feature that ends in term owes its monthly charge for the rest of it."""
    last = end - ONE_DAY
    contract, offer = book.contract(last), book.offer(last)
    quote, term = Quote(offer), current_term(contract, offer, last)
    if not (term and offer.get("termination_adds_monthly_charges")) or contract.master_id:
        return quote
    # Both days at the same prices, so that only what ended makes a difference.
    before, after = (
        _by_owner(uses_under(book, Period.through(day, day), offer, True, Fee.Timing.MONTHLY))
        for day in (last, end)
    )
    for owner, had in before.items():
        kept = {use.subject for use in after[owner]}
        lost = total(use.price for use in had) - total(use.price for use in after[owner])
        if lost > 0:
            name = " and ".join(use.name for use in had if use.subject not in kept)
            leaving.add_months_left(quote, name, lost, Period(end, term.end))
    if quote.items and term.start > contract.term_start_date:
        leaving.cap_renewed_term(quote, book, end)
    return quote


def _by_owner(found: list[Use]) -> dict[str, list[Use]]:
    groups = defaultdict(list)
    for use in found:
        groups[use.owner].append(use)
    return groups


def _circuits(book: Book, days: Period) -> Iterator[InvoiceLine]:
    """The rest of the minimum period of each circuit that ended within it."""
    for service in related(book.account, "services") if book.is_carrier else ():
        if not (service.end_date and service.last_date in days):
            continue
        offer = book.offer(service.start_date)
        if left := minimum_days_left(service, offer):
            on_last_day = uses(
                book, Period(service.last_date, service.end_date), Fee.Timing.MONTHLY
            )
            own = _by_owner(on_last_day)[f"service-{service.pk}"]
            price = total(use.price for use in own)
            yield new_line(
                LineKind.ONE_TIME,
                f"{service}, {left} days left of the minimum period",
                round_cents(price * left / DAYS_IN_BILLING_MONTH),
                offer,
                offer.cite("circuit_minimum_months"),
                workings=f"{dollars(price)} × {left}/30",
                key=f"{keys.LEAVING}:{service.end_date}|minimum-{service.fee_code}",
            )
