"""An invoice as a workbook: a sheet for each table, with all that it takes to work it out again."""

import io
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any

import xlsxwriter

from billing.documents.carrier.joint_bills import shares_of
from billing.documents.carrier.statement import Statement, statement_of
from billing.documents.carrier.tables import (
    CHARGE,
    HEADING,
    MONEY,
    SUBTOTAL,
    TOTAL,
    WORDS,
    Column,
    Row,
    Table,
    totalled,
)
from billing.models import Invoice, InvoiceLine, LineKind

OTHER_COLUMNS = [
    Column("label", "Charge", WORDS),
    Column("kind", "Kind", WORDS),
    Column("workings", "Workings", WORDS),
    Column("citation", "Tariff", WORDS),
    Column("base", "Base", MONEY),
    Column("percent", "Percent"),
    Column("amount", "Amount", MONEY),
]
SHARE_COLUMNS = [
    Column("label", "User", WORDS),
    Column("percent", "Percent"),
    Column("amount", "Amount", MONEY),
]
FORMATS: dict[str, dict[str, Any]] = {
    "date": {"num_format": "yyyy-mm-dd", "align": "left"},
    "count": {"num_format": "#,##0"},
    "fraction": {"num_format": "#,##0.0#####"},
    "money": {"num_format": "#,##0.00#####"},
    "words": {},
}
WIDEST = 60


def invoice_xlsx(invoice: Invoice) -> bytes:
    statement, content = statement_of(invoice), io.BytesIO()
    tables = [*statement.tables, _others(statement), _shares(invoice)]
    tables = [table for table in tables if table.rows]
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        styles = {
            (name, bold): workbook.add_format(options | {"bold": bold})
            for name, options in FORMATS.items()
            for bold in (False, True)
        }
        front = [[(cell, MONEY) for cell in row] for row in _front(invoice, statement, tables)]
        _write(workbook.add_worksheet("Invoice"), styles, [(False, row) for row in front])
        for table in tables:
            sheet = workbook.add_worksheet(table.title)
            _write(sheet, styles, list(_rows(table)))
            sheet.freeze_panes(1, 2)
    return content.getvalue()


def _write(sheet: Any, styles: dict[Any, Any], rows: list[tuple[bool, list[Any]]]) -> None:
    widths: dict[int, int] = {}
    for number, (is_bold, cells) in enumerate(rows):
        for column, (value, kind) in enumerate(cells):
            if value is None or value == "":
                continue
            if isinstance(value, str):
                # `write` would take some text for a formula.
                sheet.write_string(number, column, value, styles["words", is_bold])
            elif isinstance(value, date):
                sheet.write_datetime(number, column, value, styles["date", is_bold])
            else:
                style = "money" if kind == MONEY else "fraction" if value % 1 else "count"
                sheet.write_number(number, column, value, styles[style, is_bold])
            widths[column] = max(widths.get(column, 0), len(str(value)) + 5)
    for column, width in widths.items():
        sheet.set_column(column, column, min(width, WIDEST))


def _rows(table: Table) -> Iterator[tuple[bool, list[Any]]]:
    yield True, [(title, WORDS) for title in ("Row", *(each.title for each in table.columns))]
    for row in table.rows:
        if row.kind != HEADING:
            values = row.context | row.cells | {"label": row.label}
            cells = [(values.get(column.key), column.kind) for column in table.columns]
            yield row.kind in (SUBTOTAL, TOTAL), [(row.kind, WORDS), *cells]


def _front(invoice: Invoice, statement: Statement, tables: list[Table]) -> list[tuple[Any, ...]]:
    parties, has_days = invoice.parties, bool(invoice.period)
    rows = [
        (invoice.get_kind_display(), invoice.label),
        ("From", parties["provider"]),
        ("To", parties["name"]),
        ("Account", invoice.account.number),
        ("Tariff", parties["tariff"]),
        ("Date", invoice.date),
        ("First day", invoice.period_start if has_days else None),
        ("Last day", invoice.period_end if has_days else None),
        ("Pay by", None if invoice.is_credit_note else invoice.pay_by_date),
        *statement.terms,
        ("Credits", invoice.credits and str(invoice.credits)),
        ("Reason", parties.get("reason")),
        ("Note", parties.get("replaces")),
        ("Previous balance", invoice.previous_balance),
        ("Less payments", invoice.payments),
        ("Credit notes", invoice.adjustments),
        ("Current charges", invoice.new_charges),
        ("Balance", invoice.balance),
        ("Past due", invoice.past_due),
        *((f"Sheet: {table.title}", table.note) for table in tables),
    ]
    return [row for row in rows if row[1] is not None]


def _other_row(line: InvoiceLine) -> Row:
    cells = {"kind": LineKind(line.kind).label, "amount": line.amount}
    cells |= {"workings": line.workings, "citation": line.citation}
    if line.kind == LineKind.TAX and line.figures.get("percent") and "base" in line.figures:
        base = Decimal(line.figures["base"]).copy_sign(line.amount)
        cells |= {"base": base, "percent": Decimal(line.figures["percent"])}
    return Row(CHARGE, line.description, cells)


def _others(statement: Statement) -> Table:
    rows = totalled([_other_row(line) for line in statement.other_lines], "amount")
    note = "With the usage charges, earlier periods and circuits, these make the current charges."
    return Table("Other charges", note, OTHER_COLUMNS, rows)


def _shares(invoice: Invoice) -> Table:
    rows = [Row(CHARGE, each.name, each._asdict()) for each in shares_of(invoice)]
    note = "Shares of the current charges. The customer has what is left, and is liable for all."
    return Table("Joint users", note, SHARE_COLUMNS, totalled(rows, "percent", "amount"))
