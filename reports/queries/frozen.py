"""Reads the reports that a closing stored."""

from datetime import date
from decimal import Decimal
from typing import Any

from billing.queries.closings import standing_closings
from common.periods import Period
from reports.models import FrozenReport, PreparedReport
from reports.queries.shapes import Fetched, Record, Records, Row, Table


def find_frozen(key: str, period: Period, *, is_snapshot: bool) -> FrozenReport | None:
    month = period.last.replace(day=1)
    if period.end.day != 1 or not (is_snapshot or period.start == month):
        return None
    closings = standing_closings().filter(month=month)
    return FrozenReport.objects.filter(closing__in=closings, key=key).first()


def frozen_table(report: FrozenReport | PreparedReport, labels: int) -> Table:
    def amounts(cells: list[Any]) -> list[Any]:
        return [*cells[:labels], *(Decimal(x) if isinstance(x, str) else x for x in cells[labels:])]

    def row(stored: tuple[str, list[Any]]) -> Row:
        key, cells = stored
        if report.columns[0] == "Date":
            cells[0] = date.fromisoformat(cells[0])
        return Row(amounts(cells), key)

    rows = Fetched(report.rows.values_list("key", "cells"), row)
    is_frozen = isinstance(report, FrozenReport)
    return Table(report.columns, rows, amounts(report.totals), report.used, is_frozen)


def frozen_records(report: FrozenReport, key: str, column: str) -> Records | None:
    if (row := report.rows.filter(key=key).first()) is None:
        return None
    return Records.of(
        [
            Record(date.fromisoformat(day), account, description, Decimal(amount), invoice)
            for day, account, description, amount, invoice in row.records.get(column, [])
        ]
    )
