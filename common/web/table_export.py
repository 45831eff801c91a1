"""A list's rows as a spreadsheet: amounts and dates as values, the rest as the page words it."""

import html
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.utils.html import strip_tags
from django.utils.safestring import SafeData
from django_tables2 import Table
from django_tables2.rows import BoundRow

from common.errors import Refusal
from common.files.limits import MOST_EXPORTED_ROWS
from common.files.spreadsheets import download
from common.web.tables import ActionLinksColumn


def export_table(table: Table, *, name: str, format: str) -> FileResponse:
    records = table.data.data[: MOST_EXPORTED_ROWS + 1]
    if (records.count() if isinstance(records, QuerySet) else len(records)) > MOST_EXPORTED_ROWS:
        raise Refusal(f"An export holds at most {MOST_EXPORTED_ROWS:,} rows. Narrow the filters.")
    # With no page, a table prepares itself for all of its rows.
    vars(table).pop("page", None)
    table.before_render(table.request)
    columns = [each for each in table.columns if not isinstance(each.column, ActionLinksColumn)]
    rows = [[_cell(row, column.name) for column in columns] for row in table.rows]
    return download([[str(column.header) for column in columns], *rows], name=name, format=format)


def _cell(row: BoundRow, name: str) -> Any:
    value = row.get_cell_value(name)
    if isinstance(value, SafeData):
        return " ".join(html.unescape(strip_tags(str(value))).split())
    is_plain = value is None or isinstance(value, Decimal | int | date)
    return value if is_plain and not isinstance(value, datetime) else str(value)
