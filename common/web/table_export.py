"""A list's rows as a spreadsheet: amounts and dates as values, the rest as the page words it."""

import html
from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from types import SimpleNamespace
from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from django.utils.html import strip_tags
from django.utils.safestring import SafeData
from django_tables2 import Table
from django_tables2.rows import BoundRow, BoundRows

from common.errors import Refusal
from common.files.limits import MOST_EXPORTED_ROWS
from common.files.spreadsheets import download
from common.jobs.progress import counted
from common.web.tables import ActionLinksColumn

# With more rows than this, a worker makes the file.
LARGE_EXPORT = 1000
ROWS_AT_ONCE = 2000


def rows_to_export(table: Table) -> int:
    records = table.data.data
    if isinstance(records, QuerySet):
        count = records.order_by()[: MOST_EXPORTED_ROWS + 1].count()
    else:
        count = len(records)
    if count > MOST_EXPORTED_ROWS:
        raise Refusal(f"An export holds at most {MOST_EXPORTED_ROWS:,} rows. Narrow the filters.")
    return count


def export_table(table: Table, *, name: str, format: str) -> FileResponse:
    count = rows_to_export(table)
    columns = [each for each in table.columns if not isinstance(each.column, ActionLinksColumn)]
    names = [column.name for column in columns]
    rows = ([_cell(row, x) for x in names] for row in counted(_rows(table), "Rows", count))
    return download(chain([[str(x.header) for x in columns]], rows), name=name, format=format)


def _rows(table: Table) -> Iterator[BoundRow]:
    """Some at a time, each lot as a page, for which the table fetches what it needs."""
    data = table.data.data
    records = data.iterator(ROWS_AT_ONCE) if isinstance(data, QuerySet) else iter(data)
    while some := list(islice(records, ROWS_AT_ONCE)):
        table.page = SimpleNamespace(object_list=BoundRows(some, table))
        table.before_render(table.request)
        yield from table.paginated_rows


def _cell(row: BoundRow, name: str) -> Any:
    value = row.get_cell_value(name)
    if isinstance(value, SafeData):
        return " ".join(html.unescape(strip_tags(str(value))).split())
    is_plain = value is None or isinstance(value, Decimal | int | date)
    return value if is_plain and not isinstance(value, datetime) else str(value)
