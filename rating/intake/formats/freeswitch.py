"""FreeSWITCH's Master.csv, from mod_cdr_csv's default template."""

import re

import polars as pl

from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import TIMESTAMP, CallFormat, has_length, lines_before

POSITIONS = {
    "from": 1,
    "to": 2,
    "started_at": 4,
    "answered_at": 5,
    "seconds": 8,
    "call_id": 10,
    "account": 12,
}
HANGUP_CAUSE = 9
OTHER_LEG = 11
# A template may add columns after the usual fifteen.
MOST_COLUMNS = 40
UUID = r"[0-9a-fA-F-]{36}"
CAUSE = r"^[A-Z][A-Z_]+$"


def _is_call(row: list[str]) -> bool:
    return bool(
        len(row) > POSITIONS["call_id"]
        and re.fullmatch(TIMESTAMP, row[POSITIONS["started_at"]])
        and re.fullmatch(CAUSE, row[HANGUP_CAUSE].upper())
        and re.fullmatch(UUID, row[POSITIONS["call_id"]])
    )


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    cause = pl.col("cause").fill_null("")
    shifted = pl.when(~cause.str.to_uppercase().str.contains(CAUSE)).then(
        pl.format("“{}” stands where the hangup cause should", cause.str.head(60))
    )
    # The cause says nothing of the answer: only its time does.
    return block.with_columns(
        pl.coalesce("problem", shifted),
        unanswered=pl.col("answered_at").is_null() & ~has_length("seconds"),
        channels=pl.concat_str(
            "call_id",
            pl.col("other_leg").str.extract(f"^({UUID})$"),
            separator=" ",
            ignore_nulls=True,
        ),
        account_is_hint=True,
    )


def _layout(table: Table) -> Layout:
    positions = POSITIONS | {"cause": HANGUP_CAUSE, "other_leg": OTHER_LEG}
    return Layout(positions, MOST_COLUMNS, lines_before(table))


FREESWITCH = CallFormat(
    code="freeswitch",
    label="FreeSWITCH Master.csv",
    recognises=lambda table: any(map(_is_call, table.first_rows)),
    layout=_layout,
    to_native=_to_native,
)
