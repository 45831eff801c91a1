"""Prices stored calls again, and records only what differs."""

from dataclasses import dataclass
from decimal import Decimal

import polars as pl

from accounts.models import Account
from common.db.bulk import copy_rows
from common.money import from_cents
from common.periods import Period
from rating.engine.pricing import price
from rating.models import Batch, CallCorrection
from rating.pipeline.dial_plan import as_meant
from rating.pipeline.directory import Directory
from rating.pipeline.list_rates import attach_list_rates
from rating.pipeline.matching import attach_contracts, with_local_day
from rating.pipeline.outcome import unsettled
from rating.pipeline.places import at_places
from rating.pipeline.steps import Rated, price_unsettled
from rating.store.reading_back import rated_calls
from rating.store.writing import SUMMED, instant, locked_store, store_totals, with_basis_ids

CONTRACT_COLUMNS = ("plan_id", "term_months", "commitment_cents", "bundled", "negotiated_units")


@dataclass(frozen=True)
class Rerating:
    calls: int
    changed: int
    # Those with no rate under the present terms; they keep the price that they had.
    unpriceable: int
    difference: Decimal


def rerate_calls(*, account: Account, period: Period) -> Rerating:
    with locked_store():
        directory = Directory([account.pk])
        old = rated_calls([account], period, with_numbers=True)
        calls = old.drop(*CONTRACT_COLUMNS, "revision_id", "basis_id", "billed_seconds", "cents")
        calls = unsettled(calls.with_columns(account_number=pl.lit(account.number)))
        calls = _in_present_zones(calls, directory)
        calls = attach_contracts(as_meant(calls, directory.sources_of(calls)), directory)
        new = price_unsettled(attach_list_rates(calls, directory), directory.filings)
        differs = (
            (new.calls["cents"] != old["cents"])
            | (new.calls["plan_id"] != old["plan_id"])
            | (new.calls["zone"] != old["zone"])
        ).fill_null(False) & new.calls["cents"].is_not_null()
        before = old.filter(differs)
        after = with_basis_ids(Rated(new.calls.filter(differs), new.quotes))
        if after.height:
            surcharges = price(before, directory.filings).frame["surcharge_cents"]
            before = before.with_columns(surcharges)
            # A batch never mixes imports, so that one can be backed out.
            for import_id in after["call_import_id"].unique():
                its = after["call_import_id"] == import_id
                _store_corrections(before.filter(its), after.filter(its))
    return Rerating(
        calls=old.height,
        changed=after.height,
        unpriceable=new.calls["cents"].null_count(),
        difference=from_cents(int((after["cents"] - before["cents"]).sum())),
    )


def _in_present_zones(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """A stored call never changes its day; see `following_moves` for one that should."""
    if not directory.places or calls.is_empty():
        return calls
    now = with_local_day(at_places(calls, directory, "zone"))
    return calls.with_columns(now["zone"].zip_with(now["day"] == calls["day"], calls["zone"]))


def _store_corrections(before: pl.DataFrame, after: pl.DataFrame) -> None:
    batch = Batch.objects.create(kind=Batch.Kind.CORRECTION)
    corrections = after.select(
        *("account_id", "call_import_id", "line", "basis_id", "cents"),
        pl.col("billed_seconds").cast(pl.Int32),
        answered_at=instant("answered"),
        batch_id=pl.lit(batch.pk, pl.Int32),
        previous_cents=before["cents"],
    )
    copy_rows(CallCorrection, corrections)
    signed = [
        calls.select(
            "account_id", "day", "basis_id", pl.col(SUMMED).cast(pl.Int64) * sign, calls=sign
        )
        for calls, sign in ((before, -1), (after, 1))
    ]
    store_totals(pl.concat(signed), batch)
