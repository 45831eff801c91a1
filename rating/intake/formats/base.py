import re
from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

from common.files.tabular.headers import TableKind
from common.files.tabular.reader import Layout, Table
from common.files.tabular.report import FileReading
from rating.intake.records import INCOMING, NO_ID

TIMESTAMP = r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[ T]\d{1,2}:\d\d.*"


@dataclass(frozen=True)
class CallFormat:
    code: str
    label: str
    recognises: Callable[[Table], bool]
    layout: Callable[[Table], Layout]
    # Turns a block of the format's cells into the native format's, still as text. It may set
    # `problem`, and add `ended_at`, `answered_after` and the columns of `records.TOLD`.
    to_native: Callable[[pl.DataFrame], pl.DataFrame]
    # If its columns can be mapped as it is imported, what they may be.
    kind: TableKind | None = None
    # Makes its text plain CSV.
    tidy: Callable[[str], str] = str
    # Its equal rows are separate calls.
    has_no_ids: bool = False
    # What its header's words say of every row, as more columns for `to_native`.
    told_by_header: Callable[[FileReading], dict[str, pl.Expr]] = lambda _: {}


def cell(block: pl.DataFrame, column: str) -> pl.Expr:
    """Empty where the file lacks the column."""
    return pl.col(column) if column in block else pl.lit(None, pl.String)


def has_length(column: str) -> pl.Expr:
    return pl.col(column).str.contains("[1-9]").fill_null(False)


def problem_if(is_bad: pl.Expr, words: str, *values: pl.Expr) -> pl.Expr:
    shown = (each.cast(pl.String).fill_null("").str.head(60) for each in values)
    return pl.when(is_bad).then(pl.format(words, *shown))


def length_of(milliseconds: pl.Expr) -> dict[str, pl.Expr]:
    """`seconds`, rounded up, and what that added."""
    return {
        "seconds": ((milliseconds + 999) // 1000).cast(pl.String),
        "spare_ms": -milliseconds % 1000,
    }


def only_calls(block: pl.DataFrame, is_other: pl.Expr) -> pl.DataFrame:
    """Other rows have other columns, so nothing more is read from them."""
    others = block.select(is_other.fill_null(False)).to_series()
    block = block.with_columns(never_billed=cell(block, "never_billed"))
    if not others.any():
        return block
    read = pl.exclude("line", "raw", "call_id", "never_billed", "unanswered", "account_is_hint")
    unanswered = {"unanswered": pl.col("unanswered") | others} if "unanswered" in block else {}
    return block.with_columns(
        pl.when(~others).then(read).name.keep(),
        call_id=pl.when(others).then(pl.col("raw").str.head(40)).otherwise("call_id"),
        never_billed=pl.when(others)
        .then(pl.lit("Not the record of a call"))
        .otherwise("never_billed"),
        **unanswered,
    )


def incoming(block: pl.DataFrame) -> pl.DataFrame:
    if "in_or_out" not in block:
        return block
    is_incoming = pl.col("in_or_out").str.contains(r"(?i)^(?:in(?:bound|coming)?|terminating)\b")
    return block.with_columns(never_left=pl.when(is_incoming).then(pl.lit(INCOMING)))


def with_ids(block: pl.DataFrame) -> pl.DataFrame:
    """With no id, a call is told from another by its time, numbers and length alone."""
    if "call_id" not in block:
        return block.with_columns(call_id=pl.lit(NO_ID))
    # Rows with one id and the same numbers are legs, if they overlap.
    key = pl.concat_str("call_id", pl.col("from", "to").fill_null("").str.tail(10), separator="/")
    return block.with_columns(channels=key.str.replace_all(" ", "_", literal=True).str.head(250))


def lines_before(table: Table) -> int:
    """The switch writes no header or title, but people add them: lines with no time of day."""
    for number, row in enumerate(table.first_rows):
        if any(re.search(r"\d:\d\d", cell) for cell in row) and sum(map(bool, row)) > 3:
            return number
    return 0
