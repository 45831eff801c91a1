"""A made-up customer's first bill under any revision, a draft too. Nothing is stored."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

import polars as pl

from accounts.contract_terms import Terms, check_terms, draw_contract
from accounts.models import Account, Interconnection, NumberAssignment, ServiceOrder
from billing.composing.bills import compose_bills
from billing.composing.book import Bill, Book, Setting, TierPrice, Usage
from billing.composing.loading import current_setting
from common.errors import Refusal
from common.money import dollars, to_cents
from common.periods import ONE_DAY, Period, cycle_containing
from rating.engine.pricing import BASIS_SCHEMA, price
from rating.engine.rate_lookup import Basis
from rating.models import PriceBasis
from tariffs.filed.access_classes import CALL, ORDINARY, SEPARATOR, AccessClass
from tariffs.filed.filing import Filing, Offer
from tariffs.models import CallType, CustomerClass, Fee, Jurisdiction, Office, Plan
from tariffs.models.access import Direction, Route, TandemOwner

# No stored account has this id, so whatever is looked up for the customer is found empty.
NOBODY = 0
BATCH = 1
CALLS_BEGIN = time(10)
OFFICE = "SAMPLE"


@dataclass(frozen=True)
class Customer:
    customer_class: str = CustomerClass.CARRIER
    lines: int = 0
    toll_free_numbers: int = 0
    # None: the least that each plan offers.
    term_months: int | None = None
    commitment: Decimal | None = None
    # Counts of calls in the month, all of one length and distance.
    outbound: int = 0
    interstate: int = 0
    toll_free: int = 0
    originating: int = 0
    terminating: int = 0
    seconds: int = 60
    miles: int = 0


@dataclass(frozen=True)
class Sample:
    plan: Plan
    warnings: list[str]
    bill: Bill | None = None
    terms: str = ""


def sample_month(filing: Filing) -> Period:
    """The first whole month in which it is in force."""
    return cycle_containing(cycle_containing(filing.revision.effective_date - ONE_DAY, 1).end, 1)


def sample_bills(filing: Filing, customer: Customer) -> list[Sample]:
    """One for each plan."""
    setting = current_setting()
    setting = replace(
        setting,
        filings=setting.filings.with_only(filing),
        offices={OFFICE: Office(code=OFFICE, v=0, h=0)},
    )
    plans = filing.plans_among(filing.revision.tariff.plans.all())
    return [_sample(filing.offer(plan), customer, setting) for plan in plans]


def _sample(offer: Offer, customer: Customer, setting: Setting) -> Sample:
    month, terms = sample_month(offer.filing), _terms(offer, customer)
    try:
        check_terms(terms, offer, is_new_order=False)
    except Refusal as refusal:
        return Sample(offer.plan, [str(refusal)])
    book = Book(_account(offer, customer, terms, month), setting)
    held = [
        f"{count:,} of these calls would be held, and not billed: {reason}."
        for basis, calls in _kinds_of_call(offer, customer, terms)
        if calls
        for reason, count in _add_usage(book, basis, _calls(basis, calls, customer.seconds, month))
    ]
    (bill,) = compose_bills(book, bill_date=month.end, cutoff=month.end, through_batch=BATCH)
    words = f"A term of {terms.term_months} months" if terms.term_months else "No term"
    committed = f", with a commitment of {dollars(terms.commitment)}" if terms.commitment else ""
    return Sample(offer.plan, held, bill, f"{words}{committed}.")


def _terms(offer: Offer, customer: Customer) -> Terms:
    shortest, months = offer.get("minimum_term_months", 0), customer.term_months
    if months is None:
        months = min((n for n in offer.get("terms", ()) if n >= shortest), default=shortest)
    commitment = customer.commitment or min(offer.get("commitment_levels", ()), default=None)
    return Terms(offer.plan.code, months, commitment)


def _account(offer: Offer, customer: Customer, terms: Terms, month: Period) -> Account:
    tariff, start = offer.tariff, month.start
    account = Account(
        pk=NOBODY,
        name="Sample customer",
        customer_class=customer.customer_class,
        tariff=tariff,
        state=tariff.state,
        time_zone=tariff.time_zone,
        start_date=start,
        billed_until_date=start,
    )
    # 555-0100 to 555-0199 are kept for fiction.
    numbers = [
        NumberAssignment(account=account, number=f"{area}55501{n:02}", start_date=start)
        for area, count in (("555", customer.lines), ("800", customer.toll_free_numbers))
        for n in range(count)
    ]
    # On the V&H grid, three units one way and one the other make a mile.
    wire_center = {"wire_center_v": 3 * customer.miles, "wire_center_h": customer.miles}
    fees = offer.fees(in_term=bool(terms.term_months), customer_class=customer.customer_class)
    fee, orders = fees.get(Fee.SERVICE_ORDER), []
    if fee and fee.amount is not None:
        order = {
            "fee": fee,
            "quantity": Decimal(1),
            "unit_price": fee.amount,
            "note": "New service",
        }
        orders.append(ServiceOrder(pk=NOBODY, account=account, date=start, **order))
    # Where Django keeps prefetched rows, so that nobody asks the database for these.
    vars(account)["_prefetched_objects_cache"] = {
        "contracts": [draw_contract(account, terms, offer, start)],
        "numbers": numbers,
        "orders": orders,
        "interconnections": [Interconnection(account=account, start_date=start, **wire_center)],
    }
    return account


def _kinds_of_call(offer: Offer, customer: Customer, terms: Terms) -> Iterator[tuple[Basis, int]]:
    basis = Basis(
        revision_id=offer.revision.pk,
        plan_id=offer.plan.pk,
        zone=offer.tariff.time_zone,
        term_months=terms.term_months,
        commitment_cents=to_cents(terms.commitment) if terms.commitment else None,
        bundled=False,
        negotiated_units=None,
        call_type=CallType.OUTBOUND.value,
        jurisdiction=Jurisdiction.INTRASTATE.value,
        miles=customer.miles,
        payphone=False,
        requests=None,
        services=None,
        access=None,
    )
    yield basis, customer.outbound
    yield basis._replace(jurisdiction=Jurisdiction.INTERSTATE.value), customer.interstate
    yield basis._replace(call_type=CallType.TOLL_FREE.value), customer.toll_free
    for direction in Direction.values:
        traffic = AccessClass(OFFICE, direction, Route.TANDEM, TandemOwner.OWN, ORDINARY, CALL)
        access = basis._replace(call_type=CallType.ACCESS.value, access=SEPARATOR.join(traffic))
        yield access, getattr(customer, direction)


def _calls(basis: Basis, count: int, seconds: int, month: Period) -> pl.DataFrame:
    """One a day, round and round the month."""
    days = [month.start + timedelta(days=n % month.days) for n in range(count)]
    zone = ZoneInfo(basis.zone)
    answered = [int(datetime.combine(day, CALLS_BEGIN, zone).timestamp()) for day in days]
    return pl.DataFrame({"day": days, "answered": answered}).with_columns(
        seconds=seconds,
        **{name: pl.lit(getattr(basis, name)).cast(kind) for name, kind in BASIS_SCHEMA.items()},
    )


def _add_usage(book: Book, basis: Basis, calls: pl.DataFrame) -> list[tuple[Any, ...]]:
    """Sums the calls by day, as the call store does. Returns those held, counted by reason."""
    filings = book.setting.filings
    prices = price(calls, filings)
    (quote,) = prices.quotes
    calls = calls.hstack(prices.frame.select("billed_seconds", "cents", "surcharge_cents", "hold"))
    rated = calls.filter(pl.col("hold").is_null())
    stored = PriceBasis(**basis._asdict(), citation=quote.citation)
    sums = rated.group_by("day").agg(
        pl.len(), pl.col("seconds", "billed_seconds", "cents", "surcharge_cents").sum()
    )
    book.usage += [Usage._make([day, BATCH, stored, *rest, False]) for day, *rest in sums.rows()]
    levels = {rate.tier_from for rate in quote.table.rates.all()} if quote.table else set()
    if len(levels) > 1 and not rated.is_empty():
        frames = {level: price(rated, filings, tier_usage=level).frame for level in levels}
        tolls = {n: int((f["cents"] - f["surcharge_cents"]).sum()) for n, f in frames.items()}
        first = book.account.start_date
        book.tier_prices.append(TierPrice(first, BATCH, basis.plan_id, basis.call_type, tolls))
    return calls.drop_nulls("hold").group_by("hold", maintain_order=True).len().rows()
