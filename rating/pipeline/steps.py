"""From call records to outcomes: match, classify, locate, price."""

from dataclasses import dataclass

import polars as pl

from common.files.frames import distinct_rows
from rating.engine.pricing import BASIS_SCHEMA, price
from rating.engine.rate_lookup import Quote
from rating.intake.records import complete
from rating.models import CallStatus
from rating.pipeline.access import classify_access
from rating.pipeline.carriers import with_carriers
from rating.pipeline.classifying import classify, locate
from rating.pipeline.dial_plan import as_meant, settle_free_calls, with_source_accounts
from rating.pipeline.directory import Directory
from rating.pipeline.list_rates import attach_list_rates
from rating.pipeline.matching import (
    attach_contracts,
    hold_unmatched,
    leave_out_billed_before,
    match_accounts,
    with_digits,
    with_local_day,
)
from rating.pipeline.outcome import STATUS, hold, unsettled
from tariffs.filed.filing import Filings

PRICED_BY = (*BASIS_SCHEMA, "answered", "seconds")
PRICE_COLUMNS = ("quote", "billed_seconds", "cents", "surcharge_cents")


@dataclass(frozen=True)
class Rated:
    """Each call has a status; a rated one has PRICE_COLUMNS, any other a reason."""

    calls: pl.DataFrame
    quotes: list[Quote]


def rate_records(records: pl.DataFrame, directory: Directory) -> Rated:
    records = with_carriers(records, directory)
    in_order = records if records["answered"].is_sorted() else records.sort("answered")
    calls, sources = unsettled(complete(in_order)), directory.sources_of(records)
    # A call is stored as it was dialled, so that no change of dial plan can hide a duplicate.
    dialled = calls.select("from_number", "to_number")
    if calls["payer"].count():
        calls = calls.with_columns(from_number=pl.coalesce("payer", "from_number"))
    calls = with_source_accounts(with_digits(as_meant(calls, sources)), sources)
    calls = classify(match_accounts(calls.with_columns(given_miles="miles"), directory))
    calls = settle_free_calls(calls, sources)
    calls = classify_access(locate(hold_unmatched(calls), directory), directory)
    calls = leave_out_billed_before(with_local_day(calls), directory)
    calls = attach_list_rates(attach_contracts(calls, directory), directory)
    return price_unsettled(calls.with_columns(dialled), directory.filings)


def price_unsettled(calls: pl.DataFrame, filings: Filings) -> Rated:
    """Prices each call that has no status yet by the revision in force on its day."""
    days, index = distinct_rows(calls.select("plan_id", "day"))
    in_force = (
        plan and day and filings.in_force(filings.plans[plan].tariff_id, day)
        for plan, day in days.iter_rows()
    )
    revisions = pl.Series([each and each.revision.pk for each in in_force], dtype=pl.Int64)
    calls = calls.with_columns(revision_id=revisions.gather(index))
    calls = hold(calls, pl.col("revision_id").is_null(), "The tariff was not in force on that day")

    is_open = calls["status"].is_null()
    prices = price(
        calls.select(pl.selectors.by_name(*PRICED_BY, require_all=False)).filter(is_open), filings
    )
    place = pl.select(pl.when(is_open).then(is_open.cum_sum().cast(pl.Int64) - 1)).to_series()
    calls = calls.with_columns(
        prices.frame[name].gather(place) for name in (*PRICE_COLUMNS, "hold")
    )
    calls = hold(calls, pl.col("hold").is_not_null(), pl.col("hold"))
    is_rated = pl.col("status").is_null()
    calls = calls.with_columns(
        *(pl.when(is_rated).then(name) for name in PRICE_COLUMNS),
        pl.col("status").fill_null(pl.lit(CallStatus.RATED.value, STATUS)),
    )
    return Rated(calls, prices.quotes)
