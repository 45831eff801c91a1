"""What a file says of its times outside their own cells: in a header, or in another column."""

import re
from functools import cache
from zoneinfo import available_timezones

import polars as pl

from common.files.tabular import values
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted, words_of

TIMES = ("answered_at", "started_at", "ended_at", "seized_at")
REGIONS = {
    **dict.fromkeys(("eastern", "et"), "America/New_York"),
    **dict.fromkeys(("central", "ct"), "America/Chicago"),
    **dict.fromkeys(("mountain", "mt"), "America/Denver"),
    **dict.fromkeys(("pacific", "pt"), "America/Los_Angeles"),
    **dict.fromkeys(("z", "zulu"), "UTC"),
}
OFFSET = r"([+-])(0?[0-9]|1[0-4])(?::?([0-5][0-9]))?"
TWELVE_HOURS = r"(?:^|[ T])(?:0?[1-9]|1[0-2]):[0-9]{2}(?::[0-9]{2})?$"
MIDNIGHT = r"(?i)[ T](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?am)$"


@cache
def _zones() -> dict[str, str]:
    return {zone.lower(): zone for zone in available_timezones() - {"localtime", "Factory"}}


def _meaning(text: str) -> tuple[str, int] | None:
    """A zone, and the seconds by which the clock is ahead of it."""
    name = values.ZONE_OFFSETS.get(text.upper(), text).lower()
    if offset := re.fullmatch(f"(?:utc|gmt)? ?{OFFSET}", name):
        sign, hours, minutes = offset.groups()
        return "UTC", int(f"{sign}1") * (int(hours) * 3600 + int(minutes or 0) * 60)
    region = re.sub(r"(?: standard| daylight)?(?: time)?(?: \(us.*\))?$", "", name)
    zone = _zones().get(name) or REGIONS.get(region)
    return (zone, 0) if zone else None


COLUMNS = [
    Wanted("time_zone", ["tz|zone", "utc|gmt|tz offset"], also="call|time", fits=_meaning),
    Wanted("am_pm", ["meridiem|meridian"], fits=re.compile(r"(?i)[ap]\.?m?\.?").fullmatch),
]
# For a format that knows only exact names.
ALIASES = {
    **dict.fromkeys(("timezone", "tz", "utc_offset", "gmt_offset"), "time_zone"),
    "ampm": "am_pm",
}


def with_clock(block: pl.DataFrame) -> pl.DataFrame:
    """Joins a date and a time of day that stand apart. A date is often written as its midnight."""
    time = pl.col("answered_at")
    date = time.str.replace(MIDNIGHT, "")
    joined = pl.concat_str(date, "clock", separator=" ")
    is_whole = date.str.contains(":") | (pl.col("clock").is_null() & time.str.contains(":"))
    return block.with_columns(answered_at=pl.when(is_whole).then(time).otherwise(joined))


def zones_in_headers(reading: FileReading) -> dict[str, str]:
    """By column. One header's zone serves the other times too, unless theirs say “local”."""
    # A source's map is made together with its zone, and so has no choices to offer.
    columns = reading.columns if reading.choices else []
    headers = {c.read_as: c.header for c in columns if c.read_as in (*TIMES, "clock")}
    named = {name: zone for name, header in headers.items() if (zone := _zone_in(header))}
    usual = next(iter(named.values()), "")
    return {
        name: named.get(name, usual)
        for name, header in headers.items()
        if usual and name in TIMES and "local" not in words_of(header)
    }


def _zone_in(header: str) -> str:
    if offset := re.search(f"(?i)(?:utc|gmt) ?{OFFSET}", header):
        return offset[0]
    words = (word for word in words_of(header) if word in REGIONS or word in ("utc", "gmt"))
    return next((word.upper() for word in words), "")


def with_half_days(block: pl.DataFrame) -> pl.DataFrame:
    if "am_pm" not in block:
        return block
    half = pl.col("am_pm").str.replace(r"(?i)^([ap])\.?m?\.?$", "${1}m")
    return block.with_columns(
        pl.when(pl.col(name).str.contains(TWELVE_HOURS))
        .then(pl.concat_str(name, half, separator=" ", ignore_nulls=True))
        .otherwise(name)
        .alias(name)
        for name in TIMES
        if name in block
    )


def in_their_zones(block: pl.DataFrame, in_headers: dict[str, str]) -> pl.DataFrame:
    """Times that have no offset, and whose zone the file names, become epoch seconds."""
    for name in TIMES:
        if name in block and (name in in_headers or "time_zone" in block):
            zone = pl.lit(in_headers[name]) if name in in_headers else pl.col("time_zone")
            block = _placed(block.with_columns(its_zone=zone), name)
    return block


def _placed(block: pl.DataFrame, name: str) -> pl.DataFrame:
    texts, zones = block[name], block["its_zone"]
    # A time that has its own offset is the same in any zone.
    is_open = values.epoch_seconds(texts, "UTC") != values.epoch_seconds(texts, "Etc/GMT+1")
    epochs = pl.repeat(None, block.height, dtype=pl.Int64, eager=True)
    for text in zones.filter(is_open).drop_nulls().unique():
        if meaning := _meaning(text):
            rows = (is_open & (zones == text)).arg_true()
            epochs.scatter(rows, values.epoch_seconds(texts.gather(rows), meaning[0]) - meaning[1])
    fraction = pl.col(name).str.extract(r"(?::[0-9]{2}|[0-9]{6})(\.[0-9]+)").fill_null("")
    placed = pl.when(epochs.is_between(10**8, 10**10 - 1)).then(pl.lit(epochs).cast(pl.String))
    unknown = pl.format(
        "time_zone “{}” is not a zone like UTC, -05:00 or America/Chicago",
        pl.col("its_zone").str.head(60),
    )
    is_unknown = is_open & zones.is_not_null() & epochs.is_null()
    return block.with_columns(
        pl.coalesce("problem", pl.when(is_unknown).then(unknown)),
        pl.coalesce(placed + fraction, name).alias(name),
    )
