"""Holds a file's records, a large file's on disk, and gives them back a stretch of time at a time.

Memory stays bounded, and each stored call is compared once, whatever the file's order.
"""

from collections.abc import Iterator
from itertools import chain, repeat
from pathlib import Path

import polars as pl

from common.periods import SECONDS_A_DAY

WINDOW_ROWS = 400_000
# Whole days are gathered up to these shares of that: few at first, to start the server soon.
SHARES = (0.1, 0.2, 0.6)
ROWS_IN_MEMORY = 1_000_000


class Spool:
    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._parts: list[tuple[pl.DataFrame | Path, int, int]] = []
        self._rejected: list[Path] = []
        self._minutes = pl.DataFrame(schema={"minute": pl.Int64, "rows": pl.Int64})
        self.rows = 0

    def add(self, records: pl.DataFrame) -> None:
        is_good = records["problem"].is_null()
        if not is_good.all():
            self._rejected.append(self._directory / f"rejected-{self.rows}.arrow")
            records.filter(~is_good).select("line", "problem", "raw").write_ipc(self._rejected[-1])
        good = records.drop("problem", "raw").filter(is_good)
        if good.height:
            part: pl.DataFrame | Path = good
            if self.rows >= ROWS_IN_MEMORY:
                good.write_ipc(part := self._directory / f"good-{self.rows}.arrow")
            times = good.select(first=pl.min("answered"), last=pl.max("answered"))
            self._parts.append((part, *times.row(0)))
            counts = good.group_by(minute=pl.col("answered") // 60).agg(
                rows=pl.len().cast(pl.Int64)
            )
            self._minutes = pl.concat([self._minutes, counts])
            if self._minutes.n_chunks() > 20:
                self._minutes = self._minutes.group_by("minute").sum().rechunk()
        self.rows += records.height

    def rejected(self) -> Iterator[pl.DataFrame]:
        return (pl.read_ipc(path) for path in self._rejected)

    def windows(self, start: int) -> Iterator[tuple[pl.DataFrame, int]]:
        """The records from `start` on, in the file's order, each lot with where it ends."""
        for end in self._ends(start):
            inside = pl.col("answered").is_between(start, end, closed="left")
            parts = []
            for part, first, last in self._parts:
                if first < end and last >= start:
                    records = pl.read_ipc(part) if isinstance(part, Path) else part
                    parts.append(
                        records if start <= first and last < end else records.filter(inside)
                    )
            yield pl.concat(parts, rechunk=True), end
            start = end

    def _ends(self, start: int) -> Iterator[int]:
        """Where days and weeks end, as the indexes have it, unless a day is too large."""
        minutes = self._minutes.filter(pl.col("minute") * 60 >= start)
        minutes = minutes.group_by("minute").sum().sort("minute")
        day = (pl.col("minute") * 60 // SECONDS_A_DAY).alias("day")
        part_of_day = ((pl.col("rows").cum_sum().over(day) - 1) // WINDOW_ROWS).alias("part")
        stretches = minutes.group_by(day, part_of_day).agg(pl.max("minute"), pl.sum("rows"))
        shares = chain(SHARES, repeat(SHARES[-1]))
        most, taken, end = next(shares) * WINDOW_ROWS, 0, start
        for minute, rows in stretches.select("minute", "rows").sort("minute").iter_rows():
            is_new_week = _week(minute * 60) > _week(end - 1) and taken >= SHARES[0] * WINDOW_ROWS
            if taken and (is_new_week or taken + rows > most):
                yield end
                most, taken = next(shares) * WINDOW_ROWS, 0
            taken, end = taken + rows, (minute + 1) * 60
        if taken:
            yield end


def _week(instant: int) -> int:
    # The epoch was a Thursday.
    return (instant // SECONDS_A_DAY + 3) // 7
