"""A sample file as a column map reads it, by the same code as an import."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

import polars as pl

from common.errors import Refusal
from common.files.tabular.reader import Table
from common.files.tabular.report import DAY_FIRST
from rating.intake.formats.mapped import FIXED, ColumnMap
from rating.intake.records import complete, to_records
from rating.intake.spellings import with_month_first, with_plain_lengths

LINES_SHOWN = 5
CALLS_SHOWN = 8


@dataclass
class Preview:
    column_map: ColumnMap
    # The sample's first lines: as cells, or if it is of fixed width as text under a ruler.
    cells: list[list[str]] = field(default_factory=list)
    ruled: str = ""
    calls: list[dict[str, Any]] = field(default_factory=list)
    # What must be done before the map can be saved.
    advice: str = ""

    @property
    def allowed(self) -> bool:
        return not self.advice

    @property
    def numbers(self) -> range:
        return range(1, self.column_map.width + 1)


def preview(
    table: Table, column_map: ColumnMap, *, zone: str, missing: list[str], date_order: str = ""
) -> Preview:
    shown = Preview(column_map)
    if column_map.separator == FIXED:
        text = table.first_lines(LINES_SHOWN)
        tens = range(10, max(map(len, text.split("\n"))) + 10, 10)
        shown.ruled = (
            "".join(f"{n:>10}" for n in tens) + "\n" + "1234567890" * len(tens) + f"\n{text}"
        )
    else:
        shown.cells = table.first_rows[:LINES_SHOWN]
    try:
        if missing:
            raise Refusal(f"Say where these stand: {'; '.join(missing)}.")
        _check(column_map)
        calls = _read(table, column_map, zone, date_order)
        shown.calls = calls[:CALLS_SHOWN]
        if all(call["problem"] or call["never_billed"] for call in calls):
            raise Refusal("No line of the sample reads as a call this way.")
    except Refusal as refusal:
        shown.advice = str(refusal)
    return shown


def _check(column_map: ColumnMap) -> None:
    for place in column_map.columns.values():
        ends = [int(end) for end in place.split("-")]
        if column_map.separator != FIXED and (len(ends) > 1 or ends[0] > column_map.width):
            raise Refusal(f"“{place}” is not a column's number, from 1 to {column_map.width}.")
        if ends[0] > ends[-1]:
            raise Refusal(f"“{place}” ends before it starts.")
    if ("disposition" in column_map.columns) != bool(column_map.answered_value):
        raise Refusal("Give both the disposition's place and its value when answered, or neither.")
    if ("record_kind" in column_map.columns) != bool(column_map.call_value):
        raise Refusal("Give both the place of the kind of record and the kind that is a call.")


def _read(table: Table, column_map: ColumnMap, zone: str, date_order: str) -> list[dict[str, Any]]:
    mapped = column_map.as_format()
    try:
        blocks = [mapped.to_native(block) for block in table.blocks(mapped.layout(table))]
    except pl.exceptions.PolarsError as error:
        raise Refusal("The time pattern needs a whole date, an hour and a minute.") from error
    blocks = [with_plain_lengths(block, table.separator) for block in blocks]
    blocks = list(map(with_month_first, blocks)) if date_order == DAY_FIRST else blocks
    return [
        call | {"answered_at": datetime.fromtimestamp(call["answered"], ZoneInfo(zone))}
        for block in blocks
        for call in complete(to_records(block, zone=zone, name=table.name))
        .with_columns(pl.col("answered").clip(0, 2**32))
        .iter_rows(named=True)
    ]
