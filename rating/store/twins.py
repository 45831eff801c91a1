"""Holds a call that another import seems to have billed under another id or length.

Nothing proves that it is the same call, so a person releases it or writes it off. The search is
made whenever a call becomes rated: its twin may have been held till then, or backed out since.
"""

from collections.abc import Sequence
from datetime import timedelta

import polars as pl

from common.db.bulk import epoch_of, read_frame
from rating.intake.formats.native import NATIVE
from rating.intake.lookalikes import BY_CHANNEL, NUMBERS, PLAIN_ID
from rating.intake.records import IDENTITY
from rating.models import Call, CallImport, CallStatus, PriceBasis, RejectedRow
from rating.pipeline.outcome import STATUS
from rating.pipeline.steps import PRICE_COLUMNS
from rating.store.moves import time_span
from tariffs.filed.access_classes import SEPARATOR, TOLL_FREE, AccessClass

TWIN = "It may be the same call as one that is billed from"
# Two writers may round one length differently.
ROUNDING_SECONDS = 2
# Two clocks may differ so much.
APART_SECONDS = 5
# One kind of file times access from the seizure, and another from the answer.
RINGING_SECONDS = 120
# Calls with one time and the same numbers are compared so many at a time.
AT_ONCE = 50
# An export may number its rows, and the next one number the same calls otherwise.
IS_ROW_NUMBER = pl.col("call_id").cast(pl.Int64, strict=False) == pl.col("line") - 1
IS_RATED = pl.col("status") == CallStatus.RATED.value
WHOLE_NUMBERS = ("account_id", "seconds", "line")
TEXTS = ("call_id", *NUMBERS, "call_type")


def with_twins_held(
    calls: pl.DataFrame,
    import_id: int,
    *,
    retail_lines: Sequence[int] | None = None,
    sent: pl.DataFrame | None = None,
    were_rated: bool = False,
) -> pl.DataFrame:
    """The same frame, if none is. The calls are one import's; the caller holds the store's lock.

    Of retail calls, only those on `retail_lines` are tried. A stored call that is among `sent`
    stands in the file itself, so another beside it is a second call.
    """
    is_tried = IS_RATED & pl.any_horizontal(pl.col(NUMBERS) != "")
    if retail_lines is not None:
        if not retail_lines and "leg" not in calls:
            return calls
        is_tried &= pl.col("line").is_in(retail_lines) | pl.col("access").is_not_null()
    is_tried &= ~pl.col("is_released") if "is_released" in calls else True
    if were_rated:
        # One that stays with its account has stood beside that account's calls already.
        is_tried &= pl.col("account_id") != pl.col("stored_account")
    tried = calls.select(is_tried).to_series().arg_true()
    if tried.is_empty():
        return calls
    stored = _stored(calls.select("account_id", "answered")[tried], import_id)
    if sent is not None and stored.height:
        stored = stored.join(sent.select(IDENTITY), on=IDENTITY, how="anti")
    if stored.is_empty():
        return calls
    new = calls.select(*WHOLE_NUMBERS, "answered", pl.col(*TEXTS, "access").cast(str))
    its = CallImport.objects.get(pk=import_id)
    if its.after_line:
        # The earlier lines of a file that has grown are that file's own.
        earlier = CallImport.objects.filter(source=its.source_id, name=its.name)
        stored = stored.filter(~pl.col("call_import_id").is_in([each.pk for each in earlier]))
    reasons = _paired(new[tried].with_columns(row=tried, format=pl.lit(its.format)), stored)
    if not reasons:
        return calls
    rows = sorted(reasons)
    why = pl.repeat(None, calls.height, dtype=pl.String, eager=True)
    reason = pl.lit(why.scatter(rows, [reasons[row] for row in rows]))
    held = pl.when(reason.is_not_null()).then(pl.lit(CallStatus.HELD.value, STATUS))
    return calls.with_columns(
        *(pl.when(reason.is_null()).then(name) for name in PRICE_COLUMNS),
        status=pl.coalesce(held, "status"),
        reason=pl.coalesce(reason, "reason"),
    )


def _stored(new: pl.DataFrame, import_id: int) -> pl.DataFrame:
    (first, last), reach = time_span(new), timedelta(seconds=RINGING_SECONDS)
    accounts = new["account_id"].unique().to_list()
    calls = Call.objects.of_accounts(accounts, first - reach, last + reach)
    stored = read_frame(
        calls.filter(status=CallStatus.RATED).exclude(call_import=import_id),
        answered=(epoch_of("answered_at"), pl.Int64),
        **{n: (n, pl.Int32) for n in (*WHOLE_NUMBERS, "basis_id", "call_import_id")},
        **{name: (name, pl.String) for name in TEXTS},
    )
    if stored.is_empty():
        return stored
    bases = PriceBasis.objects.filter(pk__in=stored["basis_id"].unique().to_list())
    imports = CallImport.objects.filter(pk__in=stored["call_import_id"].unique().to_list())
    return stored.with_columns(
        pl.col(NUMBERS).fill_null(""),
        access=pl.col("basis_id").replace_strict(
            dict(bases.values_list("pk", "access")), return_dtype=pl.String
        ),
        format=pl.col("call_import_id").replace_strict(dict(imports.values_list("pk", "format"))),
    )


def _keyed(calls: pl.DataFrame) -> pl.DataFrame:
    """Adds what twins must share, as `key` and `turn`, and the stretch of time."""

    def part(name: str) -> pl.Expr:
        place = AccessClass._fields.index(name)
        return pl.col("access").str.split(SEPARATOR).list.get(place, null_on_oob=True)

    # One file may have a toll-free number as it was dialled, and another as it was translated.
    called = pl.when(part("dialed") == TOLL_FREE).then(pl.lit(TOLL_FREE)).otherwise("to_number")
    shared = ["account_id", "call_type", part("direction"), "from_number", called]
    return (
        calls.sort("seconds", maintain_order=True)
        .with_columns(key=pl.concat_str(shared, separator="\x1f", ignore_nulls=True))
        .with_columns(
            PLAIN_ID,
            by_channel=BY_CHANNEL,
            is_row=(IS_ROW_NUMBER & (pl.col("format") == NATIVE.code)).fill_null(False),
            turn=pl.int_range(pl.len()).over("key", "answered") // AT_ONCE,
            stretch=pl.col("answered") // RINGING_SECONDS,
        )
    )


def _rejected_cells(pairs: pl.DataFrame) -> pl.DataFrame:
    """A row that was rejected, and now comes mended, stood beside the other in one file."""
    rows = RejectedRow.objects.filter(call_import__in=pairs["call_import_id"].unique().to_list())
    raw = read_frame(rows, call_import_id=("call_import_id", pl.Int32), call_id=("raw", pl.String))
    cells = raw.with_columns(pl.col("call_id").str.extract_all(r'[^,;|\t"]+')).explode("call_id")
    return cells.select("call_import_id", other_id=PLAIN_ID)


def _paired(new: pl.DataFrame, stored: pl.DataFrame) -> dict[int, str]:
    """By row, why it is held. Each stored call stands for one at most: the nearest."""

    def theirs(name: str) -> pl.Expr:
        return pl.col(f"{name}_right")

    def same(name: str) -> pl.Expr:
        return pl.col(name).eq_missing(theirs(name))

    apart, longer = ((pl.col(name) - theirs(name)).abs() for name in ("answered", "seconds"))
    # Two ids of one kind are two calls.
    are_two = same("format") & same("by_channel") & ~(pl.col("is_row") | theirs("is_row"))
    is_sent_again = (
        (apart == 0)
        & same("access")
        & (same("call_id") | ((longer <= ROUNDING_SECONDS) & ~are_two))
    )
    overlaps = apart < pl.max_horizontal("seconds", theirs("seconds"))
    is_other_record = (
        pl.col("access").is_not_null()
        & ~same("format")
        & ((apart <= APART_SECONDS) | overlaps)
        & (pl.max_horizontal(apart, longer) <= RINGING_SECONDS)
    )
    stored = _keyed(stored).with_row_index("place")
    around = pl.concat(stored.with_columns(pl.col("stretch") + step) for step in (-1, 0, 1))
    pairs = (
        _keyed(new)
        .join(around, on=["key", "turn", "stretch"])
        .filter(is_sent_again | is_other_record)
        .sort(apart + longer, "row", "place")
    )
    if pairs.height:
        pairs = pairs.with_columns(other_id=pl.when(~same("call_id")).then("call_id")).join(
            _rejected_cells(pairs),
            on=["call_import_id", "other_id"],
            how="anti",
            maintain_order="left",
        )
    whence = (
        pl.when(is_other_record)
        .then(pl.format("a file in the {} format", theirs("format")))
        .otherwise(pl.format("import {}", "call_import_id"))
    )
    reasons, used = dict[int, str](), set()
    for row, place, words in pairs.select("row", "place", whence).iter_rows():
        if row not in reasons and place not in used:
            reasons[row] = f"{TWIN} {words}"
            used.add(place)
    return reasons
