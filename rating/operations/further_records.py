"""Adds the records that a switch's stored rows turn out to owe. Callers hold the store's lock.

A trunk group or a toll-free number may be entered after the file came. The row's other party is
then billed as if it had been known.
"""

import polars as pl

from common.db.bulk import read_frame
from rating.intake.duplicates import without_duplicates
from rating.models import Call, CallStatus
from rating.models.calls import FURTHER_RECORD
from rating.operations.held import count_further, store_anew
from rating.pipeline.carriers import one_for_each_payer, retail_records
from rating.pipeline.directory import Directory
from rating.pipeline.steps import Rated, rate_records
from rating.store.moves import KEY, time_span


def add_other_parties(stored: pl.DataFrame, directory: Directory) -> int:
    """To access records: the second carrier's, and that of the toll-free number's customer."""
    placed = one_for_each_payer(stored, directory)
    return _add(
        placed.filter(pl.col("line") >= FURTHER_RECORD).join(stored, on=KEY, how="anti"), directory
    )


def add_carriers(stored: pl.DataFrame, directory: Directory) -> int:
    """To rows that were taken as retail calls, charged or free. They stay as they are."""
    placed = one_for_each_payer(stored, directory)
    if "leg" not in placed:
        return 0
    # The row's own line is taken, and the next two are for a second carrier and a customer.
    line = pl.col("line")
    free_line = pl.when(line < FURTHER_RECORD).then(line + 3 * FURTHER_RECORD).otherwise(line)
    return _add(placed.drop_nulls("leg").with_columns(free_line), directory)


def add_callers(stored: pl.DataFrame, directory: Directory) -> int:
    """To access records whose trunk group has turned out to be no carrier's."""
    is_whole_row = (pl.col("line") < FURTHER_RECORD) & pl.col("retail_seconds").is_not_null()
    went_out = pl.col("stored_leg").str.starts_with("originating")
    return _add(retail_records(stored.filter(is_whole_row & went_out)), directory)


def _add(records: pl.DataFrame, directory: Directory) -> int:
    """Those that are not stored, unless they are free."""
    if records.is_empty():
        return 0
    taken = read_frame(
        Call.objects.between(*time_span(records)).filter(line__gte=FURTHER_RECORD),
        **{name: (name, pl.Int32) for name in KEY},
    )
    fresh = without_duplicates(records.sort("line")).join(taken, on=KEY, how="anti")
    if fresh.is_empty():
        return 0
    decided = rate_records(fresh, directory)
    calls = decided.calls.filter(pl.col("status") != CallStatus.NOT_BILLABLE.value)
    count_further(calls)
    store_anew(Rated(calls, decided.quotes), CallStatus.HELD)
    return calls.height
