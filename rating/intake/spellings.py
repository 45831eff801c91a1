"""Lengths and dates that can be read in two ways. The rest of their column may say which."""

from dataclasses import dataclass

import polars as pl

from common.files.tabular.values import IN_FIGURES, month_first
from rating.intake.clocks import TIMES

POINT_OR_COMMA = "Its length, like 1.200 or 1,200, may be in thousands of seconds or have decimals"
EITHER_MARK = r"^[1-9][0-9]{0,2}[.,][0-9]{3}$"
# A column in which every length is of this many seconds, or more, is not believed.
SELDOM_REACHED = 15_000


def with_plain_lengths(block: pl.DataFrame, separator: str) -> pl.DataFrame:
    """Settles 1.200 and 1,200, where a file's separator lets a comma be decimal.

    With nothing to go by, a point is decimal and a comma is not; among semicolons, it is held.
    """
    if separator == "," or "seconds" not in block:
        return block
    if separator == ";" and "doubt" not in block:
        # Every block of a file must have the same columns.
        block = block.with_columns(doubt=pl.lit(None, pl.String))
    lengths = block["seconds"]
    if lengths.cast(pl.UInt32, strict=False).count() == lengths.count():
        return block
    for mark in ".,":
        is_open = lengths.str.contains(EITHER_MARK) & lengths.str.contains(mark, literal=True)
        if not is_open.any():
            continue
        groups = _groups_thousands(mark, lengths)
        if groups is not None:
            # A fourth place leaves it plainly decimal.
            plain = lengths.str.replace(mark, "", literal=True) if groups else lengths + "0"
            block = block.with_columns(seconds=pl.when(is_open).then(plain).otherwise("seconds"))
        elif separator == ";":
            doubt = pl.when(is_open).then(pl.lit(POINT_OR_COMMA))
            block = block.with_columns(pl.coalesce("doubt", doubt))
    return block


def _groups_thousands(mark: str, lengths: pl.Series) -> bool | None:
    is_open = lengths.str.contains(EITHER_MARK)
    sure, marked = lengths.filter(~is_open), lengths.filter(is_open)
    marked = marked.filter(marked.str.contains(mark, literal=True)).str.replace("[.,]", "")
    other = "," if mark == "." else "."
    if sure.str.contains(f"^[0-9]+[{mark}][0-9]+$|^[1-9][0-9]{{3,}}(?:$|[.,])").any():
        return False
    if sure.str.contains(f"^[0-9]+[{other}][0-9]+$").any():
        return True
    whole = sure.str.contains("^[1-9][0-9]{0,2}$").sum()
    # What writes 61 with no decimals would not write 1.2 with three.
    if whole >= len(marked) or (whole and marked.str.ends_with("0").any()):
        return True
    return False if (marked.cast(pl.Int32) >= SELDOM_REACHED).any() else None


def with_month_first(block: pl.DataFrame) -> pl.DataFrame:
    """Of a file whose dates have the day first."""
    return block.with_columns(month_first(pl.col(name)) for name in TIMES if name in block)


@dataclass(frozen=True)
class DateOrder:
    """What dates in figures, read with the month first, show of that reading."""

    could_be_day_first: bool = False
    is_proved: bool = False

    @classmethod
    def of(cls, times: pl.Series) -> "DateOrder":
        # The first few show whether the file has such dates, so others are never searched.
        if not times.head(1000).str.contains(IN_FIGURES).any():
            return cls()
        parts = times.str.head(11).unique().str.extract_groups(IN_FIGURES).struct
        month, day = (parts.field(name).cast(pl.Int32) for name in ("first", "second"))
        return cls(bool((month != day).any()), bool((day > 12).any()))

    def __or__(self, other: "DateOrder") -> "DateOrder":
        return DateOrder(
            self.could_be_day_first or other.could_be_day_first, self.is_proved or other.is_proved
        )

    @property
    def is_in_doubt(self) -> bool:
        return self.could_be_day_first and not self.is_proved
