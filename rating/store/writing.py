"""Writes calls and their totals. Every caller holds the store's lock."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import polars as pl
from django.db import transaction
from django.db.models import Value
from django.db.models.functions import Least

from common.db.bulk import copier, copy_rows
from common.db.locks import Lock, lock_until_commit
from rating.engine.rate_lookup import Basis, Quote
from rating.intake.records import ACCESS_GIVEN, GIVEN
from rating.models import NO_ACCOUNT, Batch, Call, CallStatus, PriceBasis, TrunkTotal, UsageTotal
from rating.pipeline.outcome import ANOTHERS_TOLL_FREE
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
    trunk_totals: pl.DataFrame | None = None

    @classmethod
    def of(cls, rated: Rated) -> "Lot":
        """The calls also carry call_import_id."""
        calls = rated.calls
        rows = calls.select(
            *("cents", "seconds", "quote", "call_import_id", "line", "call_id"),
            *("from_number", "to_number", "account_code", "reason", "status", "call_type"),
            pl.col("account_id").fill_null(NO_ACCOUNT),
            pl.col("billed_seconds").cast(pl.Int32),
            answered_at=instant("answered"),
            given=_given(calls),
            is_named=pl.when(pl.col("named").is_not_null()).then(True),
        )
        rare = ("account_code", "reason", "given", "is_named")
        empty = [name for name in rare if rows[name].is_null().all()]
        if "leg" in calls:
            rows = rows.with_columns(calls["leg"])
        if calls["channels"].count():
            # Where the id names the channels, it stands for them.
            others = pl.when(pl.col("channels") != pl.col("call_id")).then("channels")
            rows = rows.hstack(calls.select(others))
        # In the order of the index, which makes filling it several times cheaper.
        day = pl.col("answered_at").dt.date().cast(pl.Int64)
        rows = rows.drop(empty).sort(day * 2**32 + pl.col("account_id"), maintain_order=True)
        spare = [unmeasured_ms(pl.col("leg").is_not_null())] if "leg" in calls else []
        priced = calls.select("account_id", "day", "quote", *SUMMED, *spare, calls=1)
        return cls(
            rows.with_columns(pl.col("status", "call_type").cast(pl.String)),
            _summed(priced.drop_nulls("quote"), "quote"),
            rated.quotes,
            _by_trunk(calls.with_columns(*spare, calls=1).drop_nulls("quote")) if spare else None,
        )

    def copiers(self, batch: Batch) -> list[Callable[[], None]]:
        batch.last_answered = self.calls.select(pl.col("answered_at").max().dt.epoch("s")).item()
        batch.save(update_fields=["last_answered"])
        _note_first_day(batch, self.totals)
        ids = _ids_by_quote(self.quotes, self.totals["quote"])
        by_trunk = [] if self.trunk_totals is None else [_trunk_copier(self.trunk_totals, batch)]
        return by_trunk + [
            copier(
                model,
                rows.drop("quote").with_columns(
                    basis_id=ids.gather(rows["quote"]), batch_id=pl.lit(batch.pk, pl.Int32)
                ),
            )
            for model, rows in ((Call, self.calls), (UsageTotal, self.totals))
        ]


def unmeasured_ms(is_access: pl.Expr) -> pl.Expr:
    """What of an access record's `seconds` is no access time: its rounding, or its ringing."""
    spare = pl.when("unanswered").then(pl.col("seconds") * 1000).otherwise("spare_ms")
    return pl.when(is_access).then(spare).fill_null(0).alias("spare_ms")


def _given(calls: pl.DataFrame) -> pl.Series:
    """Kept for those that a number or a trunk group entered later may change."""
    may_change = (
        (pl.col("status") == CallStatus.HELD.value)
        | (pl.col("reason") == ANOTHERS_TOLL_FREE)
        | pl.col("payer").is_not_null()
        | pl.col("is_released")
    )
    if "trunk" in calls:
        trunks = pl.selectors.by_name("trunk", "trunk_in", "trunk_out", "cic", require_all=False)
        may_change |= pl.any_horizontal(trunks.is_not_null())
    rows = calls.select(may_change.arg_true()).to_series()
    given = pl.repeat(None, calls.height, dtype=pl.String, eager=True)
    if rows.is_empty():
        return given
    names = [name for name in (*GIVEN, *ACCESS_GIVEN) if name in calls]
    kept = calls.with_columns(miles="given_miles").select(names)[rows]
    told = [c for c in kept if (c.any() if c.dtype == pl.Boolean else c.count())]
    return given.scatter(
        rows, pl.DataFrame(told).to_struct().struct.json_encode() if told else "{}"
    )


def store_calls(rated: Rated, batch: Batch) -> None:
    for copy in Lot.of(rated).copiers(batch):
        copy()


def store_totals(calls: pl.DataFrame, batch: Batch) -> None:
    totals = _summed(calls, "basis_id")
    _note_first_day(batch, totals)
    copy_rows(UsageTotal, totals.with_columns(batch_id=pl.lit(batch.pk, pl.Int32)))


def _note_first_day(batch: Batch, totals: pl.DataFrame) -> None:
    if totals.height:
        first = Value(totals["day"].min())
        Batch.objects.filter(pk=batch.pk).update(first_day=Least("first_day", first))


def store_trunk_totals(calls: pl.DataFrame, batch: Batch) -> None:
    _trunk_copier(_by_trunk(calls), batch)()


def _by_trunk(calls: pl.DataFrame) -> pl.DataFrame:
    trunk, jurisdiction = (pl.col(name).cast(pl.String) for name in ("trunk", "jurisdiction"))
    return (
        calls.select(
            "day", "account_id", jurisdiction, "calls", "seconds", "spare_ms", trunk_group=trunk
        )
        .drop_nulls("trunk_group")
        .group_by("day", "account_id", "jurisdiction", "trunk_group")
        .agg(pl.col("calls").sum().cast(pl.Int32), _measured_seconds())
    )


def _trunk_copier(totals: pl.DataFrame, batch: Batch) -> Callable[[], None]:
    return copier(TrunkTotal, totals.with_columns(batch_id=pl.lit(batch.pk, pl.Int32)))


def _measured_seconds() -> pl.Expr:
    """Fractions of access time add up before they are rounded (Minnesota §2.8.1)."""
    seconds, spare = (pl.col(name).cast(pl.Int64).sum() for name in ("seconds", "spare_ms"))
    return seconds - spare.abs() // 1000 * spare.sign()


def _summed(calls: pl.DataFrame, basis: str) -> pl.DataFrame:
    """In the order of the index."""
    week = pl.col("day").dt.truncate("1w")
    sums = {name: pl.col(name).cast(pl.Int64).sum() for name in SUMMED}
    if "spare_ms" in calls:
        sums["seconds"] = _measured_seconds()
    return (
        calls.lazy()
        .group_by("account_id", "day", basis)
        .agg(**sums, calls=pl.col("calls").sum().cast(pl.Int32))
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
