"""An account's recent calls on every plan open to it, with each plan's fees and minimums."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal

import polars as pl

from accounts.contract_terms import Terms, draw_contract
from accounts.models import Account, Contract
from accounts.operations.contracts import terms_of
from billing.composing.book import Book, Usage
from billing.composing.commitments import counted_usage, monthly_shortfalls
from billing.composing.discounts import discount_lines
from billing.composing.loading import load_book
from billing.composing.recurring import monthly_lines, per_bill_lines, per_call_lines
from common.errors import Refusal
from common.money import ZERO, from_cents, round_cents, to_cents, total
from common.periods import Period, add_months, cycle_containing, cycles_touching
from rating.engine.what_if import reprice
from rating.models import PriceBasis
from rating.store.reading_back import rated_calls
from tariffs.filed.filing import Offer

CYCLES = 3
# Tried where a tariff leaves the term open.
USUAL_TERMS = (0, 12, 24, 36)


@dataclass(frozen=True)
class Option:
    """Its amounts are a month's, on average, before tax."""

    name: str
    terms: Terms
    is_present: bool
    usage: Decimal
    fees: Decimal
    minimums: Decimal
    # Calls that the plan has no rate for; they are in no amount.
    unpriced: int
    citation: str

    @property
    def total(self) -> Decimal:
        return self.usage + self.fees + self.minimums


@dataclass(frozen=True)
class Comparison:
    period: Period
    calls: int
    # Cheapest first; those that cannot price every call come last.
    options: list[Option]

    @property
    def present(self) -> Option:
        return next(option for option in self.options if option.is_present)


@dataclass
class _Supposed(Book):
    """The book as if one contract had always stood."""

    supposed: Contract = field(default_factory=Contract)

    @property
    def contracts(self) -> list[Contract]:
        return [self.supposed]

    def contract(self, day: date) -> Contract:
        return self.supposed


def compare_plans(*, account: Account, today: date) -> Comparison:
    """Over the last three cycles of service, at the rates in force today."""
    book = load_book(account)
    if book.is_carrier:
        raise Refusal("A carrier's tariff has one plan.")
    account, offer = book.account, book.offer(today)
    current = cycle_containing(today, account.cycle_day)
    first = add_months(current.start, -CYCLES, day_of_month=account.cycle_day)
    period = (Period(first, current.start) & account.service_period) or (
        current & account.service_period
    )
    calls = rated_calls([account], period)
    if calls.is_empty():
        raise Refusal("The account has no recent calls to compare plans by.")
    filings = book.setting.filings.with_only(offer.filing)
    book.setting = replace(book.setting, filings=filings)
    contract = book.contract(today)
    present = terms_of(contract)
    if today not in contract.term:
        # A chosen level still picks the rates; any other commitment ended with its term.
        lapsed = contract.term_months and not offer.get("commitment_levels")
        present = replace(present, term_months=0, commitment=None if lapsed else present.commitment)
    options = [_cost(book, calls, period, offer, present, is_present=True)]
    for plan in sorted(offer.filing.plans_among(filings.plans.values()), key=lambda x: x.code):
        other = offer.filing.offer(plan)
        options += [
            _cost(book, calls, period, other, terms, is_present=False)
            for terms in _open_terms(other, present)
            if terms != present
        ]
    options.sort(key=lambda each: (each.unpriced, each.total, each.terms.term_months))
    # Of one plan and term, the best commitment; of terms that cost the same, the shortest.
    best: dict[object, Option] = {}
    for each in options:
        if each.is_present or each.unpriced < calls.height:
            best.setdefault((each.terms.plan, each.terms.term_months, each.is_present), each)
    shortest: dict[object, Option] = {}
    for each in best.values():
        shortest.setdefault((each.terms.plan, each.total, each.is_present), each)
    return Comparison(period, calls.height, list(shortest.values()))


def _open_terms(offer: Offer, present: Terms) -> Iterator[Terms]:
    if not offer.get("grandfathered"):
        # Where no rate depends on it, a term only ties the customer down.
        has_term_rates = any(
            rate.term_months
            for table in offer.filing.tables
            if table.plan_id in (None, offer.plan.pk)
            for rate in table.rates.all()
        )
        shortest = offer.get("minimum_term_months", 0)
        for months in offer.get("terms", USUAL_TERMS if has_term_rates else [shortest]):
            for commitment in offer.get("commitment_levels", [None]):
                if months >= shortest:
                    yield replace(
                        present, plan=offer.plan.code, term_months=months, commitment=commitment
                    )


def _cost(
    book: Book, calls: pl.DataFrame, period: Period, offer: Offer, terms: Terms, *, is_present: bool
) -> Option:
    cycles = list(cycles_touching(period, book.account.cycle_day))
    calls = calls.with_columns(
        plan_id=offer.plan.pk,
        term_months=terms.term_months,
        commitment_cents=pl.lit(terms.commitment and to_cents(terms.commitment), pl.Int64),
        bundled=terms.bundled,
        negotiated_units=pl.col("negotiated_units") if is_present else pl.lit(None, pl.Int64),
    )
    month = pl.sum_horizontal(pl.col("day") >= cycle.start for cycle in cycles)
    calls = reprice(calls, offer.filing, book.setting.filings, month=month)
    sums = (
        calls.drop_nulls("cents")
        .group_by("day", "call_type")
        .agg(pl.len(), pl.col("seconds", "billed_seconds", "cents", "surcharge_cents").sum())
    )
    # Begun long ago and never ending, so that no grace or expiry flatters it.
    contract = draw_contract(book.account, terms, offer, add_months(period.start, -12))
    contract.term_end_date = None
    supposed = _Supposed(book.account, book.setting, supposed=contract)
    supposed.usage = [
        Usage(day, 0, PriceBasis(call_type=kind), *figures, False)  # type: ignore[call-arg]
        for day, kind, *figures in sums.iter_rows()
    ]
    usage, fees, minimums = from_cents(int(calls["cents"].sum())), ZERO, ZERO
    for cycle in cycles:
        days = cycle & period
        usage += total(line.amount for line in discount_lines(supposed, days, ""))
        fee_lines = monthly_lines(supposed, days, cycle) + per_bill_lines(supposed, days)
        fees += total(line.amount for line in fee_lines + per_call_lines(supposed, days, ""))
        minimums += total(line.amount for line in monthly_shortfalls(supposed, days, cycle, ""))
    if offer.get("commitment") == "annual" and terms.term_months and terms.commitment:
        owed = terms.commitment * len(cycles) / 12
        minimums += max(owed - counted_usage(supposed, offer, period), ZERO)
    return Option(
        name=offer.plan.name,
        terms=terms,
        is_present=is_present,
        usage=round_cents(usage / len(cycles)),
        fees=round_cents(fees / len(cycles)),
        minimums=round_cents(minimums / len(cycles)),
        unpriced=calls["cents"].null_count(),
        citation=offer.tariff.cite(offer.plan.section),
    )
