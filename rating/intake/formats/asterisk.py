"""Asterisk's Master.csv, in the cdr_csv order and the cdr_custom one, or under a header."""

import re
from dataclasses import replace

import polars as pl

from common.files.tabular.reader import Layout, Table, column_name
from common.files.tabular.values import duration_seconds
from rating.intake import clocks
from rating.intake.formats.asterisk_routes import doubts
from rating.intake.formats.base import TIMESTAMP, CallFormat, cell, has_length, lines_before

CSV_ORDER = (
    "accountcode src dst dcontext clid channel dstchannel lastapp lastdata "
    "start answer end duration billsec disposition amaflags"
)
CUSTOM_ORDER = (
    "clid src dst dcontext channel dstchannel lastapp lastdata "
    "start answer end duration billsec disposition amaflags accountcode"
)
USED = (
    *("accountcode", "src", "dst", "dcontext", "channel", "dstchannel", "lastapp", "lastdata"),
    *("start", "answer", "billsec", "disposition", "amaflags"),
)
# What an export from the database, as FreePBX's, must name, beside a time.
HEADED = ("src", "dst", "billsec", "disposition")
HEADER_ALIASES = {
    **{"calldate": "start", "call_date": "start", "account_code": "accountcode"},
    **clocks.ALIASES,
}
CLOCKS = [each.name for each in clocks.COLUMNS]
# Up to five optional columns may follow.
MOST_COLUMNS = 21
DISPOSITIONS = ("ANSWERED", "NO ANSWER", "BUSY", "FAILED", "CONGESTION", "CANCEL", "UNKNOWN")
# The database keeps the flag as a number.
OMITTED = ("OMIT", "1")
# A name that is one channel's alone. A trunk's plain name may stand on many calls at once.
ONE_CHANNEL = r"^Local/|-[0-9a-f]{8}$"


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    disposition = pl.col("disposition").fill_null("").str.to_uppercase()
    unknown = pl.format("disposition “{}” is not one that Asterisk writes", disposition)
    untold = pl.lit("disposition is UNKNOWN, but billsec is not 0")
    unanswered = disposition != "ANSWERED"
    channel, other = cell(block, "channel"), cell(block, "dstchannel")
    channels = pl.concat_str(channel, other, separator=" ", ignore_nulls=True)
    columns = {
        # uniqueid may repeat or be absent; the two channels name a call.
        "call_id": channels if "channel" in block else cell(block, "uniqueid").fill_null("-"),
        "answered_at": pl.when(~unanswered).then("answer" if "answer" in block else "start"),
        "started_at": cell(block, "start"),
    }
    if "answer" not in block:
        lengths = block.select(duration=cell(block, "duration"), billsec="billsec")
        ringing = pl.lit(
            duration_seconds(lengths["duration"]) - duration_seconds(lengths["billsec"])
        )
        columns["answered_after"] = pl.when(~unanswered).then(ringing.clip(0))
    if "dstchannel" in block:
        columns["never_left"] = pl.when(other.is_null()).then(pl.lit("It reached no other channel"))
    if "channel" in block:
        own = pl.when(other.str.contains(ONE_CHANNEL)).then(other)
        columns["channels"] = pl.concat_str(channel, own, separator=" ", ignore_nulls=True)
    return block.select(
        "line",
        "raw",
        pl.coalesce(
            "problem",
            pl.when(~disposition.is_in(DISPOSITIONS)).then(unknown),
            pl.when((disposition == "UNKNOWN") & has_length("billsec")).then(untold),
        ),
        pl.col("src").alias("from"),
        *(name for name in CLOCKS if name in block),
        to="dst",
        seconds="billsec",
        unanswered=unanswered,
        account=cell(block, "accountcode"),
        account_is_hint=True,
        never_billed=pl.when(cell(block, "amaflags").str.to_uppercase().is_in(OMITTED)).then(
            pl.lit("The switch marked it OMIT")
        ),
        **doubts(block),
        **columns,
    )


def _header(table: Table) -> set[str]:
    """The names in its header, if it has one that will do."""
    for row in table.first_rows:
        names = {HEADER_ALIASES.get(name, name) for name in map(column_name, row)}
        if names.issuperset(HEADED) and names & {"start", "answer"}:
            return names
    return set()


def _positions(order: str) -> dict[str, int]:
    return {name: order.split().index(name) for name in USED}


def _is_in_order(table: Table, order: str) -> bool:
    positions = _positions(order)
    return any(
        len(row) >= len(order.split())
        and row[positions["disposition"]].upper() in DISPOSITIONS
        and re.fullmatch(TIMESTAMP, row[positions["start"]])
        for row in table.first_rows
    )


def _format(code: str, label: str, order: str) -> CallFormat:
    def recognises(table: Table) -> bool:
        takes_any_header = order == CSV_ORDER and not _is_in_order(table, CUSTOM_ORDER)
        return _is_in_order(table, order) or (takes_any_header and bool(_header(table)))

    def layout(table: Table) -> Layout:
        names = _header(table)
        if not names or (_is_in_order(table, order) and not names.issuperset(USED)):
            return Layout(_positions(order), MOST_COLUMNS, lines_before(table))
        instead = {"answer": "duration", "channel": "uniqueid"}
        optional = [name if name in names else instead.get(name, name) for name in USED]
        found = table.find_header(HEADED, [*optional, *CLOCKS], HEADER_ALIASES)
        return replace(found, width=max(found.width, MOST_COLUMNS))

    return CallFormat(code, label, recognises, layout, _to_native)


ASTERISK = _format("asterisk", "Asterisk Master.csv", CSV_ORDER)
ASTERISK_CUSTOM = _format("asterisk-custom", "Asterisk, cdr_custom order", CUSTOM_ORDER)
