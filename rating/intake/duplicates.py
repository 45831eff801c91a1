"""Finds the records that repeat one another or a stored call, whichever account has it.

One call may make a retail record, and an access record for each carrier and direction. Access
records have the columns `leg`, `carrier_id` and `its_direction`.
"""

from collections.abc import Iterator

import polars as pl
from django.db import connection
from django.db.models import Max

from accounts.models import Account
from common.periods import SECONDS_A_DAY
from rating.intake.records import IDENTITY, NO_ID
from rating.models import BACKED_OUT, NO_ACCOUNT, Batch, CallImport
from rating.models.indexes import DAY

# Bounds what one query can bring back, however many calls a day holds.
ACCOUNTS_A_QUERY = 10_000
MOST_LISTED_INSTANTS = 5_000
PARTY = pl.selectors.by_name("leg", "carrier_id", "its_direction", require_all=False)

# The first release stored no leg. It is in a held record's row; a rated one has its basis.
LEG = """coalesce(
    leg, concat(given::json ->> 'direction', '|', upper(given::json ->> 'account'), '||')
)"""
DIRECTION = """coalesce(
    (SELECT split_part(access, '|', 2) FROM rating_pricebasis WHERE id = basis_id),
    split_part(leg, '|', 1), given::json ->> 'direction', ''
)"""
UNKNOWN_LEG = "|||"
STORED = rf"""
    SELECT string_agg(concat_ws(
        E'\x1f', date_part('epoch', answered_at)::bigint, seconds, call_id, from_number, to_number,
        CASE WHEN call_type = 'access' THEN concat_ws(
            E'\x1f', {LEG}, account_id, {DIRECTION}
        ) END
    ), E'\x1e')
    FROM rating_call
    WHERE {DAY} = to_timestamp(%(day)s) AND moved_in IS NULL
      AND account_id >= %(from_account)s AND account_id < %(from_account)s + {ACCOUNTS_A_QUERY}
      AND answered_at BETWEEN to_timestamp(%(first)s) AND to_timestamp(%(last)s)
      AND (%(instants)s::bigint[] IS NULL
           OR date_part('epoch', answered_at)::bigint = ANY(%(instants)s::bigint[]))
"""


def without_duplicates(records: pl.DataFrame) -> pl.DataFrame:
    """Keeps the first of each call that is not stored. The caller holds the store's lock."""
    return without_stored(without_repeats(records))


def without_repeats(records: pl.DataFrame) -> pl.DataFrame:
    # Distinct hashes prove that there is none, far sooner than comparing five columns.
    if records["call_id"].hash().n_unique() == records.height:
        return records
    if "leg" not in records:
        return records.unique(IDENTITY, keep="first", maintain_order=True)
    party = pl.coalesce(pl.concat_str("carrier_id", "its_direction"), "leg")
    return records.filter(pl.struct(*IDENTITY, party=party).is_first_distinct())


def without_stored(records: pl.DataFrame) -> pl.DataFrame:
    # Nothing stored is later than the latest of any batch, so new traffic needs no search.
    latest = Batch.objects.aggregate(latest=Max("last_answered", default=-1))["latest"]
    doubtful = (
        records.select(*IDENTITY, PARTY).with_row_index().filter(pl.col("answered") <= latest)
    )
    if doubtful.is_empty():
        return records
    last_account = Account.objects.aggregate(last=Max("pk", default=NO_ACCOUNT))["last"]
    repeated = []
    for _, of_day in doubtful.group_by(pl.col("answered") // SECONDS_A_DAY):
        keys = of_day.select("index", PARTY, key=pl.concat_str(IDENTITY, separator="\x1f"))
        repeated += [
            _among(keys, stored)
            for stored in _stored_keys(of_day["answered"].unique().sort(), last_account)
        ]
    if not repeated:
        return records
    return records.filter(
        ~pl.int_range(pl.len(), dtype=pl.UInt32).is_in(pl.concat(repeated).implode())
    )


def _among(keys: pl.DataFrame, stored: pl.DataFrame) -> pl.Series:
    """The indexes of those that are stored. A stored access record's key goes on to its party."""
    if "leg" not in keys:
        return keys.join(stored, on="key", how="semi")["index"]
    retail = keys.filter(pl.col("leg").is_null()).join(stored, on="key", how="semi")
    parts = pl.col("key").str.split("\x1f").list
    access = stored.filter(parts.len() > len(IDENTITY)).select(
        parts.head(len(IDENTITY)).list.join("\x1f"),
        stored_leg=parts.get(-3),
        account=parts.get(-2).cast(pl.Int32),
        direction=parts.get(-1),
    )
    leg, account, direction = pl.col("stored_leg"), pl.col("account"), pl.col("direction")
    is_same_way = (direction == "") | (direction == pl.col("its_direction")).fill_null(True)
    is_unknown = (leg == UNKNOWN_LEG) & (account == NO_ACCOUNT)
    is_same = (leg == pl.col("leg")) | ((account == pl.col("carrier_id")) & is_same_way)
    found = keys.drop_nulls("leg").join(access, on="key").filter(is_same | is_unknown)
    return pl.concat([retail["index"], found["index"]])


def other_zones(call_import: CallImport) -> list[str]:
    """Those in which files that may be the same switch's were read."""
    alike = CallImport.objects.filter(format=call_import.format).exclude(status=BACKED_OUT)
    zones = alike.exclude(time_zone=call_import.time_zone).values_list("time_zone", flat=True)
    return sorted(zones.order_by().distinct())


def without_stored_in(records: pl.DataFrame, *, zone: str, other_zone: str) -> pl.DataFrame:
    """Without those that are stored with the same time of day, read in the other zone."""
    instant = pl.from_epoch("answered").dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
    moved = instant.dt.replace_time_zone(other_zone, ambiguous="earliest", non_existent="null")
    asked = (
        records.select("line", *IDENTITY, PARTY)
        .filter(pl.col("call_id") != NO_ID)
        .with_columns(answered=moved.dt.epoch("s"))
        .filter(pl.col("answered") > SECONDS_A_DAY)
    )
    stored = asked.join(without_stored(asked), on="line", how="anti")
    return records.filter(~pl.col("line").is_in(stored["line"].implode()))


def _stored_keys(instants: pl.Series, last_account: int) -> Iterator[pl.DataFrame]:
    """The instants are of one UTC day."""
    times = {
        "day": instants[0] // SECONDS_A_DAY * SECONDS_A_DAY,
        "first": instants[0],
        "last": instants[-1],
        "instants": instants.to_list() if len(instants) <= MOST_LISTED_INSTANTS else None,
    }
    for from_account in range(NO_ACCOUNT, last_account + 1, ACCOUNTS_A_QUERY):
        with connection.cursor() as cursor:
            cursor.execute(STORED, times | {"from_account": from_account})
            (text,) = cursor.fetchone()
        if text:
            yield pl.Series("key", [text]).str.split("\x1e").explode().to_frame()
