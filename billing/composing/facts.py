"""The facts that an account's charges rest on, and how far back a change in them reaches.

Each has the first day that it bears on. No operation has to report a change: it shows here as a
fact that is new or gone, whoever made it.
"""

import hashlib
from collections.abc import Iterator
from datetime import date
from itertools import product
from operator import attrgetter
from typing import Any

from billing.composing import keys
from billing.composing.book import Bill, Book, Setting
from common.db.related import related
from common.periods import ONE_DAY
from tariffs.models import Promotion

Fact = tuple[date, object]
_ROUTE = attrgetter("office_id", "wire_center_v", "wire_center_h", "billing_percent", "local_rate")
_TERMS = attrgetter(
    *("plan_id", "master_id", "term_months", "term_start_date", "commitment", "waiver"),
    *("association", "long_distance_only"),
)
_SERVICE = attrgetter("fee_code", "quantity", "number", "office_id", "miles")
_RATE = attrgetter("plan_id", "rate", "direction")
_PROMOTION = attrgetter("fee_codes", "percent", "first_date", "last_date")


def digests(book: Book) -> dict[str, str]:
    facts = (*_of_account(book), *_of_tariff(book.setting, book), *_of_notes(book))
    return {
        hashlib.blake2b(repr(fact).encode(), digest_size=6).hexdigest(): str(fact[0])
        for fact in facts
    }


def first_changed_day(book: Book) -> date:
    """`date.max` if nothing has changed; `date.min` if the account has no settled point."""
    points = related(book.account, "settled_points")
    if not points:
        return date.min
    was, now = points[0].facts, digests(book)
    day = min((date.fromisoformat((was | now)[each]) for each in was.keys() ^ now), default=None)
    # What ends on a period's first day is charged for with the period before.
    return date.max if day is None else max(day, date.min + ONE_DAY) - ONE_DAY


def _dated(row: Any, *values: object) -> Iterator[Fact]:
    name = row._meta.model_name, row.pk
    yield row.start_date, (name, values)
    if row.end_date:
        yield row.end_date, (name, "end")


def _of_account(book: Book) -> Iterator[Fact]:
    account = book.account
    yield account.start_date, ("start", account.first_use_date, account.awaits_first_use)
    if account.billing_start_date:
        brought = account.billing_start_date, account.commitment_used, account.annual_commitment
        yield account.start_date, ("moved in", brought)
    for closing in related(account, "closings"):
        yield account.end_date or date.min, ("closing", closing.waiver, account.closed_for_cause)
    for contract in (*related(account, "contracts"), *related(account, "pooled_contracts")):
        yield from _dated(contract, _TERMS(contract))
        if contract.term_end_date:
            yield contract.term_end_date, ("term", contract.pk)
    for number in related(account, "numbers"):
        yield from _dated(number)
    for service in related(account, "services"):
        yield from _dated(service, _SERVICE(service))
    for each in related(account, "enrolments"):
        yield each.start_date, ("enrolment", each.pk, _PROMOTION(each.promotion))
    for action in related(account, "service_actions"):
        yield action.date, ("action", action.pk)
    for order in related(account, "orders"):
        yield order.date, ("order", order.pk)
    if book.is_carrier:
        yield from _of_carrier(book)


def _of_carrier(book: Book) -> Iterator[Fact]:
    account = book.account
    for report in related(account, "factors"):
        if report.effective_date:
            yield report.effective_date, (report.kind, report.pk, report.percent)
    for audit in related(account, "audits"):
        yield audit.due_date, ("audit", audit.pk, audit.supplied_date)
    for route in related(account, "interconnections"):
        yield route.start_date, ("route", route.pk, _ROUTE(route))
    for rate in related(account, "negotiated_rates"):
        yield from _dated(rate, _RATE(rate))


def _of_tariff(setting: Setting, book: Book) -> Iterator[Fact]:
    tariff, plans = book.account.tariff, setting.filings.plans
    own = {tariff.pk, *(plans[each.plan_id].tariff_id for each in book.contracts)}
    for filing in setting.filings.by_revision.values():
        if filing.revision.tariff_id in own:
            # A release may add rows to a revision that is in force.
            yield filing.revision.effective_date, ("revision", filing.revision.pk, filing.size)
    states = {place.tariff.state for place in book.places.standing}
    rules = ("renewed_term_cap_bills", "pvu_cap", "daily_interest_cap_percent")
    for state, key in product(states, rules):
        for day in setting.filings.state_rule_dates(state, key):
            rule = setting.filings.state_rule(state, key, day)
            yield day, (key, rule and rule.text)
    for tax in setting.taxes:
        if tax.is_retroactive:
            yield tax.period.start, _values(tax)
    if book.is_carrier:
        yield date.min, sorted((o.code, o.v, o.h, o.area) for o in setting.offices.values())
        for rate in setting.federal_rates:
            if rate.tariff_id in own:
                yield rate.period.start, _values(rate)


def _of_notes(book: Book) -> Iterator[Fact]:
    """A credit may lower a commitment, and a cancellation undoes whatever its invoice put right."""
    older = book.horizon.notes if book.horizon else ()
    return ((day, ("note", pk)) for day, pk in (*older, *notes_among(book.history)))


def notes_among(bills: list[Bill]) -> Iterator[tuple[date, int]]:
    """For each credit note, the first day that it bears on, and its id."""
    for bill in bills:
        if bill.invoice.is_credit_note:
            days = (keys.day_of(keys.charge_key(line)) for line in bill.lines if line.key)
            yield min([bill.invoice.start_date, *filter(None, days)]), bill.invoice.pk


def setting_digest(setting: Setting) -> str:
    """Of all that accounts share and that can change what is owed for past days."""
    rows = (
        *(*setting.filings.state_rules, *setting.federal_rates, *setting.offices.values()),
        *(tax for tax in setting.taxes if tax.is_retroactive),
        *Promotion.objects.all(),
    )
    revisions = [(pk, filing.size) for pk, filing in setting.filings.by_revision.items()]
    facts = sorted(map(repr, [*map(_values, rows), *revisions]))
    return hashlib.blake2b(repr(facts).encode(), digest_size=16).hexdigest()


def _values(row: Any) -> list[object]:
    return [getattr(row, field.attname) for field in row._meta.concrete_fields]
