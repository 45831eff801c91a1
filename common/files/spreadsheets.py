"""Tables going out as CSV or xlsx. Text stays text: no cell can become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal

import xlsxwriter
from django.http import FileResponse

FORMATS = ("csv", "xlsx")


def as_text_cell(text: str) -> str:
    is_formula = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if is_formula and not re.fullmatch(r"[+-]?[0-9.]+", text) else text


def to_csv(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_csv_cell(cell) for cell in row] for row in rows)
    return text.getvalue().encode()


def _csv_cell(cell: object) -> object:
    if isinstance(cell, Decimal):
        return f"{cell:f}"
    return as_text_cell(cell) if isinstance(cell, str) else cell


def to_xlsx(rows: Iterable[Sequence[object]]) -> bytes:
    """The first row is the header."""
    content = io.BytesIO()
    options = {"strings_to_formulas": False, "strings_to_urls": False, "remove_timezone": True}
    with xlsxwriter.Workbook(content, options) as workbook:
        sheet = workbook.add_worksheet()
        styles = {
            Decimal: workbook.add_format({"num_format": "#,##0.00#####"}),
            date: workbook.add_format({"num_format": "yyyy-mm-dd"}),
        }
        for row_number, row in enumerate(rows):
            for column, cell in enumerate(row):
                # `write` would take "{=…}" for an array formula.
                write = sheet.write_string if isinstance(cell, str) else sheet.write
                write(row_number, column, cell, styles.get(type(cell)))
        sheet.set_row(0, None, workbook.add_format({"bold": True}))
        sheet.freeze_panes(1, 0)
        sheet.autofit()
    return content.getvalue()


def download(rows: Iterable[Sequence[object]], *, name: str, format: str) -> FileResponse:
    content = to_xlsx(rows) if format == "xlsx" else to_csv(rows)
    return FileResponse(io.BytesIO(content), as_attachment=True, filename=f"{name}.{format}")
