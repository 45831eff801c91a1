"""Each step settles the calls that it can. The first to settle a call has the last word."""

import polars as pl

from rating.models import CallStatus

STATUS = pl.Enum(CallStatus.values)
ANOTHERS_TOLL_FREE = "To another's toll-free number"


def unsettled(calls: pl.DataFrame) -> pl.DataFrame:
    return calls.with_columns(status=pl.lit(None, STATUS), reason=pl.lit(None, pl.String))


def hold(calls: pl.DataFrame, condition: pl.Expr, reason: pl.Expr | str) -> pl.DataFrame:
    return _settle(calls, condition, CallStatus.HELD, reason)


def not_billable(calls: pl.DataFrame, condition: pl.Expr, reason: pl.Expr | str) -> pl.DataFrame:
    return _settle(calls, condition, CallStatus.NOT_BILLABLE, reason)


def _settle(
    calls: pl.DataFrame, condition: pl.Expr, status: CallStatus, reason: pl.Expr | str
) -> pl.DataFrame:
    chosen = calls.select((pl.col("status").is_null() & condition).fill_null(False)).to_series()
    if not chosen.any():
        return calls
    # Reasons are worded for the few chosen rows only.
    words = reason if isinstance(reason, str) else calls.filter(chosen).select(reason).to_series()
    return calls.with_columns(
        status=pl.when(chosen).then(pl.lit(status.value, STATUS)).otherwise("status"),
        reason=calls["reason"].scatter(chosen.arg_true(), words),
    )
