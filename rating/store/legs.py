"""One call is billed once, however many rows its switch writes for it, and in whichever files.

Rows are legs of one call when they share a channel and overlap in time. Two real calls at once
share no channel, and one channel's rows that follow each other are calls of their own.
"""

from datetime import UTC, datetime
from typing import Any

import polars as pl
from django.db.models import F, Q
from django.db.models.functions import Coalesce

from common.db.bulk import epoch_of, read_frame
from common.periods import SECONDS_A_DAY
from rating.intake.formats.native import NATIVE
from rating.models import NO_ACCOUNT, Call, CallImport, CallStatus
from rating.pipeline.outcome import STATUS
from rating.pipeline.steps import PRICE_COLUMNS

ANOTHER_LEG = "Another leg of a call that is billed once"
OVERLAPS = "It overlaps another row of the same channel, as in a transfer or a conference"
# Times are cut to the second, so rows that follow each other can seem to share one.
ROUNDING_SECONDS = 1
# By how much two legs of one call may start or end apart.
APART_SECONDS = 5
# A stored call that began longer ago than this is not looked for.
LONGEST_LEG = SECONDS_A_DAY
BILLABLE = [CallStatus.RATED.value, CallStatus.HELD.value]
Leg = dict[str, Any]


def billed_once(calls: pl.DataFrame, import_id: int) -> pl.DataFrame:
    """Rated calls, their further legs made not billable or held. The caller holds the lock."""
    new = (
        calls.with_row_index("row")
        .filter(pl.col("status").is_in(BILLABLE) & pl.col("channels").is_not_null())
        .select(
            "row",
            *("channels", "to_number", "answered"),
            end=pl.col("answered") + pl.col("seconds"),
            account_id=pl.col("account_id").fill_null(NO_ACCOUNT),
            status=pl.col("status").cast(pl.String),
        )
    )
    if new.is_empty():
        return calls
    legs = pl.concat([_stored(new, import_id), new], how="diagonal_relaxed")
    verdicts = {row: why for group in _linked(legs) for row, why in _judge(group).items()}
    if not verdicts:
        return calls
    rows = sorted(verdicts)
    why = pl.repeat(None, calls.height, dtype=pl.String, eager=True)
    verdict = pl.lit(why.scatter(rows, [verdicts[row] for row in rows]))
    status = verdict.replace_strict(
        {ANOTHER_LEG: CallStatus.NOT_BILLABLE.value, OVERLAPS: CallStatus.HELD.value}, default=None
    )
    return calls.with_columns(
        *(pl.when(verdict.is_null()).then(name) for name in PRICE_COLUMNS),
        status=pl.coalesce(status.cast(STATUS), "status"),
        reason=pl.coalesce(verdict, "reason"),
        # It is kept with a held call, which rating again would otherwise bill.
        doubt=pl.coalesce("doubt", verdict),
    )


def _stored(new: pl.DataFrame, import_id: int) -> pl.DataFrame:
    first, last = new.select(pl.min("answered"), pl.max("end")).row(0)
    imports = CallImport.objects.exclude(format=NATIVE.code)
    # Two switches may well name their channels alike.
    if source := CallImport.objects.values_list("source", flat=True).get(pk=import_id):
        imports = imports.filter(Q(source=source) | Q(source=None))
    calls = (
        Call.objects.between(*(datetime.fromtimestamp(t, UTC) for t in (first - LONGEST_LEG, last)))
        .filter(Q(status__in=BILLABLE) | Q(reason=ANOTHER_LEG), call_import__in=imports)
        .filter(leg=None)
        .annotate(end=epoch_of("answered_at") + F("seconds"))
        .filter(end__gt=first)
    )
    return read_frame(
        calls,
        channels=(Coalesce("channels", "call_id"), pl.String),
        to_number=("to_number", pl.String),
        answered=(epoch_of("answered_at"), pl.Int64),
        end=("end", pl.Int64),
        account_id=("account_id", pl.Int32),
        status=("status", pl.String),
    )


def _linked(legs: pl.DataFrame) -> list[list[Leg]]:
    """The groups of rows that are joined, through one channel or a chain of them."""
    start, channel = pl.col("answered"), pl.col("channels")
    busy_until = pl.col("end").cum_max().shift().over("channels")
    goes_on = (channel == channel.shift()) & (
        (start < busy_until - ROUNDING_SECONDS) | (start == start.shift())
    )
    uses = (
        legs.with_row_index("leg")
        .select("leg", "answered", "end", channel.str.split(" "))
        .explode("channels")
        # The two halves of Asterisk's Local channel.
        .with_columns(channel.str.strip_suffix(";1").str.strip_suffix(";2"))
        .filter((channel != "") & channel.is_duplicated())
        .sort("channels", "answered")
        .with_columns(stretch=(~goes_on.fill_null(False)).cum_sum())
        .group_by("stretch")
        .agg(pl.col("leg").unique())
        .filter(pl.col("leg").list.len() > 1)
    )
    groups: dict[int, set[int]] = {}
    for together in uses["leg"].to_list():
        parts = [groups.get(leg, {leg}) for leg in together]
        joined = max(parts, key=len)
        for part in parts:
            joined |= part
            groups |= dict.fromkeys(part if part is not joined else together, joined)
    rows = dict(zip(groups, legs[list(groups)].to_dicts(), strict=True))
    distinct = {id(group): group for group in groups.values()}
    return [[rows[leg] for leg in sorted(group)] for group in distinct.values()]


def _judge(group: list[Leg]) -> dict[int, str]:
    """Of new rows that overlap, the one billed is rated rather than held, and the longest."""
    billed = [leg for leg in group if leg["row"] is None and leg["status"] in BILLABLE]
    new = [leg for leg in group if leg["row"] is not None]
    new.sort(key=lambda leg: (leg["status"] != CallStatus.RATED, leg["answered"] - leg["end"]))
    verdicts = {}
    for leg in new:
        if rivals := [other for other in billed if _overlap(leg, other)]:
            is_leg = any(_is_part_of(leg, other) for other in rivals)
            verdicts[leg["row"]] = ANOTHER_LEG if is_leg else OVERLAPS
        else:
            billed.append(leg)
    return verdicts


def _overlap(leg: Leg, other: Leg) -> bool:
    shared = min(leg["end"], other["end"]) - max(leg["answered"], other["answered"])
    return bool(shared > ROUNDING_SECONDS or leg["answered"] == other["answered"])


def _is_part_of(leg: Leg, whole: Leg) -> bool:
    # One leg may have the number with a dial-out prefix, and no account. Until the prefix is
    # known, it is not sure that the numbers are the same.
    digits = slice(-10 if leg["status"] == CallStatus.RATED else None, None)
    return bool(
        (leg["to_number"] or "")[digits] == (whole["to_number"] or "")[digits]
        and len({leg["account_id"], whole["account_id"]} - {NO_ACCOUNT}) < 2
        and whole["answered"] - APART_SECONDS <= leg["answered"]
        and leg["end"] <= whole["end"] + APART_SECONDS
    )
