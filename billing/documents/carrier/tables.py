"""A table of an invoice, apart from how it is drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from billing.models import InvoiceLine
from common.money import dollars, plain

HEADING, TRAFFIC, CHARGE, SUBTOTAL, TOTAL = "heading", "traffic", "charge", "subtotal", "total"
WORDS, NUMBER, MONEY = "words", "number", "money"


@dataclass(frozen=True)
class Column:
    key: str
    title: str
    kind: str = NUMBER

    @property
    def is_number(self) -> bool:
        return self.kind != WORDS

    def text(self, value: Any) -> str:
        if value is None or not self.is_number:
            return str(value or "")
        return (dollars if self.kind == MONEY else plain)(Decimal(value) + 0)


@dataclass(frozen=True)
class Row:
    kind: str
    label: str
    cells: dict[str, Any] = field(default_factory=dict)
    # What a reader sees in the rows above. The workbook repeats it, so that a row stands alone.
    context: dict[str, Any] = field(default_factory=dict)
    line: InvoiceLine | None = None


@dataclass(frozen=True)
class Table:
    title: str
    note: str
    # The first is for the rows' labels.
    columns: Sequence[Column]
    rows: list[Row]

    @property
    def lines(self) -> list[InvoiceLine]:
        return [row.line for row in self.rows if row.line]

    @cached_property
    def has_lines(self) -> bool:
        return bool(self.lines)

    @cached_property
    def printed_columns(self) -> list[Column]:
        """Without those that are empty."""
        filled = {key for row in self.rows for key, v in row.cells.items() if v not in (None, "")}
        return [self.columns[0], *(each for each in self.columns[1:] if each.key in filled)]

    @property
    def printed_rows(self) -> list[tuple[Row, list[tuple[Column, str]]]]:
        first, *rest = self.printed_columns
        return [
            (row, [(first, row.label), *((c, c.text(row.cells.get(c.key))) for c in rest)])
            for row in self.rows
        ]


def sums(rows: Iterable[Row], *keys: str) -> dict[str, Any]:
    """Of those columns, leaving out subtotals."""
    found: dict[str, Any] = {}
    for row in rows:
        for key in keys if row.kind in (TRAFFIC, CHARGE) else ():
            if (value := row.cells.get(key)) is not None:
                found[key] = found.get(key, 0) + value
    return found


def section(label: str, rows: list[Row], *keys: str, **context: Any) -> list[Row]:
    """The rows, between a heading and their subtotal."""
    subtotal = Row(SUBTOTAL, f"Subtotal, {label}", sums(rows, *keys), context)
    return [Row(HEADING, label), *rows, subtotal]


def totalled(rows: list[Row], *keys: str) -> list[Row]:
    return rows and [*rows, Row(TOTAL, "Total", sums(rows, *keys))]


def sections_cited(citation: str, tariff: str) -> str:
    """The invoice names its tariff once."""
    return citation.removeprefix(tariff).strip()
