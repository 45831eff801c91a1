from collections.abc import Sequence

import polars as pl

from rating.intake.duplicates import without_repeats
from rating.pipeline.carriers import one_for_each_payer
from rating.pipeline.directory import Directory
from rating.pipeline.steps import Rated, rate_records
from rating.store.legs import billed_once
from rating.store.twins import with_twins_held
from rating.store.writing import Lot


class Window:
    """Records that are stored together. The import can go on from `end`, if there is one."""

    def __init__(
        self, records: pl.DataFrame, end: int | None, import_id: int, directory: Directory
    ) -> None:
        self._has_legs = "channels" in records
        read, its = records.height, pl.lit(import_id, pl.Int32)
        records = one_for_each_payer(records.with_columns(call_import_id=its), directory)
        self.rows, self.further_rows, self.end = records.height, records.height - read, end
        self.records = without_repeats(records)
        self._directory, self._import_id = directory, import_id
        self._ahead: Rated | None = None
        self._lot_ahead: Lot | None = None

    def rate_ahead(self) -> None:
        """As if none of its calls were stored."""
        self._ahead = rate_records(self.records, self._directory)
        self._lot_ahead = None if self._has_legs else Lot.of(self._ahead)

    def lot_of(self, fresh: pl.DataFrame, alike_lines: Sequence[int] = ()) -> Lot:
        """The lines are of retail calls that have a stored call's time and numbers."""
        is_whole = fresh.height == self.records.height
        rated = self._ahead or rate_records(fresh, self._directory)
        calls = rated.calls
        if self._ahead and not is_whole:
            calls = calls.filter(pl.col("line").is_in(fresh["line"].implode()))
        if self._has_legs:
            calls = billed_once(calls, self._import_id)
        calls = with_twins_held(calls, self._import_id, retail_lines=alike_lines, sent=self.records)
        if self._lot_ahead and calls is rated.calls:
            return self._lot_ahead
        return Lot.of(Rated(calls, rated.quotes))
