"""Making lines, and billing the difference between what is owed and what was billed."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from billing.composing.book import Book
from billing.composing.keys import LATE, LEAVING, day_of, family_of, scope_of
from billing.models import InvoiceLine, LineKind
from common.db.rows import new_row
from common.money import ZERO, dollars, total
from common.periods import ONE_DAY, Period, long_date
from tariffs.filed.filing import Offer


def new_line(
    kind: str, description: str, amount: Decimal, offer: Offer, citation: str, **fields: Any
) -> InvoiceLine:
    fields = {
        "taxed_as": kind,
        "revision_id": offer.revision.pk,
        "plan_id": offer.plan.pk,
        **fields,
    }
    return new_row(
        InvoiceLine, kind=kind, description=description, amount=amount, citation=citation, **fields
    )


def copy_line(line: InvoiceLine, **changes: Any) -> InvoiceLine:
    kept = (
        *("kind", "description", "workings", "amount", "citation", "revision_id", "plan_id"),
        *("category", "jurisdiction", "taxed_as", "key", "figures"),
    )
    return new_row(InvoiceLine, **{name: getattr(line, name) for name in kept} | changes)


def days_of(line: InvoiceLine) -> Period | None:
    """For a monthly charge, the days that were owed once the line was billed."""
    days = line.figures.get("days")
    return Period(*map(date.fromisoformat, days)) if days else None


def with_days(name: str, days: Period) -> dict[str, Any]:
    return {"name": name, "days": [str(days.start), str(days.end)]}


def unbilled_part(
    book: Book,
    owed: Iterable[InvoiceLine],
    scopes: Collection[str],
    in_reach: Callable[[InvoiceLine], Decimal] | None = None,
    billed_elsewhere: Iterable[InvoiceLine] = (),
) -> list[InvoiceLine]:
    """`owed` is all that should ever have been billed in these scopes.

    `in_reach` gives the part of a difference that the tariff's limit on reaching back allows.
    """
    billed = defaultdict(list)
    for carried in (billed_elsewhere, *(bill.lines for bill in book.live_bills)):
        for each in carried:
            if scope_of(each) in scopes:
                billed[each.key].append(each)
    owed_by_key = {each.key: each for each in owed}
    lines = []
    for key in owed_by_key | billed:
        line = owed_by_key.get(key)
        if key in billed:
            line = _difference(line, billed[key])
        if line and line.amount and in_reach and (part := in_reach(line)) != line.amount:
            line.figures = line.figures | {"out_of_reach": line.amount - part}
            line.workings += f"; {dollars(abs(line.amount - part))} of the difference is too old"
            line.amount = part
        if line and line.amount:
            lines.append(line)
    return lines


def _difference(owed: InvoiceLine | None, earlier: list[InvoiceLine]) -> InvoiceLine | None:
    due, billed = owed.amount if owed else ZERO, total(line.amount for line in earlier)
    barred = total(Decimal(line.figures.get("out_of_reach", 0)) for line in earlier)
    difference = due - billed - barred
    if barred > 0:
        # What could not be billed cannot be given back.
        difference = max(difference, min(due - billed, ZERO))
    if not difference:
        return None
    line = owed or earlier[0]
    kind = line.kind
    if difference < 0 and kind != LineKind.DISCOUNT:
        kind = LineKind.CREDIT
    elif difference > 0 and kind in (LineKind.DISCOUNT, LineKind.CREDIT):
        kind = LineKind.ONE_TIME
    how = f" ({line.workings})" if due and line.workings else ""
    if family_of(line.key) == LEAVING:
        last_day = (day_of(line.key) or date.max) - ONE_DAY
        how += f" for leaving on {long_date(last_day)}, by the calls and dates now known"
    was_for = f" ({line.workings})" if family_of(line.key) == LATE and not owed else ""
    # A daily late charge grows from bill to bill; that is no correction.
    prefix = "Credit: " if difference < 0 else "" if kind == LineKind.LATE_FEE else "Correction: "
    figures = {k: v for k, v in line.figures.items() if k not in ("out_of_reach", "changed_days")}
    figures |= {"billed_before": billed} | ({} if due else {"quantity": 0})
    figures |= {"posted_as": line.posted_as} if kind != line.kind else {}
    description = line.description.removeprefix("Credit: ").removeprefix("Correction: ")
    if was := days_of(earlier[-1]):
        now = (owed and days_of(owed)) or Period(was.start, was.start)
        figures |= with_days(figures["name"], now)
        if changed := Period(*sorted((was.end, now.end))):
            description = f"{figures['name']}, {changed}"
            figures["changed_days"] = [str(changed.start), str(changed.end)]
    return copy_line(
        line,
        kind=kind,
        amount=difference,
        description=prefix + description,
        workings=f"{dollars(due)} is due{how}; {dollars(billed)} was billed{was_for}",
        figures=figures,
    )
