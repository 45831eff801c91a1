"""Any other delimited or fixed-width file, read by the column map that its source holds."""

import re
from dataclasses import dataclass, field

import polars as pl

from common.files.tabular.reader import Layout, Table
from common.files.tabular.values import with_offsets
from rating.intake.formats.base import CallFormat, cell, has_length, incoming, with_ids

MAPPED = "mapped"
FIXED = "fixed"
# What one unit of the length column is, in thousandths of a second.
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
            block = block.with_columns(pl.concat_str("answered_at", "clock", separator=" "))
        for column in ("answered_at", "ended_at") if self.time_pattern else ():
            block = self._by_pattern(block, column) if column in block else block
        block = with_ids(incoming(block.with_columns(seconds=self._seconds())))
        if "disposition" in self.columns:
            is_untold = pl.col("disposition").is_null() & has_length("seconds")
            untold = pl.when(is_untold).then(pl.lit("disposition is empty, but the length is not"))
            block = block.with_columns(
                pl.coalesce("problem", untold),
                unanswered=~_is_among("disposition", self.answered_value),
            )
        return self._only_calls(block) if "record_kind" in self.columns else block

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

    def _only_calls(self, block: pl.DataFrame) -> pl.DataFrame:
        """Other rows have other columns, so nothing more is read from them."""
        is_other = pl.col("record_kind").is_not_null() & ~_is_among("record_kind", self.call_value)
        read = ("problem", "from", "to", "answered_at", "ended_at", "seconds", "type")
        return block.with_columns(
            *(pl.when(~is_other).then(column) for column in read if column in block),
            call_id=pl.when(is_other).then(pl.col("raw").str.head(40)).otherwise("call_id"),
            never_billed=pl.when(is_other).then(pl.lit("Not the record of a call")),
            **{"unanswered": pl.col("unanswered") | is_other} if "unanswered" in block else {},
        )

    def _seconds(self) -> pl.Expr:
        text = pl.col("seconds")
        if self.unit == "seconds":
            return text
        parts = text.str.extract_groups(r"^([0-9]{1,8})(?:[.,]([0-9]{1,6}))?$").struct
        scaled = (parts[0] + parts[1].fill_null("").str.pad_end(LENGTH_PLACES, "0")).cast(pl.Int64)
        second = UNITS["seconds"] * 10**LENGTH_PLACES
        seconds = (scaled * UNITS[self.unit] + second - 1) // second
        return pl.coalesce(seconds.cast(pl.String), text)


def _is_among(column: str, listed: str) -> pl.Expr:
    """Of values between commas, in which * is any run."""
    words = [
        pl.escape_regex(word.strip()).replace(r"\*", ".*") for word in (listed, *listed.split(","))
    ]
    return pl.col(column).str.contains(f"(?i)^(?:{'|'.join(words)})$").fill_null(False)
