"""Sorts access records into classes. Their minutes are priced by the cycle, in `billing`."""

import polars as pl

from rating.pipeline.classifying import word
from rating.pipeline.directory import Directory
from rating.pipeline.matching import area_code, is_toll_free
from rating.pipeline.outcome import hold
from tariffs.filed import access_classes as classes
from tariffs.models import CallType, Jurisdiction
from tariffs.models.access import Direction, Route, TandemOwner

SERVICE_CODES = [700, 900]


def classify_access(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Adds `access`, and gives access records their measured jurisdiction."""
    is_access = pl.col("call_type") == CallType.ACCESS.value
    if not calls.select(is_access.any()).item():
        return calls.with_columns(access=pl.lit(None, pl.Categorical()))
    calls = hold(calls, is_access & (pl.col("answered") == 0), "The access record has no time")
    for column in ("office", "direction", "route"):
        calls = hold(
            calls,
            is_access & pl.col(f"its_{column}").is_null(),
            f"The access record has no {column}",
        )
    calls = hold(
        calls,
        is_access & ~pl.col("its_office").is_in(directory.offices),
        pl.format("There is no office {}", "its_office"),
    )
    calls = _with_ends(_hold_for_tandem(calls, directory), directory)
    key = pl.concat_str(
        "its_office",
        "its_direction",
        "its_route",
        pl.col("its_owner").fill_null(TandemOwner.OWN.value),
        pl.when("to_toll_free")
        .then(pl.lit(classes.TOLL_FREE))
        .when(area_code(pl.col("to_digits")).is_in(SERVICE_CODES))
        .then(pl.lit(classes.SERVICE_CODE))
        .otherwise(pl.lit(classes.ORDINARY)),
        pl.when("blocked")
        .then(pl.lit(classes.BLOCKED))
        .when(pl.col("vertical") & pl.col("to_toll_free"))
        .then(pl.lit(classes.VERTICAL))
        .otherwise(pl.lit(classes.CALL)),
        separator=classes.SEPARATOR,
    )
    key = pl.concat_str(key, "placed_by", separator=classes.SEPARATOR, ignore_nulls=True)
    return calls.with_columns(
        access=pl.when(is_access).then(key).cast(pl.Categorical()),
        jurisdiction=pl.when(is_access).then(_measured()).otherwise("jurisdiction"),
    )


def _hold_for_tandem(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Where the rate depends on whose tandem it was, and one of the rates may be nothing."""
    is_terminating = pl.col("its_direction") == Direction.TERMINATING.value
    # A tariff may give toll-free minutes the terminating rates.
    may_matter = is_terminating | (pl.col("to_toll_free") & pl.col("trunk").is_not_null())
    is_untold = (
        may_matter
        & pl.col("its_owner").is_null()
        & (pl.col("its_route") != Route.DIRECT.value)
        & pl.col("account_id").is_in(directory.carriers_priced_by_tandem)
    )
    whose = pl.coalesce(pl.format("{} on {}", "account_number", "trunk"), "account_number")
    return hold(
        calls, is_untold, pl.format("Nothing says whose tandem the traffic of {} crossed", whose)
    )


def _with_ends(calls: pl.DataFrame, directory: Directory) -> pl.DataFrame:
    """Adds the state at each end, by LRN or JIP before the number, and `placed_by`."""

    def state_of(column: str) -> pl.Expr:
        code = pl.col(column).str.head(3).cast(pl.Int64, strict=False).fill_null(0)
        return pl.when(~is_toll_free(code * 10_000_000)).then(
            pl.lit(directory.states_by_area_code).gather(code)
        )

    def by_number(side: str) -> pl.Expr:
        digits = pl.col(f"{side}_digits")
        is_placed = (digits.is_not_null() & ~is_toll_free(digits)) | pl.col(f"{side}_abroad")
        return pl.when(is_placed).then(f"{side}_state")

    from_lrn, to_lrn, jip = map(state_of, ("from_lrn", "to_lrn", "jip"))
    calls = calls.with_columns(
        start_state=pl.coalesce(from_lrn, jip, by_number("from")),
        end_state=pl.coalesce(to_lrn, by_number("to")),
        placed_by=pl.when(from_lrn.is_null() & jip.is_not_null())
        .then(pl.lit(classes.BY_JIP))
        .when(from_lrn.is_not_null() | to_lrn.is_not_null())
        .then(pl.lit(classes.BY_LRN)),
    )
    is_placed = pl.col("start_state").is_not_null() & pl.col("end_state").is_not_null()
    return calls.with_columns(placed_by=pl.when(is_placed & ~pl.col("local")).then("placed_by"))


def _measured() -> pl.Expr:
    start, end = pl.col("start_state"), pl.col("end_state")
    return (
        pl.when("local")
        .then(word(Jurisdiction.LOCAL))
        .when(start.is_null() | end.is_null())
        .then(word(Jurisdiction.UNKNOWN))
        .when((start == end) & (start == pl.col("tariff_state")))
        .then(word(Jurisdiction.INTRASTATE))
        .otherwise(word(Jurisdiction.INTERSTATE))
    )
