"""BroadWorks accounting records as CSV. Times are in UTC."""

import re

import polars as pl

from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import CallFormat, length_of, only_calls, problem_if
from rating.intake.formats.toll_free import is_toll_free_text
from rating.intake.records import INCOMING

# Counted from 1, as BroadWorks does.
FIELDS = {
    "call_id": 1,
    "record_kind": 3,
    "user": 4,
    "direction": 6,
    "from": 7,
    "to": 9,
    "started_at": 10,
    "disposition": 12,
    "answered_at": 13,
    "ended_at": 14,
    "cic": 17,
    "translated": 21,
    "account_code": 34,
}
# Each release adds columns.
MOST_COLUMNS = 700
CALL, OTHER_KINDS = "Normal", ["Start", "End", "Long Duration"]
VERSION = r"version=\S+ +encoding="


def _has_version(table: Table) -> bool:
    return bool(re.match(VERSION, table.first_lines(1)))


def _recognises(table: Table) -> bool:
    call = r"(?m)^[^,]+,[^,]*,Normal,[^,]*,[^,]*,(?:Originating|Terminating),"
    return _has_version(table) or bool(re.search(call, table.first_lines()))


def _layout(table: Table) -> Layout:
    positions = {name: number - 1 for name, number in FIELDS.items()}
    return Layout(positions, MOST_COLUMNS, int(_has_version(table)), needed=["ended_at"])


def _without_escapes(text: str) -> str:
    """It quotes nothing, and writes a comma in a value as \\,."""
    return text.replace("\\\\", "/").replace("\\,", ";").replace('"', "'")


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    def instant(column: str) -> pl.Expr:
        return pl.col(column).str.to_datetime("%Y%m%d%H%M%S%.f", time_unit="ms", strict=False)

    def as_text(column: str) -> pl.Expr:
        return pl.coalesce(instant(column).dt.strftime("%Y-%m-%d %H:%M:%SZ"), column)

    kind, way = pl.col("record_kind").fill_null(""), pl.col("direction").str.to_lowercase()
    answer = pl.col("disposition").fill_null("")
    is_answered, is_incoming = answer.str.starts_with("Yes"), way == "terminating"
    length = (instant("ended_at") - instant("answered_at")).dt.total_milliseconds()
    is_toll_free = is_toll_free_text("to")
    called = pl.when(is_toll_free | is_incoming).then("to")
    same_call = [pl.col("from", "to").str.tail(10), pl.col("answered_at").str.head(14)]
    calls = block.select(
        *("line", "raw", "call_id", "account_code", "record_kind"),
        pl.coalesce(
            problem_if(kind != CALL, "the record type “{}” is not read", kind),
            "problem",
            problem_if(
                ~is_answered & ~answer.str.starts_with("No"), "“{}” is not Yes or No", answer
            ),
            problem_if(
                is_answered & ~(length >= 0).fill_null(False),
                "the release “{}” is not a time after the answer",
                pl.col("ended_at"),
            ),
        ).alias("problem"),
        pl.coalesce("from", pl.when(~is_incoming).then("user")),
        **length_of(pl.when(is_answered).then(length)),
        to=pl.coalesce(called, "translated", "to"),
        answered_at=pl.when(is_answered).then(as_text("answered_at")),
        started_at=as_text("started_at"),
        unanswered=~is_answered,
        # Whoever forwards a call pays for its further way.
        payer=pl.when(~is_incoming & (pl.col("user") != pl.col("from"))).then("user"),
        never_left=pl.when(is_incoming).then(pl.lit(INCOMING)),
        # A toll-free call between two of its users has a row for each.
        channels=pl.when(is_toll_free).then(pl.concat_str(same_call, separator="/")),
        direction=way,
        cic=pl.col("cic").str.extract("([0-9]{1,4})$"),
        account_is_hint=True,
    )
    is_other = kind.is_in(OTHER_KINDS) | pl.col("raw").str.contains(f"^{VERSION}")
    return only_calls(calls, is_other)


BROADWORKS = CallFormat(
    "broadworks", "BroadWorks CSV", _recognises, _layout, _to_native, tidy=_without_escapes
)
