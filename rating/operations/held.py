from collections import Counter
from collections.abc import Callable
from typing import Any

import polars as pl
from django.db.models import F, QuerySet

from common.errors import Refusal
from rating.intake.records import GIVEN
from rating.models import Batch, Call, CallImport, CallStatus, Source
from rating.operations.importing import count_outcomes
from rating.pipeline.directory import Directory
from rating.pipeline.steps import PRICE_COLUMNS, Rated, rate_records
from rating.queries import latest_batch
from rating.store.writing import locked_store, store_calls

CALLS_A_BATCH = 100_000
STORED: dict[str, Any] = {
    "answered_at": pl.Datetime("us", "UTC"),
    "seconds": pl.Int32,
    "call_id": pl.String,
    "from_number": pl.String,
    "to_number": pl.String,
    "call_import_id": pl.Int32,
    "line": pl.Int32,
    "given": pl.String,
    "stored_account": pl.Int32,
    "stored_type": pl.String,
}


def _held(reason: str | None) -> QuerySet[Call]:
    held = Call.objects.filter(status=CallStatus.HELD, batch_id__lte=latest_batch())
    return held if reason is None else held.filter(reason=reason)


def rate_held_calls(*, reason: str | None = None, source: Source | None = None) -> dict[str, int]:
    """Tries the held calls again, or those held for one reason. Counts the outcomes.

    Those of their imports that named no source are first given `source`.
    """
    directory, held = Directory(), _held(reason)
    if source:
        CallImport.objects.filter(pk__in=held.values("call_import"), source=None).update(
            source=source
        )
    return _settle(held, lambda records: rate_records(records, directory))


def write_off_held_calls(*, reason: str, why: str) -> dict[str, int]:
    """Makes those held for one reason not billable, for good."""

    def written_off(records: pl.DataFrame) -> Rated:
        calls = records.with_columns(
            pl.col("stored_account").alias("account_id"),
            pl.col("stored_type").alias("call_type"),
            *(pl.lit(None, pl.Int64).alias(name) for name in (*PRICE_COLUMNS, "given_miles")),
            day=pl.lit(None, pl.Date),
            status=pl.lit(CallStatus.NOT_BILLABLE.value),
            reason=pl.lit(f"Written off: {why} ({reason})"),
        )
        return Rated(calls, [])

    outcomes = _settle(_held(reason), written_off)
    if not any(outcomes.values()):
        raise Refusal("No call is held for that cause.", field="reason")
    return outcomes


def _settle(held: QuerySet[Call], decide: Callable[[pl.DataFrame], Rated]) -> dict[str, int]:
    outcomes = Counter(dict.fromkeys(CallStatus.values, 0))
    oldest = held.order_by("answered_at").values_list("answered_at", flat=True)
    while True:
        with locked_store():
            if not (times := list(oldest[:CALLS_A_BATCH])):
                return dict(outcomes)
            lot = held.filter(answered_at__lte=times[-1])
            decided = decide(_as_records(lot))
            # A held call was never billed, so its row can simply be written anew.
            lot.delete()
            _store(decided)
        outcomes.update(dict(decided.calls["status"].value_counts().iter_rows()))


def _as_records(lot: QuerySet[Call]) -> pl.DataFrame:
    lot = lot.annotate(stored_account=F("account_id"), stored_type=F("call_type"))
    stored = pl.DataFrame(list(lot.values_list(*STORED)), STORED, orient="row")
    return stored.with_columns(
        pl.col("given").str.json_decode(pl.Struct(GIVEN)),
        answered=pl.col("answered_at").dt.epoch("s"),
    ).unnest("given")


def _store(decided: Rated) -> None:
    # A batch never mixes imports, so that one can be backed out.
    for (import_id,), calls in decided.calls.group_by("call_import_id"):
        store_calls(Rated(calls, decided.quotes), Batch.objects.create(kind=Batch.Kind.RELEASE))
        call_import = CallImport.objects.get(pk=import_id)
        call_import.held -= calls.height
        count_outcomes(call_import, calls)
        call_import.save(update_fields=[*CallStatus.values, "amount"])
