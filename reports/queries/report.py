from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.http import Http404

from common.money import total
from common.periods import Period
from reports.models import FrozenReport
from reports.queries.frozen import find_frozen, frozen_records, frozen_table
from reports.queries.shapes import Records, Table


@dataclass(frozen=True)
class Report:
    title: str
    explanation: str
    columns: list[str]
    # Worked out afresh. `table` gives a closed month as it was frozen.
    rows_for: Callable[[Period], list[Any]]
    # The first this many columns are labels; the rest are amounts, and are summed.
    labels: int
    # It describes the period's last day alone.
    is_snapshot: bool = False
    key: str = ""
    # Given a row's key and a column.
    records_for: Callable[[Period, str, str], Records | None] | None = None
    # For one that is too long to load, or to store, and that the ledger alone keeps from changing.
    table_for: Callable[[Period], Table] | None = None
    # The columns that are not money.
    counts: tuple[str, ...] = ()
    by_year: bool = False
    # A snapshot that goes through every account. With many, a worker prepares it for the pages.
    is_slow: bool = False
    # The same table as `rows_for` gives, read from what is stored; and whether that is quick.
    stored_for: Callable[[Period], Table] | None = None
    is_stored_for: Callable[[Period], bool] = lambda _: False

    def totals(self, rows: list[list[Any]]) -> list[Any]:
        sums = [
            (sum if column in self.counts else total)(row[n] for row in rows)
            for n, column in enumerate(self.columns)
            if n >= self.labels
        ]
        return ["Total", *[""] * (self.labels - 1), *sums]

    def fresh_table(self, period: Period) -> Table:
        if self.table_for:
            return self.table_for(period)
        rows = self.rows_for(period)
        used = [not rows or any(row[n] for row in rows) for n in range(len(self.columns))]
        return Table(self.columns, rows, self.totals(rows), used)

    def table(self, period: Period) -> Table:
        frozen = self._frozen(period)
        if frozen:
            return frozen_table(frozen, self.labels)
        return (self.stored_for or self.fresh_table)(period)

    def is_ready(self, period: Period) -> bool:
        return self._frozen(period) is not None or self.is_stored_for(period)

    def records(self, period: Period, key: str, column: str) -> Records:
        found = None
        if self.records_for and column in self.columns[self.labels :]:
            # The others' records are postings and invoice lines, which cannot change.
            frozen = self._frozen(period) if self.is_snapshot else None
            if frozen:
                found = frozen_records(frozen, key, column)
            else:
                found = self.records_for(period, key, column)
        if found is None:
            raise Http404("The report has no such figure for these dates.")
        return found

    def _frozen(self, period: Period) -> FrozenReport | None:
        return find_frozen(self.key, period, is_snapshot=self.is_snapshot)
