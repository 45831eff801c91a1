"""Prices a file of calls that name their plan, storing nothing."""

from collections.abc import Iterator, Mapping
from typing import IO, Any

import polars as pl
from django.conf import settings

from common.files.tabular import values
from common.files.tabular.headers import TableKind, find_columns
from common.files.tabular.reader import Table
from common.files.tabular.report import DAY_FIRST, FileReading
from common.files.tabular.text import open_text
from common.files.tabular.words import Wanted
from rating.intake.formats import native
from rating.intake.records import complete, to_records, unreadable
from rating.intake.spellings import with_month_first, with_plain_lengths
from rating.models import CallStatus
from rating.pipeline.classifying import classify, locate
from rating.pipeline.dial_plan import as_meant
from rating.pipeline.directory import Directory
from rating.pipeline.list_rates import attach_list_rates
from rating.pipeline.matching import with_digits, with_local_day
from rating.pipeline.outcome import hold, unsettled
from rating.pipeline.steps import price_unsettled
from tariffs.models import CallType

REQUIRED = ("call_id", "plan", "answered_at", "seconds")
OPTIONAL = ("from", "to", *native.OPTIONAL, "term_months", "commitment", "bundled")
KIND = TableKind(
    "",
    [Wanted(name) for name in (*REQUIRED, *OPTIONAL)],
    [[name] for name in REQUIRED],
    is_exact=True,
)
COLUMNS = ("call_id", "status", "billed_seconds", "amount", "citation", "reason")


def price_file(
    file: IO[bytes], *, name: str, zone: str = "", reading: FileReading | None = None
) -> Iterator[pl.DataFrame]:
    """Blocks of COLUMNS, a row for each row of the file. A bad row is held."""
    zone = zone or settings.TIME_ZONE
    values.check_zone(zone)
    directory, reading = Directory(), reading or FileReading()
    with open_text(file, name=name, reading=reading) as text:
        table = Table(text, name=name)
        for block in table.blocks(find_columns(table, KIND, reading)):
            plain = with_plain_lengths(block, table.separator)
            plain = with_month_first(plain) if reading.date_order == DAY_FIRST else plain
            yield price_block(plain, directory, zone=zone, name=name)


def price_one(row: Mapping[str, object]) -> dict[str, Any]:
    cells = {name: None if value in (None, "") else str(value) for name, value in row.items()}
    block = pl.DataFrame([cells], dict.fromkeys(cells, pl.String)).with_columns(
        line=1, raw=pl.lit(""), problem=pl.lit(None, pl.String), call_id=pl.lit("-")
    )
    priced = price_block(block, Directory(), zone=settings.TIME_ZONE, name="The call")
    return priced.row(0, named=True)


def price_block(block: pl.DataFrame, directory: Directory, *, zone: str, name: str) -> pl.DataFrame:
    block = block.with_columns(
        pl.lit(None, pl.String).alias(column) for column in OPTIONAL if column not in block.columns
    )
    plans = pl.DataFrame(
        [
            (code, plan.pk, plan.tariff.time_zone, plan.tariff.state, plan.tariff.state)
            for code, plan in directory.filings.plans_by_code.items()
        ],
        {
            "code": pl.String,
            "plan_id": pl.Int64,
            **dict.fromkeys(("zone", "home_state", "tariff_state"), pl.Categorical()),
        },
        orient="row",
    )
    terms = (
        block.with_columns(
            code=pl.col("plan").str.to_lowercase().str.replace_all(r"\s+", "-"),
            months=values.whole_number(pl.col("term_months")),
            commitment_cents=values.cents(pl.col("commitment")),
            is_bundled=values.yes_or_no(pl.col("bundled")),
        )
        .join(plans, on="code", how="left", maintain_order="left")
        .select(
            *("plan_id", "zone", "home_state", "tariff_state", "commitment_cents"),
            term_months=pl.col("months").fill_null(0),
            bundled="is_bundled",
            negotiated_units=pl.lit(None, pl.Int64),
            bad_terms=pl.coalesce(
                pl.when(pl.col("plan").is_null()).then(pl.lit("plan is empty")),
                unreadable("plan", pl.col("plan_id"), "a known plan"),
                unreadable("term_months", pl.col("months"), "a whole number"),
                unreadable("commitment", pl.col("commitment_cents"), "an amount"),
                unreadable("bundled", pl.col("is_bundled"), "yes or no"),
            ),
        )
    )
    records = complete(to_records(block, zone=zone, name=name))
    calls = with_digits(as_meant(unsettled(records.hstack(terms)), {}))
    problem, kind = pl.coalesce("problem", "bad_terms"), pl.col("type")
    calls = hold(calls, problem.is_not_null(), pl.format("Line {}: {}", "line", problem))
    # With no account, a toll-free number is the customer's own, and no number is an outbound call.
    calls = calls.with_columns(
        is_inbound=(kind == CallType.TOLL_FREE.value).fill_null(pl.col("to_toll_free")),
        type=kind.fill_null(
            pl.when(pl.col("to_number") == "").then(pl.lit(CallType.OUTBOUND.value))
        ),
    )
    calls = locate(classify(calls), directory).with_columns(access=None)
    calls = hold(
        calls,
        pl.col("call_type") == CallType.ACCESS.value,
        "Access minutes are priced by the cycle, not by the call",
    )
    calls = attach_list_rates(with_local_day(calls), directory)
    rated = price_unsettled(calls, directory.filings)
    is_priced = pl.col("status") != CallStatus.HELD.value
    cents = pl.col("cents").fill_null(0)
    return rated.calls.select(
        "call_id",
        pl.col("status").cast(pl.String),
        pl.when(is_priced).then(pl.col("billed_seconds").fill_null(0)),
        pl.when(is_priced)
        .then(pl.format("{}.{}", cents // 100, (cents % 100).cast(pl.String).str.zfill(2)))
        .alias("amount"),
        pl.Series("citation", [q.citation for q in rated.quotes], pl.String).gather(
            rated.calls["quote"]
        ),
        "reason",
    )
