"""A rate table as a file: a row for each rate, so that bands and columns can change too."""

from decimal import Decimal
from typing import IO

from django import forms

from common.files.tabular.forms import cleaned_rows
from common.money import RATE_PLACES
from common.web.fields import MoneyField, OptionalYesNoField
from tariffs.drafting.grid import RATE_FIELDS, rate_values
from tariffs.models import Rate, RateTable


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


def read_rates(file: IO[bytes], *, name: str, table: RateTable) -> list[Rate]:
    rows = cleaned_rows(file, name=name, form=RateRow({}))
    return [Rate(table=table, **values) for values in rows.values()]
