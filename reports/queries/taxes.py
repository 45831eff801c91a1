"""Tax billed, by place."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django.db.models import Case, F, Value, When
from django.db.models.fields.json import KT
from django.db.models.functions import Cast

from billing.models import Invoice, LineKind
from common.money import ZERO
from common.periods import Period
from reports.queries.posted import lines_in
from reports.queries.shapes import Record, Records, Row
from reports.queries.sums import MONEY, Sums, behind, row_key, tallied

EXEMPT = {"Exempt": "base", "Exempt lines": "lines"}
TAX_COLUMNS = ["Taxed", "Tax billed", "Lines", *EXEMPT]
COUNTS = ("Lines", "Exempt lines")


def signed_figure(figure: str) -> Any:
    """A credit note keeps the figures that it gives back as positive ones."""
    sign = Case(When(invoice__credits__isnull=False, then=Value(-1)), default=Value(1))
    return Cast(KT(f"figures__{figure}"), MONEY) * sign


@tallied
def tax_sums(period: Period) -> list[Sums]:
    return [
        Sums(
            "tax",
            lines_in(period).filter(kind=LineKind.TAX),
            ["description", KT("figures__place"), "citation"],
            {
                "Taxed": signed_figure("base"),
                "Tax billed": F("amount"),
                "Lines": signed_figure("lines"),
            },
        )
    ]


def _exempt(period: Period) -> Iterator[tuple[list[str], str, Record]]:
    """An exempt tax has no line: its invoice notes it. Each comes with its labels and column."""
    invoices = Invoice.objects.filter(entry__date__gte=period.start, entry__date__lt=period.end)
    for day, account, number, entries in (
        invoices.exclude(untaxed=[])
        .order_by("entry__date", "number")
        .values_list("entry__date", "account__number", "number", "untaxed")
        .iterator()
    ):
        for each in entries:
            labels = [each["name"], each["place"], each["citation"]]
            what = f"{each['name']}, certificate {each['certificate']}"
            for column, figure in EXEMPT.items():
                if amount := Decimal(each[figure]):
                    yield labels, column, Record(day, account, what, amount, number)


def tax_billed(period: Period) -> list[Row]:
    sums: dict[tuple[str, ...], dict[str, Decimal]] = defaultdict(
        lambda: dict.fromkeys(TAX_COLUMNS, ZERO)
    )
    for _, labels, amounts in tax_sums(period)[0].groups():
        sums[tuple(labels)] |= amounts
    for labels, column, record in _exempt(period):
        sums[tuple(labels)][column] += record.amount
    return [
        Row(
            [*names, *(int(x) if column in COUNTS else x for column, x in figures.items())],
            row_key("tax", list(names)),
        )
        for names, figures in sorted(sums.items())
    ]


def tax_records(period: Period, key: str, column: str) -> Records | None:
    if column not in EXEMPT:
        return behind(tax_sums(period), key, column)
    return Records.of(
        [x for labels, own, x in _exempt(period) if (row_key("tax", labels), own) == (key, column)]
    )
