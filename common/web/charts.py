"""A bar chart's geometry. The template draws it as SVG, so a page needs no script for it."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

# Percent of the chart's height; the rest is for the labels.
BASELINE, TALLEST = 86, 72


@dataclass(frozen=True)
class Bar:
    label: str
    text: str
    left: int
    width: int
    middle: int
    top: int
    height: int


def monthly_bars(amounts: Mapping[date, Decimal], *, unit: str = "$") -> list[Bar]:
    """No bars if there is nothing to show."""
    if not any(amounts.values()):
        return []
    slot, most = 100 / len(amounts), max(*amounts.values(), Decimal(1))
    bars = []
    for place, (month, amount) in enumerate(amounts.items()):
        height = max(round(TALLEST * amount / most), 0)
        bars.append(
            Bar(
                label=f"{month:%b}",
                text=unit + _short(amount),
                left=round(slot * (place + 0.2)),
                width=round(slot * 0.6),
                middle=round(slot * (place + 0.5)),
                top=BASELINE - height,
                height=height,
            )
        )
    return bars


def _short(amount: Decimal) -> str:
    for size, letter in ((10**6, "M"), (10**3, "k")):
        if abs(amount) >= 10 * size:
            return f"{amount / size:,.0f}{letter}"
    return f"{amount:,.0f}"
