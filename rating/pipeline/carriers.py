"""Which records are access records, and each one's carrier, office, direction and route."""

from functools import cache

import polars as pl

from common.files.frames import distinct_rows
from common.files.tabular.values import ten_digit_numbers
from rating.intake.records import ACCESS_GIVEN, GIVEN, complete
from rating.models.calls import FURTHER_RECORD
from rating.pipeline.directory import Directory
from rating.pipeline.matching import is_toll_free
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
    is_found = is_access & pl.col("account_is_hint") & pl.col("type").is_null()
    answered_for = pl.when("unanswered").then(0).otherwise("seconds")
    return records.with_columns(
        retail_seconds=pl.when(is_found).then(answered_for).otherwise("retail_seconds"),
        seconds=pl.coalesce((seized + 999) // 1000, "seconds"),
        spare_ms=pl.coalesce(-seized % 1000, "spare_ms"),
        unanswered=pl.col("unanswered") & seized.is_null(),
        # It stays one, if its trunk group's entry should go.
        type=pl.when(is_access).then(pl.lit(CallType.ACCESS.value)).otherwise("type"),
        # Each carrier's record stands by itself, and is no leg of another's.
        channels=pl.when(~is_access).then("channels"),
    )


def one_for_each_payer(records: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """`with_carriers`, and further records of a switch's row that more than one party owes for.

    It may have passed between two carriers, or have been to a customer's toll-free number.
    """
    placed = with_carriers(records, directory)
    if "leg" not in placed or not placed["retail_seconds"].count():
        return placed
    records, nothing = complete(records, GIVEN | ACCESS_GIVEN), pl.lit(None, pl.String)
    is_double, line = placed["has_two_carriers"], pl.col("line")
    found = records.with_columns(placed["retail_seconds"]).drop_nulls("retail_seconds")
    retail = _to_our_toll_free(found, directory)
    if retail.is_empty() and not is_double.any():
        return placed
    parts = [
        records.with_columns(trunk_in=pl.when(~is_double).then("trunk_in")),
        records.filter(is_double).with_columns(
            line + FURTHER_RECORD, trunk_out=nothing, cic=nothing
        ),
        retail_records(retail),
    ]
    return with_carriers(pl.concat(parts), directory)


def retail_records(found: pl.DataFrame) -> pl.DataFrame:
    """What these switch's rows, which were found to be carriers', are to a retail customer."""
    return without_carriers(found).with_columns(
        pl.col("line") + 2 * FURTHER_RECORD,
        seconds="retail_seconds",
        unanswered=pl.col("unanswered") | (pl.col("retail_seconds") == 0),
        type=pl.lit(None, pl.String),
        retail_seconds=pl.lit(None, pl.Int32),
    )


def without_carriers(records: pl.DataFrame) -> pl.DataFrame:
    """So that they stay retail calls, whatever the table has since come to say."""
    return records.with_columns(pl.lit(None, pl.String).alias(name) for name in SIGNS)


def _to_our_toll_free(records: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    ours = (
        records.select("answered", number=ten_digit_numbers(records["to_number"]))
        .with_row_index()
        .filter(is_toll_free(pl.col("number")))
        .join(directory.numbers, on="number")
        .filter(pl.col("answered").is_between("start", "end", closed="left"))
    )
    return records[ours["index"]]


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
