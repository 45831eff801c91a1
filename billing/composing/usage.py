from bisect import bisect_right
from collections import defaultdict
from datetime import date
from decimal import Decimal

from billing.composing import keys
from billing.composing.book import Book, Usage
from billing.composing.lines import new_line
from billing.models import InvoiceLine, LineKind
from billing.rules.usage_window import UsageWindow
from common.money import ZERO, dollars, from_cents
from common.periods import Period
from tariffs.models import CallType, Jurisdiction

CURRENT, PRIOR, CORRECTED, TOO_OLD = range(4)
TYPES = [*CallType.values, ""]


def is_barred(usage: Usage, window: UsageWindow) -> bool:
    # A correction was held to the limit when it was made.
    return window.is_too_old(usage.day) and not usage.is_correction


def usage_lines(book: Book, period: Period, window: UsageWindow) -> list[InvoiceLine]:
    """The calls of each earlier period stand apart, since they join that period's charge."""
    periods = [each for each, _ in book.periods()]
    starts = [each.start for each in periods]
    if not periods or (period and period.start >= periods[-1].end):
        starts.append(period.start)
    groups: dict[tuple[int, date, int, str, int, str], list[Usage]] = defaultdict(list)
    for usage in book.usage:
        if window.holds(usage.day, usage.batch) and not usage.basis.access:
            basis = usage.basis
            age = CURRENT if usage.day >= period.start else PRIOR
            start = starts[max(bisect_right(starts, usage.day) - 1, 0)]
            what = start, TYPES.index(basis.call_type), basis.jurisdiction
            if is_barred(usage, window):
                groups[TOO_OLD, date.min, 0, "", 0, ""].append(usage)
            elif age == PRIOR and usage.is_correction:
                # Each state's part has its own taxes.
                plan = book.setting.filings.plans[basis.plan_id] if book.account.has_moved else None
                groups[CORRECTED, *what, plan.tariff_id if plan else 0, ""].append(usage)
            else:
                groups[age, *what, basis.plan_id, basis.citation].append(usage)
    lines = [_line(book, *key[:2], group) for key, group in sorted(groups.items())]
    return [line for line in lines if line]


def _line(book: Book, age: int, start: date, group: list[Usage]) -> InvoiceLine | None:
    basis = max(group, key=lambda usage: (usage.batch, usage.calls)).basis
    filings = book.setting.filings
    offer = filings.by_revision[basis.revision_id].offer(filings.plans[basis.plan_id])
    amount = from_cents(sum(usage.cents for usage in group))
    calls = sum(usage.calls for usage in group)
    if not (calls or amount):
        return None
    days = Period.through(min(usage.day for usage in group), max(usage.day for usage in group))
    count = f"{calls:,} call{'' if calls == 1 else 's'}"
    if age == TOO_OLD:
        return new_line(
            LineKind.USAGE,
            f"Prior usage, {days}: not charged",
            ZERO,
            offer,
            offer.cite("reach_back_days", "reach_back_months"),
            workings=f"{count} worth {dollars(amount)} arrived too late to bill",
            figures={"usage": ZERO},
        )
    where = "" if basis.jurisdiction == Jurisdiction.INTRASTATE else f", {basis.jurisdiction}"
    what = f"{CallType(basis.call_type).label} calls{where}"
    minutes = Decimal(sum(usage.billed_seconds for usage in group)) / 60
    surcharges = from_cents(sum(usage.surcharge_cents for usage in group))
    description, workings = {
        CURRENT: (what, count),
        PRIOR: (f"Prior usage, {days}: {what.lower()}", count),
        CORRECTED: (f"Correction to {what.lower()} of {days}", "Repriced; this is the difference"),
    }[age]
    if age == CORRECTED and calls < 0:
        workings = f"{-calls:,} of them turned out not to be this account's"
        workings += ", or are billed anew for its move" * book.account.has_moved
    if age != CORRECTED and minutes:
        workings += f", {minutes:,.1f} minutes"
        workings += f", with {dollars(surcharges)} of per-call charges" if surcharges else ""
    return new_line(
        LineKind.CREDIT if amount < 0 else LineKind.USAGE,
        description,
        amount,
        offer,
        basis.citation,
        workings=workings,
        taxed_as=LineKind.USAGE,
        jurisdiction=basis.jurisdiction,
        key=keys.calls_key(start, basis.call_type, basis.jurisdiction),
        # "usage" marks the line as one that `check_books` ties to the calls.
        figures={"usage": amount, "surcharges": surcharges}
        | ({"posted_as": LineKind.USAGE} if amount < 0 else {})
        | ({"is_correction": True} if age == CORRECTED else {}),
    )
