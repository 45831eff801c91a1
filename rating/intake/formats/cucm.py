"""Cisco Unified Communications Manager's call detail records. Its columns vary, so go by name."""

from dataclasses import replace

import polars as pl

from common.errors import Refusal
from common.files.tabular.reader import Layout, Table, column_name
from rating.intake.formats.base import CallFormat, has_length

REQUIRED = (
    *("cdrrecordtype", "callingpartynumber", "finalcalledpartynumber"),
    *("datetimeconnect", "duration", "pkid"),
)
OPTIONAL = (
    *("datetimeorigination", "clientmattercode", "originalcalledpartynumber", "lastredirectdn"),
    *("outpulsedcallingpartynumber", "outpulsedlastredirectingnumber"),
    *("origlegcallidentifier", "destlegidentifier"),
)
WHOLE = r"[0-9]{10}"
CALL_RECORD = "1"


class QualityRecordsError(Refusal):
    """CUCM sends these beside its calls."""


def _names(table: Table) -> set[str]:
    return {column_name(cell) for row in table.first_rows for cell in row}


def _layout(table: Table) -> Layout:
    if "numberpacketssent" in _names(table):
        raise QualityRecordsError(
            f"{table.name} holds CUCM's quality records (CMR), not calls. Send the CDR file.",
            field="file",
        )
    layout = table.find_header(REQUIRED, OPTIONAL)
    beneath = table.first_rows[layout.skipped_lines : layout.skipped_lines + 1]
    has_types = any("INTEGER" in row for row in beneath)
    return replace(layout, skipped_lines=layout.skipped_lines + has_types)


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    def given(column: str, empty: str = "\\") -> pl.Expr:
        """It writes a backslash for an empty value."""
        if column not in block.columns:
            return pl.lit(None, pl.String)
        return pl.when(pl.col(column) != empty).then(column)

    def tail(column: str) -> pl.Expr:
        return given(column).str.strip_suffix("#").str.tail(10)

    # Whoever forwarded a call pays for its further way. So does one who transferred it, if known.
    caller, diverter, final = (
        given("callingpartynumber"),
        given("lastredirectdn"),
        tail("finalcalledpartynumber"),
    )
    is_diverted = (tail("lastredirectdn") != final) & (
        diverter.str.contains(WHOLE) | (tail("originalcalledpartynumber") != final)
    )
    payer = (
        pl.when(is_diverted & ~diverter.str.contains(WHOLE))
        .then(pl.coalesce(given("outpulsedlastredirectingnumber"), diverter))
        .when(is_diverted)
        .then(diverter)
        .when(~caller.fill_null("").str.contains(WHOLE))
        .then(given("outpulsedcallingpartynumber"))
    )
    legs = [given(column, "0") for column in ("origlegcallidentifier", "destlegidentifier")]
    kind = pl.col("cdrrecordtype").fill_null("")
    other = pl.format("cdrRecordType “{}” is not a call", kind.str.head(60))
    return block.select(
        "line",
        "raw",
        pl.coalesce("problem", pl.when(kind != CALL_RECORD).then(other)),
        caller.alias("from"),
        to=given("finalcalledpartynumber"),
        call_id="pkid",
        answered_at=given("datetimeconnect", "0"),
        started_at=given("datetimeorigination", "0"),
        seconds="duration",
        unanswered=pl.col("datetimeconnect").eq_missing("0") & ~has_length("duration"),
        payer=payer,
        channels=pl.concat_str("pkid", *legs, separator=" ", ignore_nulls=True),
        account_code=given("clientmattercode"),
    )


CUCM = CallFormat(
    code="cucm",
    label="Cisco CUCM",
    recognises=lambda table: "cdrrecordtype" in _names(table),
    layout=_layout,
    to_native=_to_native,
)
