"""Asterisk's Master.csv, in the cdr_csv order and the cdr_custom one."""

import re

import polars as pl

from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import TIMESTAMP, CallFormat, lines_before

CSV_ORDER = (
    "accountcode src dst dcontext clid channel dstchannel lastapp lastdata "
    "start answer end duration billsec disposition amaflags"
)
CUSTOM_ORDER = (
    "clid src dst dcontext channel dstchannel lastapp lastdata "
    "start answer end duration billsec disposition amaflags accountcode"
)
USED = (
    "accountcode",
    "src",
    "dst",
    "channel",
    "dstchannel",
    "start",
    "answer",
    "billsec",
    "disposition",
)
# Up to five optional columns may follow.
MOST_COLUMNS = 21
DISPOSITIONS = ("ANSWERED", "NO ANSWER", "BUSY", "FAILED", "CONGESTION", "CANCEL", "UNKNOWN")


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    disposition = pl.col("disposition").fill_null("").str.to_uppercase()
    unknown = pl.format("disposition “{}” is not one that Asterisk writes", disposition)
    unanswered = disposition != "ANSWERED"
    return block.select(
        "line",
        "raw",
        pl.coalesce("problem", pl.when(~disposition.is_in(DISPOSITIONS)).then(unknown)),
        pl.col("src").alias("from"),
        # uniqueid may repeat or be absent; the two channels name a call.
        call_id=pl.concat_str("channel", "dstchannel", separator=" ", ignore_nulls=True),
        to="dst",
        answered_at=pl.when(~unanswered).then("answer"),
        started_at="start",
        seconds="billsec",
        unanswered=unanswered,
        account="accountcode",
        account_is_hint=True,
    )


def _format(code: str, label: str, order: str) -> CallFormat:
    positions = {name: order.split().index(name) for name in USED}

    def recognises(table: Table) -> bool:
        return any(
            len(row) >= len(order.split())
            and row[positions["disposition"]].upper() in DISPOSITIONS
            and re.fullmatch(TIMESTAMP, row[positions["start"]])
            for row in table.first_rows
        )

    def layout(table: Table) -> Layout:
        return Layout(positions, MOST_COLUMNS, lines_before(table))

    return CallFormat(code, label, recognises, layout, _to_native)


ASTERISK = _format("asterisk", "Asterisk Master.csv", CSV_ORDER)
ASTERISK_CUSTOM = _format("asterisk-custom", "Asterisk, cdr_custom order", CUSTOM_ORDER)
