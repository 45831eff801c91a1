"""Figures that the database adds up. One definition gives both a figure and its records."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import wraps
from typing import Any, NamedTuple

from django.db.models import Case, Count, DecimalField, F, Q, QuerySet, Sum, TextField, Value, When
from django.db.models.functions import Cast, Coalesce

from billing.models import Invoice, InvoiceLine, Posting
from common.money import ZERO, round_cents, total
from common.periods import Period
from reports.queries.shapes import Fetched, Record, Records
from reports.queries.tallies import Totals, add_to, tallied_in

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
ENTRY = {Posting: "entry", Invoice: "entry", InvoiceLine: "invoice__entry"}
ALL_TIME = Period(date.min, date.max)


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
    # Where its labels come from records that staff can change, their present values.
    rests_on: QuerySet[Any, Any] | None = None
    # Too changeable to be tallied, or few enough not to need it.
    is_always_summed: bool = False
    # Set by `tallied`: the period of `records`, and these same sums over all time.
    tally: tuple[Period, "Sums"] | None = None

    def _labelled(self) -> tuple[QuerySet[Any], list[str]]:
        labels = {
            f"label_{n}": Coalesce(Cast(each, TextField()), Value(""), output_field=TextField())
            for n, each in enumerate(self.labels)
        }
        return self.records.annotate(**labels), list(labels)

    def _summed(self, *first: str, **entries: int) -> QuerySet[Any, Any]:
        """`entries` are lookups on the id of each record's ledger entry."""
        entry = ENTRY[self.records.model]
        some = self.records.filter(**{f"{entry}__id__{x}": pk for x, pk in entries.items()})
        records, names = replace(self, records=some)._labelled()
        sums = {f"sum_{n}": Sum(each) for n, each in enumerate(self.amounts.values())}
        return records.values_list(*first, *names).annotate(**sums).order_by()

    def definition(self) -> str:
        """Changes with the query, so that no tally outlives the way that it was made."""
        values = None if self.rests_on is None else list(self.rests_on.all())
        return hashlib.sha256(f"{self._summed().query} {values}".encode()).hexdigest()

    def by_day(self, *, after_entry: int, through_entry: int) -> Totals:
        day = f"{ENTRY[self.records.model]}__date"
        rows = self._summed(day, gt=after_entry, lte=through_entry)
        return add_to({}, rows, len(self.labels) + 1)

    def groups(self) -> Iterator[Group]:
        """What has been tallied by day, and the entries that have been posted since."""
        last_entry, totals = 0, Totals()
        if self.tally:
            period, whole = self.tally
            last_entry, totals = tallied_in(period, whole.definition(), len(self.amounts))
        rest = self._summed(gt=last_entry) if last_entry else self._summed()
        add_to(totals, rest, len(self.labels))
        for labels in sorted(totals, key=lambda labels: [each.casefold() for each in labels]):
            amounts = dict(zip(self.amounts, map(round_cents, totals[labels]), strict=True))
            yield Group(row_key(self.name, list(labels)), list(labels), amounts)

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


SumsFor = Callable[[Period], list[Sums]]
TALLIED: list[SumsFor] = []


def tallied(sums_for: SumsFor) -> SumsFor:
    """Has them added up by day as entries are posted. The period must only choose the records."""
    TALLIED.append(sums_for)

    @wraps(sums_for)
    def with_tallies(period: Period) -> list[Sums]:
        return [
            each if each.is_always_summed else replace(each, tally=(period, whole))
            for each, whole in zip(sums_for(period), sums_for(ALL_TIME), strict=True)
        ]

    return with_tallies


def behind(sources: list[Sums], key: str, column: str) -> Records | None:
    found = [parts for each in sources if (parts := each.parts(key, column)) is not None]
    if not found:
        return None
    first, *others = map(_as_records, found)
    rows = (first.union(*others, all=True) if others else first).order_by("record_day", "record_id")
    sums = [each.aggregate(sum=Sum("part", default=ZERO), count=Count("*")) for each in found]
    fetched = Fetched(rows, lambda row: Record._make(row[:-1]), sum(x["count"] for x in sums))
    return Records(fetched, round_cents(total(each["sum"] for each in sums)))


def _as_records(parts: QuerySet[Any]) -> QuerySet[Any, Any]:
    day, account, description, invoice = RECORD_FIELDS[parts.model]
    columns: dict[str, Any] = {
        "record_day": F(day),
        "record_account": F(account),
        "record_description": Cast(description, TextField()),
        "record_amount": F("part"),
        "record_invoice": F(invoice),
        "record_id": F("pk"),
    }
    return parts.order_by().annotate(**columns).values_list(*columns)
