"""Native text cells turned into typed call records, each bad row with its cause."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import polars as pl

from common.errors import Refusal
from common.files.tabular import values
from common.periods import FIRST_YEAR, LAST_YEAR
from common.phone import NORTH_AMERICAN, PUNCTUATION
from tariffs.models import CallType
from tariffs.models.access import Direction, Route, TandemOwner

LONGEST_CALL_SECONDS = 7 * 86_400
LONGEST_SETUP_SECONDS = 3600
LONGEST_TEXT = 200
EARLIEST = pl.datetime(FIRST_YEAR, 1, 1).dt.epoch("s")
LATEST = pl.datetime(LAST_YEAR + 1, 1, 1).dt.epoch("s")
NO_ID = "-"
INCOMING = "Incoming call"
# What makes two rows the same call.
IDENTITY = ["answered", "seconds", "call_id", "from_number", "to_number"]
# What a format may tell of a row, beyond its native columns.
TOLD = {
    "unanswered": pl.Boolean,
    "account_is_hint": pl.Boolean,
    # The number whose account pays, if it is not the caller's.
    "payer": pl.String,
    # The switch's names for its channels, between spaces. They link the legs of one call.
    "channels": pl.String,
    # Reasons: why it is free; why it is no outbound call, though it may be a toll-free one; and
    # why it must be held.
    **dict.fromkeys(("never_billed", "never_left", "doubt"), pl.String),
    # Why it must be held if it is an incoming call, and if it is an account's outbound one.
    **dict.fromkeys(("sent_on", "may_have_left"), pl.String),
    # A person has said that it is not the call that another import has.
    "is_released": pl.Boolean,
}
# The rest of a record. A file's blocks carry only those that it has.
GIVEN = pl.Schema(
    {
        **TOLD,
        "account": pl.String,
        "type": pl.String,
        "payphone": pl.Boolean,
        "requests": pl.Int32,
        "miles": pl.Int32,
        "services": pl.String,
        "account_code": pl.String,
        **dict.fromkeys(("office", "direction", "route", "tandem_owner"), pl.String),
        **dict.fromkeys(("local", "blocked", "vertical"), pl.Boolean),
    }
)
# More of it, which only files with access records carry.
ACCESS_GIVEN = pl.Schema(
    {
        **dict.fromkeys(("cic", "trunk_group", "from_lrn", "to_lrn", "jip"), pl.String),
        # A switch gives the groups by which the call came and left, and no direction.
        **dict.fromkeys(("trunk_in", "trunk_out"), pl.String),
        # A route that gives way to the trunk group's own.
        "route_hint": pl.String,
        # A toll-free number was dialled, though the record may give what it was translated to.
        "was_toll_free": pl.Boolean,
        # Thousandths of a second: from seizure to the end, and what rounding added to `seconds`.
        **dict.fromkeys(("seized_ms", "spare_ms"), pl.Int32),
        # Of a switch's row that was found to be a carrier's: its length from the answer.
        "retail_seconds": pl.Int32,
    }
)
# Which rows are bad, and what to say of them.
Check = tuple[pl.Expr, pl.Expr]


def complete(records: pl.DataFrame, schema: Mapping[str, Any] = GIVEN) -> pl.DataFrame:
    return records.with_columns(
        pl.lit(False if kind == pl.Boolean else None, kind).alias(name)
        for name, kind in schema.items()
        if name not in records.columns
    )


def unreadable(column: str, value: pl.Expr, expected: str) -> pl.Expr:
    """The problem of a cell that has text but gave no value."""
    is_bad, words = _unreadable(column, value, expected)
    return pl.when(is_bad).then(words)


def _unreadable(column: str, value: pl.Expr, expected: str) -> Check:
    text = pl.col(column)
    words = pl.format(f"{column} “{{}}” is not {expected}", text.str.head(60))
    return text.is_not_null() & value.is_null(), words


def to_records(block: pl.DataFrame, *, zone: str, name: str) -> pl.DataFrame:
    """Columns: line, raw, problem, IDENTITY, and those of GIVEN that the block has."""
    if "started_at" in block.columns:
        block = block.with_columns(time=pl.coalesce("answered_at", "started_at"))
    else:
        block = block.with_columns(time=pl.col("answered_at"))
    block = block.with_columns(
        answered=values.epoch_seconds(block["time"], zone),
        duration=values.duration_seconds(block["seconds"]),
        from_number=values.telephone_numbers(block["from"]),
        to_number=values.telephone_numbers(block["to"]),
    )
    _refuse_day_first(block, name)
    if "ended_at" in block.columns:
        block = _with_length_from_end(block, zone)
    if "answered_after" in block.columns:
        block = block.with_columns(pl.col("answered") + pl.col("answered_after").fill_null(0))
    if "payer" in block.columns:
        payers = values.telephone_numbers(block["payer"].str.head(LONGEST_TEXT))
        block = block.with_columns(payers.replace("", None))
    if "unanswered" not in block.columns:
        is_empty = pl.col("answered_at").is_null() & (pl.col("duration").fill_null(0) == 0)
        block = block.with_columns(unanswered=is_empty)

    if "seized_at" in block.columns:
        block = _with_time_from_seizure(block, zone)

    optional = {column: each for column, each in _optional().items() if column in block.columns}
    block = block.with_columns(
        **{f"_{column}": value for column, (_, value, _) in optional.items()}
    )
    checks = [
        *_checks(block),
        *(_unreadable(c, pl.col(f"_{c}"), expected) for c, (_, _, expected) in optional.items()),
    ]
    # Wording a problem costs far more than finding one, so only bad rows are worded.
    bad = block.select(pl.any_horizontal(is_bad for is_bad, _ in checks).arg_true()).to_series()
    problems = block["problem"]
    if len(bad):
        worded = pl.coalesce("problem", *(pl.when(is_bad).then(words) for is_bad, words in checks))
        problems = problems.scatter(bad, block[bad].select(worded).to_series())
    codes = [column for column in optional if column in ACCESS_GIVEN]
    return block.select(
        "line",
        "raw",
        "call_id",
        "from_number",
        "to_number",
        *(c for c in (*TOLD, "account", "account_code") if c in block.columns),
        *(
            pl.col(f"_{c}").alias(target)
            for c, (target, _, _) in optional.items()
            if c not in codes
        ),
        *(pl.col(f"_{column}").replace("", None).alias(column) for column in codes),
        *(
            pl.col(column).cast(ACCESS_GIVEN[column], strict=False)
            for column in ("route_hint", "was_toll_free", "seized_ms", "spare_ms")
            if column in block.columns
        ),
        problem=problems,
        # An unanswered row may give no time at all.
        answered=pl.col("answered").fill_null(0),
        seconds=pl.col("duration").fill_null(0).clip(0, LONGEST_CALL_SECONDS).cast(pl.Int32),
    )


def _with_length_from_end(block: pl.DataFrame, zone: str) -> pl.DataFrame:
    """For the rows that give no length, or one that counts the ringing too."""
    between = pl.lit(values.seconds_between(block["answered_at"], block["ended_at"], zone))
    is_needed = pl.col("seconds").is_null() & pl.col("answered").is_not_null()
    length = pl.when(between >= 0).then(between)
    is_padded = pl.lit(False)
    if "may_count_ringing" in block.columns:
        # Two times that are cut to the second may be a second nearer than the call was long.
        is_padded = pl.col("may_count_ringing") & (length < pl.col("duration") - 1)
    is_bad = (
        is_needed
        & pl.all_horizontal(pl.col("answered_at", "ended_at").is_not_null())
        & length.is_null()
    )
    words = pl.format(
        "the end “{}” is not a time after the answer", pl.col("ended_at").str.head(60)
    )
    return block.with_columns(
        pl.coalesce("problem", pl.when(is_bad).then(words)),
        duration=pl.when(is_needed | is_padded).then(length).otherwise("duration"),
        seconds=pl.coalesce("seconds", length.cast(pl.String)),
    )


def _with_time_from_seizure(block: pl.DataFrame, zone: str) -> pl.DataFrame:
    seized = pl.lit(values.epoch_seconds(block["seized_at"], zone))
    lead = pl.when(pl.col("answered") >= seized).then(pl.col("answered") - seized)
    lead = pl.when(lead <= LONGEST_SETUP_SECONDS).then(lead)
    is_answered = ~pl.col("unanswered") & pl.col("answered").is_not_null()
    problem = unreadable("seized_at", lead, "a time in the hour before the answer")
    spare = pl.col("spare_ms").fill_null(0) if "spare_ms" in block.columns else 0
    return block.with_columns(
        pl.coalesce("problem", pl.when(is_answered).then(problem)),
        seized_ms=pl.when(is_answered).then((lead + pl.col("duration")) * 1000 - spare),
    )


def _trunk_group(text: pl.Expr) -> pl.Expr:
    """In capitals, and a number with no leading zeros, which a spreadsheet would drop."""
    name = text.str.to_uppercase().str.replace(r"^0+([0-9]*)$", "$1")
    return pl.when(name.str.contains(r"^[^|\x00-\x1f]{0,60}$")).then(name)


def tidy_trunk_group(name: str) -> str:
    return pl.select(_trunk_group(pl.lit(name))).item() or ""


def _code(column: str, pattern: str) -> pl.Expr:
    """Zeros stand for none."""
    text = pl.col(column).str.replace_all(PUNCTUATION, "")
    return pl.when(text.str.contains("^0+$")).then(pl.lit("")).otherwise(text.str.extract(pattern))


@cache
def _optional() -> dict[str, tuple[str, pl.Expr, str]]:
    """For each optional column: its name in a record, its value, and what it should hold."""
    kind = values.code(pl.col("type")).replace("tollfree", CallType.TOLL_FREE.value)
    # A service is one word or several; "+" or "," joins two services.
    services = pl.col("operator").str.to_lowercase().str.replace_all(r"\s*[+,;]\s*", "+")
    cic = pl.col("cic").str.extract("^([0-9]{1,4})$")
    choices = {
        "direction": Direction.values,
        "route": Route.values,
        "tandem_owner": TandemOwner.values,
    }
    return {
        **{
            c: (c, one_of(values.code(pl.col(c)), words), f"one of {', '.join(words)}")
            for c, words in choices.items()
        },
        **{
            c: (c, values.yes_or_no(pl.col(c)), "yes or no")
            for c in ("payphone", "local", "blocked", "vertical")
        },
        **{
            c: (c, _trunk_group(pl.col(c)), "a name of up to 60 characters")
            for c in ("trunk_group", "trunk_in", "trunk_out")
        },
        **{c: (c, _code(c, NORTH_AMERICAN), "ten digits") for c in ("from_lrn", "to_lrn")},
        "jip": ("jip", _code("jip", "^([0-9]{6})(?:[0-9]{4})?$"), "six digits"),
        "cic": ("cic", cic.str.zfill(4).replace("0000", ""), "up to four digits"),
        "office": ("office", pl.col("office").str.to_uppercase().str.head(60), "an office"),
        "type": ("type", one_of(kind, CallType.values), f"one of {', '.join(CallType.values)}"),
        "requests": ("requests", values.whole_number(pl.col("requests")), "a whole number"),
        "miles": ("miles", values.rounded_up(pl.col("miles")), "a distance"),
        "operator": ("services", values.code(services).str.head(LONGEST_TEXT), "a service"),
    }


def one_of(value: pl.Expr, choices: list[str]) -> pl.Expr:
    return pl.when(value.is_in(choices)).then(value)


def _checks(block: pl.DataFrame) -> list[Check]:
    answered, duration, connected = pl.col("answered"), pl.col("duration"), ~pl.col("unanswered")
    time = pl.col("time").str.head(60)
    checks = [
        (pl.col("call_id").fill_null("") == "", pl.lit("call_id is empty")),
        (connected & pl.col("answered_at").is_null(), pl.lit("answered_at is empty")),
        (
            pl.col("time").is_not_null() & answered.is_null(),
            pl.format("answered_at “{}” is not a date and time like 2026-03-01 14:05:00", time),
        ),
        (
            ~answered.is_between(EARLIEST, LATEST),
            pl.format(f"answered_at “{{}}” is not between {FIRST_YEAR} and {LAST_YEAR}", time),
        ),
        (connected & pl.col("seconds").is_null(), pl.lit("seconds is empty")),
        (duration > LONGEST_CALL_SECONDS, pl.format("seconds “{}” is over a week", "seconds")),
    ]
    # Numbers that are all plain digits need no searching.
    odd = [
        c
        for c in ("from", "to")
        if block[c].cast(pl.Int64, strict=False).count() < block[c].count()
    ]
    for column in ("call_id", "from", "to"):
        is_bad = pl.col(column).str.len_bytes() > LONGEST_TEXT
        if column in ("call_id", *odd):
            is_bad |= pl.col(column).str.contains(r"[\x1e\x1f]")
        words = f"{column} is over {LONGEST_TEXT} bytes long, or holds control characters"
        checks.append((is_bad, pl.lit(words)))
    for column in odd:
        shortened = f"{column} “{{}}” was shortened by a spreadsheet; format that column as text"
        checks.append(
            (pl.col(column).str.contains(values.SCIENTIFIC), pl.format(shortened, column))
        )
    return [*checks, _unreadable("seconds", duration, "a length like 61 or 0:01:01")]


def _refuse_day_first(block: pl.DataFrame, name: str) -> None:
    if not block["answered"].has_nulls():
        return
    # Rejecting only this row would leave its neighbours, like 03/04, misread.
    unread = block.filter(pl.col("answered").is_null())
    day_first = unread.filter(pl.col("time").str.contains(values.DAY_FIRST))
    if day_first.height:
        line, text = day_first.select("line", "time").row(0)
        raise Refusal(
            f"{name}, line {line}, answered_at: “{text}” has the day first, so the other dates "
            "may too. Send it with the date order day_first, or write dates as 2026-03-31.",
            field="file",
        )
