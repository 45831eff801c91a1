"""Finds the records that repeat one another or a stored call, whichever account has it.

One call may make a retail record, and an access record for each carrier and direction. Access
records have the columns `leg`, `carrier_id` and `its_direction`.
"""

from collections.abc import Iterator

import polars as pl
from django.db import connection
from django.db.models import Max

from accounts.models import Account
from common.files.tabular.report import DAY_FIRST
from common.periods import SECONDS_A_DAY
from rating.intake.lookalikes import Lookalikes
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
KEYS = rf"""string_agg(concat_ws(
    E'\x1f', date_part('epoch', answered_at)::bigint, seconds, call_id, from_number, to_number,
    CASE WHEN call_type = 'access' THEN concat_ws(E'\x1f', {LEG}, account_id, {DIRECTION}) END
), E'\x1e')"""
STORED = f"""
    SELECT {KEYS}, {KEYS} FILTER (WHERE call_import_id = %(own)s)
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


def without_stored(records: pl.DataFrame, lookalikes: Lookalikes | None = None) -> pl.DataFrame:
    # Nothing stored is later than the latest of any batch, so new traffic needs no search.
    latest = Batch.objects.aggregate(latest=Max("last_answered", default=-1))["latest"]
    latest += max(lookalikes.shifts) if lookalikes else 0
    doubtful = (
        records.select(*IDENTITY, PARTY, *["line"] * bool(lookalikes))
        .with_row_index()
        .filter(pl.col("answered") <= latest)
    )
    if doubtful.is_empty():
        return records
    last_account = Account.objects.aggregate(last=Max("pk", default=NO_ACCOUNT))["last"]
    repeated = []
    for _, of_day in doubtful.group_by(pl.col("answered") // SECONDS_A_DAY):
        repeated += _repeats_of_a_day(of_day, last_account, lookalikes)
    if not repeated:
        return records
    return records.filter(
        ~pl.int_range(pl.len(), dtype=pl.UInt32).is_in(pl.concat(repeated).implode())
    )


def _repeats_of_a_day(
    calls: pl.DataFrame, last_account: int, lookalikes: Lookalikes | None
) -> list[pl.Series]:
    keys = calls.select("index", PARTY, key=pl.concat_str(IDENTITY, separator="\x1f"))
    instants, own_import = calls["answered"].unique(), lookalikes.import_id if lookalikes else None
    if lookalikes:
        around = pl.concat([instants + shift for shift in lookalikes.shifts]).unique()
        instants = around.filter(around // SECONDS_A_DAY == instants[0] // SECONDS_A_DAY)
    repeated, near = [], []
    for stored, own in _stored_keys(instants.sort(), last_account, own_import):
        repeated.append(_among(keys, stored))
        if lookalikes and len(repeated[-1]) < min(stored.height, keys.height):
            alike = lookalikes.near(_retail_calls(stored), calls)
            if alike.height:
                near.append(alike.join(pl.concat([keys.select("key"), own]), on="key", how="anti"))
    if not (lookalikes and near):
        return repeated
    new = calls.filter(~pl.col("index").is_in(pl.concat(repeated).implode()))
    retail = new.filter(pl.col("leg").is_null()) if "leg" in new else new
    return repeated + lookalikes.repeats(retail, pl.concat(near))


def _retail_calls(stored: pl.DataFrame) -> pl.DataFrame:
    names = [*IDENTITY, "party"]
    parts = pl.col("key").str.splitn("\x1f", len(names)).struct.rename_fields(names)
    calls = stored.with_columns(parts.struct.unnest()).filter(pl.col("party").is_null())
    return calls.cast({"answered": pl.Int64, "seconds": pl.Int32})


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
    return _without_stored_at(records, moved)


def came_in_other_order(call_import: CallImport) -> bool:
    """Whether a file that may be the same switch's was read with day and month the other way."""
    alike = CallImport.objects.filter(format=call_import.format).exclude(status=BACKED_OUT)
    others = alike.exclude if call_import.date_order == DAY_FIRST else alike.filter
    return others(date_order=DAY_FIRST).exists()


def without_stored_swapped(records: pl.DataFrame, *, zone: str) -> pl.DataFrame:
    """Without those that are stored with day and month the other way round."""
    instant = pl.from_epoch("answered").dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
    wall = instant.dt.strftime("%Y-%d-%m %T").str.to_datetime("%Y-%m-%d %T", strict=False)
    moved = wall.dt.replace_time_zone(zone, ambiguous="earliest", non_existent="null")
    return _without_stored_at(records, moved)


def _without_stored_at(records: pl.DataFrame, moved: pl.Expr) -> pl.DataFrame:
    asked = (
        records.select("line", *IDENTITY, PARTY)
        .filter(pl.col("call_id") != NO_ID)
        .with_columns(answered=moved.dt.epoch("s"))
        .filter(pl.col("answered") > SECONDS_A_DAY)
    )
    stored = asked.join(without_stored(asked), on="line", how="anti")
    return records.filter(~pl.col("line").is_in(stored["line"].implode()))


def _stored_keys(
    instants: pl.Series, last_account: int, own_import: int | None
) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
    """All of them, and those that the import stored itself. The instants are of one UTC day."""
    times = {
        "day": instants[0] // SECONDS_A_DAY * SECONDS_A_DAY,
        "first": instants[0],
        "last": instants[-1],
        "instants": instants.to_list() if len(instants) <= MOST_LISTED_INSTANTS else None,
    }
    for from_account in range(NO_ACCOUNT, last_account + 1, ACCOUNTS_A_QUERY):
        with connection.cursor() as cursor:
            cursor.execute(STORED, times | {"from_account": from_account, "own": own_import})
            text, own = cursor.fetchone()
        if text:
            yield _split(text), _split(own or "")


def _split(keys: str) -> pl.DataFrame:
    return pl.Series("key", [keys]).str.split("\x1e").explode().to_frame()
