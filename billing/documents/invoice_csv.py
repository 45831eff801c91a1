"""An invoice's lines as a table, with every figure behind an access charge in its own column."""

from decimal import Decimal

from billing.composing.access_tally import placed_by
from billing.models import Invoice
from tariffs.filed.access_classes import AccessClass

WORDS = ("office", "first_date", "last_date", "measured_as", "share", "element", "unit")
NUMBERS = (
    "measured",
    "piu",
    "pvu",
    "quantity",
    "miles",
    "billing_percent",
    "rate",
    "billed_before",
)


def invoice_rows(invoice: Invoice) -> list[list[object]]:
    rows: list[list[object]] = [
        [
            "invoice",
            "kind",
            "description",
            "class",
            *WORDS,
            *NUMBERS,
            "amount",
            "workings",
            "citation",
            "unregulated",
            "placed_by",
        ]
    ]
    for line in invoice.lines.all():
        figures = line.figures
        rows.append(
            [
                *(invoice.number, line.kind, line.description),
                AccessClass.parse(figures["class"]).label if "class" in figures else None,
                *(figures.get(name) for name in WORDS),
                *(
                    None if figures.get(name) is None else Decimal(figures[name])
                    for name in NUMBERS
                ),
                *(line.amount, line.workings, line.citation),
                "yes" if line.is_unregulated else "no",
                placed_by(figures["class"], figures["measured_as"])
                if "measured_as" in figures
                else None,
            ]
        )
    return rows
