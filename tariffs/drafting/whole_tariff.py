"""A tariff with its plans and rows, apart from the database: what a file or a copy holds."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from django.db import models

from tariffs.filed.filing import Filing
from tariffs.models import (
    AccessRate,
    CallCharge,
    Fee,
    Ground,
    PeriodWindow,
    RateTable,
    Tariff,
    Waiver,
)

# The lists of a YAML file, in order. Rules and holidays have shapes of their own.
LISTS: dict[str, type[models.Model]] = {
    "rate_periods": PeriodWindow,
    "rate_tables": RateTable,
    "access_rates": AccessRate,
    "call_charges": CallCharge,
    "fees": Fee,
    "waivers": Waiver,
    "grounds": Ground,
}
Values = dict[str, Any]


def own_fields(model: type[models.Model]) -> dict[str, Any]:
    """What a row says itself: not its id, nor what it belongs to."""
    fields = model._meta.concrete_fields
    return {each.name: each for each in fields if not (each.primary_key or each.is_relation)}


def values_of(row: models.Model) -> Values:
    return {name: getattr(row, name) for name in own_fields(type(row))}


@dataclass(frozen=True)
class Entry:
    model: Any
    values: Values
    # Empty for a row of the whole tariff.
    plan: str = ""
    rates: list[Values] = field(default_factory=list)


@dataclass(frozen=True)
class WholeTariff:
    tariff: Values
    effective_date: date
    # Each plan's name and section, by its code.
    plans: dict[str, Values]
    entries: list[Entry]

    @classmethod
    def of(cls, filing: Filing) -> "WholeTariff":
        tariff: Tariff = filing.revision.tariff
        plans = filing.plans_among(tariff.plans.all())
        return cls(
            values_of(tariff),
            filing.revision.effective_date,
            {plan.code: {"name": plan.name, "section": plan.section} for plan in plans},
            [_entry(row) for row in filing.rows()],
        )


def _entry(row: models.Model) -> Entry:
    plan = getattr(row, "plan", None)
    rates = row.rates.all() if isinstance(row, RateTable) else ()
    return Entry(type(row), values_of(row), plan.code if plan else "", list(map(values_of, rates)))
