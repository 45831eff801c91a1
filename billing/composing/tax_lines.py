"""Writes one tax's parts as one line of a bill, or as one entry of what was not taxed."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from billing.composing.tax_parts import Part
from billing.models import Invoice, InvoiceLine, LineKind
from common.db.rows import new_row
from common.money import ZERO, dollars, plain, round_cents, total
from common.periods import long_date


def tax_line(parts: list[Part], invoice: Invoice, date_of: Callable[[int], date]) -> InvoiceLine:
    """`date_of` gives a bill's first date by its sequence."""
    newest, sign = _newest(parts), -1 if invoice.is_credit_note else 1
    figures = _figures(parts, sign) | {
        "percent": newest.levy.percent,
        "positions": sorted({n for part in parts for n in part.positions}),
    }
    if not any(part.terms.per_line for part in parts):
        del figures["lines"]
    return new_row(
        InvoiceLine,
        kind=LineKind.TAX,
        taxed_as=LineKind.TAX,
        description=newest.levy.name,
        workings="; ".join([*_sums(parts, invoice, date_of, sign), *_remarks(parts)]),
        amount=total(part.amount for part in parts),
        citation=newest.terms.citation,
        category=parts[0].levy.category,
        figures=figures,
    )


def untaxed_entry(parts: list[Part]) -> dict[str, Any]:
    newest = _newest(parts)
    named = {"name": newest.levy.name, "citation": newest.terms.citation}
    return named | {"certificate": newest.certificate} | _figures(parts, 1)


def _newest(parts: list[Part]) -> Part:
    return max(parts, key=lambda part: (part.levy.sequence, part.base))


def _figures(parts: list[Part], sign: int) -> dict[str, Any]:
    newest = _newest(parts)
    usf = {
        "is_usf": True,
        "interstate_share": newest.terms.interstate_share,
        "shared": round_cents(sign * total(part.shared or ZERO for part in parts)),
    }
    return {
        "place": newest.levy.place,
        "level": newest.terms.level,
        "base": round_cents(sign * total(part.base for part in parts if part.levy.percent)),
        "lines": sign * sum(int(part.base) for part in parts if part.terms.per_line),
        **(usf if newest.terms.is_usf else {}),
        "parts": [part.stored() for part in parts],
    }


def _sums(
    parts: list[Part], invoice: Invoice, date_of: Callable[[int], date], sign: int
) -> Iterator[str]:
    def elsewhere(sequence: int) -> str:
        is_here = invoice.is_credit_note or sequence == invoice.sequence
        return "" if is_here else f" that belongs on the bill of {long_date(date_of(sequence))}"

    bases: dict[Decimal, dict[str, Decimal]] = defaultdict(lambda: defaultdict(lambda: ZERO))
    for part in sorted(parts, key=lambda part: -part.levy.sequence):
        where, count = elsewhere(part.levy.sequence), sign * int(part.base)
        if part.levy.percent:
            bases[part.levy.percent][where] += sign * part.base
        elif part.terms.per_line and count:
            lines = f"{count:,} line{'' if abs(count) == 1 else 's'}"
            yield f"{lines} × {dollars(part.terms.per_line)}{where}"
        elif where or len(parts) > 1:
            yield dollars(sign * part.amount) + where
    for percent, by_bill in bases.items():
        amounts = (dollars(base) + where for where, base in by_bill.items())
        yield f"{plain(percent)}% of " + ", and of ".join(amounts)


def _remarks(parts: list[Part]) -> Iterator[str]:
    newest = _newest(parts)
    terms = newest.terms
    if others := dict.fromkeys(each.name for part in parts for each in part.on):
        yield f"that includes {', '.join(others)}"
    if terms.is_usf:
        share = terms.interstate_share
        fees = f", with {plain(share)}% of monthly fees" if share else ""
        yield f"on interstate and international charges{fees}, rounded down"
    if terms.most_lines and newest.base == terms.most_lines:
        yield "no more lines than that are counted"
    if terms.most_per_bill:
        yield f"at most {dollars(terms.most_per_bill)} a bill"
