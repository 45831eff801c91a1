"""Writes calls and their totals. Every caller holds the store's lock."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl
from django.db import transaction

from common.bulk import copy_rows
from common.locks import Lock, lock_until_commit
from rating.engine.quote import Basis, Quote
from rating.models import NO_ACCOUNT, Batch, Call, CallStatus, PriceBasis, UsageTotal
from rating.pipeline import Rated
from rating.records import GIVEN

SUMMED = ("seconds", "billed_seconds", "cents", "surcharge_cents")


@contextmanager
def locked_store() -> Iterator[None]:
    """One writer at a time: duplicates are found for certain, and batches commit in order."""
    with transaction.atomic():
        lock_until_commit(Lock.CALL_STORE)
        yield


def instant(epoch: str) -> pl.Expr:
    return (pl.col(epoch) * 1_000_000).cast(pl.Datetime("us", "UTC"))


def store_calls(rated: Rated, batch: Batch) -> None:
    """The calls also carry call_import_id."""
    calls = with_basis_ids(rated)
    is_held = calls["status"] == CallStatus.HELD.value
    given = (
        calls.filter(is_held)
        .with_columns(miles="given_miles")
        .select(pl.struct(GIVEN.names()).struct.json_encode())
    )
    rows = calls.select(
        *("cents", "seconds", "basis_id", "call_import_id", "line", "call_id"),
        *("from_number", "to_number", "account_code", "reason", "status", "call_type"),
        pl.col("account_id").fill_null(NO_ACCOUNT),
        pl.col("billed_seconds").cast(pl.Int32),
        answered_at=instant("answered"),
        batch_id=pl.lit(batch.pk, pl.Int32),
        given=pl.repeat(None, calls.height, dtype=pl.String, eager=True).scatter(
            is_held.arg_true(), given.to_series()
        ),
    )
    # In the order of the index, which makes filling it several times cheaper.
    rows = rows.sort("account_id", maintain_order=True)
    copy_rows(Call, rows.with_columns(pl.col("status", "call_type").cast(pl.String)))
    store_totals(calls.filter(pl.col("basis_id").is_not_null()).with_columns(calls=1), batch)


def store_totals(calls: pl.DataFrame, batch: Batch) -> None:
    totals = (
        calls.group_by("account_id", "day", "basis_id")
        .agg(pl.col(SUMMED).cast(pl.Int64).sum(), pl.col("calls").sum().cast(pl.Int32))
        .with_columns(batch_id=pl.lit(batch.pk, pl.Int32))
        .sort("account_id", "day")
    )
    copy_rows(UsageTotal, totals)


def with_basis_ids(rated: Rated) -> pl.DataFrame:
    used = {number: rated.quotes[number] for number in rated.calls["quote"].drop_nulls().unique()}
    ids = _basis_ids(list(used.values()))
    by_quote = [ids[q.basis] if n in used else None for n, q in enumerate(rated.quotes)]
    return rated.calls.with_columns(
        basis_id=pl.Series(by_quote, dtype=pl.Int32).gather(rated.calls["quote"])
    )


def _basis_ids(quotes: list[Quote]) -> dict[Basis, int]:
    stored = PriceBasis.objects.filter(revision__in={q.basis.revision_id for q in quotes})
    ids = {Basis(*fields): pk for pk, *fields in stored.values_list("pk", *Basis._fields)}
    new = [q for q in quotes if q.basis not in ids]
    made = PriceBasis.objects.bulk_create(
        PriceBasis(**q.basis._asdict(), citation=q.citation) for q in new
    )
    return ids | {q.basis: row.pk for q, row in zip(new, made, strict=True)}
