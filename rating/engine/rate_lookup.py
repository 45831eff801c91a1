"""Finds the rates and charges for one price basis. No arithmetic on calls happens here."""

import json
from dataclasses import dataclass, field
from decimal import ROUND_DOWN, Decimal
from typing import NamedTuple

from common.money import RATE_PLACES, dollars, from_cents
from tariffs.filed.access_classes import AccessClass, filed_rates
from tariffs.filed.filing import Filings, Offer
from tariffs.models import (
    AccessRate,
    CallCharge,
    CallType,
    Jurisdiction,
    PrefixRate,
    Rate,
    RateTable,
)

ANY_TIME = ""


class Basis(NamedTuple):
    revision_id: int
    plan_id: int
    zone: str
    term_months: int
    commitment_cents: int | None
    bundled: bool
    negotiated_units: int | None
    call_type: str
    jurisdiction: str
    miles: int | None
    payphone: bool
    requests: int | None
    services: str | None
    # For an access record, the key of its AccessClass.
    access: str | None
    # For a call that a price list may price, the key of its ListRate.
    listed: str | None = None


class ListRate(NamedTuple):
    citation: str
    prefix: str
    destination: str
    # Empty where the list has the prefix, but no rate for it.
    rate: str
    initial_seconds: int
    increment_seconds: int
    connection_fee: str = ""

    @classmethod
    def of(cls, row: PrefixRate, citation: str) -> "ListRate":
        return cls(
            citation,
            row.prefix,
            row.destination,
            "" if row.rate is None else f"{row.rate:f}",
            row.initial_seconds,
            row.increment_seconds,
            f"{row.connection_fee:f}" if row.connection_fee else "",
        )

    @property
    def key(self) -> str:
        return json.dumps(self if self.connection_fee else self[:-1])


class PeriodRates(NamedTuple):
    initial: Decimal
    additional: Decimal


@dataclass
class Quote:
    basis: Basis
    offer: Offer
    hold: str | None = None
    table: RateTable | None = None
    # Every period of the table's schedule, in a fixed order; None where no rate is filed.
    rates: dict[str, PeriodRates | None] = field(default_factory=dict)
    unit_seconds: tuple[int, int] = (60, 60)
    charges: list[tuple[CallCharge, int]] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)
    listed: ListRate | None = None

    @property
    def citation(self) -> str:
        if self.listed:
            return self.listed.citation
        return self.offer.tariff.cite(*self.sections) if self.sections else ""

    @property
    def surcharge(self) -> Decimal:
        return sum((charge.amount * count for charge, count in self.charges), Decimal(0))

    @property
    def is_timed(self) -> bool:
        return bool(self.rates) and ANY_TIME not in self.rates


def quote(basis: Basis, filings: Filings, *, tier_usage: Decimal = Decimal(0)) -> Quote:
    offer = filings.by_revision[basis.revision_id].offer(filings.plans[basis.plan_id])
    result = Quote(basis, offer, table=offer.table(basis.call_type, basis.jurisdiction))
    if basis.access:
        result.hold = _access_hold(offer, AccessClass.parse(basis.access), basis.jurisdiction)
        return result
    if result.table is None and basis.jurisdiction != Jurisdiction.INTRASTATE:
        if basis.listed and not basis.services:
            _add_list_rate(result, ListRate(*json.loads(basis.listed)))
            if basis.payphone and offer.get("price_list_calls_bear_payphone"):
                result.charges = [
                    (charge, 1)
                    for charge in offer.call_charges(basis.call_type)
                    if charge.trigger == CallCharge.Trigger.PAYPHONE
                ]
        else:
            result.hold = f"{offer.plan} has no price for an {basis.jurisdiction} call"
        return result
    _add_charges(result)
    is_completed = any(c.code in offer.get("completion_services", ()) for c, _ in result.charges)
    if is_completed:
        result.table = offer.table(CallType.OUTBOUND, basis.jurisdiction)
    if not is_completed and any(charge.replaces_minutes for charge, _ in result.charges):
        result.table = None
    elif result.table is None:
        result.hold = (
            f"{offer.plan} has no rate for {CallType(basis.call_type).label.lower()} calls"
        )
    elif basis.negotiated_units is not None and basis.jurisdiction == Jurisdiction.INTRASTATE:
        rate = Decimal(basis.negotiated_units).scaleb(-RATE_PLACES)
        _add_negotiated_rate(result, result.table, rate, tier_usage)
    else:
        _add_rates(result, result.table, tier_usage)
    result.sections += [charge.section for charge, _ in result.charges]
    return result


def _add_negotiated_rate(
    result: Quote, table: RateTable, rate: Decimal, tier_usage: Decimal
) -> None:
    """Where the tariff caps it, each part of a call pays the lesser of it and the filed rate."""
    offer, filed = result.offer, Quote(result.basis, result.offer)
    if offer.get("negotiated_rates") == "below_filed":
        _add_rates(filed, table, tier_usage)
    by_unit = [
        (rate * seconds / 60).quantize(Decimal(1).scaleb(-RATE_PLACES), ROUND_DOWN)
        for seconds in filed.unit_seconds
    ]
    lesser = {
        period: PeriodRates(*map(min, rates or by_unit, by_unit))
        for period, rates in filed.rates.items()
    }
    if any(list(rates) != by_unit for rates in lesser.values()):
        result.rates, result.unit_seconds = dict(lesser), filed.unit_seconds
        result.sections += filed.sections
    else:
        result.rates = {ANY_TIME: PeriodRates(rate, rate)}
    result.sections.append(offer.rules.get("negotiated_rates", table).section)


def _add_list_rate(result: Quote, listed: ListRate) -> None:
    if not listed.rate:
        result.hold = f"{listed.citation} has no rate for the prefix {listed.prefix}"
        return
    result.listed, rate = listed, Decimal(listed.rate)
    if listed.connection_fee:
        fee = CallCharge(name="Connection fee", amount=Decimal(listed.connection_fee))
        result.charges.append((fee, 1))
    result.rates = {ANY_TIME: PeriodRates(rate, rate)}
    result.table = RateTable(
        initial_seconds=listed.initial_seconds, increment_seconds=listed.increment_seconds
    )


def _access_hold(offer: Offer, traffic: AccessClass, jurisdiction: str) -> str | None:
    """A record has no price of its own, but the tariff must provide for its class."""
    is_local = jurisdiction == Jurisdiction.LOCAL
    kind = AccessRate.Traffic.LOCAL if is_local else AccessRate.Traffic.INTRASTATE
    rates = filed_rates(offer, traffic, kind, area="", day=offer.revision.effective_date)
    if any(rate.unit != rate.Unit.QUERY for rate in rates):
        return None
    return f"{offer.plan} has no rate for {'local, ' * is_local}{traffic.label} access"


def _add_charges(result: Quote) -> None:
    basis = result.basis
    services = set(filter(None, (basis.services or "").split("+")))
    for charge in result.offer.call_charges(basis.call_type):
        requests = basis.requests or 1
        counts: dict[str, int] = {
            CallCharge.Trigger.EVERY_CALL: 1,
            CallCharge.Trigger.REQUEST: min(requests, charge.most_requests or requests),
            CallCharge.Trigger.PAYPHONE: int(basis.payphone),
            CallCharge.Trigger.SERVICE: int(charge.code in services),
        }
        if count := counts[charge.trigger]:
            result.charges.append((charge, count))
            services.discard(charge.code)
    if services:
        result.hold = f"{result.offer.plan} has no charge for the service “{min(services)}”"


def _add_rates(result: Quote, table: RateTable, tier_usage: Decimal) -> None:
    basis, plan = result.basis, result.offer.plan
    commitment = None if basis.commitment_cents is None else from_cents(basis.commitment_cents)
    rates = [
        rate
        for rate in table.rates.all()
        if rate.fits_contract(basis.term_months, commitment, basis.bundled)
        and rate.tier_from <= tier_usage
    ]
    if not rates:
        term = f"a term of {basis.term_months} months" if basis.term_months else "no term"
        committed = f"a commitment of {dollars(commitment)}" if commitment else "no commitment"
        result.hold = f"{plan} has no rate for {term} and {committed}"
        return
    if any(rate.has_band for rate in rates):
        if (miles := basis.miles) is None:
            result.hold = "The distance is unknown: no miles are given, and V&H is missing"
            return
        rates = [rate for rate in rates if _covers(rate, miles)]
    periods = [ANY_TIME]
    if any(rate.period for rate in rates):
        periods = result.offer.filing.periods(table.schedule)
    result.unit_seconds = table.unit_seconds
    for period in periods:
        best = max((r for r in rates if r.period in (period, ANY_TIME)), key=_fit, default=None)
        result.rates[period] = PeriodRates(best.initial_rate, best.later_rate) if best else None
        if best:
            result.sections.append(best.section or table.section)


def _covers(rate: Rate, miles: int) -> bool:
    return (rate.min_miles or 0) <= miles and (rate.max_miles is None or miles <= rate.max_miles)


def _fit(rate: Rate) -> tuple[int, Decimal]:
    conditions = (rate.term_months, rate.commitment, rate.bundled, rate.period or None)
    return sum(condition is not None for condition in conditions), rate.tier_from
