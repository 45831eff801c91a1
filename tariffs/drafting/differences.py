"""What one revision changes of another, marked with the tariff's own symbols."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from common.money import dollars
from tariffs.drafting.grid import place_of
from tariffs.drafting.rule_wording import label_of
from tariffs.filed.filing import Filing
from tariffs.models import AccessRate, CallCharge, Fee, PeriodWindow, Rate, RateTable, Rule


class Symbols(NamedTuple):
    new: str = "N"
    increased: str = "I"
    reduced: str = "D"
    changed: str = "C"
    removed: str = "O"

    @classmethod
    def of(cls, filing: Filing) -> "Symbols":
        return cls(*next((r.value for r in filing.rules if r.key == "change_symbols"), ()))


@dataclass(frozen=True)
class Difference:
    symbol: str
    section: str
    subject: str
    before: str
    after: str


class Item(NamedTuple):
    section: str
    subject: str
    values: dict[str, Any]


Items = Mapping[object, Item]
# A rule's figure is a rate, and can rise or fall, only where it is itself a charge.
CHARGE_RULES = ("late_charge_percent", "low_usage_charge", "commitment_amount")
UNCOMPARED = ("id", "revision", "table", "plan")


def differences(before: Filing | None, after: Filing) -> list[Difference]:
    return compare(dict(_items(before)) if before else {}, dict(_items(after)), Symbols.of(after))


def digest(found: Iterable[Difference], *also: object) -> str:
    """Tells whether a draft has changed since someone read it."""
    return hashlib.sha256(repr([*found, *also]).encode()).hexdigest()


def compare(before: Items, after: Items, symbols: Symbols) -> list[Difference]:
    found = []
    for key, item in {**before, **after}.items():
        whole = ", ".join(
            f"{name} {_shown(value)}"
            for name, value in item.values.items()
            if name != "section" and _shown(value) not in ("—", "no")
        )
        if key not in before:
            found.append(Difference(symbols.new, item.section, item.subject, "—", whole))
        elif key not in after:
            found.append(Difference(symbols.removed, item.section, item.subject, whole, "—"))
        else:
            for name, new in item.values.items():
                if (old := before[key].values[name]) != new:
                    symbol = symbols.changed
                    if isinstance(old, Decimal) and isinstance(new, Decimal):
                        symbol = symbols.increased if new > old else symbols.reduced
                    subject = f"{item.subject}: {name}"
                    found.append(
                        Difference(symbol, item.section, subject, _shown(old), _shown(new))
                    )
    return found


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        value = " ".join(map(str, value))
    if isinstance(value, Decimal) and not isinstance(value, _Figure):
        return dollars(value)
    return "—" if value in (None, "") else str(value)


class _Figure(Decimal):
    """A rule's number, which need not be dollars."""


def rate_items(table: RateTable, rates: Iterable[Rate]) -> dict[object, Item]:
    items: dict[object, Item] = {}
    for rate in rates:
        band, column = place = place_of(rate)
        values = {
            "rate": rate.initial_rate,
            "additional rate": rate.additional_rate,
            "section": rate.section,
        }
        subject = f"{table}; {band}" + f", {column}" * any(x not in (None, "") for x in column)
        items[_identity(table), place] = Item(rate.section or table.section, subject, values)
    return items


def _items(filing: Filing) -> Iterator[tuple[object, Item]]:
    for row in filing.rows():
        values = {
            str(field.verbose_name): getattr(row, field.name)
            for field in row._meta.concrete_fields
            if field.name not in UNCOMPARED
        }
        if isinstance(row, Rule) and row.key in CHARGE_RULES:
            values["value"] = _Figure(row.text)
        plan = None if isinstance(row, RateTable) else getattr(row, "plan", None)
        name = label_of(row.key) if isinstance(row, Rule) else str(row)
        yield _identity(row), Item(row.section, f"{name} ({plan})" if plan else name, values)
        if isinstance(row, RateTable):
            yield from rate_items(row, row.rates.all()).items()


def _identity(row: Any) -> tuple[object, ...]:
    """What makes a draft's row the same as one of the revision that it was copied from."""
    kind: tuple[object, ...] = type(row), getattr(row, "plan_id", None)
    match row:
        case RateTable():
            return *kind, row.jurisdiction, *sorted(row.call_types)
        case AccessRate():
            return *kind, row.name, row.unit, row.traffic, row.conditions, row.first_date
        case CallCharge():
            return *kind, row.code, *sorted(row.call_types)
        case Fee():
            return *kind, row.code, row.in_term, row.customer_class
        case PeriodWindow():
            return *kind, row.schedule, row.start_time, *row.weekdays
    return *kind, *(getattr(row, name, None) for name in ("key", "code", "date"))
