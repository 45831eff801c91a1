from collections import defaultdict
from decimal import Decimal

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
    groups: dict[tuple[int, str, str, int, str], list[Usage]] = defaultdict(list)
    for usage in book.usage:
        if window.holds(usage.day, usage.batch) and not usage.basis.access:
            basis = usage.basis
            age = CURRENT if usage.day >= period.start else PRIOR
            if is_barred(usage, window):
                groups[TOO_OLD, "", "", 0, ""].append(usage)
            elif age == PRIOR and usage.is_correction:
                groups[CORRECTED, basis.call_type, basis.jurisdiction, 0, ""].append(usage)
            else:
                groups[
                    age, basis.call_type, basis.jurisdiction, basis.plan_id, basis.citation
                ].append(usage)
    lines = [_line(book, key[0], group) for key, group in sorted(groups.items(), key=_order)]
    return [line for line in lines if line]


def _order(item: tuple[tuple[int, str, str, int, str], list[Usage]]) -> tuple[object, ...]:
    age, call_type, *rest = item[0]
    return age, TYPES.index(call_type), *rest


def _line(book: Book, age: int, group: list[Usage]) -> InvoiceLine | None:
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
        # Marks the line as one that `check_books` ties to the calls.
        figures={"usage": amount},
    )
