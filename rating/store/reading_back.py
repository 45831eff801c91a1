"""Rated calls read back in the form that the engine takes."""

from collections.abc import Sequence
from typing import Any

import polars as pl

from accounts.models import Account
from common.db.bulk import epoch_of, read_frame
from common.periods import ONE_DAY, Period, midnight
from rating.engine.pricing import BASIS_SCHEMA
from rating.models import Call, CallStatus, PriceBasis
from rating.pipeline.matching import with_local_day
from rating.queries import with_current_price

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


def rated_calls(
    accounts: Sequence[Account],
    period: Period,
    *,
    through_batch: int | None = None,
    with_numbers: bool = False,
) -> pl.DataFrame:
    """In order of time, at their current prices, with their bases, `answered` and `day`."""
    calls = Call.objects.of_accounts(
        [account.pk for account in accounts],
        # A day to spare for any zone; the local day decides below.
        midnight(period.start - ONE_DAY, "UTC"),
        midnight(period.end + ONE_DAY, "UTC"),
    ).filter(status=CallStatus.RATED)
    if through_batch is not None:
        calls = calls.filter(batch_id__lte=through_batch)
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
    inside = pl.col("day").is_between(period.start, period.end, closed="left")
    return with_local_day(frame).filter(inside).sort("answered")
