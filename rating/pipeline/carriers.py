"""Which records are access records, and each one's carrier, office, direction and route."""

from functools import cache

import polars as pl

from common.files.frames import distinct_rows
from rating.intake.records import ACCESS_GIVEN, GIVEN, complete
from rating.models.calls import FURTHER_RECORD
from rating.pipeline.directory import Directory
from rating.pipeline.trunk_table import Placed, Written
from tariffs.models import CallType
from tariffs.models.access import Direction

SIGNS = ("office", "cic", "trunk_group", "trunk_in", "trunk_out")
PLACED = dict.fromkeys(Placed._fields, pl.String) | {
    "carrier_id": pl.Int32,
    "has_two_carriers": pl.Boolean,
}


def with_carriers(records: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Adds the columns of `Placed`, unless all are plainly retail calls."""
    if "leg" in records or not _may_have_access(records):
        return records
    records = complete(records, GIVEN | ACCESS_GIVEN)
    records = records.hstack(_placed(records, directory))
    is_access = pl.col("leg").is_not_null()
    # Minnesota §2.8.1, US LEC §3.6: originating time runs from the seizure, answered or not.
    seized = pl.when(pl.col("its_direction") == Direction.ORIGINATING.value).then("seized_ms")
    return records.with_columns(
        seconds=pl.coalesce((seized + 999) // 1000, "seconds"),
        spare_ms=pl.coalesce(-seized % 1000, "spare_ms"),
        unanswered=pl.col("unanswered") & seized.is_null(),
        # Each carrier's record stands by itself, and is no leg of another's.
        channels=pl.when(~is_access).then("channels"),
    )


def one_for_each_carrier(records: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """`with_carriers`, and a second record of each row that passed between two."""
    placed = with_carriers(records, directory)
    if "leg" not in placed or not (is_double := placed["has_two_carriers"]).any():
        return placed
    records, nothing = complete(records, ACCESS_GIVEN), pl.lit(None, pl.String)
    outgoing = records.with_columns(trunk_in=pl.when(~is_double).then("trunk_in"))
    incoming = records.filter(is_double).with_columns(
        pl.col("line") + FURTHER_RECORD, trunk_out=nothing, cic=nothing
    )
    return with_carriers(pl.concat([outgoing, incoming]), directory)


def _may_have_access(records: pl.DataFrame) -> bool:
    return any(records[name].count() for name in SIGNS if name in records) or (
        "type" in records and (records["type"] == CallType.ACCESS.value).any()
    )


def _placed(records: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """The table is asked once for each kind of record, in each stretch between its changes."""
    codes = {pk: s.code for s, imports in directory.sources_of(records).items() for pk in imports}
    source = pl.lit("")
    if codes:
        source = pl.col("call_import_id").replace_strict(codes, default="")
    changes = directory.trunk_changes
    since = changes.gather(changes.search_sorted(records["answered"], "right") - 1)
    kinds, index = distinct_rows(records.select(*Written._fields, source=source, since=since))
    table = cache(directory.trunk_table)
    rows = [table(code, at).place(Written(*row)) for *row, code, at in kinds.iter_rows()]
    return pl.DataFrame(rows, PLACED, orient="row")[index]
