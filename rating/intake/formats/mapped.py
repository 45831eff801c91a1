"""Any other delimited or fixed-width file, read by the column map that its source holds."""

import re
from dataclasses import dataclass, field

import polars as pl

from common.files.tabular.reader import Layout, Table
from common.files.tabular.values import with_offsets
from rating.intake.clocks import MIDNIGHT
from rating.intake.formats.base import (
    CallFormat,
    cell,
    has_length,
    incoming,
    length_of,
    only_calls,
    with_ids,
)
from tariffs.models import CallType
from tariffs.models.access import Direction

MAPPED = "mapped"
FIXED = "fixed"
# What one unit of a length is, in thousandths of a second.
UNITS = {"seconds": 1000, "tenths": 100, "hundredths": 10, "milliseconds": 1, "minutes": 60_000}
LENGTH_PLACES = 6
# Without one of these, a call would look unanswered or free.
DECIDING = ("to", "answered_at", "seconds", "ended_at", "disposition")


@dataclass(frozen=True)
class ColumnMap:
    # A character, or FIXED.
    separator: str
    # By native column: "3" is the third cell; in a fixed-width file "12-21" is those characters.
    columns: dict[str, str] = field(default_factory=dict)
    width: int = 0
    header_lines: int = 0
    time_pattern: str = ""
    unit: str = "seconds"
    answered_value: str = ""
    # In the column `record_kind`, what marks a row as a call, and not as a start or an attempt.
    call_value: str = ""
    # In the column `direction`, what marks each, if not its name or first letter.
    originating_value: str = ""
    terminating_value: str = ""

    @property
    def delimiter(self) -> str:
        return "" if self.separator == FIXED else self.separator

    def as_format(self) -> CallFormat:
        return CallFormat(MAPPED, "Mapped columns", lambda _: True, self._layout, self._to_native)

    def _layout(self, table: Table) -> Layout:
        needed = [name for name in DECIDING if name in self.columns]
        if self.separator != FIXED:
            positions = {name: int(place) - 1 for name, place in self.columns.items()}
            return Layout(positions, self.width, self.header_lines, needed=needed)
        ends = [[int(n) for n in place.split("-")] for place in self.columns.values()]
        spans = [(each[0] - 1, each[-1] - each[0] + 1) for each in ends]
        positions = {name: index for index, name in enumerate(self.columns)}
        return Layout(positions, len(spans), self.header_lines, spans, needed)

    def _to_native(self, block: pl.DataFrame) -> pl.DataFrame:
        block = block.with_columns(seconds=cell(block, "seconds"), account_is_hint=True)
        if "clock" in self.columns:
            date = pl.col("answered_at")
            date = date if self.time_pattern else date.str.replace(MIDNIGHT, "")
            block = block.with_columns(pl.concat_str(date, "clock", separator=" "))
        for column in ("answered_at", "ended_at", "seized_at") if self.time_pattern else ():
            block = self._by_pattern(block, column) if column in block else block
        block = self._with_direction(with_ids(incoming(block.with_columns(**self._length()))))
        if "disposition" in self.columns:
            is_untold = pl.col("disposition").is_null() & has_length("seconds")
            untold = pl.when(is_untold).then(pl.lit("disposition is empty, but the length is not"))
            block = block.with_columns(
                pl.coalesce("problem", untold),
                unanswered=~_is_among("disposition", self.answered_value),
            )
        if "record_kind" not in self.columns:
            return block
        is_call = pl.col("record_kind").is_null() | _is_among("record_kind", self.call_value)
        return only_calls(block, ~is_call)

    def _by_pattern(self, block: pl.DataFrame, column: str) -> pl.DataFrame:
        texts = with_offsets(block[column]) if "%Z" in self.time_pattern else block[column]
        # Polars knows no zone's name, and takes a fraction together with its point.
        pattern = re.sub(r"%S(?:\.?%f|%\.f|(?!\.))", "%S%.f", self.time_pattern)
        pattern, offsets = re.subn("%[zZ]", "%#z", pattern)
        zone = "UTC" if offsets else None
        read = texts.str.to_datetime(pattern, time_unit="us", time_zone=zone, strict=False)
        misfit = pl.format(
            "the time “{}” does not fit the source's pattern", pl.col(column).str.head(60)
        )
        return block.with_columns(
            pl.coalesce("problem", pl.when(texts.is_not_null() & read.is_null()).then(misfit)),
            read.dt.strftime(f"%Y-%m-%d %H:%M:%S%.f{'Z' * bool(offsets)}"),
        )

    def _with_direction(self, block: pl.DataFrame) -> pl.DataFrame:
        """A direction and a trunk group or a CIC mark an access record."""
        originating, terminating = (pl.lit(each) for each in Direction.values)
        if "direction" in block:
            direction = (
                pl.when(_is_among("direction", self.originating_value or "o,orig*"))
                .then(originating)
                .when(_is_among("direction", self.terminating_value or "t,term*"))
                .then(terminating)
                .otherwise("direction")
            )
            trunk = pl.coalesce(cell(block, "trunk_group"), cell(block, "cic"))
            is_access = direction.is_not_null() & trunk.str.contains("[^0]")
            access = pl.when(is_access).then(pl.lit(CallType.ACCESS.value))
            return block.with_columns(
                direction=direction, type=pl.coalesce(cell(block, "type"), access)
            )
        if "in_or_out" in block and {"trunk_group", "cic"} & set(block.columns):
            way = pl.when(pl.col("never_left").is_null()).then(originating).otherwise(terminating)
            return block.with_columns(
                direction=pl.when(pl.col("in_or_out").is_not_null()).then(way)
            )
        return block

    def _length(self) -> dict[str, pl.Expr]:
        return {} if self.unit == "seconds" else length_in(pl.lit(UNITS[self.unit]))


def length_in(unit: pl.Expr) -> dict[str, pl.Expr]:
    """`length_of` a figure in units of so many milliseconds. One like 1:01 is left as it is."""
    text = pl.col("seconds")
    parts = text.str.extract_groups(r"^([0-9]{1,8})(?:[.,]([0-9]{1,6}))?$").struct
    scaled = (parts[0] + parts[1].fill_null("").str.pad_end(LENGTH_PLACES, "0")).cast(pl.Int64)
    length = length_of(-(-scaled * unit // 10**LENGTH_PLACES))
    return length | {"seconds": pl.coalesce(length["seconds"], text)}


def _is_among(column: str, listed: str) -> pl.Expr:
    """Of values between commas, in which * is any run."""
    words = [
        pl.escape_regex(word.strip()).replace(r"\*", ".*") for word in (listed, *listed.split(","))
    ]
    return pl.col(column).str.contains(f"(?i)^(?:{'|'.join(words)})$").fill_null(False)
