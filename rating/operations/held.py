from collections import Counter
from typing import Any

import polars as pl
from django.db.models import QuerySet

from rating.directory import Directory
from rating.models import Batch, Call, CallImport, CallStatus
from rating.operations.importing import count_outcomes
from rating.pipeline import rate_records
from rating.queries import latest_batch
from rating.records import GIVEN
from rating.store import locked_store, store_calls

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
}


def rate_held_calls(*, reason: str | None = None) -> dict[str, int]:
    """Tries the held calls again, or those held for one reason. Counts the outcomes."""
    directory = Directory()
    outcomes = Counter(dict.fromkeys(CallStatus.values, 0))
    held = Call.objects.filter(status=CallStatus.HELD, batch_id__lte=latest_batch())
    if reason is not None:
        held = held.filter(reason=reason)
    oldest = held.order_by("answered_at").values_list("answered_at", flat=True)
    while True:
        with locked_store():
            if not (times := list(oldest[:CALLS_A_BATCH])):
                return dict(outcomes)
            calls = _rate_again(held.filter(answered_at__lte=times[-1]), directory)
        outcomes.update(dict(calls["status"].value_counts().iter_rows()))


def _rate_again(lot: QuerySet[Call], directory: Directory) -> pl.DataFrame:
    stored = pl.DataFrame(list(lot.values_list(*STORED)), STORED, orient="row")
    records = stored.with_columns(
        pl.col("given").str.json_decode(pl.Struct(GIVEN)),
        answered=pl.col("answered_at").dt.epoch("s"),
    ).unnest("given")
    rated = rate_records(records, directory)
    # A held call was never billed, so its row can simply be written anew.
    lot.delete()
    store_calls(rated, Batch.objects.create(kind=Batch.Kind.RELEASE))
    for (import_id,), calls in rated.calls.group_by("call_import_id"):
        call_import = CallImport.objects.get(pk=import_id)
        call_import.held -= calls.height
        count_outcomes(call_import, calls)
        call_import.save(update_fields=[*CallStatus.values, "amount"])
    return rated.calls
