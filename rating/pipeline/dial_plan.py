"""A source's dial plan: from the number as dialled to the number meant, and what is free."""

from collections.abc import Mapping, Sequence

import polars as pl

from common.phone import NORTH_AMERICAN, PUNCTUATION, WRAPPINGS
from rating.models import Source
from rating.pipeline.outcome import not_billable

LOCAL = r"^[2-9][0-9]{6}$"
COMPLETE = r"^(?:1?[2-9][0-9]{9}|[2-9][0-9]{6}|011[2-9][0-9]{6,14}|[2-9]11)$"
ABROAD_WITH_NO_PLUS = r"^[2-9](?:[0-9]{7,8}|[0-9]{10,14})$"
# Each source, with the ids of its imports.
Sources = Mapping[Source, Sequence[int]]


def _unwrapped(numbers: pl.Series) -> pl.Series:
    """The number inside sip:+16815550100@host, "Name" <3045550100> or *676815550100#."""
    rows = (numbers.str.len_bytes() != 10).arg_true()
    if rows.is_empty():
        return numbers
    odd = numbers.gather(rows)
    bare = odd
    for wrapping in WRAPPINGS:
        bare = bare.str.replace(wrapping, "${1}")
    bare = bare.str.replace_all(PUNCTUATION, "")
    found = bare.str.extract(NORTH_AMERICAN).fill_null(bare.str.extract(r"^(\+?[0-9]+)$"))
    return numbers.scatter(rows, found.fill_null(odd))


def as_meant(calls: pl.DataFrame, sources: Sources) -> pl.DataFrame:
    calls = calls.with_columns(_unwrapped(calls[column]) for column in ("from_number", "to_number"))
    for source, imports in sources.items():
        is_its = pl.col("call_import_id").is_in(imports)
        for column in ("from_number", "to_number"):
            number = pl.col(column)
            prefixes = source.dial_out_prefixes if column == "to_number" else []
            for prefix in sorted(prefixes, key=len, reverse=True):
                rest = pl.col(column).str.strip_prefix(prefix)
                # A whole number that merely begins with the prefix's digit is left alone.
                fits = is_its & ~number.str.contains(COMPLETE) & rest.str.contains(COMPLETE)
                whole = pl.coalesce(rest.str.extract(NORTH_AMERICAN), rest)
                calls = calls.with_columns(
                    pl.when(fits).then(whole).otherwise(number).alias(column)
                )
            if source.omits_plus:
                is_abroad = is_its & number.str.contains(ABROAD_WITH_NO_PLUS)
                calls = calls.with_columns(
                    pl.when(is_abroad).then("+" + number).otherwise(number).alias(column)
                )
            if source.home_area_code:
                is_short = is_its & number.str.contains(LOCAL)
                whole = pl.lit(source.home_area_code) + number
                calls = calls.with_columns(
                    pl.when(is_short).then(whole).otherwise(number).alias(column)
                )
    return calls


def with_source_accounts(calls: pl.DataFrame, sources: Sources) -> pl.DataFrame:
    """Adds source_account, if some source is one customer's."""
    owners = {pk: s.account_id for s, imports in sources.items() if s.account_id for pk in imports}
    if not owners:
        return calls
    owner = pl.col("call_import_id").replace_strict(owners, default=None, return_dtype=pl.Int32)
    return calls.with_columns(source_account=owner)


def settle_free_calls(calls: pl.DataFrame, sources: Sources) -> pl.DataFrame:
    for source, imports in sources.items():
        is_its = pl.col("call_import_id").is_in(imports)
        is_dialled = pl.col("call_type") == "outbound"
        local = [prefix.ljust(10, "X") for prefix in source.local_prefixes]
        for patterns, column, applies, reason in (
            (local, "to_number", is_its & is_dialled, "Local call"),
            (source.free_numbers, "to_number", is_its, f"{source} does not bill this number"),
            (source.free_callers, "from_number", is_its, f"{source} does not bill this caller"),
        ):
            if patterns:
                matches = pl.col(column).str.contains(_regex(patterns))
                calls = not_billable(calls, applies & matches, reason)
    return calls


def _regex(patterns: Sequence[str]) -> str:
    either = "|".join(patterns).upper().replace("X", "[0-9]").replace("*", ".*")
    return f"^(?:{either})$"
