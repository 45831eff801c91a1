"""Sorts access records into classes. Their minutes are priced by the cycle, in `billing`."""

import polars as pl

from rating.pipeline.classifying import word
from rating.pipeline.directory import Directory
from rating.pipeline.matching import area_code, is_toll_free
from rating.pipeline.outcome import hold
from tariffs.filed import access_classes as classes
from tariffs.models import CallType, Jurisdiction
from tariffs.models.access import TandemOwner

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
    return calls.with_columns(
        access=pl.when(is_access).then(key).cast(pl.Categorical()),
        jurisdiction=pl.when(is_access).then(_measured()).otherwise("jurisdiction"),
    )


def _measured() -> pl.Expr:
    def is_placed(side: str) -> pl.Expr:
        digits = pl.col(f"{side}_digits")
        geographic = (
            digits.is_not_null() & ~is_toll_free(digits) & pl.col(f"{side}_state").is_not_null()
        )
        return geographic | pl.col(f"{side}_abroad")

    start, end = pl.col("from_state"), pl.col("to_state")
    return (
        pl.when("local")
        .then(word(Jurisdiction.LOCAL))
        .when(~(is_placed("from") & is_placed("to")))
        .then(word(Jurisdiction.UNKNOWN))
        .when((start == end) & (start == pl.col("tariff_state")))
        .then(word(Jurisdiction.INTRASTATE))
        .otherwise(word(Jurisdiction.INTERSTATE))
    )
