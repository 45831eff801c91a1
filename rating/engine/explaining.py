"""Why a call cost what it did, in the engine's own numbers."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

import polars as pl

from common.money import RATE_PLACES, dollars, from_cents, total
from rating.engine.pricing import BASIS_SCHEMA, price
from rating.engine.rate_lookup import Basis, Quote
from tariffs.filed.filing import Filings


@dataclass(frozen=True)
class Step:
    label: str
    arithmetic: str
    amount: Decimal
    section: str


@dataclass(frozen=True)
class Explanation:
    plan: str
    revision: str
    conditions: list[str]
    seconds: int
    billed_seconds: int
    timing: str
    steps: list[Step]
    unrounded: Decimal
    rounding: str
    amount: Decimal
    citation: str


def explain(basis: Basis, answered_at: datetime, seconds: int, filings: Filings) -> Explanation:
    call = pl.DataFrame([basis], BASIS_SCHEMA, orient="row").with_columns(
        answered=pl.lit(int(answered_at.timestamp()), pl.Int64), seconds=seconds
    )
    prices = price(call, filings)
    (quote,), row = prices.quotes, prices.frame.row(0, named=True)
    steps = _steps(quote, row)
    direction = "Up to the" if quote.offer.get("call_rounding") == "up" else "To the nearest"
    return Explanation(
        plan=quote.offer.plan.name,
        revision=str(quote.offer.revision),
        conditions=_conditions(basis),
        seconds=seconds,
        billed_seconds=row["billed_seconds"],
        timing=_timing(quote),
        steps=steps,
        unrounded=total(step.amount for step in steps),
        rounding=f"{direction} cent (§{quote.offer.rules['call_rounding'].section})",
        amount=from_cents(row["cents"]),
        citation=quote.citation,
    )


def _steps(quote: Quote, row: dict[str, int]) -> list[Step]:
    pieces = []
    for part, unit in zip(("initial", "additional"), quote.unit_seconds, strict=True):
        for n, (period, rates) in enumerate(quote.rates.items()):
            if rates and (seconds := row[f"{part}_{n}"]):
                pieces.append((part, period, seconds, getattr(rates, part), unit))
    steps = [
        Step(
            f"{part.capitalize()} time" + (f", {period}" if period else ""),
            f"{seconds:,} s at {dollars(rate)} "
            + {60: "a minute", 1: "a second"}.get(unit, f"per {unit} s"),
            round(seconds * rate / unit, RATE_PLACES),
            quote.sections[0] if quote.sections else "",
        )
        for part, period, seconds, rate, unit in pieces
    ]
    return steps + [
        Step(each.name, f"{count} × {dollars(each.amount)}", each.amount * count, each.section)
        for each, count in quote.charges
    ]


def _timing(quote: Quote) -> str:
    if quote.table is None:
        return "Charged by the call, whatever its length"
    table, listed = quote.table, quote.listed
    source = f"§{table.section}"
    if listed:
        source = f"{listed.citation}, prefix {listed.prefix} {listed.destination}".strip()
    minimum = f", and {table.minimum_seconds} s at least" if table.minimum_seconds else ""
    return (
        f"The first {table.initial_seconds} s, then steps of {table.increment_seconds} s{minimum} "
        f"({source})"
    )


def _conditions(basis: Basis) -> list[str]:
    conditions = [
        basis.jurisdiction,
        f"{basis.term_months}-month term" if basis.term_months else "no term",
        basis.commitment_cents and f"{dollars(from_cents(basis.commitment_cents))} commitment",
        basis.bundled and "bundled",
        basis.miles is not None and f"{basis.miles} miles",
        basis.negotiated_units is not None and "negotiated rate",
    ]
    return [condition for condition in conditions if isinstance(condition, str)]
