"""Rated calls read back in the form that the engine takes."""

from collections.abc import Sequence
from typing import Any

import polars as pl
from django.db.models import Case, OuterRef, QuerySet, Subquery, TextField, When
from django.db.models.functions import Cast

from accounts.models import Account
from common.db.bulk import epoch_of, read_frame
from common.periods import ONE_DAY, Period, midnight
from rating.engine.pricing import BASIS_SCHEMA
from rating.intake.records import ACCESS_GIVEN, GIVEN
from rating.models import Call, CallStatus, PriceBasis
from rating.pipeline.matching import with_local_day
from rating.queries import with_current_price
from rating.store.writing import unmeasured_ms
from tariffs.models import CallType

COLUMNS: dict[str, Any] = {
    "account_id": ("account_id", pl.Int32),
    "answered": (epoch_of("answered_at"), pl.Int64),
    "seconds": ("seconds", pl.Int32),
    "call_import_id": ("call_import_id", pl.Int32),
    "line": ("line", pl.Int32),
    "batch_id": ("batch_id", pl.Int32),
    "basis_id": ("current_basis", pl.Int32),
    "billed_seconds": ("current_billed_seconds", pl.Int64),
    "cents": ("current_cents", pl.Int64),
}


NUMBERS = {name: (name, pl.String) for name in ("from_number", "to_number")}
STORED: dict[str, Any] = {
    **{name: COLUMNS[name] for name in ("answered", "seconds", "call_import_id", "line")},
    **NUMBERS,
    **{name: (name, pl.String) for name in ("call_id", "given")},
    "stored_account": ("account_id", pl.Int32),
    "stored_type": ("call_type", pl.String),
    "stored_basis": ("basis_id", pl.Int32),
    "stored_leg": ("leg", pl.String),
    "_account": ("name", pl.String),
    "_account_code": ("account_code", pl.String),
    "_channels": ("channels", pl.String),
}


def rated_calls(
    accounts: Sequence[Account],
    period: Period,
    *,
    through_batch: int | None = None,
    with_numbers: bool = False,
) -> pl.DataFrame:
    """In order of time, at their current prices, with their bases, `answered` and `day`."""
    calls = Call.with_moved.of_accounts(
        [account.pk for account in accounts],
        # A day to spare for any zone; the local day decides below.
        midnight(period.start - ONE_DAY, "UTC"),
        midnight(period.end + ONE_DAY, "UTC"),
    )
    if through_batch is None:
        calls = calls.filter(status=CallStatus.RATED)
    else:
        calls = calls.rated_as_of(through_batch)
    inside = pl.col("day").is_between(period.start, period.end, closed="left")
    return priced_calls(calls, through_batch, with_numbers).filter(inside).sort("answered")


def priced_calls(
    calls: QuerySet[Call], through_batch: int | None = None, with_numbers: bool = False
) -> pl.DataFrame:
    columns = COLUMNS | (NUMBERS if with_numbers else {})
    frame = read_frame(with_current_price(calls, through_batch), **columns)
    bases = pl.DataFrame(
        list(
            PriceBasis.objects.filter(pk__in=frame["basis_id"].unique().to_list()).values_list(
                "pk", *BASIS_SCHEMA
            )
        ),
        {"basis_id": pl.Int32, **BASIS_SCHEMA},
        orient="row",
    )
    frame = frame.join(bases, on="basis_id").with_columns(
        answered_at=pl.from_epoch("answered").dt.replace_time_zone("UTC")
    )
    return with_local_day(frame)


def as_records(calls: QuerySet[Call]) -> pl.DataFrame:
    """Stored calls as their records were, to be rated again. Adds the stored_ columns."""
    named = Account.objects.filter(pk=OuterRef("account_id")).values("number")
    calls = calls.annotate(name=Case(When(is_named=True, then=Subquery(named))))
    stored = read_frame(calls, **STORED)
    bases = PriceBasis.objects.filter(pk__in=stored["stored_basis"].drop_nulls().unique().to_list())
    told = {name: GIVEN[name] for name in ("payphone", "requests", "miles", "services")}
    by_basis = read_frame(
        bases,
        stored_basis=("pk", pl.Int32),
        stored_access=("access", pl.String),
        **{f"_{name}": (Cast(name, TextField()), kind) for name, kind in told.items()},
    )
    schema, is_bare = GIVEN | ACCESS_GIVEN, pl.col("given").is_null()
    records = (
        stored.join(by_basis, on="stored_basis", how="left")
        .with_columns(
            pl.col("given").fill_null("{}").str.json_decode(pl.Struct(schema)), is_bare=is_bare
        )
        .unnest("given")
    )
    inferred = {name: f"_{name}" for name in (*told, "account", "account_code", "channels")}
    records = records.with_columns(
        pl.when("is_bare").then(other).otherwise(name).alias(name)
        for name, other in (inferred | {"type": "stored_type"}).items()
    )
    flags = [name for name, kind in schema.items() if kind == pl.Boolean]
    return (
        records.drop(*inferred.values(), "is_bare")
        .with_columns(pl.col(flags).fill_null(False))
        .with_columns(stored_spare_ms=unmeasured_ms(pl.col("stored_type") == CallType.ACCESS.value))
    )
