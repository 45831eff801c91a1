"""The state and time zone of each call of an account that has moved."""

import polars as pl

from rating.pipeline.directory import Directory


def at_places(calls: pl.DataFrame, directory: Directory, *columns: str) -> pl.DataFrame:
    """Sets those columns as they were when each call was answered. `calls` is sorted by time."""
    if not directory.places:
        return calls
    then = calls.select("account_id", "answered").join_asof(
        directory.place_changes,
        left_on="answered",
        right_on="since",
        by="account_id",
        check_sortedness=False,
    )
    return calls.with_columns(
        pl.coalesce(then[name], pl.col(name).cast(pl.String)).cast(calls.schema[name]).alias(name)
        for name in columns
    )
