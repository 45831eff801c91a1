"""Columns of text turned into values. What cannot be read becomes null."""

from zoneinfo import available_timezones

import polars as pl

from common.errors import Refusal
from common.files.tabular import words
from common.phone import NORTH_AMERICAN, PUNCTUATION
from common.web.fields import CALENDARS, NO, YES

_CLOCKS = ("%H:%M:%S%.f", "%H:%M", "%I:%M:%S %p", "%I:%M %p")
_LOCAL = tuple(f"{day} {clock}" for day in CALENDARS for clock in _CLOCKS)
_WITH_OFFSET = tuple(f"{spelling}%#z" for spelling in _LOCAL)
# The abbreviations that name one offset in North America.
ZONE_OFFSETS = {
    **dict.fromkeys(("UTC", "GMT"), "+0000"),
    **{"ADT": "-0300", "AST": "-0400", "EDT": "-0400", "EST": "-0500", "CDT": "-0500"},
    **{"CST": "-0600", "MDT": "-0600", "MST": "-0700", "PDT": "-0700", "PST": "-0800"},
    **{"AKDT": "-0800", "AKST": "-0900", "HST": "-1000"},
}
DAY_FIRST = r"^(?:1[3-9]|2[0-9]|3[01])[/.\-](?:0?[1-9]|1[0-2])[/.\-](?:[0-9]{4}|[0-9]{2})\b"
IN_FIGURES = (
    r"^(?P<first>[0-9]{1,2})[/.\-](?P<second>[0-9]{1,2})[/.\-](?P<year>[0-9]{4}|[0-9]{2})\b"
)
SCIENTIFIC = words.SCIENTIFIC


def check_zone(zone: str) -> None:
    if zone not in available_timezones() - {"localtime", "Factory"}:
        raise Refusal(
            f"“{zone}” is not a time zone. Use a name like America/New_York or UTC.",
            field="timezone",
        )


def epoch_seconds(texts: pl.Series, zone: str) -> pl.Series:
    """A time with no offset is in `zone`: a repeated hour is its first, a missing one the next."""
    # Nearly every file is wholly in this spelling, so the slow search sees few rows.
    result = _plain_iso(texts, zone)
    if result.null_count() == texts.null_count():
        return result
    unread = (result.is_null() & texts.is_not_null()).arg_true()
    rest = texts.gather(unread)
    found = rest.str.extract(r"^([0-9]{9,10})(?:\.[0-9]+)?$").cast(pl.Int64)
    if found.has_nulls():
        respelled = _respelled(rest)
        has_offset = respelled.str.contains(r":[0-9]{2}(?:\.[0-9]+| [apAP]m)?[+-][0-9:]{2,5}$")
        for spellings, is_its in ((_WITH_OFFSET, has_offset), (_LOCAL, ~has_offset)):
            for spelling in spellings:
                if (rows := (found.is_null() & is_its).arg_true()).is_empty():
                    break
                some = respelled.gather(rows)
                is_local = spellings is _LOCAL
                found.scatter(
                    rows, _local(some, spelling, zone) if is_local else _with_offset(some, spelling)
                )
    return result.scatter(unread, found)


def month_first(text: pl.Expr) -> pl.Expr:
    """31.03.2026 becomes 03/31/2026."""
    return text.str.replace(IN_FIGURES, "${second}/${first}/${year}")


def with_offsets(texts: pl.Series) -> pl.Series:
    """EDT becomes -0400."""
    for name, offset in ZONE_OFFSETS.items():
        texts = texts.str.replace(rf"(?i)([^a-z]|^){name}\b", f"${{1}}{offset}")
    return texts


def _respelled(texts: pl.Series) -> pl.Series:
    """As a date, a time of day, and any offset hard after it."""
    clock, offset = r"[0-9]{1,2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]+)?", r"(?: ?[+-][0-9:]{2,5})?"
    texts = texts.str.replace_all(r"\s+", " ").str.replace(r"(?i)([0-9]) ?z$", "${1}+00:00")
    if texts.str.contains(rf"(?i){'|'.join(ZONE_OFFSETS)}").any():
        texts = with_offsets(texts.str.replace(r"(?i)(?:utc|gmt)([+-])", "${1}"))
    for pattern, replacement in (
        (r"(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", ""),
        (r"^([0-9]{4}-[0-9]{2}-[0-9]{2})[Tt]", "${1} "),
        # 20260610100005, Jun 10 10:00:05 2026, and 10:00:05 EDT 2026-06-10.
        (r"^((?:19|20)\d\d)(\d\d)(\d\d)[T ]?(\d\d):?(\d\d):?(\d\d)", "$1-$2-$3 $4:$5:$6"),
        (rf"^([A-Za-z]{{3}}) ([0-9]{{1,2}}) ({clock}{offset}) ([0-9]{{4}})$", "$2 $1 $4 $3"),
        (rf"^({clock}{offset}) ([0-9]+[-/].+)$", "$2 $1"),
        (r"^([0-9]{1,2}/[0-9]{1,2}/|[0-9]{1,2}-[A-Za-z]{3}-)([0-9]{2}),? ", "${1}20${2} "),
        (r"([0-9]{4}), ([0-9]{1,2}:)", "$1 $2"),
        (r"(?i)([0-9]) ?([ap])\.?m\.?( ?[+-][0-9:]+)?$", "${1} ${2}m${3}"),
        (r" ([+-][0-9:]{2,5})$", "$1"),
    ):
        texts = texts.str.replace(pattern, replacement)
    return texts


def _plain_iso(texts: pl.Series, zone: str) -> pl.Series:
    """2026-03-01T14:05:00, with "T" or a space, and an offset or none.

    Polars reads a pattern of fixed width several times faster than one with an offset.
    """
    walls, tails = texts.str.slice(0, 19), texts.str.slice(19)
    first = texts.drop_nulls().head(1).to_list()
    spelling = "%Y-%m-%dT%H:%M:%S" if first and first[0][10:11] == "T" else "%Y-%m-%d %H:%M:%S"
    if (tails == "").all():
        return _local(walls, spelling, zone)
    known = tails.unique().drop_nulls()
    known = known.filter(known.str.contains("^(?:Z|[+-][0-9:]{2,5})$"))
    shifts = _with_offset("1970-01-01 00:00:00" + known, _WITH_OFFSET[0])
    shift = tails.replace_strict(known, shifts, default=None, return_dtype=pl.Int64)
    return walls.str.to_datetime(spelling, strict=False, cache=False).dt.epoch("s") + shift


def _with_offset(texts: pl.Series, spelling: str) -> pl.Series:
    times = texts.str.to_datetime(spelling, time_zone="UTC", strict=False, cache=False)
    return times.dt.epoch("s").set(times.dt.year() < 1000, None)


def _local(texts: pl.Series, spelling: str, zone: str) -> pl.Series:
    wall = texts.str.to_datetime(spelling, time_unit="us", strict=False, cache=False)
    # %Y also takes two digits, which would turn 3/4/26 into the year 3.
    wall = wall.set(wall.dt.year() < 1000, None)

    def placed(times: pl.Series) -> pl.Series:
        zoned = times.dt.replace_time_zone(zone, ambiguous="earliest", non_existent="null")
        return zoned.dt.epoch("s")

    result = placed(wall)
    if result.null_count() > wall.null_count():
        result = result.fill_null(placed(wall.dt.offset_by("1h")))
    return result


def lacks_seconds(texts: pl.Series) -> bool:
    """Whether the first times all stop at the minute."""
    times = texts.head(1000).drop_nulls()
    return bool(len(times) and times.str.contains(r"[ T][0-9]{1,2}:[0-9]{2}(?:$|[^:])").all())


def duration_seconds(texts: pl.Series) -> pl.Series:
    """61, 60.2 (a fraction rounds up), 1,200, 1:01 or 0:01:01."""
    result = texts.cast(pl.UInt32, strict=False).cast(pl.Int64)
    if result.null_count() == texts.null_count():
        return result
    parts = texts.str.extract_groups(
        r"^(?:(?:(?<hours>[0-9]{1,3}):)?(?<minutes>[0-9]{1,2},[0-9]{3}|[0-9]{1,5}):)?"
        r"(?<seconds>[1-9][0-9]{0,2}(?:,[0-9]{3})|[0-9]{1,9})(?:[.,](?<fraction>[0-9]+))?$"
    ).struct.unnest()
    hours, minutes, seconds = (
        pl.col(part).str.replace(",", "").cast(pl.Int64) for part in ("hours", "minutes", "seconds")
    )
    overflows = (hours.is_not_null() & (minutes > 59)) | (minutes.is_not_null() & (seconds > 59))
    return parts.select(
        pl.when(~overflows).then(
            hours.fill_null(0) * 3600
            + minutes.fill_null(0) * 60
            + seconds
            + pl.col("fraction").str.contains("[1-9]").fill_null(False).cast(pl.Int64)
        )
    ).to_series()


def seconds_between(starts: pl.Series, ends: pl.Series, zone: str) -> pl.Series:
    """A fraction rounds up."""

    def millionths(texts: pl.Series) -> pl.Series:
        fraction = texts.str.extract(r"(?::[0-9]{2}|[0-9]{6})\.([0-9]{1,6})").fill_null("")
        return epoch_seconds(texts, zone) * 10**6 + fraction.str.pad_end(6, "0").cast(pl.Int64)

    return (millionths(ends) - millionths(starts) + 10**6 - 1) // 10**6


def telephone_numbers(texts: pl.Series) -> pl.Series:
    """Ten digits for a North American number; other digits unpunctuated; names as they are."""
    texts = texts.fill_null("")
    untidy = ten_digit_numbers(texts).is_null().arg_true()
    if untidy.is_empty():
        return texts
    text = pl.first()
    bare = text.str.replace(r"^'|\.0+$", "").str.replace_all(PUNCTUATION, "")
    tidied = pl.coalesce(bare.str.extract(NORTH_AMERICAN), bare.str.extract(r"^(\+?[0-9]+)$"), text)
    return texts.scatter(untidy, texts.gather(untidy).to_frame().select(tidied).to_series())


def ten_digit_numbers(texts: pl.Series) -> pl.Series:
    """The value of each tidy North American number."""
    digits = pl.first().cast(pl.Int64, strict=False)
    is_ten = (pl.first().str.len_bytes() == 10) & (digits >= 2_000_000_000)
    return texts.to_frame().lazy().select(pl.when(is_ten).then(digits)).collect().to_series()


def whole_number(text: pl.Expr) -> pl.Expr:
    digits = text.str.extract(r"^([0-9]{1,6}|[0-9]{1,3},[0-9]{3})(?:[.,]0{1,2})?$")
    return digits.str.replace(",", "").cast(pl.Int32)


def rounded_up(text: pl.Expr) -> pl.Expr:
    parts = text.str.extract_groups(r"^([0-9]{1,5})(?:[.,]([0-9]+))?$").struct
    return parts[0].cast(pl.Int32) + parts[1].str.contains("[1-9]").fill_null(False).cast(pl.Int32)


def cents(text: pl.Expr) -> pl.Expr:
    """600, 600.00 or $2,400.00."""
    parts = text.str.extract_groups(
        r"^\$? ?([0-9]{1,3}(?:,[0-9]{3}){1,2}|[0-9]{1,9})(?:[.,]([0-9]{1,2}))?$"
    ).struct
    whole = parts[0].str.replace_all(",", "").cast(pl.Int64)
    return whole * 100 + parts[1].fill_null("").str.pad_end(2, "0").cast(pl.Int64)


def yes_or_no(text: pl.Expr) -> pl.Expr:
    word = text.str.to_lowercase()
    return pl.when(word.is_in(YES)).then(True).when(word.is_in(NO) | word.is_null()).then(False)


def code(text: pl.Expr) -> pl.Expr:
    """“Toll Free” and “toll-free” are both toll_free."""
    return text.str.to_lowercase().str.replace_all(r"[\s\-]+", "_")
