"""Figures that the database adds up. One definition gives both a figure and its records."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import Case, DecimalField, F, Q, QuerySet, Sum, TextField, Value, When
from django.db.models.functions import Cast, Coalesce

from billing.models import Invoice, InvoiceLine, Posting
from common.money import ZERO, round_cents, total
from reports.queries.shapes import Fetched, Record, Records

MONEY: Any = DecimalField(max_digits=20, decimal_places=2)
# A record's date, account, description and invoice.
RECORD_FIELDS: dict[Any, tuple[Any, ...]] = {
    Invoice: (
        "entry__date",
        "account__number",
        Value("Exempt interstate share of its monthly fees"),
        "number",
    ),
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
    """Postings, invoices or their lines, grouped by `labels`, with an amount under each column."""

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
        return behind([self], key, column)

    def parts(self, key: str, column: str) -> QuerySet[Any] | None:
        """The records of one figure, each with its `part` of it."""
        name, *labels = (x.replace("%7C", "|").replace("%25", "%") for x in key.split("|"))
        if name != self.name or len(labels) != len(self.labels) or column not in self.amounts:
            return None
        records, names = self._labelled()
        return records.annotate(part=self.amounts[column]).filter(
            Q(part__gt=0) | Q(part__lt=0), **dict(zip(names, labels, strict=True))
        )


def merged_groups(sources: list[Sums]) -> list[Group]:
    """Sources with one name add to the same rows."""
    found: dict[str, Group] = {}
    for group in (each for source in sources for each in source.groups()):
        if (first := found.setdefault(group.key, group)) is not group:
            for column, amount in group.amounts.items():
                first.amounts[column] += amount
    return list(found.values())


def behind(sources: list[Sums], key: str, column: str) -> Records | None:
    found = [parts for each in sources if (parts := each.parts(key, column)) is not None]
    if not found:
        return None
    first, *others = map(_as_records, found)
    rows = (first.union(*others, all=True) if others else first).order_by("record_day", "record_id")
    whole = total(each.aggregate(sum=Sum("part"))["sum"] or ZERO for each in found)
    return Records(Fetched(rows, lambda row: Record._make(row[:-1])), round_cents(whole))


def _as_records(parts: QuerySet[Any]) -> QuerySet[Any, Any]:
    day, account, description, invoice = RECORD_FIELDS[parts.model]
    columns = {
        "record_day": F(day),
        "record_account": F(account),
        "record_description": Cast(description, TextField()),
        "record_amount": F("part"),
        "record_invoice": F(invoice),
        "record_id": F("pk"),
    }
    return parts.order_by().annotate(**columns).values_list(*columns)
