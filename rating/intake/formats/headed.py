"""A file of no known format, whose header's words and first values say what each column is."""

import re

import polars as pl

from common.files.tabular import values
from common.files.tabular.headers import TableKind, find_columns, has_columns
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from rating.intake.formats.base import CallFormat, cell, has_length, incoming, with_ids

ANSWERED = "answered|answer|completed?|connected|ok|success(?:ful)?|yes|y|true|200|normal clearing"
UNANSWERED = (
    "no ?answer|not answered|unanswered|missed|busy|user busy|failed|failure|cancell?ed|cancel|"
    "congestion|rejected|declined|abandoned|no|n|false|[3-6][0-9][0-9]"
)
_WHEN = "date|time|datetime|timestamp|stamp|at|on|call|epoch"
_PARTY = "party|phone|call|e|164|digits|id"
_STARTS = [f"answer|answered {_WHEN}", f"connect|connected {_WHEN}", f"start|started|begin {_WHEN}"]


def _is_time(text: str) -> bool:
    has_date = re.search(r"[0-9]{4}|[0-9]/[0-9]+/[0-9]|[0-9]-[A-Za-z]{3}-[0-9]", text)
    return bool(has_date) and not re.fullmatch(r"[0-9]{4,7}", text)


def _is_length(text: str) -> bool:
    return not values.duration_seconds(pl.Series([text])).has_nulls()


def _spaced(text: str) -> str:
    return re.sub(r"[_-]", " ", text.lower())


_has_digits = re.compile("[0-9]{3}").search
KIND = TableKind(
    "switch's calls",
    [
        Wanted(
            "call_id",
            ["call id|uuid|sid", "uuid|sid|uniqueid", "id", "cdr|record|unique id"],
            default="no id, so rows with the same time, numbers and length are one call",
        ),
        Wanted(
            "from",
            ["from|calling|src|source|ani", "caller|cli|clid|origin|originating"],
            also=_PARTY,
            fits=_has_digits,
        ),
        Wanted(
            "to",
            ["to|called|dst|dialed|dialled|dnis", "callee|dest|destination|terminating"],
            also=_PARTY,
            fits=_has_digits,
        ),
        Wanted(
            "answered_at",
            [*_STARTS, "answer|start", "date|datetime|timestamp", "time"],
            also=_WHEN,
            fits=_is_time,
        ),
        Wanted(
            "clock",
            [*_STARTS, "time"],
            also=f"{_WHEN}|day",
            fits=re.compile(r"(?i)[0-9]{1,2}:[0-9]{2}(?::[0-9.]+)? ?(?:[ap]m)?").fullmatch,
        ),
        Wanted("started_at", _STARTS, also=_WHEN, fits=_is_time),
        Wanted(
            "seconds",
            [
                "billsec",
                "billable|talk|conversation secs?|seconds|time|duration",
                "duration|length|seconds|secs",
            ],
            also="call",
            fits=_is_length,
        ),
        Wanted(
            "ended_at",
            [f"end|ended|disconnect|release|stop|hangup {_WHEN}"],
            also=_WHEN,
            fits=_is_time,
        ),
        Wanted(
            "disposition",
            ["disposition", "status", "result|outcome", "answered"],
            also="call",
            fits=lambda text: re.fullmatch(f"{ANSWERED}|{UNANSWERED}", _spaced(text)),
            default="every row with a length was answered",
        ),
        Wanted(
            "in_or_out",
            ["direction"],
            also="call",
            fits=re.compile(r"(?i)(?:in|out)(?:bound|coming|going|\b).*").fullmatch,
        ),
        Wanted("account", ["account"], also="id"),
        Wanted("account_code", ["account code", "matter|project code"], also="client"),
    ],
    [["from"], ["to"], ["answered_at"], ["seconds", "ended_at"]],
    amounts=["seconds"],
)


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    time = pl.col("answered_at")
    if "clock" in block:
        joined = pl.concat_str(time, "clock", separator=" ")
        block = block.with_columns(
            answered_at=pl.when(time.str.contains(":")).then(time).otherwise(joined)
        )
    block = block.with_columns(seconds=cell(block, "seconds"), account_is_hint=True)
    if "disposition" in block:
        word = pl.col("disposition").fill_null("").str.to_lowercase().str.replace_all("[_-]", " ")
        answered = word.str.contains(f"^(?:{ANSWERED})$")
        lasted = has_length("seconds") | (pl.col("seconds").is_null() & time.is_not_null())
        is_untold = ~answered & ~word.str.contains(f"^(?:{UNANSWERED})$") & lasted
        untold = pl.format("disposition “{}” does not say if it was answered", word.str.head(60))
        block = block.with_columns(
            pl.coalesce("problem", pl.when(is_untold).then(untold)), unanswered=~answered
        )
    return with_ids(incoming(block))


HEADED = CallFormat(
    code="headed",
    label="Any other, by its header",
    recognises=lambda table: has_columns(table, KIND, FileReading()),
    layout=lambda table: find_columns(table, KIND, FileReading()),
    to_native=_to_native,
    kind=KIND,
)
