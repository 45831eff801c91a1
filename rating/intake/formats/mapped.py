"""Any other delimited or fixed-width file, read by the column map that its source holds."""

from dataclasses import dataclass, field

import polars as pl

from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import CallFormat

MAPPED = "mapped"
FIXED = "fixed"
# What one unit of the length column is, in tenths of a second.
UNITS = {"seconds": 10, "tenths": 1, "minutes": 600}
LENGTH_PLACES = 6
# Without one of these, a call would look unanswered or free.
DECIDING = ("to", "answered_at", "seconds", "disposition")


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
        time = pl.col("answered_at")
        if "clock" in self.columns:
            time = pl.concat_str(time, "clock", separator=" ")
        checks = []
        if self.time_pattern:
            read = time.str.to_datetime(self.time_pattern, strict=False)
            misfit = pl.format("the time “{}” does not fit the source's pattern", time.str.head(60))
            checks.append(pl.when(time.is_not_null() & read.is_null()).then(misfit))
            time = read.dt.strftime("%Y-%m-%d %H:%M:%S")
        block = block.with_columns(
            pl.coalesce("problem", *checks),
            answered_at=time,
            seconds=self._seconds(),
            account_is_hint=True,
        )
        if "disposition" in self.columns:
            word = pl.col("disposition").str.to_lowercase()
            block = block.with_columns(unanswered=word.ne_missing(self.answered_value.lower()))
        # With no id, a call is told from another by its time, numbers and length alone.
        return block if "call_id" in self.columns else block.with_columns(call_id=pl.lit("-"))

    def _seconds(self) -> pl.Expr:
        text = pl.col("seconds")
        if self.unit == "seconds":
            return text
        parts = text.str.extract_groups(r"^([0-9]{1,8})(?:[.,]([0-9]{1,6}))?$").struct
        scaled = (parts[0] + parts[1].fill_null("").str.pad_end(LENGTH_PLACES, "0")).cast(pl.Int64)
        second = 10 * 10**LENGTH_PLACES
        seconds = (scaled * UNITS[self.unit] + second - 1) // second
        return pl.coalesce(seconds.cast(pl.String), text)
