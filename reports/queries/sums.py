"""Figures that the database adds up. One definition gives both a figure and its records."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import Case, DecimalField, F, Q, QuerySet, Sum, TextField, Value, When
from django.db.models.functions import Cast, Coalesce

from billing.models import InvoiceLine, Posting
from common.money import ZERO, round_cents
from reports.queries.shapes import Fetched, Record, Records

MONEY: Any = DecimalField(max_digits=20, decimal_places=2)
# A record's date, account, description and invoice.
RECORD_FIELDS = {
    Posting: (
        "entry__date",
        "entry__account__number",
        "entry__description",
        "entry__invoice__number",
    ),
    InvoiceLine: (
        "invoice__entry__date",
        "invoice__account__number",
        "description",
        "invoice__number",
    ),
}


def only(condition: Q, amount: Any = F("amount")) -> Case:  # noqa: B008
    return Case(When(condition, then=amount), default=Value(ZERO), output_field=MONEY)


def row_key(name: str, labels: list[str]) -> str:
    return "|".join([name, *(x.replace("%", "%25").replace("|", "%7C") for x in labels)])


class Group(NamedTuple):
    key: str
    labels: list[str]
    amounts: dict[str, Decimal]


@dataclass(frozen=True)
class Sums:
    """Postings or invoice lines, grouped by `labels`, with an amount under each column."""

    name: str
    records: QuerySet[Any]
    labels: list[Any]
    amounts: dict[str, Any]

    def _labelled(self) -> tuple[QuerySet[Any], list[str]]:
        labels = {
            f"label_{n}": Coalesce(Cast(each, TextField()), Value(""), output_field=TextField())
            for n, each in enumerate(self.labels)
        }
        return self.records.annotate(**labels), list(labels)

    def groups(self) -> Iterator[Group]:
        records, names = self._labelled()
        sums = {f"sum_{n}": Sum(each) for n, each in enumerate(self.amounts.values())}
        for row in records.values_list(*names).annotate(**sums).order_by(*names):
            labels, amounts = list(row[: len(names)]), row[len(names) :]
            yield Group(
                row_key(self.name, labels),
                labels,
                {c: round_cents(x or ZERO) for c, x in zip(self.amounts, amounts, strict=True)},
            )

    def behind(self, key: str, column: str) -> Records | None:
        name, *labels = (x.replace("%7C", "|").replace("%25", "%") for x in key.split("|"))
        if name != self.name or len(labels) != len(self.labels) or column not in self.amounts:
            return None
        records, names = self._labelled()
        records = records.annotate(part=self.amounts[column]).filter(
            Q(part__gt=0) | Q(part__lt=0), **dict(zip(names, labels, strict=True))
        )
        day, account, description, invoice = RECORD_FIELDS[records.model]
        rows = records.order_by(day, "pk").values_list(day, account, description, "part", invoice)
        whole = records.aggregate(sum=Sum("part"))["sum"] or ZERO
        return Records(Fetched(rows, Record._make), round_cents(whole))


def behind(sources: list[Sums], key: str, column: str) -> Records | None:
    return next(filter(None, (each.behind(key, column) for each in sources)), None)
