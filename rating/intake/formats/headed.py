"""A file of no known format, whose header's words and first values say what each column is."""

import re

import polars as pl

from common.files.tabular import values
from common.files.tabular.headers import TableKind, find_columns, has_columns
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted, words_of
from rating.intake import clocks
from rating.intake.formats.base import CallFormat, cell, has_length, incoming, with_ids
from rating.intake.formats.endings import by_ending, spaced
from rating.intake.formats.mapped import UNITS, length_in
from rating.intake.records import INCOMING

ANSWERED = "answered|answer|completed?|connected|ok|success(?:ful)?|yes|y|true|200|normal clearing"
UNANSWERED = (
    "no ?answer|not answered|unanswered|missed|busy|user busy|failed|failure|cancell?ed|cancel|"
    "congestion|rejected|declined|abandoned|no|n|false|[3-6][0-9][0-9]"
)
UNIT_WORDS = {
    **UNITS,
    **dict.fromkeys(("s", "sec", "secs", "second"), UNITS["seconds"]),
    **dict.fromkeys(("m", "min", "mins", "minute"), UNITS["minutes"]),
    **dict.fromkeys(("ms", "msec", "millisecond"), UNITS["milliseconds"]),
}
CAME_IN = r"^(?:in$|(?:inbound|incoming|received)\b)"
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
                "billable|talk|talking|conversation secs?|seconds|time|duration",
                "talk|talking|talked|conversation",
                "connected|answered secs?|seconds|duration",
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
        Wanted("call_kind", ["call type", "type|kind|category"], also="call"),
        Wanted(
            "cause",
            ["cause", "hangup|disconnect|release|termination|end reason"],
            also="call|code|hangup|hang|up|disconnect|release|termination|end|q|850|isdn",
        ),
        Wanted(
            "sip_code",
            ["sip code|status|response", "response|status code"],
            also="code|status|response|final|last|term",
        ),
        Wanted(
            "unit",
            ["units?|uom"],
            also="duration|length|time",
            fits=lambda text: text.lower() in UNIT_WORDS,
        ),
        Wanted(
            "other_leg",
            ["[ab]leg|bridged?|peer uuid|id", "[ab]|other leg uuid|id"],
            also="call|unique",
        ),
        *clocks.COLUMNS,
        Wanted("account", ["account"], also="id"),
        Wanted("account_code", ["account code", "matter|project code"], also="client"),
    ],
    [["from"], ["to"], ["answered_at"], ["seconds", "ended_at"]],
    amounts=["seconds"],
)


def _told_by_header(reading: FileReading) -> dict[str, pl.Expr]:
    words = {column.read_as: words_of(column.header) for column in reading.columns}
    time, length = words.get("answered_at", []), words.get("seconds", [])
    is_talk = re.search("bill|talk|conversation|connected|answered", "".join(length))
    # “Duration (mm:ss)” and “Length (m:s)” name no unit.
    units = [word for word in length if word in UNIT_WORDS and len(word) > 1]
    return {
        "is_answer_time": pl.lit(bool(re.search("answer|connect", "".join(time)))),
        "is_talk_time": pl.lit(bool(is_talk)),
        "header_unit": pl.lit(units[0] if len(units) == 1 else "seconds"),
    }


def _with_length(block: pl.DataFrame) -> pl.DataFrame:
    word = pl.coalesce(cell(block, "unit").str.to_lowercase(), "header_unit")
    unit = word.replace_strict(UNIT_WORDS, default=None, return_dtype=pl.Int64)
    unknown = pl.format("unit “{}” is not seconds, minutes or milliseconds", word.str.head(60))
    scaled = pl.when(unit != UNITS["seconds"]).then(length_in(unit)["seconds"])
    # Times that stop at the minute say less than the length does.
    are_exact = [
        ~cell(block, name).str.contains(r"[ T][0-9]{1,2}:[0-9]{2}(?:$|[^:])")
        for name in ("answered_at", "ended_at")
    ]
    return block.with_columns(
        pl.coalesce("problem", pl.when(unit.is_null() & has_length("seconds")).then(unknown)),
        seconds=pl.coalesce(scaled, "seconds"),
        may_count_ringing=pl.all_horizontal("is_answer_time", ~pl.col("is_talk_time"), *are_exact),
    )


def _with_direction(block: pl.DataFrame) -> pl.DataFrame:
    if "in_or_out" in block or "call_kind" not in block:
        return incoming(block)
    came_in = spaced(pl.col("call_kind")).str.contains(CAME_IN)
    return block.with_columns(never_left=pl.when(came_in).then(pl.lit(INCOMING)))


def _with_legs(block: pl.DataFrame) -> pl.DataFrame:
    if "other_leg" not in block or "channels" not in block:
        return block
    # A stand-in for no leg, as 0 or “none”, would join every call to every other.
    ids = (pl.col(c).str.extract(r"^(\S{0,60}[1-9]\S{0,60})$") for c in ("call_id", "other_leg"))
    return block.with_columns(pl.concat_str("channels", *ids, separator=" ", ignore_nulls=True))


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    time = pl.col("answered_at")
    if "clock" in block:
        block = clocks.with_clock(block)
    block = _with_length(block.with_columns(seconds=cell(block, "seconds"), account_is_hint=True))
    if "disposition" in block:
        word = spaced(pl.col("disposition"))
        answered = word.str.contains(f"^(?:{ANSWERED})$")
        lasted = has_length("seconds") | (pl.col("seconds").is_null() & time.is_not_null())
        is_untold = ~answered & ~word.str.contains(f"^(?:{UNANSWERED})$") & lasted
        untold = pl.format("disposition “{}” does not say if it was answered", word.str.head(60))
        block = block.with_columns(
            pl.coalesce("problem", pl.when(is_untold).then(untold)), unanswered=~answered
        )
    else:
        was_answered = (pl.col("is_answer_time") & time.is_not_null()) | (
            pl.col("is_talk_time") & has_length("seconds")
        )
        block = by_ending(block, was_answered=was_answered)
    return _with_legs(with_ids(_with_direction(block)))


HEADED = CallFormat(
    code="headed",
    label="Any other, by its header",
    recognises=lambda table: has_columns(table, KIND, FileReading()),
    layout=lambda table: find_columns(table, KIND, FileReading()),
    to_native=_to_native,
    kind=KIND,
    told_by_header=_told_by_header,
)
