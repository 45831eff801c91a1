"""Ribbon (Sonus) accounting records. Only a STOP row is a call."""

import re

import polars as pl

from common.files.tabular import values
from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import CallFormat, length_of, only_calls, problem_if

# Counted from 1, as Ribbon does.
FIELDS = {
    "record_kind": 1,
    "gateway": 2,
    "call_id": 3,
    "zone": 5,
    "date": 6,
    "clock": 7,
    "time_to_answer": 10,
    "length": 14,
    "from": 20,
    "to": 21,
    "trunk_in": 34,
    "jip": 44,
    "cic": 45,
    "trunk_out": 68,
}
# Each release adds columns.
MOST_COLUMNS = 700
CALL, OTHER_KINDS = "STOP", ["START", "ATTEMPT", "INTERMEDIATE", "REBOOT", "SW_CHANGE"]
BANNER = r"(?i)^(?:Sonus Networks|Ribbon Comm)|^[^,]*File administratively closed"
# As in GMT-05:00-Eastern(US), where the offset is winter's all year.
REGIONS = {
    "Eastern": "America/New_York",
    "Central": "America/Chicago",
    "Mountain": "America/Denver",
    "Pacific": "America/Los_Angeles",
}


def _recognises(table: Table) -> bool:
    return any(
        len(row) > FIELDS["clock"]
        and row[0] in (CALL, *OTHER_KINDS)
        and re.fullmatch("0x[0-9A-Fa-f]+", row[FIELDS["call_id"] - 1])
        for row in table.first_rows
    )


def _layout(table: Table) -> Layout:
    positions = {name: number - 1 for name, number in FIELDS.items()}
    return Layout(positions, MOST_COLUMNS, needed=["to"])


def _starts(block: pl.DataFrame) -> pl.Series:
    """As text that `to_records` reads. With no zone, it is in the file's."""
    day = pl.col("date").str.replace(r"^(\d\d)/(\d\d)/(\d{4})$", "$3-$1-$2")
    wall = pl.concat_str(day, pl.col("clock").str.replace(r"\.\d*$", ""), separator=" ")
    zone = pl.col("zone").fill_null("")
    offset = pl.coalesce(
        zone.str.extract(r"^(?:GMT|UTC)([+-]\d\d:?\d\d)"),
        zone.replace_strict(values.ZONE_OFFSETS | {"": ""}, default=" " + zone),
    )
    times = block.select(
        wall=wall, text=wall + offset, region=zone.str.extract(r"(\w+?)(?:-Time)?[ -]?\(US")
    )
    starts = times["text"]
    for region, name in REGIONS.items():
        if len(rows := (times["region"] == region).arg_true()):
            epochs = values.epoch_seconds(times["wall"].gather(rows), name).cast(pl.String)
            starts = starts.scatter(rows, epochs.fill_null(times["wall"].gather(rows)))
    return starts


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    def milliseconds(column: str) -> pl.Expr:
        return pl.col(column).cast(pl.UInt32, strict=False).cast(pl.Int64) * 10

    kind, length = pl.col("record_kind").fill_null(""), milliseconds("length")
    fraction = pl.col("clock").str.extract(r"\.(\d{1,3})").str.pad_end(3, "0").cast(pl.Int64)
    calls = block.select(
        *("line", "raw", "from", "to", "trunk_in", "trunk_out", "cic", "jip", "record_kind"),
        pl.coalesce(
            problem_if(kind != CALL, "the record type “{}” is not read", kind),
            "problem",
            *(
                problem_if(
                    milliseconds(column).is_null(),
                    f"the {column.replace('_', ' ')} “{{}}” is not hundredths of a second",
                    pl.col(column),
                )
                for column in ("time_to_answer", "length")
            ),
        ).alias("problem"),
        **length_of(length),
        call_id=pl.concat_str("gateway", "call_id", separator="/"),
        answered_at=_starts(block),
        answered_after=(fraction.fill_null(0) + milliseconds("time_to_answer")) // 1000,
        account_is_hint=True,
    )
    return only_calls(calls, kind.is_in(OTHER_KINDS) | pl.col("raw").str.contains(BANNER))


RIBBON = CallFormat("ribbon", "Ribbon (Sonus) CSV", _recognises, _layout, _to_native)
