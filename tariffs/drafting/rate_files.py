"""A rate table as a file: a row for each rate, so that bands and columns can change too."""

from decimal import Decimal
from typing import IO

from django import forms

from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from common.money import RATE_PLACES
from common.web.fields import MoneyField, OptionalYesNoField
from tariffs.drafting.grid import RATE_FIELDS, rate_values
from tariffs.models import Rate, RateTable

_PRICE = "rate|price|min|minute|period"
WANTED = [
    Wanted("initial_rate", [f"initial|init|first {_PRICE}", "initial|rate|price"], also=_PRICE),
    Wanted(
        "additional_rate",
        ["additional|addl|add|subsequent"],
        also=f"{_PRICE}|each|l",
        default="additional time at the initial rate",
    ),
    Wanted("min_miles", ["min|minimum|from|low miles?|mileage"]),
    Wanted("max_miles", ["max|maximum|to|high miles?|mileage"]),
    Wanted("term_months", ["term"], also="months?"),
    Wanted("period", ["period"], also="time|rate"),
]


def rate_field(*, required: bool = False) -> MoneyField:
    return MoneyField(required=required, min_value=0, max_digits=10, decimal_places=RATE_PLACES)


def _count() -> forms.IntegerField:
    return forms.IntegerField(required=False, min_value=0, max_value=32_000)


class RateRow(forms.Form):
    min_miles = _count()
    max_miles = _count()
    commitment = MoneyField(required=False, min_value=0)
    tier_from = MoneyField(required=False, min_value=0)
    bundled = OptionalYesNoField()
    term_months = _count()
    period = forms.SlugField(required=False, max_length=50)
    initial_rate = rate_field(required=True)
    additional_rate = rate_field()
    section = forms.CharField(required=False, max_length=30)

    def clean_tier_from(self) -> Decimal:
        return self.cleaned_data["tier_from"] or Decimal(0)

    def clean_period(self) -> str:
        return str(self.cleaned_data["period"]).lower()


def rate_rows(rates: list[Rate]) -> list[list[object]]:
    def cell(value: object) -> object:
        return ("yes" if value else "no") if isinstance(value, bool) else value

    return [list(RATE_FIELDS), *([cell(v) for v in rate_values(rate).values()] for rate in rates)]


def read_rates(
    file: IO[bytes], *, name: str, table: RateTable, reading: FileReading | None = None
) -> list[Rate]:
    form = RateRow({})
    kind = kind_of(form, "rate table", WANTED)
    rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    return [Rate(table=table, **values) for values in rows.values()]
