"""The rows and corrections that a call leaves when it passes from one account to another."""

from datetime import UTC, datetime, timedelta

import polars as pl
from django.db.models import F, QuerySet, Sum

from common.audit.history import without_triggers
from common.db.bulk import copy_rows, read_frame
from common.money import from_cents
from rating.models import Batch, Call, CallCorrection, CallImport
from rating.models.calls import MOVED
from rating.store.reading_back import priced_calls
from rating.store.writing import SUMMED, instant, store_totals, store_trunk_totals

KEY = ["call_import_id", "line"]


def time_span(calls: pl.DataFrame) -> tuple[datetime, datetime]:
    """From the first call until just after the last."""
    ends = calls.select(first=pl.min("answered"), last=pl.max("answered")).row(0)
    first, last = (datetime.fromtimestamp(each, UTC) for each in ends)
    return first, last + timedelta(seconds=1)


def rows_of(calls: pl.DataFrame, account: str = "account_id") -> QuerySet[Call]:
    """The calls are of one import."""
    accounts = calls[account].unique().to_list()
    return Call.objects.of_accounts(accounts, *time_span(calls)).filter(
        call_import=calls["call_import_id"][0], line__in=calls["line"].to_list()
    )


def take_away(old: pl.DataFrame, kind: str) -> None:
    """Marks one import's rated calls as moved, and takes them off the totals."""
    if old.is_empty():
        return
    batch, rows = Batch.objects.create(kind=kind), rows_of(old)
    first_cents = int(rows.aggregate(first=Sum("cents"))["first"])
    CallImport.objects.filter(pk=old["call_import_id"][0]).update(
        amount=F("amount") - from_cents(first_cents)
    )
    with without_triggers("rating.Call:never_updated"):
        rows.update(status=MOVED, moved_in=batch.pk)
    _note_prices(old.with_columns(billed_seconds=0, cents=0, previous="cents"), batch, calls=-1)
    signed = old.with_columns(-pl.col(*SUMMED, "spare_ms").cast(pl.Int64), calls=-1)
    store_totals(signed, batch)
    store_trunk_totals(signed, batch)


def note_returns(calls: pl.DataFrame, batch: Batch) -> None:
    """A call that is back with an account has its price noted, for the credits that name it."""
    left = read_frame(
        CallCorrection.objects.filter(call_import=calls["call_import_id"][0], calls__lt=0),
        account_id=("account_id", pl.Int32),
        line=("line", pl.Int32),
    )
    back = calls.drop_nulls("quote").join(left, on=left.columns, how="semi")
    if back.height:
        _note_prices(priced_calls(rows_of(back)).with_columns(previous="cents"), batch, calls=0)


def _note_prices(priced: pl.DataFrame, batch: Batch, *, calls: int) -> None:
    corrections = priced.select(
        *("account_id", *KEY, "basis_id"),
        pl.col("cents").cast(pl.Int64),
        pl.col("billed_seconds").cast(pl.Int32),
        answered_at=instant("answered"),
        batch_id=pl.lit(batch.pk, pl.Int32),
        previous_cents="previous",
        calls=pl.lit(calls, pl.Int32),
    )
    copy_rows(CallCorrection, corrections)
