from collections import Counter
from collections.abc import Callable, Sequence
from operator import itemgetter

import polars as pl
from django.db.models import F, Q, QuerySet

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
from rating.store.twins import TWIN, with_twins_held
from rating.store.writing import locked_store, store_calls

CALLS_A_BATCH = 100_000
WRITTEN_OFF = "Written off"
BILLED_ALREADY = "Another record of it for the same carrier is stored"
# Held calls that lack nothing but a person's word.
IN_DOUBT = Q(reason__startswith=TWIN) | Q(given__contains='"doubt":"')


def _held(reason: str | None, call: Call | None = None) -> QuerySet[Call]:
    held = Call.objects.filter(status=CallStatus.HELD, batch_id__lte=latest_batch())
    if call:
        held = held.filter(
            answered_at=call.answered_at, call_import=call.call_import_id, line=call.line
        )
    return held if reason is None else held.filter(reason=reason)


def is_in_doubt(call: Call) -> bool:
    return call.status == CallStatus.HELD and _held(None, call).filter(IN_DOUBT).exists()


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


def release_held_calls(*, reason: str, call: Call | None = None) -> dict[str, int]:
    """Bills those held for one doubt, or one of them, as they were read."""
    doubted = _held(reason, call).filter(IN_DOUBT)
    if not doubted.exists():
        raise Refusal(
            "No call is held for that cause, or none for a doubt alone. Mend the cause, and rate "
            "them again.",
            field="reason",
        )
    if reason.startswith(TWIN):
        return rate_again(doubted, changes=[pl.lit(True).alias("is_released")])
    return rate_again(doubted, changes=[pl.col("doubt").replace(reason, None)])


def rate_again(
    held: QuerySet[Call], directory: Directory | None = None, changes: Sequence[pl.Expr] = ()
) -> dict[str, int]:
    known = directory or Directory()

    def rated(records: pl.DataFrame) -> Rated:
        records = records.with_columns(changes)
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


def write_off_held_calls(*, reason: str, why: str, call: Call | None = None) -> dict[str, int]:
    """Makes those held for one reason, or one of them, not billable for good."""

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

    outcomes = _settle(_held(reason, call), written_off)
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
            outcomes.update(store_anew(decide(records), CallStatus.HELD))


def store_anew(decided: Rated, was: str) -> Counter[str]:
    """Stores calls whose rows, which had that status, are gone. Counts the outcomes."""
    outcomes = Counter[str]()
    # A batch never mixes imports, so that one can be backed out. Of twins, the earlier is billed.
    for (import_id,), its in sorted(decided.calls.group_by("call_import_id"), key=itemgetter(0)):
        calls = with_twins_held(its, import_id, were_rated=was == CallStatus.RATED)
        outcomes.update(dict(calls["status"].value_counts().iter_rows()))
        batch = Batch.objects.create(kind=Batch.Kind.RELEASE)
        store_calls(Rated(calls, decided.quotes), batch)
        note_returns(calls, batch)
        call_import = CallImport.objects.get(pk=import_id)
        setattr(call_import, was, getattr(call_import, was) - calls.height)
        count_outcomes(call_import, calls)
        call_import.save(update_fields=[*CallStatus.values, "amount"])
    return outcomes
