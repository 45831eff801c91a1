"""What stored calls would cost on other terms. Nothing is stored."""

from decimal import Decimal

import polars as pl

from common.money import to_cents
from rating.engine.pricing import price
from tariffs.filed.filing import Filing, Filings


def reprice(
    calls: pl.DataFrame, filing: Filing, filings: Filings, *, month: pl.Expr
) -> pl.DataFrame:
    """As priced by `filing`, at the volume tier that each `month` of each account reaches.

    Replaces cents, surcharge_cents and billed_seconds. A call with no rate has no cents.
    """
    calls = calls.with_columns(revision_id=pl.lit(filing.revision.pk, pl.Int64))
    prices = price(calls, filings)
    calls = calls.with_columns(
        prices.frame.select(
            "billed_seconds", "surcharge_cents", pl.when(pl.col("hold").is_null()).then("cents")
        )
    )
    toll = pl.col("cents") - pl.col("surcharge_cents")
    reached = calls.select(toll.sum().over("account_id", "plan_id", "call_type", month)).to_series()
    tables = {q.table for q in prices.quotes if q.table and not q.listed}
    for level in sorted({rate.tier_from for t in tables for rate in t.rates.all()} - {Decimal(0)}):
        at_level = price(calls, filings, tier_usage=level).frame["cents"]
        applies = (reached >= to_cents(level)) & calls["cents"].is_not_null()
        calls = calls.with_columns(cents=pl.when(applies).then(at_level).otherwise("cents"))
    return calls
