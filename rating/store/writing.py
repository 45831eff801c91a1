"""Writes calls and their totals. Every caller holds the store's lock."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import polars as pl
from django.db import transaction

from common.db.bulk import copier, copy_rows
from common.db.locks import Lock, lock_until_commit
from rating.engine.rate_lookup import Basis, Quote
from rating.intake.records import GIVEN
from rating.models import NO_ACCOUNT, Batch, Call, CallStatus, PriceBasis, UsageTotal
from rating.pipeline.steps import Rated

SUMMED = ("seconds", "billed_seconds", "cents", "surcharge_cents")


@contextmanager
def locked_store() -> Iterator[None]:
    """One writer at a time: duplicates are found for certain, and batches commit in order."""
    with transaction.atomic():
        lock_until_commit(Lock.CALL_STORE)
        yield


def instant(epoch: str) -> pl.Expr:
    return (pl.col(epoch) * 1_000_000).cast(pl.Datetime("us", "UTC"))


@dataclass(frozen=True)
class Lot:
    """Rated calls in the shape of their two tables, lacking only what the database gives out."""

    calls: pl.DataFrame
    totals: pl.DataFrame
    quotes: list[Quote]

    @classmethod
    def of(cls, rated: Rated) -> "Lot":
        """The calls also carry call_import_id."""
        calls = rated.calls
        is_held = calls["status"] == CallStatus.HELD.value
        given = (
            calls.filter(is_held)
            .with_columns(miles="given_miles")
            .select(pl.struct(GIVEN.names()).struct.json_encode())
        )
        rows = calls.select(
            *("cents", "seconds", "quote", "call_import_id", "line", "call_id"),
            *("from_number", "to_number", "account_code", "reason", "status", "call_type"),
            pl.col("account_id").fill_null(NO_ACCOUNT),
            pl.col("billed_seconds").cast(pl.Int32),
            answered_at=instant("answered"),
            given=pl.repeat(None, calls.height, dtype=pl.String, eager=True).scatter(
                is_held.arg_true(), given.to_series()
            ),
        )
        empty = [name for name in ("account_code", "reason", "given") if rows[name].is_null().all()]
        if calls["channels"].count():
            # Where the id names the channels, it stands for them.
            others = pl.when(pl.col("channels") != pl.col("call_id")).then("channels")
            rows = rows.hstack(calls.select(others))
        # In the order of the index, which makes filling it several times cheaper.
        day = pl.col("answered_at").dt.date().cast(pl.Int64)
        rows = rows.drop(empty).sort(day * 2**32 + pl.col("account_id"), maintain_order=True)
        priced = calls.select("account_id", "day", "quote", *SUMMED, calls=1).drop_nulls("quote")
        return cls(
            rows.with_columns(pl.col("status", "call_type").cast(pl.String)),
            _summed(priced, "quote"),
            rated.quotes,
        )

    def copiers(self, batch: Batch) -> list[Callable[[], None]]:
        batch.last_answered = self.calls.select(pl.col("answered_at").max().dt.epoch("s")).item()
        batch.save(update_fields=["last_answered"])
        ids = _ids_by_quote(self.quotes, self.totals["quote"])
        return [
            copier(
                model,
                rows.drop("quote").with_columns(
                    basis_id=ids.gather(rows["quote"]), batch_id=pl.lit(batch.pk, pl.Int32)
                ),
            )
            for model, rows in ((Call, self.calls), (UsageTotal, self.totals))
        ]


def store_calls(rated: Rated, batch: Batch) -> None:
    for copy in Lot.of(rated).copiers(batch):
        copy()


def store_totals(calls: pl.DataFrame, batch: Batch) -> None:
    totals = _summed(calls, "basis_id")
    copy_rows(UsageTotal, totals.with_columns(batch_id=pl.lit(batch.pk, pl.Int32)))


def _summed(calls: pl.DataFrame, basis: str) -> pl.DataFrame:
    """In the order of the index."""
    week = pl.col("day").dt.truncate("1w")
    return (
        calls.lazy()
        .group_by("account_id", "day", basis)
        .agg(pl.col(SUMMED).cast(pl.Int64).sum(), pl.col("calls").sum().cast(pl.Int32))
        .sort(week, "account_id", "day", basis)
        .collect(engine="streaming")
    )


def with_basis_ids(rated: Rated) -> pl.DataFrame:
    numbers = rated.calls["quote"]
    return rated.calls.with_columns(basis_id=_ids_by_quote(rated.quotes, numbers).gather(numbers))


def _ids_by_quote(quotes: list[Quote], numbers: pl.Series) -> pl.Series:
    used = {number: quotes[number] for number in numbers.drop_nulls().unique()}
    ids = _basis_ids(list(used.values()))
    return pl.Series(
        [ids[q.basis] if n in used else None for n, q in enumerate(quotes)], dtype=pl.Int32
    )


def _basis_ids(quotes: list[Quote]) -> dict[Basis, int]:
    stored = PriceBasis.objects.filter(revision__in={q.basis.revision_id for q in quotes})
    ids = {Basis(*fields): pk for pk, *fields in stored.values_list("pk", *Basis._fields)}
    new = [q for q in quotes if q.basis not in ids]
    made = PriceBasis.objects.bulk_create(
        PriceBasis(**q.basis._asdict(), citation=q.citation) for q in new
    )
    return ids | {q.basis: row.pk for q, row in zip(new, made, strict=True)}
