"""Tax billed, by place."""

from typing import Any

from django.db.models import Case, F, Value, When
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from billing.models import LineKind
from common.periods import Period
from reports.queries.posted import lines_in
from reports.queries.shapes import Row
from reports.queries.sums import MONEY, Sums

TAX_COLUMNS = ["Taxed", "Tax billed", "Lines"]
COUNTS = ("Lines",)


def _signed(figure: str) -> Any:
    """A credit note keeps the figures that it gives back as positive ones."""
    sign = Case(When(invoice__credits__isnull=False, then=Value(-1)), default=Value(1))
    return Cast(KT(f"figures__{figure}"), MONEY) * sign


def tax_sums(period: Period) -> list[Sums]:
    return [
        Sums(
            "tax",
            lines_in(period).filter(kind=LineKind.TAX),
            ["description", KT("figures__place"), "citation"],
            {"Taxed": _signed("base"), "Tax billed": F("amount"), "Lines": _signed("lines")},
        )
    ]


def tax_billed(period: Period) -> list[Row]:
    return [
        Row([*labels, *(int(x) if c in COUNTS else x for c, x in amounts.items())], key)
        for key, labels, amounts in tax_sums(period)[0].groups()
    ]
