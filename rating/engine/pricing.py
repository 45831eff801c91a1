"""The one pricing engine. All arithmetic is in integers."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import polars as pl

from common.files.frames import distinct_rows
from common.money import RATE_UNITS_PER_CENT, to_rate_units
from rating.engine.clock import Clock
from rating.engine.rate_lookup import Basis, Quote, quote
from tariffs.filed.filing import Filings

BASIS_SCHEMA: dict[str, Any] = {
    "revision_id": pl.Int64,
    "plan_id": pl.Int64,
    "zone": pl.Categorical(),
    "term_months": pl.Int32,
    "commitment_cents": pl.Int64,
    "bundled": pl.Boolean,
    "negotiated_units": pl.Int64,
    "call_type": pl.Categorical(),
    "jurisdiction": pl.Categorical(),
    "miles": pl.Int32,
    "payphone": pl.Boolean,
    "requests": pl.Int32,
    "services": pl.Categorical(),
    "access": pl.Categorical(),
    "listed": pl.Categorical(),
}


@dataclass(frozen=True)
class Prices:
    """`frame` has a row for each call, in order.

    Its columns: quote (an index into `quotes`), billed_seconds, cents, surcharge_cents, hold (why
    there is no price), and for the quote's nth period initial_n and additional_n, in seconds.
    """

    frame: pl.DataFrame
    quotes: list[Quote]


def price(calls: pl.DataFrame, filings: Filings, *, tier_usage: Decimal = Decimal(0)) -> Prices:
    """`calls` has the columns of BASIS_SCHEMA, `answered` (epoch seconds) and `seconds`."""
    if "listed" not in calls.columns:
        calls = calls.with_columns(listed=None)
    keys = calls.select(pl.col(name).cast(kind) for name, kind in BASIS_SCHEMA.items())
    bases, index = distinct_rows(keys)
    quotes = [quote(Basis(**row), filings, tier_usage=tier_usage) for row in bases.to_dicts()]
    return Prices(_amounts(calls["answered"], calls["seconds"], index, quotes), quotes)


def _amounts(
    answered: pl.Series, seconds: pl.Series, index: pl.Series, quotes: list[Quote]
) -> pl.DataFrame:
    def each(values: Sequence[Any], kind: type[pl.DataType] = pl.Int64) -> pl.Expr:
        return pl.lit(pl.Series(values, dtype=kind)).gather(pl.col("quote"))

    tables = [q.table for q in quotes]
    initial = each([table.initial_seconds if table else 0 for table in tables])
    step = each([table.increment_seconds if table else 1 for table in tables])
    minimum = each([table.minimum_seconds if table else 0 for table in tables])
    beyond = (pl.max_horizontal("seconds", minimum) - initial).clip(lower_bound=0)
    frame = pl.DataFrame({"quote": index, "seconds": seconds.cast(pl.Int64)}).select(
        "quote",
        initial_0=initial,
        additional_0=(beyond + step - 1) // step * step * (initial > 0),
    )
    frame = frame.with_columns(billed_seconds=pl.col("initial_0") + pl.col("additional_0"))
    period_count = max([1, *(len(q.rates) for q in quotes)])
    frame = _lay_on_clocks(frame, answered, quotes, period_count)

    # Both rates are brought over one denominator, so that a call is rounded only once.
    exact = each(
        [to_rate_units(q.surcharge) * q.unit_seconds[0] * q.unit_seconds[1] for q in quotes]
    )
    hold = each([q.hold for q in quotes], pl.String)
    for n in range(period_count):
        nth = [[*q.rates.items(), *[(None, None)] * period_count][n] for q in quotes]
        first, later = pl.col(f"initial_{n}"), pl.col(f"additional_{n}")
        pairs = [(rates, q.unit_seconds) for (_, rates), q in zip(nth, quotes, strict=True)]
        exact += first * each([to_rate_units(r.initial) * u[1] if r else 0 for r, u in pairs])
        exact += later * each([to_rate_units(r.additional) * u[0] if r else 0 for r, u in pairs])
        missing = [
            None if name is None or rates else _no_rate(q, name)
            for (name, rates), q in zip(nth, quotes, strict=True)
        ]
        if any(missing):
            hold = pl.coalesce(hold, pl.when(first + later > 0).then(each(missing, pl.String)))
    cent = [q.unit_seconds[0] * q.unit_seconds[1] * RATE_UNITS_PER_CENT for q in quotes]
    nudge = [
        size - 1 if q.offer.get("call_rounding") == "up" else size // 2
        for size, q in zip(cent, quotes, strict=True)
    ]
    return frame.with_columns(
        cents=(exact + each(nudge)) // each(cent),
        surcharge_cents=each([int(q.surcharge * 100) for q in quotes]),
        hold=hold,
    )


def _no_rate(q: Quote, period: str) -> str:
    words = " ".join(filter(None, [period, "rate"]))
    distance = "" if q.basis.miles is None else f" for {q.basis.miles} miles"
    return f"{q.offer.plan} has no {words}{distance}"


def _lay_on_clocks(
    frame: pl.DataFrame, answered: pl.Series, quotes: list[Quote], period_count: int
) -> pl.DataFrame:
    """Spreads the billed seconds of time-of-day calls over their periods."""
    columns = {
        f"{part}_{n}": frame[f"{part}_0"] * int(n == 0)
        for part in ("initial", "additional")
        for n in range(period_count)
    }
    sharing: dict[tuple[Any, str, str], list[int]] = {}
    for number, q in enumerate(quotes):
        if q.table and q.is_timed:
            sharing.setdefault((q.offer.filing, q.table.schedule, q.basis.zone), []).append(number)
    for (filing, schedule, zone), numbers in sharing.items():
        rows = frame["quote"].is_in(numbers).arg_true()
        start = answered.gather(rows)
        middle = start + frame["initial_0"].gather(rows)
        end = start + frame["billed_seconds"].gather(rows)
        clock = Clock(filing, schedule, zone, start, end)
        marks = zip(clock.elapsed(start), clock.elapsed(middle), clock.elapsed(end), strict=True)
        for n, (at_start, at_middle, at_end) in enumerate(marks):
            columns[f"initial_{n}"].scatter(rows, at_middle - at_start)
            columns[f"additional_{n}"].scatter(rows, at_end - at_middle)
    return frame.with_columns(**columns)
