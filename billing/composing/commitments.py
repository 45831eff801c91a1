"""Where an account stands against its minimums, and the shortfalls that follow."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

from accounts.models import Contract
from billing.composing.book import Book
from billing.composing.discounts import TOLL
from billing.composing.lines import new_line
from billing.composing.recurring import monthly_lines
from billing.models import InvoiceLine, LineKind
from common.money import ZERO, dollars, from_cents, plain, round_cents, total
from common.periods import Period, add_months, cycles_touching, month_shares
from tariffs.filed.filing import Offer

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
    usage = [each for each in (*book.usage, *book.pooled_usage) if each.day in period]
    if "everything" in counts:
        return from_cents(sum(each.cents for each in usage))
    return from_cents(
        sum(u.cents - u.surcharge_cents for u in usage if u.basis.call_type in counts)
    )


def _monthly_amount(stretch: Stretch) -> Decimal | None:
    part, contract, offer = stretch
    expired = contract.term_months and part.start not in contract.term
    if offer.get("commitment") != "monthly" or contract.master_id:
        return None
    if expired and not offer.get("commitment_outlasts_term"):
        return None
    return offer.get("commitment_amount") or contract.commitment


def monthly_progress(book: Book, period: Period, cycle: Period) -> Iterator[Progress]:
    """One for each plan of the period that has a monthly minimum."""
    stretches = book.stretches(period)
    shares = month_shares([part for part, _, _ in stretches], cycle)
    by_plan = defaultdict(list)
    for stretch, share in zip(stretches, shares, strict=True):
        if amount := _monthly_amount(stretch):
            by_plan[stretch[1].plan_id].append((stretch[0], stretch[2], amount, share))
    for plan_id, parts in by_plan.items():
        offer, days = parts[-1][1], Period(parts[0][0].start, parts[-1][0].end)
        used = total(counted_usage(book, offer, part) for part, *_ in parts)
        if "everything" in offer.get("commitment_counts"):
            monthly = monthly_lines(book, days, cycle)
            used += total(line.amount for line in monthly if line.kind == LineKind.RECURRING)
        basis = ""
        if offer.get("commitment_prorated"):
            required = round_cents(
                sum((Fraction(a) * share for _, _, a, share in parts), Fraction())
            )
            if len(parts) > 1 or parts[0][3] != 1:
                basis = " + ".join(f"{dollars(a)} × {share * 30}/30" for _, _, a, share in parts)
        elif stretches[-1][2].get("commitment") in ANNUAL or stretches[-1][1].master_id:
            # Moving up to an annual commitment, or into a pool, ends the monthly one at no cost.
            continue
        else:
            # Lowering it in mid-cycle leaves the old one owed for that cycle.
            required = max(amount for _, _, amount, _ in parts)
        joined = min(each.start_date for each in book.contracts if each.plan_id == plan_id)
        grace = offer.get("commitment_grace_bills", 0)
        in_grace = (
            grace
            and len(list(cycles_touching(Period(joined, days.end), book.account.cycle_day)))
            <= grace
        )
        yield Progress(offer, days, required, used, basis, bool(in_grace))


def monthly_shortfalls(book: Book, period: Period, cycle: Period, scope: str) -> list[InvoiceLine]:
    lines = [
        progress.shortfall(f"{scope}|minimum:{progress.offer.plan.pk}")
        for progress in monthly_progress(book, period, cycle)
    ]
    stretches = book.stretches(period)
    if period == cycle and all(contract.long_distance_only for _, contract, _ in stretches):
        offer = book.offer(period.last)
        seconds = sum(
            u.billed_seconds for u in book.usage if u.day in period and u.basis.call_type in TOLL
        )
        if seconds < (least := offer.get("low_usage_minutes", 0)) * 60:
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


def annual_progress(book: Book, contract: Contract, day: date) -> Progress | None:
    """For the contract year in which `day` lies."""
    offer = book.setting.filings.offer(contract.plan_id, day)
    if offer.get("commitment") not in ANNUAL or day not in contract.term or contract.master_id:
        return None
    year = contract_year(contract, day)
    used = counted_usage(book, offer, year & Period.through(year.start, day))
    if offer.get("commitment") == "annual":
        # A commitment raised in mid-year is prorated by days.
        rows = [each for each in book.contracts if each.agreement == contract.agreement]
        ends = [*(each.start_date for each in rows[1:]), date.max]
        parts = [
            (r.commitment or ZERO, (Period(r.start_date, end) & year).days)
            for r, end in zip(rows, ends, strict=True)
        ]
        parts = [(amount, days) for amount, days in parts if days]
        required = round_cents(Fraction(total(amount * days for amount, days in parts)) / year.days)
        basis = " + ".join(f"{dollars(amount)} × {days}/{year.days}" for amount, days in parts)
        return Progress(
            offer, year, required, used, basis if len({a for a, _ in parts}) > 1 else ""
        )
    month, percent = offer.get("commitment_base_month"), offer.get("commitment_base_percent")
    base = Period(*(add_months(contract.term_start_date, n) for n in (month - 1, month)))
    if day < base.last:
        return Progress(offer, year, None, used, f"set by the usage of {base}")
    toll = counted_usage(book, offer, base)
    basis = f"{dollars(toll)} in month {month} × 12 × {plain(percent)}%"
    return Progress(offer, year, round_cents(toll * 12 * percent / 100), used, basis)


def years_ending_in(book: Book, period: Period) -> Iterator[tuple[Contract, Period]]:
    """The contract years under an annual commitment whose last day lies in the period."""
    for contract in book.contracts:
        days = contract.period & contract.term & period
        offer = book.setting.filings.offer(contract.plan_id, days.start)
        if days and offer.get("commitment") in ANNUAL and not contract.master_id:
            year = contract_year(contract, days.start)
            while year.end <= days.end:
                yield contract, year
                year = contract_year(contract, year.end)
