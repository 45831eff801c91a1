"""Holds a file's records, a large file's on disk, and gives them back a stretch of time at a time.

Memory stays bounded, and each stored call is compared once, whatever the file's order.
"""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, repeat
from pathlib import Path
from typing import Any, TypeVar

import polars as pl

from common.periods import SECONDS_A_DAY

WINDOW_ROWS = 400_000
# Whole days are gathered up to these shares of that: few at first, to start the server soon.
SHARES = (0.15, 0.2, 0.25, 0.35, 0.6)
# A switch writes a call when it ends, so its file is only roughly in order of answering.
LATEST_ROWS = 5000
ROWS_IN_MEMORY = 1_000_000
Result = TypeVar("Result")


@dataclass
class _Part:
    records: pl.DataFrame | Path
    # The times of those not yet given.
    first: int
    last: int

    def give(self, start: int, end: int) -> pl.DataFrame:
        records = pl.read_ipc(self.records) if isinstance(self.records, Path) else self.records
        inside = records["answered"].is_between(max(start, self.first), end, closed="left")
        self.first = end
        return records.filter(inside)


class Spool:
    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._parts: list[_Part] = []
        self._rejected: list[Path] = []
        self._minutes = pl.DataFrame(schema={"minute": pl.Int64, "rows": pl.Int64})
        self._changed = threading.Condition()
        self._filling: Future[Any] | None = None
        # If the file is in order of time, no record still to come is earlier than this.
        self._passed = 0
        self._is_free = threading.Event()
        self._is_free.set()
        self.rows = 0

    @contextmanager
    def filled_by(self, fill: Callable[[], Result]) -> Iterator[Future[Result]]:
        """Runs `fill` on a thread, so that the first windows need not wait for the last record."""

        def announce(_: object) -> None:
            with self._changed:
                self._changed.notify()

        with ThreadPoolExecutor(1) as thread:
            self._filling = thread.submit(fill)
            self._filling.add_done_callback(announce)
            yield self._filling

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Keeps the filling from slowing other work, unless `windows` runs out of records."""
        self._is_free.clear()
        try:
            yield
        finally:
            self._is_free.set()

    def wait_while_paused(self) -> None:
        self._is_free.wait()

    def add(self, records: pl.DataFrame) -> None:
        is_good = records["problem"].is_null()
        if not is_good.all():
            self._rejected.append(self._directory / f"rejected-{self.rows}.arrow")
            records.filter(~is_good).select("line", "problem", "raw").write_ipc(self._rejected[-1])
        if is_good.any():
            self._keep(records.drop("problem", "raw").filter(is_good))
        self.rows += records.height

    def _keep(self, records: pl.DataFrame) -> None:
        time = pl.col("answered")
        first, last, passed = records.select(
            first=time.min(), last=time.max(), passed=time.filter(time > 0).tail(LATEST_ROWS).min()
        ).row(0)
        part = _Part(records, first, last)
        if self.rows >= ROWS_IN_MEMORY:
            part.records = self._directory / f"good-{self.rows}.arrow"
            records.write_ipc(part.records)
        counts = records.group_by(minute=time // 60).agg(rows=pl.len().cast(pl.Int64))
        with self._changed:
            self._parts.append(part)
            self._minutes = pl.concat([self._minutes, counts])
            if self._minutes.n_chunks() > 20:
                self._minutes = self._minutes.group_by("minute").sum().rechunk()
            self._passed = passed or 0
            self._changed.notify()

    def rejected(self) -> Iterator[pl.DataFrame]:
        return (pl.read_ipc(path) for path in self._rejected)

    def windows(self, start: int) -> Iterator[tuple[pl.DataFrame, int | None]]:
        """The records from `start` on, in the file's order, each lot with where it ends.

        A lot has an end once every record before that has been given, and none after it.
        The last lot has one. Raises what stopped the filling.
        """
        furthest = start
        for share in chain(SHARES, repeat(SHARES[-1])):
            with self._changed:
                while True:
                    is_full = self._is_full()
                    end = _first_end(self._minutes, start, share * WINDOW_ROWS)
                    if is_full or (end and end <= self._passed):
                        break
                    self._wait_for_more()
                if not end:
                    return
                parts = [
                    p.give(start, end) for p in self._parts if p.first < end and p.last >= start
                ]
                self._parts = [p for p in self._parts if p.first <= p.last]
                self._minutes = self._minutes.filter(pl.col("minute") * 60 >= end)
            furthest = max(furthest, end)
            yield pl.concat(parts, rechunk=True), end if is_full and end == furthest else None

    def _wait_for_more(self) -> None:
        was_free = self._is_free.is_set()
        self._is_free.set()
        self._changed.wait()
        if not was_free:
            self._is_free.clear()

    def _is_full(self) -> bool:
        if self._filling and self._filling.done():
            self._filling.result()
            self._filling = None
        return self._filling is None


def _first_end(minutes: pl.DataFrame, start: int, most: float) -> int | None:
    """Where a day or a week ends, as the indexes have it, unless a day is too large."""
    minutes = minutes.filter(pl.col("minute") * 60 >= start).group_by("minute").sum().sort("minute")
    day = (pl.col("minute") * 60 // SECONDS_A_DAY).alias("day")
    part_of_day = ((pl.col("rows").cum_sum().over(day) - 1) // WINDOW_ROWS).alias("part")
    stretches = minutes.group_by(day, part_of_day).agg(pl.max("minute"), pl.sum("rows"))
    taken, end = 0, start
    for minute, rows in stretches.select("minute", "rows").sort("minute").iter_rows():
        is_new_week = _week(minute * 60) > _week(end - 1) and taken >= SHARES[0] * WINDOW_ROWS
        if taken and (is_new_week or taken + rows > most):
            break
        taken, end = taken + rows, (minute + 1) * 60
    return end if taken else None


def _week(instant: int) -> int:
    # The epoch was a Thursday.
    return (instant // SECONDS_A_DAY + 3) // 7
