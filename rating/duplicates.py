"""Finds the records that repeat one another or a stored call, whichever account has it."""

from datetime import UTC, datetime

import polars as pl
from django.db import connection
from django.db.models import Max

from accounts.models import Account
from rating.models import NO_ACCOUNT, Batch
from rating.records import IDENTITY

ACCOUNTS_A_QUERY = 1000
# A stray old record gets a query of its own, instead of one over all the time between.
LONGEST_GAP_SECONDS = 2 * 86_400
MOST_LISTED_INSTANTS = 20_000

STORED = r"""
    SELECT string_agg(concat_ws(
        E'\x1f', date_part('epoch', answered_at)::bigint, seconds, call_id, from_number, to_number
    ), E'\x1e')
    FROM rating_call
    WHERE account_id = ANY(%(accounts)s::int[]) AND answered_at BETWEEN %(first)s AND %(last)s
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
    return records.unique(IDENTITY, keep="first", maintain_order=True)


def without_stored(records: pl.DataFrame) -> pl.DataFrame:
    if not (runs := _runs(_within_stored_times(records["answered"]))):
        return records
    # The one index begins with the account, so naming every account lets it serve a time range.
    accounts = [NO_ACCOUNT, *Account.objects.order_by("pk").values_list("pk", flat=True)]
    keys, repeated = None, []
    for instants in runs:
        for start in range(0, len(accounts), ACCOUNTS_A_QUERY):
            stored = _stored_keys(accounts[start : start + ACCOUNTS_A_QUERY], instants)
            if stored is not None:
                if keys is None:
                    keys = records.select(
                        key=pl.concat_str(IDENTITY, separator="\x1f")
                    ).with_row_index()
                repeated.append(keys.join(stored, on="key", how="semi")["index"])
    if not repeated:
        return records
    return records.filter(
        ~pl.int_range(pl.len(), dtype=pl.UInt32).is_in(pl.concat(repeated).implode())
    )


def _within_stored_times(answered: pl.Series) -> pl.Series:
    """Nothing stored is later than the latest of any batch, so new traffic needs no search."""
    latest = Batch.objects.aggregate(latest=Max("last_answered", default=-1))["latest"]
    return answered.filter(answered <= latest)


def _runs(answered: pl.Series) -> list[pl.Series]:
    instants = answered.unique().sort().to_frame()
    run = (pl.col("answered").diff().fill_null(0) > LONGEST_GAP_SECONDS).cum_sum()
    return [part["answered"] for part in instants.with_columns(run=run).partition_by("run")]


def _stored_keys(accounts: list[int], instants: pl.Series) -> pl.DataFrame | None:
    with connection.cursor() as cursor:
        cursor.execute(
            STORED,
            {
                "accounts": accounts,
                "first": datetime.fromtimestamp(instants[0], UTC),
                "last": datetime.fromtimestamp(instants[-1], UTC),
                "instants": instants.to_list() if len(instants) <= MOST_LISTED_INSTANTS else None,
            },
        )
        (text,) = cursor.fetchone()
    return pl.Series("key", [text]).str.split("\x1e").explode().to_frame() if text else None
