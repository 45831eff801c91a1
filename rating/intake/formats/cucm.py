"""Cisco Unified Communications Manager's call detail records. Its columns vary, so go by name."""

from dataclasses import replace

import polars as pl

from common.errors import Refusal
from common.files.tabular.reader import Layout, Table, column_name
from rating.intake.formats.base import CallFormat

REQUIRED = (
    *("cdrrecordtype", "callingpartynumber", "finalcalledpartynumber"),
    *("datetimeconnect", "duration", "pkid"),
)
OPTIONAL = ("datetimeorigination", "clientmattercode")
CALL_RECORD = "1"


def _names(table: Table) -> set[str]:
    return {column_name(cell) for row in table.first_rows for cell in row}


def _layout(table: Table) -> Layout:
    if "numberpacketssent" in _names(table):
        raise Refusal(
            f"{table.name} holds CUCM's quality records (CMR), not calls. Send the CDR file.",
            field="file",
        )
    layout = table.find_header(REQUIRED, OPTIONAL)
    beneath = table.first_rows[layout.skipped_lines : layout.skipped_lines + 1]
    has_types = any("INTEGER" in row for row in beneath)
    return replace(layout, skipped_lines=layout.skipped_lines + has_types)


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    def given(column: str, empty: str) -> pl.Expr:
        if column not in block.columns:
            return pl.lit(None, pl.String)
        return pl.when(pl.col(column) != empty).then(column)

    kind = pl.col("cdrrecordtype").fill_null("")
    other = pl.format("cdrRecordType “{}” is not a call", kind.str.head(60))
    return block.select(
        "line",
        "raw",
        pl.coalesce("problem", pl.when(kind != CALL_RECORD).then(other)),
        # It writes a backslash for an empty value.
        given("callingpartynumber", "\\").alias("from"),
        to=given("finalcalledpartynumber", "\\"),
        call_id="pkid",
        answered_at=given("datetimeconnect", "0"),
        started_at=given("datetimeorigination", "0"),
        seconds="duration",
        unanswered=pl.col("datetimeconnect").eq_missing("0"),
        account_code=given("clientmattercode", "\\"),
    )


CUCM = CallFormat(
    code="cucm",
    label="Cisco CUCM",
    recognises=lambda table: "cdrrecordtype" in _names(table),
    layout=_layout,
    to_native=_to_native,
)
