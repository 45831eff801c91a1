"""EMI category 11: access records of 210 characters, sometimes with modules after.

The layout comes from open-source readers, not from the standard. The codes for the direction and
the route are unconfirmed.
"""

import re

import polars as pl

from common.files.tabular.reader import Layout, Table
from rating.intake.formats.base import CallFormat, length_of, only_calls, problem_if
from tariffs.models import CallType
from tariffs.models.access import Direction, Route

WIDTH = 210
ORDINARY, TOLL_FREE = "110101", ("110105", "110125")
HEADER_OR_TRAILER = "20"
# Each field's first and last character.
FIELDS = {
    "record_kind": (1, 6),
    "date": (7, 12),
    "from": (15, 24),
    "to_length": (28, 29),
    "to": (30, 39),
    "direction": (40, 40),
    "trunk_group": (41, 44),
    "cic": (46, 49),
    "route": (51, 51),
    "clock": (55, 60),
    "length": (61, 67),
    "disposition": (99, 99),
    "from_lrn": (157, 166),
    "to_lrn": (172, 181),
}
DIRECTIONS = {"1": Direction.ORIGINATING.value, "2": Direction.TERMINATING.value}
ROUTES = {"0": Route.DIRECT.value, "1": Route.TANDEM.value}
UNANSWERED = "2"
# What follows a record is taken for modules, unless a whole record is among it.
ANOTHER_RECORD = rf"(?:{'|'.join((ORDINARY, *TOLL_FREE))})[0-9]{{6}}.{{{WIDTH - 12}}}"


def _recognises(table: Table) -> bool:
    lines = [line for line in table.first_lines().split("\n") if line.strip()]
    has_a_record = any(re.match(r"11[0-9]{10}[0-9 ]{27}[^,;\t|]{28}", line) for line in lines)
    # A day with no traffic.
    is_frame = [re.fullmatch(r"20[0-9]{4}[^,;\t|]{204}", line) for line in lines]
    return has_a_record or (bool(lines) and all(is_frame))


def _layout(table: Table) -> Layout:
    spans = [(first - 1, last - first + 1) for first, last in FIELDS.values()]
    return Layout({name: place for place, name in enumerate(FIELDS)}, len(spans), spans=spans)


def _to_native(block: pl.DataFrame) -> pl.DataFrame:
    def pair(column: str, place: int) -> pl.Expr:
        return pl.col(column).str.slice(2 * place, 2)

    def number(column: str) -> pl.Expr:
        return pl.when(pl.col(column) != "0" * 10).then(column)

    kind, width = pl.col("record_kind").fill_null(""), pl.col("raw").str.len_chars()
    # MMMMSST: minutes, seconds and tenths.
    figure = pl.col("length").cast(pl.UInt32, strict=False).cast(pl.Int64)
    is_length = (pl.col("length").str.len_bytes() == 7) & (figure % 1000 < 600)
    unanswered = pl.col("disposition").eq_missing(UNANSWERED)
    has_another = pl.col("raw").str.slice(WIDTH).str.contains(ANOTHER_RECORD)
    parts = [pair(column, place) for column in ("date", "clock") for place in range(3)]
    calls = block.select(
        *("line", "raw", "trunk_group", "cic", "from_lrn", "to_lrn"),
        number("from"),
        # A longer number does not fit the field, and what is there would pass for one at home.
        pl.when(pl.col("to_length").fill_null("") <= "10").then(number("to")).alias("to"),
        pl.col("direction").replace_strict(DIRECTIONS, default=None),
        pl.coalesce(
            "problem",
            pl.when(has_another).then(pl.lit("it holds several records; give each its own line")),
            problem_if(
                ~kind.is_in([ORDINARY, *TOLL_FREE]), "the record type “{}” is not read", kind
            ),
            problem_if(width < WIDTH, f"the record has {{}} characters, not {WIDTH}", width),
            problem_if(
                ~is_length.fill_null(unanswered),
                "the length “{}” is not minutes, seconds and tenths, like 0001305",
                pl.col("length"),
            ),
        ),
        **length_of(figure // 1000 * 60_000 + figure % 1000 * 100),
        call_id=pl.concat_str("trunk_group", "cic", "length", separator="-", ignore_nulls=True)
        + "-"
        + pl.col("direction").fill_null(""),
        answered_at=pl.format("20{}-{}-{} {}:{}:{}", *parts),
        unanswered=unanswered,
        type=pl.lit(CallType.ACCESS.value),
        route_hint=pl.col("route").replace_strict(ROUTES, default=None),
        was_toll_free=kind.is_in(TOLL_FREE),
    )
    return only_calls(calls, pl.col("raw").str.starts_with(HEADER_OR_TRAILER) & ~has_another)


EMI = CallFormat("emi", "EMI category 11", _recognises, _layout, _to_native, has_no_ids=True)
