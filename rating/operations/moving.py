"""Gives stored calls to whoever turns out to owe them. Callers hold the store's lock.

A rated call may be on a bill, so its row stays, marked as moved, and a correction takes it off the
totals. The call is then stored anew, as a held one is when it is rated.
"""

import re
from collections.abc import Callable, Sequence
from datetime import UTC, date
from typing import Any, NamedTuple

import polars as pl
from django.db.models import Q, QuerySet, Value
from django.db.models.functions import Length
from django.db.models.lookups import Exact

from accounts.models import Account, NumberAssignment, TrunkGroup
from accounts.operations.locking import lock_accounts
from common.periods import ONE_DAY, midnight
from common.phone import TOLL_FREE_CODES, is_toll_free
from rating.engine.pricing import price
from rating.models import Archive, Batch, Call, CallStatus
from rating.operations.further_records import add_callers, add_carriers, add_other_parties
from rating.operations.held import WRITTEN_OFF, rate_again, store_anew
from rating.pipeline.carriers import one_for_each_payer, without_carriers
from rating.pipeline.dial_plan import as_meant
from rating.pipeline.directory import Directory
from rating.pipeline.matching import with_digits
from rating.pipeline.outcome import ANOTHERS_TOLL_FREE
from rating.pipeline.steps import Rated, rate_records
from rating.pipeline.trunk_table import UNCHARGED
from rating.queries import latest_batch
from rating.store.moves import KEY, rows_of, take_away
from rating.store.reading_back import as_records, priced_calls
from rating.store.twins import TWIN
from tariffs.models import CallType, CustomerClass

_CIC, _GROUP = (pl.col("stored_leg").str.split("|").list.get(n).replace("", None) for n in (2, 3))
STORED_TRUNK = pl.coalesce(_GROUP, "CIC " + _CIC)
# A twin that was written off is no more its carrier's, but its row's other parties still owe.
DROPPED_TWIN = Q(reason__startswith=WRITTEN_OFF, reason__contains=TWIN)
CARRIED = Q(given__contains='"retail_seconds"') & (
    ~Q(reason__startswith=WRITTEN_OFF) | DROPPED_TWIN
)
TOLL_FREE_START = f"(?:{'|'.join(TOLL_FREE_CODES)})"


class Billed(NamedTuple):
    """What an account's bills have seen, and the first day that the next one may correct."""

    floor: date
    end: date = date.min
    through_batch: int = 0


def _with_number(number: str, day: date) -> tuple[QuerySet[Call], ...]:
    """The held, rated, free and carriers' calls that may have it. Numbers are stored as dialled."""
    has_it = Q(given__contains=number)
    for field in ("from_number", "to_number"):
        is_odd = ~Q(Exact(Length(field), len(number))) & Q(**{f"{field}__contains": number[-4:]})
        has_it |= Q(**{field: number}) | is_odd
    start, calls = midnight(day - ONE_DAY, "UTC"), Call.objects.filter(has_it)
    holders = NumberAssignment.objects.filter(number=number).values("account")
    rated = calls.of_accounts(holders, start).filter(status=CallStatus.RATED, is_named=None)
    free = calls.between(start, None).filter(reason=ANOTHERS_TOLL_FREE)
    carried = calls.between(start, None).filter(CARRIED)
    return (
        calls.between(start, None).filter(status=CallStatus.HELD),
        rated.exclude(call_type=CallType.ACCESS),
        free if is_toll_free(number) else free.none(),
        carried if is_toll_free(number) else carried.none(),
    )


def may_have_calls(number: str, day: date) -> bool:
    """Whether any from that day on may depend on who had the number. It takes one query."""
    searches: list[QuerySet[Any]] = [
        Archive.objects.filter(month__gte=day.replace(day=1)),
        *_with_number(number, day),
    ]
    first, *rest = (each.annotate(found=Value(1)).values("found") for each in searches)
    return first.union(*rest, all=True).exists()


def follow_number(number: str, day: date, billed: Callable[[Account], Billed]) -> None:
    held, rated, free, carried = _with_number(number, day)
    directory = Directory()
    rate_again(held, directory)
    if (records := _matched_by(int(number), as_records(rated), directory)).height:
        decided = rate_records(without_carriers(records), directory)
        is_changed = pl.col("account_id").ne_missing(pl.col("stored_account")) | (
            pl.col("call_type") != pl.col("stored_type")
        )
        move_rated(Rated(decided.calls.filter(is_changed), decided.quotes), directory, billed)
    _take_toll_free(free, carried, directory)


def take_toll_free_calls(assignments: Sequence[NumberAssignment]) -> None:
    """For the numbers of accounts that were just opened. One search finds those with calls."""
    start = midnight(min(each.start_date for each in assignments) - ONE_DAY, "UTC")
    waiting = Call.objects.between(start, None).filter(
        Q(status=CallStatus.HELD) | Q(reason=ANOTHERS_TOLL_FREE) | CARRIED,
        to_number__regex=TOLL_FREE_START,
    )
    dialled = " ".join(waiting.values_list("to_number", flat=True).distinct())
    called = set(re.findall(f"(?=({TOLL_FREE_START}[0-9]{{7}}))", re.sub(r"[().-]", "", dialled)))
    directory = Directory()
    for each in assignments:
        if each.number in called:
            held, _, free, carried = _with_number(each.number, each.start_date)
            rate_again(held, directory)
            _take_toll_free(free, carried, directory)


def _take_toll_free(free: QuerySet[Call], carried: QuerySet[Call], directory: Directory) -> None:
    if (records := as_records(free)).height:
        decided = rate_records(without_carriers(records), directory)
        _replace_free(Rated(decided.calls.filter("is_inbound"), decided.quotes))
    if (records := as_records(carried)).height:
        add_other_parties(records, directory)


def follow_trunks(entries: Sequence[TrunkGroup], billed: Callable[[Account], Billed]) -> int:
    """For the records of these entries' groups and CICs. Says how many were changed or added."""
    groups = "|".join(re.escape(each.trunk_group) for each in entries if each.trunk_group)
    cics = "|".join(each.cic for each in entries if each.cic)
    legs = filter(None, [groups and rf"\|(?:{groups})$", cics and rf"\|(?:{cics})\|[^|]*$"])
    # A switch's row may have crossed the group on its other side, or have been taken as retail.
    sides = filter(
        None, [groups and f'"trunk_(in|out)":"({groups})"', cics and f'"cic":"({cics})"']
    )
    first, directory = min(each.start_date for each in entries), Directory()
    its = Call.objects.between(midnight(first - ONE_DAY, "UTC"), None).filter(
        Q(leg__regex="|".join(legs)) | Q(given__regex="|".join(sides)),
        batch_id__lte=latest_batch(),
    )
    its = its.exclude(status=CallStatus.HELD).filter(
        ~Q(reason__startswith=WRITTEN_OFF) | DROPPED_TWIN
    )
    days, changed = list(its.datetimes("answered_at", "day", tzinfo=UTC)), 0
    if days:
        # All at once: a bill run takes them in order, and one by one the two could deadlock.
        _lock(Account.objects.filter(customer_class=CustomerClass.CARRIER))
    # A day at a time, so that memory is bounded.
    for start in days:
        of_day = its.between(start, start + ONE_DAY)
        rated = of_day.filter(status=CallStatus.RATED, call_type=CallType.ACCESS)
        if (records := as_records(rated)).height:
            changed += _follow_rated(records, directory, billed)
        if (records := as_records(of_day.filter(reason=UNCHARGED))).height:
            decided = _rated_anew(records, directory)
            _replace_free(
                Rated(decided.calls.filter(pl.col("uncharged").is_null()), decided.quotes)
            )
            changed += add_other_parties(records, directory)
        if (records := as_records(of_day.filter(DROPPED_TWIN).exclude(leg=None))).height:
            changed += add_other_parties(records, directory)
        if (records := as_records(of_day.filter(leg=None).exclude(DROPPED_TWIN))).height:
            changed += add_carriers(records, directory)
    return changed


def _lock(accounts: QuerySet[Account]) -> None:
    list(lock_accounts(accounts.values_list("pk", flat=True)).values_list("pk"))


def _rated_anew(records: pl.DataFrame, directory: Directory) -> Rated:
    """Without the further records that they now make."""
    placed = one_for_each_payer(records.with_columns(stored_trunk_in="trunk_in"), directory)
    own = placed.unique(KEY, keep="first", maintain_order=True).join(records, on=KEY, how="semi")
    return rate_records(own, directory)


def _follow_rated(
    records: pl.DataFrame, directory: Directory, billed: Callable[[Account], Billed]
) -> int:
    decided = _rated_anew(records, directory)
    calls = decided.calls.filter(
        pl.col("account_id").ne_missing(pl.col("stored_account"))
        | pl.col("access").cast(pl.String).ne_missing(pl.col("stored_access"))
        | (pl.col("status") != CallStatus.RATED.value)
        # Its other side has become a record of its own.
        | pl.col("trunk_in").ne_missing(pl.col("stored_trunk_in"))
    )
    moved = move_rated(Rated(calls, decided.quotes), directory, billed)
    freed = records.join(calls.drop_nulls("uncharged"), on=KEY, how="semi")
    return moved + add_other_parties(records, directory) + add_callers(freed, directory)


def _replace_free(decided: Rated) -> None:
    for _, its in decided.calls.group_by("call_import_id"):
        rows_of(its, "stored_account").delete()
    store_anew(decided, CallStatus.NOT_BILLABLE)


def _matched_by(number: int, records: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    paying = records.with_columns(from_number=pl.coalesce("payer", "from_number"))
    meant = with_digits(as_meant(paying, directory.sources_of(records)))
    is_inbound = pl.col("stored_type") == CallType.TOLL_FREE.value
    is_called = (pl.col("to_digits") == number) & (is_inbound | pl.col("to_toll_free"))
    is_calling = (pl.col("from_digits") == number) & ~is_inbound
    return records.filter(meant.select(is_called | is_calling).to_series())


def move_rated(decided: Rated, directory: Directory, billed: Callable[[Account], Billed]) -> int:
    """Replaces rated calls by these outcomes, as far back as their accounts' bills reach."""
    moved = []
    # A bill issued meanwhile would change what is billed, and what is too old to be corrected.
    _lock(Account.objects.filter(pk__in=decided.calls["stored_account"].unique().to_list()))
    # A batch never mixes imports, so that one can be backed out.
    for (_, account_id), calls in decided.calls.group_by("call_import_id", "stored_account"):
        bills = billed(Account.objects.get(pk=account_id))
        old = priced_calls(rows_of(calls, "stored_account")).filter(pl.col("day") >= bills.floor)
        if old.is_empty():
            continue
        old = old.join(calls.select(*KEY, spare_ms="stored_spare_ms", trunk=STORED_TRUNK), on=KEY)
        old = old.with_columns(price(old, directory.filings).frame["surcharge_cents"])
        is_billed = (pl.col("day") < bills.end) & (pl.col("batch_id") <= bills.through_batch)
        take_away(old.filter(is_billed), Batch.Kind.CORRECTION)
        # What no bill has seen needs no correction: it nets out of the line that would carry it.
        take_away(old.filter(~is_billed), Batch.Kind.RELEASE)
        moved.append(calls.join(old, on=KEY, how="semi"))
    if moved:
        store_anew(Rated(pl.concat(moved), decided.quotes), CallStatus.RATED)
    return sum(map(len, moved))
