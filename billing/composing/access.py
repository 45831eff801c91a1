"""A carrier's access charges: by office, class and element, so that an auditor can redo them."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from accounts import factors
from accounts.circuits import interconnection, miles_to
from accounts.models import FactorReport, NegotiatedRate
from billing.composing import keys
from billing.composing.access_tally import (
    BEFORE,
    CHARGED,
    FREE,
    LATE,
    NOW,
    UNBILLED,
    Tally,
    placed_by,
    shown,
)
from billing.composing.book import Book, Usage
from billing.composing.differences import Reach
from billing.composing.lines import new_line, unbilled_part
from billing.composing.successors import AGREED_RATE
from billing.models import InvoiceLine, LineKind
from billing.rules.access_minutes import whole_minutes
from billing.rules.usage_window import UsageWindow
from common.db.related import related
from common.money import ZERO, dollars, plain, round_cents, total
from common.periods import Period
from tariffs.filed.access_classes import BLOCKED, ORDINARY, AccessClass, filed_rates, fitting
from tariffs.filed.filing import Offer
from tariffs.models import AccessRate, Jurisdiction, Office
from tariffs.models.access import AccessElement, Direction

Unit, Traffic = AccessElement.Unit, AccessRate.Traffic
MINUTE_UNITS: tuple[str, ...] = (Unit.MINUTE, Unit.MINUTE_MILE)
NOUNS: dict[str, str] = {Unit.QUERY: "queries", Unit.BLOCKED: "calls"}


@dataclass(frozen=True)
class Measured:
    """One class of one office's traffic, over days with the same rates and factors."""

    key: str
    jurisdiction: str
    days: Period
    minutes: int
    records: int
    office: Office
    offer: Offer
    scope: str
    seconds: int = 0

    @property
    def traffic(self) -> AccessClass:
        return AccessClass.parse(self.key)


@dataclass(frozen=True)
class Share:
    """The part of a class that one set of rates prices."""

    name: str
    units: tuple[str, ...]
    measured: int
    piu: Fraction
    pvu: Fraction
    quantity: Fraction


def access_lines(
    book: Book, known: Book, period: Period, window: UsageWindow, reach: Reach | None = None
) -> list[InvoiceLine]:
    """`known` holds only the usage that can be charged. Earlier periods are put right too."""
    new = [
        usage for usage in book.usage if usage.basis.access and window.holds(usage.day, usage.batch)
    ]
    reach = reach or Reach(Period(date.min, date.max), window.floor or date.min)
    periods = [each for each, _ in reach.periods(book) if reach.allows(_scope(each))]
    if period and not any(period.start in each for each, _ in book.periods()):
        periods.append(period)
    owed, unbilled, recent = [], [], {}
    in_reach = replace(known, usage=[each for each in known.usage if each.day >= reach.floor])
    for each in periods:
        is_new = any(usage.day in each for usage in new)
        for line in _period_lines(known, each):
            if line.key:
                owed.append(line)
            elif is_new:
                unbilled.append(line)
        if each.start < reach.floor:
            recent[_scope(each)] = {x.key: x.amount for x in _period_lines(in_reach, each)}

    def reachable(line: InvoiceLine) -> Decimal:
        amounts = recent.get(keys.scope_of(line))
        return line.amount if amounts is None else min(line.amount, amounts.get(line.key, ZERO))

    scopes = {_scope(each) for each in periods} | reach.left_by_moved_start(book, [keys.ACCESS])
    charges = unbilled_part(book, owed, scopes, reachable)
    measured = list(_office_lines(book, new, period, window))
    tallies = list(_tallies(known, new, period))
    for office, line in {x.figures["office"]: x for x in reversed(measured)}.items():
        line.figures["traffic"] = [each.stored() for each in tallies if each.office == office]
    lines = [*measured, *_without_recuts(charges), *unbilled]
    return sorted(lines, key=lambda line: line.figures["office"])


def _without_recuts(lines: list[InvoiceLine]) -> list[InvoiceLine]:
    """A new rate's date cuts a period's days anew, though most of its charges stay the same."""
    sums: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for line in lines:
        sums[keys.charge_key(line)] += line.amount
    return [line for line in lines if sums[keys.charge_key(line)]]


def period_charges(book: Book, period: Period) -> Decimal:
    return total(line.amount for line in _period_lines(book, period))


def _scope(period: Period) -> str:
    return f"{keys.ACCESS}:{period.start}"


def _office_lines(
    book: Book, new: list[Usage], period: Period, window: UsageWindow
) -> Iterator[InvoiceLine]:
    """What was measured. `check_books` ties these seconds to the records."""
    groups = defaultdict(list)
    for usage in new:
        age = "" if usage.day >= period.start else ", prior usage"
        age += ", too late to bill" if window.is_too_old(usage.day) else ""
        groups[_traffic_of(usage).office, age].append(usage)
    offer = book.offer(period.last)
    for (office, age), group in sorted(groups.items()):
        seconds = sum(usage.seconds for usage in group)
        rounded = "" if age else f", rounded up to {-(-seconds // 60):,} minutes"
        yield new_line(
            LineKind.ACCESS,
            f"{office}: traffic measured{age}",
            ZERO,
            offer,
            offer.tariff.cite(offer.plan.section),
            workings=(
                f"{sum(usage.calls for usage in group):,} records, {seconds:,} seconds{rounded}"
            ),
            figures={"office": office, "new_seconds": seconds},
        )


def _tallies(known: Book, new: list[Usage], own: Period) -> Iterator[Tally]:
    """Where each new second went. A period is rounded as a whole, so late records restate it."""
    periods = [each for each, _ in known.periods()]
    if own and not any(own.start in each for each in periods):
        periods.append(own)
    # By identity: a sample bill's usage is not stored, and cannot be hashed.
    chargeable, fresh = set(map(id, known.usage)), set(map(id, new))
    others = replace(known, usage=[each for each in known.usage if id(each) not in fresh])
    priced = {id(u): u for u in new if id(u) in chargeable and any(u.day in p for p in periods)}
    for period in periods:
        offices = {_traffic_of(each).office for each in priced.values() if each.day in period}
        for count, book in ((NOW, known), (BEFORE, others)) if offices else ():
            for measured, piu, factor in _factored(book, period):
                if measured.office.code in offices and (measured.records or measured.seconds):
                    yield _tally(book, measured, piu, factor, count, period)
    late = defaultdict(list)
    for each in new:
        if id(each) not in priced:
            late[each.basis.access or "", each.basis.jurisdiction].append(each)
    for (key, jurisdiction), group in sorted(late.items()):
        days = Period.through(min(u.day for u in group), max(u.day for u in group))
        records, seconds = sum(u.calls for u in group), sum(u.seconds for u in group)
        yield Tally(LATE, key, jurisdiction, days, days, records, seconds)


def _tally(
    book: Book, measured: Measured, piu: Fraction, factor: str, count: str, period: Period
) -> Tally:
    pvu = Fraction() if measured.jurisdiction == Jurisdiction.LOCAL else _pvu(book, measured)
    outcomes = {}
    for share in _shares(measured, piu, pvu):
        if share.units == MINUTE_UNITS:
            lines = list(_price(book, measured, share))
            outcome = CHARGED if any(x.key for x in lines) else UNBILLED if lines else FREE
            outcomes[str(share.name)] = share.quantity, outcome
    return Tally(
        *(count, measured.key, measured.jurisdiction, period, measured.days),
        *(measured.records, measured.seconds, measured.minutes),
        piu=shown(piu),
        pvu=shown(pvu),
        factor=factor,
        shares=Tally.footed(outcomes),
    )


def _traffic_of(usage: Usage) -> AccessClass:
    return AccessClass.parse(usage.basis.access or "")


def _period_lines(book: Book, period: Period) -> Iterator[InvoiceLine]:
    """A line with no key reports a quantity that has no rate here."""
    for measured, piu, _ in _factored(book, period):
        for share in _shares(measured, piu, _pvu(book, measured)):
            yield from _price(book, measured, share)


def _factored(book: Book, period: Period) -> Iterator[tuple[Measured, Fraction, str]]:
    usage = [each for each in book.usage if each.basis.access and each.day in period]
    measured_seconds: Counter[str] = Counter()
    for each in usage:
        measured_seconds[each.basis.jurisdiction] += each.seconds
    for measured in _measure(book, usage, period):
        yield measured, *_piu(book, measured, measured_seconds)


def _measure(book: Book, usage: list[Usage], period: Period) -> Iterator[Measured]:
    elements: list[AccessElement] = [
        *(rate for _, _, offer in book.stretches(period) for rate in offer.filing.access_rates)
    ]
    cuts = [
        *(part.start for part, _, _ in book.stretches(period)),
        *factors.change_dates(book.account),
    ]
    elements += [
        rate
        for _, _, offer in book.stretches(period)
        for rate in book.setting.federal_rates
        if rate.tariff_id == offer.tariff.pk
    ]
    for agreed in related(book.account, "negotiated_rates"):
        cuts += [agreed.start_date, agreed.end_date]
    parts = period.split_at(
        [*cuts, *(day for each in elements for day in (each.period.start, each.period.end))]
    )
    seconds: dict[str, Counter[tuple[str, str, Period]]] = defaultdict(Counter)
    records: Counter[tuple[str, str, Period]] = Counter()
    for each in sorted(usage, key=lambda u: (u.basis.access, u.basis.jurisdiction, u.day)):
        key = each.basis.access or ""
        traffic = AccessClass.parse(key)
        group = key, each.basis.jurisdiction, next(part for part in parts if each.day in part)
        seconds[traffic.office][group] += 0 if traffic.event == BLOCKED else each.seconds
        records[group] += each.calls
    for office, by_class in seconds.items():
        for group, minutes in whole_minutes(by_class).items():
            yield Measured(
                *group,
                minutes,
                records[group],
                book.setting.offices[office],
                book.offer(group[2].start),
                _scope(period),
                by_class[group],
            )


def _piu(book: Book, measured: Measured, seconds: Counter[str]) -> tuple[Fraction, str]:
    """With the name of the factor, if one applied."""
    if measured.jurisdiction != Jurisdiction.UNKNOWN:
        return Fraction(100 if measured.jurisdiction == Jurisdiction.INTERSTATE else 0), ""
    offer = measured.offer
    if report := factors.usage_report(book.account, offer, measured.days.start, measured.traffic):
        return Fraction(report.percent), report.get_kind_display()
    placed = seconds[Jurisdiction.INTERSTATE] + seconds[Jurisdiction.INTRASTATE]
    if placed and offer.get("default_piu_is_measured") and measured.traffic.dialed == ORDINARY:
        return Fraction(100 * seconds[Jurisdiction.INTERSTATE], placed), "Measured PIU"
    return Fraction(offer.get("default_piu")), "Default PIU"


def _pvu(book: Book, measured: Measured) -> Fraction:
    kind = (
        FactorReport.Kind.OPVU
        if measured.traffic.direction == Direction.ORIGINATING
        else FactorReport.Kind.TPVU
    )
    day = measured.days.start
    report = factors.reported(book.account, kind, day)
    percent = Fraction(report.percent if report else 0)
    cap = book.setting.filings.state_rule(measured.offer.tariff.state, "pvu_cap", day)
    return (
        min(percent, Fraction(cap.value))
        if cap and measured.offer.get("pvu_is_capped")
        else percent
    )


def _shares(measured: Measured, piu: Fraction, pvu: Fraction) -> Iterator[Share]:
    """First PIU, then PVU on the intrastate part. PVU divides minutes, not queries or calls."""
    counted: list[tuple[tuple[str, ...], int, Fraction]] = [(MINUTE_UNITS, measured.minutes, pvu)]
    counted += [
        ((unit,), measured.records, Fraction()) for unit in measured.traffic.units if unit in NOUNS
    ]
    for units, count, voip in counted:
        if measured.jurisdiction == Jurisdiction.LOCAL:
            shares: dict[str, Fraction] = {Traffic.LOCAL: Fraction(1)}
            voip = Fraction()
        else:
            inside = 1 - piu / 100
            shares = {
                Traffic.INTRASTATE: inside * (1 - voip / 100),
                Traffic.VOIP: inside * voip / 100,
                Jurisdiction.INTERSTATE: piu / 100,
            }
        for name, share in shares.items():
            if count * share:
                yield Share(name, units, count, piu, voip, count * share)


def _agreed_rate(book: Book, measured: Measured, share: Share) -> NegotiatedRate | None:
    """The carrier's individual-case rate for these minutes. The latest entry stands."""
    if share.name != Traffic.INTRASTATE or share.units != MINUTE_UNITS:
        return None
    fitting_rates = (
        each
        for each in related(book.account, "negotiated_rates")
        if measured.days.start in each.period and each.direction in ("", measured.traffic.direction)
    )
    return max(fitting_rates, key=lambda each: each.pk, default=None)


def _price(book: Book, measured: Measured, share: Share) -> Iterator[InvoiceLine]:
    if agreed := _agreed_rate(book, measured, share):
        element = AccessRate(name=AGREED_RATE, unit=Unit.MINUTE)
        citation = f"{measured.offer.cite('negotiated_rates')}; {agreed.reference}"
        if agreed.rate:
            yield _line(book, measured, share, element, agreed.rate, citation)
        return
    where: dict[str, Any] = {"area": measured.office.area, "day": measured.days.start}
    filed = [
        r
        for r in filed_rates(measured.offer, measured.traffic, share.name, **where)
        if r.unit in share.units
    ]
    for rate in filed:
        if rate.rate:
            yield _line(book, measured, share, rate, rate.rate, rate.citation)
    referred = [rate for rate in filed if rate.rate is None]
    if referred or not filed:
        own = [
            rate
            for rate in book.setting.federal_rates
            if rate.tariff_id == measured.offer.tariff.pk
        ]
        federal = [
            rate for rate in fitting(own, measured.traffic, **where) if rate.unit in share.units
        ]
        for each in federal:
            if each.rate:
                line = _line(book, measured, share, each, each.rate, each.citation)
                line.key += ":federal"
                yield line
        if not federal:
            offer = measured.offer
            citation = referred[0].citation if referred else offer.cite("default_piu")
            line = _line(
                book,
                measured,
                share,
                AccessRate(name="Not billed", unit=share.units[0]),
                None,
                citation,
            )
            line.key = ""
            yield line


def _line(
    book: Book,
    measured: Measured,
    share: Share,
    element: AccessElement,
    rate: Decimal | None,
    citation: str,
) -> InvoiceLine:
    office, day = measured.office, measured.days.start
    route = interconnection(book.account, office.pk, day)
    noun = NOUNS.get(element.unit, "minutes")
    quantity, workings = share.quantity, f"{plain(shown(share.quantity))} {noun}"
    if quantity != share.measured:
        workings += (
            f" (of {share.measured:,}, at PIU {plain(shown(share.piu))} and PVU "
            f"{plain(shown(share.pvu))})"
        )
    miles = percent = None
    if element.unit == Unit.MINUTE_MILE:
        miles, percent = miles_to(book.account, office, day), route.billing_percent
        quantity *= miles * Fraction(percent) / 100
        workings += f" × {miles} miles" + ("" if percent == 100 else f" × {plain(percent)}%")
    if rate and share.name == Traffic.LOCAL:
        rate = max(rate, route.local_rate or rate)
    workings += (
        f" × {dollars(rate)}"
        if rate
        else ": priced by a federal tariff whose rates have not been entered"
    )
    name = "VoIP" if share.name == Traffic.VOIP else share.name
    how = placed_by(measured.key, measured.jurisdiction)
    amount = round_cents(quantity * Fraction(rate or 0))
    return new_line(
        LineKind.ACCESS,
        f"{office}: {element.name}; {name} by {how}, {measured.traffic.label}, {measured.days}",
        amount,
        measured.offer,
        citation,
        workings=workings,
        key=f"{measured.scope}|{measured.key}:{measured.jurisdiction}:{day}:{share.name}:{element.unit}:{element.name}",
        jurisdiction=Jurisdiction.INTERSTATE
        if share.name == Jurisdiction.INTERSTATE
        else Jurisdiction.INTRASTATE,
        figures={
            "office": office.code,
            "class": measured.key,
            "measured_as": measured.jurisdiction,
            "first_date": day,
            "last_date": measured.days.last,
            "element": element.name,
            "share": share.name,
            "unit": noun,
            "measured": share.measured,
            "piu": shown(share.piu),
            "pvu": shown(share.pvu),
            "quantity": shown(share.quantity),
            "miles": miles,
            "billing_percent": percent,
            "rate": rate and f"{rate:f}",
            "due": amount,
        },
    )
