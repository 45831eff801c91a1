import polars as pl

from rating.intake.duplicates import without_repeats
from rating.pipeline.directory import Directory
from rating.pipeline.steps import Rated, rate_records
from rating.store.writing import Lot


class Window:
    """Records that are stored together. The import can go on from `end`, if there is one."""

    def __init__(
        self, records: pl.DataFrame, end: int | None, import_id: int, directory: Directory
    ) -> None:
        self.rows, self.end = records.height, end
        self.records = without_repeats(records).with_columns(
            call_import_id=pl.lit(import_id, pl.Int32)
        )
        self._directory = directory
        self._ahead: tuple[Rated, Lot] | None = None

    def rate_ahead(self) -> None:
        """As if none of its calls were stored."""
        rated = rate_records(self.records, self._directory)
        self._ahead = rated, Lot.of(rated)

    def lot_of(self, fresh: pl.DataFrame) -> Lot:
        if self._ahead is None:
            return Lot.of(rate_records(fresh, self._directory))
        rated, lot = self._ahead
        if fresh.height == self.records.height:
            return lot
        is_fresh = pl.col("line").is_in(fresh["line"].implode())
        return Lot.of(Rated(rated.calls.filter(is_fresh), rated.quotes))
