"""Where an account stands against its minimums, and the shortfalls that follow."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from accounts.models import Contract
from billing.composing.book import Book
from billing.composing.charged import TOLL
from billing.composing.given import credited_usage
from billing.composing.lines import new_line
from billing.composing.recurring import monthly_lines
from billing.models import InvoiceLine, LineKind
from common.money import ZERO, dollars, from_cents, plain, round_cents, total
from common.periods import ONE_DAY, Period, add_months, cycles_touching, month_shares, whole_months
from tariffs.filed.filing import Offer
from tariffs.models import Jurisdiction

ANNUAL = ("annual", "annual_from_usage")
Stretch = tuple[Period, Contract, Offer]


@dataclass(frozen=True)
class Progress:
    offer: Offer
    period: Period
    # None until the month that sets it is over.
    required: Decimal | None
    used: Decimal
    basis: str = ""
    in_grace: bool = False

    @property
    def unmet(self) -> Decimal:
        return max((self.required or ZERO) - self.used, ZERO)

    @property
    def percent(self) -> int:
        return min(int(100 * self.used / self.required), 100) if self.required else 0

    @property
    def citation(self) -> str:
        return self.offer.cite("commitment", "commitment_name")

    def shortfall(self, key: str) -> InvoiceLine:
        basis = f" ({self.basis})" if self.basis else ""
        return new_line(
            LineKind.SHORTFALL,
            f"{self.offer.get('commitment_name')}, {self.period}",
            ZERO if self.in_grace else self.unmet,
            self.offer,
            self.citation,
            workings=f"{dollars(self.required or ZERO)}{basis} less {dollars(self.used)} used",
            key=key,
        )


def counted_usage(book: Book, offer: Offer, period: Period) -> Decimal:
    counts = offer.get("commitment_counts")
    left_out = Jurisdiction.INTERNATIONAL if offer.get("commitment_is_domestic") else None
    usage = [
        each
        for each in (*book.usage, *book.pooled_usage)
        if each.day in period and each.basis.jurisdiction != left_out
    ]
    if "everything" in counts:
        return from_cents(sum(each.cents for each in usage))
    return from_cents(
        sum(u.cents - u.surcharge_cents for u in usage if u.basis.call_type in counts)
    )


def used_in_year(book: Book, offer: Offer, year: Period, end: date) -> Decimal:
    """Before `end`, with what an earlier system counted toward that contract year."""
    account = book.account
    # A term that was signed here starts from nothing.
    is_under_way = account.earliest_billable_date in year and any(
        contract_year(each, year.start) == year
        for each in book.contracts
        if each.term_start_date < account.earliest_billable_date
    )
    brought = (account.commitment_used or ZERO) if is_under_way else ZERO
    return brought + counted_usage(book, offer, year & Period(year.start, end))


def _monthly_amount(stretch: Stretch) -> Decimal | None:
    part, contract, offer = stretch
    expired = contract.term_months and part.start not in contract.term
    if offer.get("commitment") != "monthly" or contract.master_id:
        return None
    if expired and not offer.get("commitment_outlasts_term"):
        return None
    return offer.get("commitment_amount") or contract.commitment


class _Level(NamedTuple):
    days: Period
    contract: Contract
    offer: Offer
    amount: Decimal


def _in_grace(book: Book, level: _Level, period: Period) -> bool:
    """Whether the period is on one of its agreement's first bills, as they were cut."""
    if not (grace := level.offer.get("commitment_grace_bills", 0)):
        return False
    joined = level.contract.start_date
    for each in reversed(book.contracts):
        if each.end_date == joined and (each.plan_id, each.master_id) == (
            level.contract.plan_id,
            None,
        ):
            joined = each.start_date
    if whole_months(Period(joined, period.start)) > grace:
        return False
    earlier = [each for each, _ in book.periods() if joined < each.end <= period.start]
    # Cycles that no bill of ours covered count as they would have been cut.
    gaps = Period(joined, period.start).without(earlier)
    unbilled = sum(len(list(cycles_touching(gap, book.account.cycle_day))) for gap in gaps)
    return len(earlier) + unbilled < grace


def _whole_cycle(book: Book, levels: list[_Level], period: Period, cycle: Period) -> list[_Level]:
    """Stretches a minimum that is not prorated over the cycle that it is owed for."""
    served = period & book.account.service_period
    last = book.stretches(period)[-1]
    # Moving up to an annual commitment, or into a pool, ends it at no cost.
    is_ended = last[2].get("commitment") in ANNUAL or last[1].master_id
    if is_ended or any(each & served for each in book.suspensions):
        return [each for each in levels if each.offer.get("commitment_prorated")]
    stretched, highest = [], ZERO
    for each in levels:
        if highest or not each.offer.get("commitment_prorated"):
            # Lowering it in mid-cycle leaves the old one owed for that cycle.
            highest = max(highest, each.amount)
        stretched.append(each._replace(amount=max(highest, each.amount)))
    first = stretched[0]
    is_opening = first.days.start == book.account.service_period.start
    if is_opening and not first.offer.get("commitment_prorated"):
        stretched[0] = first._replace(days=Period(cycle.start, first.days.end))
    stretched[-1] = stretched[-1]._replace(days=Period(stretched[-1].days.start, cycle.end))
    return stretched


def monthly_progress(book: Book, period: Period, cycle: Period) -> Iterator[Progress]:
    """One, if any of the period's days have a monthly minimum. Their usage counts together."""
    levels = [
        _Level(*stretch, amount)
        for stretch in book.stretches(period)
        if (amount := _monthly_amount(stretch))
    ]
    if not levels:
        return
    offer, days = levels[-1].offer, Period(levels[0].days.start, levels[-1].days.end)
    used = total(counted_usage(book, each.offer, each.days) for each in levels)
    if "everything" in offer.get("commitment_counts"):
        monthly = monthly_lines(book, days, cycle)
        used += total(line.amount for line in monthly if line.kind == LineKind.RECURRING)
    owing = [each for each in levels if not _in_grace(book, each, period)]
    counted = owing or levels
    if not all(each.offer.get("commitment_prorated") for each in counted):
        counted = _whole_cycle(book, counted, period, cycle)
    parts = [
        (part, each.amount) for each in counted for part in each.days.without(book.suspensions)
    ]
    shares: dict[Decimal, Fraction] = defaultdict(Fraction)
    for (_, amount), share in zip(parts, month_shares([p for p, _ in parts], cycle), strict=True):
        shares[amount] += share
    if shares:
        required = round_cents(sum((Fraction(a) * s for a, s in shares.items()), Fraction()))
        basis = " + ".join(f"{dollars(a)} × {s * 30}/30" for a, s in shares.items() if s != 1)
        yield Progress(offer, days, required, used, basis, in_grace=not owing)


def monthly_shortfalls(book: Book, period: Period, cycle: Period, scope: str) -> list[InvoiceLine]:
    lines = [
        progress.shortfall(f"{scope}|minimum:{progress.offer.plan.pk}")
        for progress in monthly_progress(book, period, cycle)
    ]
    stretches = book.stretches(period)
    is_whole = period & book.account.service_period == cycle
    if (
        is_whole
        and all(contract.long_distance_only for _, contract, _ in stretches)
        and not any(each & period for each in book.suspensions)
    ):
        offer = book.offer(period.last)
        seconds = sum(
            u.billed_seconds for u in book.usage if u.day in period and u.basis.call_type in TOLL
        )
        least = min(each.get("low_usage_minutes", 0) for _, _, each in stretches)
        if seconds < least * 60:
            lines.append(
                new_line(
                    LineKind.SHORTFALL,
                    f"Minimum monthly usage charge, {period}",
                    round_cents(offer.get("low_usage_charge")),
                    offer,
                    offer.cite("low_usage_charge"),
                    workings=f"{Decimal(seconds) / 60:,.1f} minutes is under {least}",
                    key=f"{scope}|low-usage",
                )
            )
    return lines


def contract_year(contract: Contract, day: date) -> Period:
    start = contract.term_start_date
    years = day.year - start.year
    years -= add_months(start, 12 * years) > day
    return Period(add_months(start, 12 * years), add_months(start, 12 * years + 12))


def prorated_commitment(rows: list[Contract], year: Period) -> tuple[Decimal, str]:
    """A commitment raised in mid-year is prorated by days. The last row runs to the year's end."""
    ends = [*(each.start_date for each in rows[1:]), date.max]
    parts = [
        (row.commitment or ZERO, (Period(row.start_date, end) & year).days)
        for row, end in zip(rows, ends, strict=True)
    ]
    parts = [(amount, days) for amount, days in parts if days]
    required = round_cents(Fraction(total(amount * days for amount, days in parts)) / year.days)
    basis = " + ".join(f"{dollars(amount)} × {days}/{year.days}" for amount, days in parts)
    return required, basis if len({amount for amount, _ in parts}) > 1 else ""


def base_month(book: Book, contract: Contract, day: date) -> Period | None:
    """The month whose calls set the annual commitment, if one does."""
    offer = book.setting.filings.offer(contract.plan_id, day)
    if offer.get("commitment") != "annual_from_usage":
        return None
    month = offer.get("commitment_base_month")
    return Period(*(add_months(contract.term_start_date, n) for n in (month - 1, month)))


def annual_progress(book: Book, contract: Contract, day: date) -> Progress | None:
    """For the contract year in which `day` lies."""
    offer = book.setting.filings.offer(contract.plan_id, day)
    if offer.get("commitment") not in ANNUAL or day not in contract.term or contract.master_id:
        return None
    year = contract_year(contract, day)
    used = used_in_year(book, offer, year, day + ONE_DAY)
    if (base := base_month(book, contract, day)) is None:
        rows = [each for each in book.contracts if each.agreement == contract.agreement]
        required, basis = prorated_commitment(rows, year)
        return Progress(offer, year, required, used, basis)
    month, percent = offer.get("commitment_base_month"), offer.get("commitment_base_percent")
    given = book.account.annual_commitment
    if given is not None and base.start < book.account.earliest_billable_date:
        return Progress(offer, year, given, used, f"as month {month} set it")
    if day < base.last:
        return Progress(offer, year, None, used, f"set by the usage of {base}")
    credited = credited_usage(book, base, offer.get("commitment_counts"))
    toll = max(counted_usage(book, offer, base) - credited, ZERO)
    after = f", after {dollars(credited)} of credits," if credited else ""
    basis = f"{dollars(toll)} in month {month}{after} × 12 × {plain(percent)}%"
    return Progress(offer, year, round_cents(toll * 12 * percent / 100), used, basis)


def years_ending_in(book: Book, period: Period) -> Iterator[tuple[Contract, Period]]:
    """The contract years under an annual commitment whose last day lies in the period."""
    for contract in (each for each in book.contracts if each.term_months):
        days = contract.period & contract.term & period & book.account.service_period
        offer = book.setting.filings.offer(contract.plan_id, days.start)
        if days and offer.get("commitment") in ANNUAL and not contract.master_id:
            year = contract_year(contract, days.start)
            while year.end <= days.end:
                yield contract, year
                year = contract_year(contract, year.end)
