"""Holds a file's records on disk, and gives them back a stretch of time at a time.

Memory stays bounded, and each stored call is compared once, whatever the file's order.
"""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

WINDOW_ROWS = 400_000
# The first windows are smaller, so that the server is soon at work.
FIRST_WINDOW_SHARES = (0.1, 0.35)


class Spool:
    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._parts: list[tuple[Path, int, int]] = []
        self._rejected: list[Path] = []
        self._minutes = pl.DataFrame(schema={"minute": pl.Int64, "rows": pl.Int64})
        self.rows = 0

    def add(self, records: pl.DataFrame) -> None:
        is_good = records["problem"].is_null()
        if not is_good.all():
            self._rejected.append(self._directory / f"rejected-{self.rows}.arrow")
            records.filter(~is_good).select("line", "problem", "raw").write_ipc(self._rejected[-1])
        good = records.filter(is_good).drop("problem", "raw")
        if good.height:
            path = self._directory / f"good-{self.rows}.arrow"
            good.write_ipc(path)
            times = good.select(first=pl.min("answered"), last=pl.max("answered"))
            self._parts.append((path, *times.row(0)))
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
        minutes = self._minutes.filter(pl.col("minute") * 60 >= start)
        minutes = minutes.group_by("minute").sum().sort("minute")
        before = pl.col("rows").cum_sum() - 1
        early = pl.sum_horizontal(before >= share * WINDOW_ROWS for share in FIRST_WINDOW_SHARES)
        window = (before // WINDOW_ROWS + early).alias("window")
        ends = minutes.group_by(window).agg(pl.max("minute"))
        for end in sorted((ends["minute"] + 1) * 60):
            inside = pl.col("answered").is_between(start, end, closed="left")
            parts = [
                pl.read_ipc(path)
                if start <= first and last < end
                else pl.read_ipc(path).filter(inside)
                for path, first, last in self._parts
                if first < end and last >= start
            ]
            yield pl.concat(parts, rechunk=True), end
            start = end
