"""Making lines, and billing the difference between what is owed and what was billed."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import Any

from billing.composing.book import Book
from billing.models import InvoiceLine, LineKind
from common.money import ZERO, dollars, total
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
    return InvoiceLine(
        kind=kind, description=description, amount=amount, citation=citation, **fields
    )


def copy_line(line: InvoiceLine, **changes: Any) -> InvoiceLine:
    kept = (
        *("kind", "description", "workings", "amount", "citation", "revision_id", "plan_id"),
        *("category", "jurisdiction", "taxed_as", "key", "figures"),
    )
    return InvoiceLine(**{name: getattr(line, name) for name in kept} | changes)


def scope_of(line: InvoiceLine) -> str:
    return line.key.partition("|")[0]


def unbilled_part(
    book: Book, owed: Iterable[InvoiceLine], scopes: Collection[str]
) -> list[InvoiceLine]:
    """`owed` is all that should ever have been billed in these scopes."""
    billed = defaultdict(list)
    for bill in book.live_bills:
        for line in bill.lines:
            if scope_of(line) in scopes:
                billed[line.key].append(line)
    forgiven: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for bill in book.history:
        if bill.invoice.is_credit_note and not bill.invoice.cancels_id:
            for line in bill.lines:
                forgiven[line.key] -= line.amount

    owed_by_key = {line.key: line for line in owed}
    lines = []
    for key in owed_by_key | billed:
        amount = owed_by_key[key].amount if key in owed_by_key else ZERO
        before = total(line.amount for line in billed.get(key, ()))
        difference = amount - before
        if difference < 0:
            # What a credit note gave back is not given back twice.
            difference = min(difference + forgiven[key], ZERO)
        if difference and key in billed:
            first = billed[key][0]
            lines.append(_difference(owed_by_key.get(key, first), amount, before, difference))
        elif difference:
            lines.append(owed_by_key[key])
    return lines


def _difference(
    line: InvoiceLine, owed: Decimal, billed: Decimal, difference: Decimal
) -> InvoiceLine:
    kind = line.kind
    if difference < 0 and kind != LineKind.DISCOUNT:
        kind = LineKind.CREDIT
    elif difference > 0 and kind in (LineKind.DISCOUNT, LineKind.CREDIT):
        kind = LineKind.ONE_TIME
    how = f" ({line.workings})" if owed and line.workings else ""
    # A daily late charge grows from bill to bill; that is no correction.
    prefix = "Credit: " if difference < 0 else "" if kind == LineKind.LATE_FEE else "Correction: "
    return copy_line(
        line,
        kind=kind,
        amount=difference,
        description=prefix + line.description,
        workings=f"{dollars(owed)} is due{how}; {dollars(billed)} was billed",
        figures=line.figures | {"billed_before": billed} | ({} if owed else {"quantity": 0}),
    )
