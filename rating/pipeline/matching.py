"""Whose call it is, and under which contract."""

import polars as pl

from common.files.frames import distinct_rows
from common.files.tabular.values import ten_digit_numbers
from common.phone import TOLL_FREE_CODES
from rating.intake.records import INCOMING
from rating.pipeline.directory import Directory
from rating.pipeline.outcome import hold, not_billable
from rating.pipeline.places import at_places
from tariffs.models import CallType

QUARTER_HOUR = 900
NO_SERVICE = "had no service on that day"


def with_digits(calls: pl.DataFrame) -> pl.DataFrame:
    """Adds from_digits and to_digits, null unless North American, and to_toll_free."""
    calls = calls.with_columns(
        from_digits=ten_digit_numbers(calls["from_number"]),
        to_digits=ten_digit_numbers(calls["to_number"]),
    )
    was_toll_free = pl.col("was_toll_free") if "was_toll_free" in calls else False
    return calls.with_columns(to_toll_free=is_toll_free(pl.col("to_digits")) | was_toll_free)


def area_code(digits: pl.Expr) -> pl.Expr:
    return digits // 10_000_000


def is_toll_free(digits: pl.Expr) -> pl.Expr:
    return area_code(digits).is_in([int(code) for code in TOLL_FREE_CODES]).fill_null(False)


def match_accounts(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """`calls` is sorted by time. Adds account_id and the account's columns.

    Also is_inbound, to its toll-free number, and is_incoming, to one of its ordinary numbers.
    """
    named = pl.lit(None, pl.Int32)
    if calls["account"].null_count() < calls.height:
        accounts = directory.accounts
        named = (
            pl.col("account")
            .str.to_uppercase()
            .replace_strict(
                accounts["account_number"].str.to_uppercase(),
                accounts["account_id"],
                default=None,
                return_dtype=pl.Int32,
            )
        )
    if "source_account" in calls:
        is_certain = pl.col("account").is_not_null() & ~pl.col("account_is_hint")
        named = pl.when(is_certain).then(named).otherwise(pl.coalesce("source_account", named))
    if "leg" in calls:
        named = pl.coalesce("carrier_id", pl.when(pl.col("trunk").is_null()).then(named))
    calls = calls.with_columns(named=named, caller=_holder(calls, pl.col("from_digits"), directory))
    said_inbound = pl.col("type").eq_missing(CallType.TOLL_FREE.value)
    is_toll_free_call = pl.col("to_toll_free") | said_inbound
    # A switch puts the same account on the calls that a customer makes and those that it gets.
    may_be_incoming = (
        pl.col("named").is_not_null()
        & pl.col("named").ne_missing(pl.col("caller"))
        & pl.col("type").is_null()
    )
    called = pl.when(is_toll_free_call | may_be_incoming).then("to_digits")
    calls = calls.with_columns(called=_holder(calls, called, directory))
    named, account = pl.col("named"), pl.col("account_id")
    misnamed = pl.col("account").is_not_null() & named.is_null() & ~pl.col("account_is_hint")
    is_its_number = (account == pl.col("called")).fill_null(False)
    # The caller never pays for a toll-free call, so an inbound one with no owner has no account.
    caller = pl.when(~said_inbound | pl.col("to_toll_free")).then("caller")
    payer = pl.coalesce(named, "called", caller)
    if "leg" in calls:
        # Whoever has the numbers of an access record is not its carrier.
        payer = pl.when(pl.col("leg").is_null()).then(payer).otherwise(named)
    calls = calls.with_columns(account_id=pl.when(~misnamed).then(payer)).with_columns(
        is_inbound=(is_its_number & is_toll_free_call) | (said_inbound & named.is_not_null()),
        is_incoming=is_its_number & ~is_toll_free_call,
    )
    calls = calls.join(directory.accounts, on="account_id", how="left", maintain_order="left")
    return at_places(calls, directory, "zone", "home_state", "tariff_state")


def hold_unmatched(calls: pl.DataFrame) -> pl.DataFrame:
    unmatched = pl.col("account_id").is_null()
    is_named = pl.col("account").is_not_null() & ~pl.col("account_is_hint")
    if "leg" in calls:
        is_unplaced = pl.col("unplaced").is_not_null() & (pl.col("leg").is_not_null() | ~is_named)
        calls = hold(calls, unmatched & is_unplaced, pl.col("unplaced"))
    calls = hold(
        calls,
        unmatched & is_named,
        pl.format("There is no account {}", pl.col("account").str.head(60)),
    )
    if "leg" in calls:
        is_access = pl.col("leg").is_not_null()
        calls = hold(
            calls, unmatched & is_access, "An access record must name its carrier's account"
        )
        came_in = pl.col("trunk_in").is_not_null() & pl.col("trunk_out").is_null()
        calls = not_billable(calls, unmatched & came_in & ~pl.col("to_toll_free"), INCOMING)
    number = pl.when(pl.col("to_toll_free") | (pl.col("type") == CallType.TOLL_FREE.value))
    number = number.then("to_number").otherwise("from_number")  # type: ignore[assignment]
    return hold(calls, unmatched, pl.format("No account had the number “{}” at the time", number))


def _holder(calls: pl.DataFrame, number: pl.Expr, directory: Directory) -> pl.Series:
    found = calls.select("answered", number=number).join_asof(
        directory.numbers, left_on="answered", right_on="start", by="number", check_sortedness=False
    )
    return found.select(pl.when(pl.col("answered") < pl.col("end")).then("holder")).to_series()


def with_local_day(calls: pl.DataFrame) -> pl.DataFrame:
    # Every zone's day begins on a quarter of an hour, so few instants need converting.
    quarters, index = distinct_rows(calls.select("zone", pl.col("answered") // QUARTER_HOUR))
    instant = pl.from_epoch(pl.col("answered") * QUARTER_HOUR).dt.replace_time_zone("UTC")
    days = [
        pl.when(pl.col("zone") == zone).then(instant.dt.convert_time_zone(zone).dt.date())
        for zone in quarters["zone"].drop_nulls().unique()
    ]
    day = quarters.with_columns(day=pl.coalesce(*days, pl.lit(None, pl.Date)))["day"]
    return calls.with_columns(day.gather(index))


def leave_out_billed_before(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    if not directory.billing_starts:
        return calls
    first = pl.col("account_id").replace_strict(
        directory.billing_starts, default=None, return_dtype=pl.Date
    )
    reason = "Before the account's billing start: the earlier system billed it"
    return not_billable(calls, pl.col("day") < first, reason)


def attach_contracts(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """`calls` is sorted by time within each account. Adds the contract's part of the basis."""
    day = pl.col("day")
    calls = calls.join_asof(
        directory.contracts,
        left_on="day",
        right_on="start",
        by="account_id",
        check_sortedness=False,
    )
    calls = calls.with_columns(
        plan_id=pl.when((day < pl.col("end")).fill_null(True)).then("plan_id"),
        term_months=pl.when(day >= pl.col("term_end")).then(0).otherwise("term_months"),
    ).drop("start", "end", "term_end")
    calls = hold(
        calls,
        pl.col("plan_id").is_null(),
        pl.format(f"Account {{}} {NO_SERVICE}", "account_number"),
    )
    if directory.negotiated_rates.is_empty():
        return calls.with_columns(negotiated_units=pl.lit(None, pl.Int64))
    key = ["account_id", "plan_id", "call_type"]
    rates = (
        calls.select(*key, "day")
        .join(directory.negotiated_rates, on=key, how="semi")
        .unique()
        .join(directory.negotiated_rates, on=key)
        .filter(day.is_between("start", "end", closed="left"))
        .group_by(*key, "day")
        .agg(pl.col("negotiated_units").sort_by("entry").last())
    )
    return calls.join(rates, on=[*key, "day"], how="left", maintain_order="left")
