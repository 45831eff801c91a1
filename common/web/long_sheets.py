"""Spreadsheets of any length, written through a temporary file in little memory."""

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import islice
from typing import IO

import xlsxwriter
from django.http import FileResponse

from common.files.limits import MOST_EXPORTED_ROWS
from common.files.spreadsheets import download, to_csv

ROWS_AT_ONCE = 5000
# A sheet can hold 1,048,576.
ROWS_A_SHEET = 1_000_000
COLUMN_WIDTH = 20
Row = Sequence[object]


def long_download(rows: Iterable[Row], *, count: int, name: str, format: str) -> FileResponse:
    """The first row is the header. `count` need only be near."""
    if count <= MOST_EXPORTED_ROWS:
        return download(rows, name=name, format=format)
    file = tempfile.TemporaryFile()  # noqa: SIM115
    (_write_xlsx if format == "xlsx" else _write_csv)(iter(rows), file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"{name}.{format}")


def _write_csv(rows: Iterator[Row], file: IO[bytes]) -> None:
    while some := list(islice(rows, ROWS_AT_ONCE)):
        file.write(to_csv(some))


def _write_xlsx(rows: Iterator[Row], file: IO[bytes]) -> None:
    header = next(rows)
    with xlsxwriter.Workbook(file, {"constant_memory": True, "remove_timezone": True}) as workbook:
        bold = workbook.add_format({"bold": True})
        styles = {
            Decimal: workbook.add_format({"num_format": "#,##0.00#####"}),
            date: workbook.add_format({"num_format": "yyyy-mm-dd"}),
        }
        for number, row in enumerate(rows):
            if number % ROWS_A_SHEET == 0:
                sheet = workbook.add_worksheet()
                sheet.set_column(0, len(header) - 1, COLUMN_WIDTH)
                sheet.freeze_panes(1, 0)
                for column, title in enumerate(header):
                    sheet.write_string(0, column, title, bold)
            for column, cell in enumerate(row):
                write = sheet.write_string if isinstance(cell, str) else sheet.write
                write(number % ROWS_A_SHEET + 1, column, cell, styles.get(type(cell)))
