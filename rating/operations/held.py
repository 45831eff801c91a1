from collections import Counter
from collections.abc import Callable

import polars as pl
from django.db.models import F, QuerySet

from accounts.models import Account
from common.errors import Refusal
from rating.intake.duplicates import without_duplicates
from rating.models import Batch, Call, CallImport, CallStatus, Source
from rating.operations.importing import count_outcomes
from rating.pipeline.carriers import one_for_each_payer
from rating.pipeline.directory import Directory
from rating.pipeline.matching import NO_SERVICE
from rating.pipeline.steps import PRICE_COLUMNS, Rated, rate_records
from rating.queries import latest_batch
from rating.store.moves import KEY, note_returns
from rating.store.reading_back import as_records
from rating.store.writing import locked_store, store_calls

CALLS_A_BATCH = 100_000
WRITTEN_OFF = "Written off"
BILLED_ALREADY = "Another record of it for the same carrier is stored"


def _held(reason: str | None) -> QuerySet[Call]:
    held = Call.objects.filter(status=CallStatus.HELD, batch_id__lte=latest_batch())
    return held if reason is None else held.filter(reason=reason)


def rate_held_calls(*, reason: str | None = None, source: Source | None = None) -> dict[str, int]:
    """Tries the held calls again, or those held for one reason. Counts the outcomes.

    Those of their imports that named no source are first given `source`.
    """
    held = _held(reason)
    if source:
        CallImport.objects.filter(pk__in=held.values("call_import"), source=None).update(
            source=source
        )
    return rate_again(held)


def rate_again(held: QuerySet[Call], directory: Directory | None = None) -> dict[str, int]:
    known = directory or Directory()

    def rated(records: pl.DataFrame) -> Rated:
        placed = one_for_each_payer(records, known)
        if "leg" not in placed:
            return rate_records(placed, known)
        # A further record may have been made before, and be among these or stored.
        placed = placed.unique(KEY, keep="first", maintain_order=True)
        distinct = without_duplicates(placed.sort("line", maintain_order=True))
        further = distinct.join(records, on=KEY, how="anti")
        count_further(further)
        own = placed.join(records, on=KEY, how="semi", maintain_order="left")
        return rate_records(_with_repeats_free(pl.concat([own, further])), known)

    return _settle(held.filter(batch_id__lte=latest_batch()), rated)


def count_further(records: pl.DataFrame) -> None:
    """Adds them to their imports' rows, as held until they are stored."""
    for pk, count in records["call_import_id"].value_counts().iter_rows():
        CallImport.objects.filter(pk=pk).update(rows=F("rows") + count, held=F("held") + count)


def _with_repeats_free(placed: pl.DataFrame) -> pl.DataFrame:
    """Two records that named a carrier differently may turn out to be the same one."""
    placed = placed.with_row_index("place")
    access = placed.drop_nulls("leg")
    repeats = access.join(without_duplicates(access), on="place", how="anti")["place"]
    is_repeat = pl.col("place").is_in(repeats.implode())
    return placed.with_columns(
        pl.when(is_repeat)
        .then(pl.lit(BILLED_ALREADY))
        .otherwise("never_billed")
        .alias("never_billed"),
        # Its row must differ from the other's in the index.
        leg=pl.when(is_repeat)
        .then(pl.format("{}|{}-{}", "leg", "call_import_id", "line"))
        .otherwise("leg"),
    ).drop("place")


def rate_newly_served(account: Account) -> None:
    """Tries the calls that were held for days on which the account had no service."""
    held = Call.objects.filter(
        status=CallStatus.HELD, account_id=account.pk, reason__endswith=NO_SERVICE
    )
    if held.exists():
        rate_again(held)


def write_off_held_calls(*, reason: str, why: str) -> dict[str, int]:
    """Makes those held for one reason not billable, for good."""

    def written_off(records: pl.DataFrame) -> Rated:
        calls = records.with_columns(
            pl.col("stored_account").alias("account_id"),
            pl.col("stored_type").alias("call_type"),
            *(
                pl.lit(None, pl.Int64).alias(name)
                for name in (*PRICE_COLUMNS, "given_miles", "named")
            ),
            leg="stored_leg",
            trunk=pl.lit(None, pl.String),
            jurisdiction=pl.lit(None, pl.String),
            day=pl.lit(None, pl.Date),
            status=pl.lit(CallStatus.NOT_BILLABLE.value),
            reason=pl.lit(f"{WRITTEN_OFF}: {why} ({reason})"),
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
            records = as_records(lot)
            # A held call was never billed, so its row can simply be written anew.
            lot.delete()
            decided = decide(records)
            store_anew(decided, CallStatus.HELD)
        outcomes.update(dict(decided.calls["status"].value_counts().iter_rows()))


def store_anew(decided: Rated, was: str) -> None:
    """Stores calls whose rows, which had that status, are gone."""
    # A batch never mixes imports, so that one can be backed out.
    for (import_id,), calls in decided.calls.group_by("call_import_id"):
        batch = Batch.objects.create(kind=Batch.Kind.RELEASE)
        store_calls(Rated(calls, decided.quotes), batch)
        note_returns(calls, batch)
        call_import = CallImport.objects.get(pk=import_id)
        setattr(call_import, was, getattr(call_import, was) - calls.height)
        count_outcomes(call_import, calls)
        call_import.save(update_fields=[*CallStatus.values, "amount"])
