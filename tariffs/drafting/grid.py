"""A rate table laid out as a tariff prints it: bands and levels down, terms and periods across."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from common.money import dollars
from tariffs.models import Rate

RATE_FIELDS = (
    *("min_miles", "max_miles", "commitment", "tier_from", "bundled", "term_months", "period"),
    *("initial_rate", "additional_rate", "section"),
)


class Band(NamedTuple):
    min_miles: int | None
    max_miles: int | None
    commitment: Decimal | None
    tier_from: Decimal
    bundled: bool | None

    def __str__(self) -> str:
        words = []
        if self.max_miles is not None:
            words.append(f"{self.min_miles or 0}–{self.max_miles} miles")
        elif self.min_miles:
            words.append(f"{self.min_miles} miles and over")
        if self.commitment is not None:
            words.append(f"{dollars(self.commitment)} commitment")
        if self.tier_from:
            words.append(f"from {dollars(self.tier_from)} a month")
        if self.bundled is not None:
            words.append("bundled" if self.bundled else "not bundled")
        return ", ".join(words) or "all calls"


class Column(NamedTuple):
    term_months: int | None
    period: str

    def __str__(self) -> str:
        months = self.term_months
        term = "" if months is None else f"{months} months" if months else "no term"
        return ", ".join(filter(None, [term, self.period])) or "rate"


Place = tuple[Band, Column]


def place_of(rate: Rate) -> Place:
    return (
        Band(*(getattr(rate, name) for name in Band._fields)),
        Column(rate.term_months, rate.period),
    )


def rate_values(rate: Rate) -> dict[str, Any]:
    return {name: getattr(rate, name) for name in RATE_FIELDS}


@dataclass(frozen=True)
class Grid:
    bands: list[Band]
    columns: list[Column]
    cells: Mapping[Place, Rate]
    # The fields that each column shows.
    parts: tuple[str, ...]

    @classmethod
    def of(cls, rates: Iterable[Rate]) -> "Grid":
        cells = {place_of(rate): rate for rate in rates}
        has_two = any(rate.additional_rate is not None for rate in cells.values())
        return cls(
            bands=list(dict.fromkeys(band for band, _ in cells)),
            columns=list(dict.fromkeys(column for _, column in cells)),
            cells=cells,
            parts=("initial_rate", "additional_rate")[: 1 + has_two],
        )

    def headings(self) -> list[str]:
        if len(self.parts) == 1:
            return [str(column) for column in self.columns]
        return [
            f"{column}: {part}" for column in self.columns for part in ("initial", "additional")
        ]

    def rows(self) -> list[tuple[Band, list[Decimal | None]]]:
        return [
            (
                band,
                [
                    getattr(self.cells.get((band, column)), part, None)
                    for column in self.columns
                    for part in self.parts
                ],
            )
            for band in self.bands
        ]
