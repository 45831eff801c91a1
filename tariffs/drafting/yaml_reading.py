"""Reads a whole tariff from the YAML form that docs/tariffs.md describes."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from typing import IO, Any

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import ValidationError
from django.db import models

from common.errors import Refusal, refuse_rows
from common.periods import FIRST_YEAR, LAST_YEAR
from tariffs.drafting.whole_tariff import LISTS, Entry, Values, WholeTariff, own_fields, values_of
from tariffs.drafting.yaml_nodes import Misfit, Place, parse
from tariffs.filed.holiday_dates import holiday_dates
from tariffs.filed.rules import TARIFF_RULES
from tariffs.models import Holiday, Plan, Rate, RateTable, Revision, Rule, Tariff

MOST_BYTES = 2_000_000
# An anchor can make a short file stand for very many rows.
MOST_ROWS = 50_000
PARTS = ("tariff", "effective_date", "plans", "rules", "holidays", *LISTS)


def read_tariff_file(file: IO[bytes], *, name: str) -> WholeTariff:
    """Refuses the file if anything in it is wrong, with the line of each fault."""
    content = file.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES:
        raise Refusal(f"{name} is over {MOST_BYTES:,} bytes: too long for a tariff.", field="file")
    reader = _Reader(name)
    with reader.noting():
        whole = reader.read(parse(content))
    refuse_rows(list(dict.fromkeys(reader.problems)), source=name)
    return whole


class _Reader:
    def __init__(self, name: str) -> None:
        self.name, self.rows_read = name, 0
        self.problems: list[str] = []
        self.entries: list[Entry] = []
        self.plans: dict[str, Values] = {}

    @contextmanager
    def noting(self) -> Iterator[None]:
        """Reading goes on after a fault, so that one try shows them all."""
        try:
            yield
        except Misfit as misfit:
            self.problems.append(str(misfit))

    def count(self, rows: int) -> None:
        self.rows_read += rows
        if self.rows_read > MOST_ROWS:
            raise Refusal(f"{self.name} stands for over {MOST_ROWS:,} rows.", field="file")

    def read(self, top: Place) -> WholeTariff:
        parts, tariff = top.mapping(PARTS, required=PARTS[:3]), {}
        day = _value(Revision._meta.get_field("effective_date"), parts["effective_date"])
        with self.noting():
            tariff = _checked(Tariff, parts["tariff"], parts["tariff"].mapping(own_fields(Tariff)))
        with self.noting():
            self.rules(parts.get("rules"), plan="")
        for code, place in parts["plans"].mapping().items():
            with self.noting():
                self.plan(code, place)
        for name, model in LISTS.items():
            with self.noting():
                for place in parts[name].items() if name in parts else ():
                    with self.noting():
                        self.row(model, place)
        if "holidays" in parts:
            self.holidays(parts["holidays"], day.year)
        return WholeTariff(tariff, day, self.plans, self.entries)

    def plan(self, code: str, place: Place) -> None:
        is_repeat = code.lower() in map(str.lower, self.plans)
        self.plans[code] = {}
        if is_repeat:
            raise place.misfit("Another plan has this code, in other capitals.")
        given = place.mapping(("name", "section", "rules"))
        self.rules(given.pop("rules", None), plan=code)
        values = _checked(Plan, place, given, code=code)
        self.plans[code] = {"name": values["name"], "section": values["section"]}

    def rules(self, rules: Place | None, *, plan: str) -> None:
        for key, place in rules.mapping(TARIFF_RULES).items() if rules else ():
            self.count(1)
            with self.noting():
                if len(cells := place.items()) not in (2, 3):
                    raise place.misfit("Expected [value, section] or [value, section, reading].")
                given = dict(zip(("text", "section", "reading"), cells, strict=False))
                self.entries.append(Entry(Rule, _checked(Rule, place, given, key=key), plan))

    def row(self, model: type[models.Model], place: Place) -> None:
        grid = ("columns", "rows") if model is RateTable else ()
        scope = ("plans",) if hasattr(model, "plan") else ()
        given = place.mapping((*own_fields(model), *scope, *grid), required=grid)
        plans = [""]
        if named := given.pop("plans", None):
            plans = list(dict.fromkeys(each.one_of(self.plans) for each in named.items()))
            if not plans:
                raise named.misfit("Name a plan, or leave this out for every plan.")
        rates = self.rates(given.pop("columns"), given.pop("rows")) if grid else []
        self.count(len(plans) * (1 + len(rates)))
        values = _checked(model, place, given)
        self.entries += [Entry(model, values, plan, rates) for plan in plans]

    def rates(self, columns: Place, rows: Place) -> list[Values]:
        names, rates = [each.one_of(own_fields(Rate)) for each in columns.items()], []
        if len(set(names)) < len(names):
            raise columns.misfit("A column is named twice.")
        for row in rows.items():
            self.count(1)
            with self.noting():
                given = {n: cell for n, cell in _cells(row, names).items() if cell.text() != "any"}
                rates.append(_checked(Rate, row, given))
        return rates

    def holidays(self, place: Place, year: int) -> None:
        given = place.mapping(("section", "names", "from_year", "dates"))
        for row in given["dates"].items() if "dates" in given else ():
            self.count(1)
            with self.noting():
                cells = _cells(row, ["date", "name", "section"])
                self.entries.append(Entry(Holiday, _checked(Holiday, row, cells)))
        if "names" in given:
            section = place.mapping(required=["section"])["section"]
            cited = _value(Holiday._meta.get_field("section"), section)
            if first := given.get("from_year"):
                year = int(first.one_of([str(n) for n in range(FIRST_YEAR, LAST_YEAR + 1)]))
            names = [each.text() for each in given["names"].items()]
            try:
                days = holiday_dates(names, first_year=year)
            except ValueError as error:
                raise given["names"].misfit(str(error)) from None
            self.entries += [
                Entry(Holiday, {"date": day, "name": name, "section": cited})
                for day, name in days.items()
            ]


def _cells(row: Place, names: list[str]) -> dict[str, Place]:
    if len(cells := row.items()) != len(names):
        raise row.misfit(f"Expected {len(names)} values ({', '.join(names)}), not {len(cells)}.")
    return dict(zip(names, cells, strict=True))


def _checked(
    model: type[models.Model], place: Place, given: Mapping[str, Place], **known: str
) -> Values:
    """Every field of the row, by the model's own checks, with its defaults for those left out."""
    fields = own_fields(model)
    row = model(**known, **{name: _value(fields[name], each) for name, each in given.items()})
    needed = (name for name, each in fields.items() if not (each.blank or each.has_default()))
    if missing := [name for name in needed if name not in (*given, *known)]:
        raise place.misfit(f"It lacks {', '.join(missing)}.")
    try:
        row.clean_fields(exclude=[f.name for f in model._meta.fields if f.name not in known])
        row.clean()
    except ValidationError as error:
        name, messages = next(iter(error.message_dict.items()))
        raise given.get(name, place).misfit(" ".join(messages)) from None
    return values_of(row)


def _value(field: Any, place: Place) -> Any:
    if isinstance(field, ArrayField):
        raw: Any = [each.one_of(dict(field.base_field.flatchoices)) for each in place.items()]
    elif place.text() == "" and field.blank:
        return None if field.null else ""
    elif isinstance(field, models.BooleanField):
        return place.one_of(("yes", "no")) == "yes"
    else:
        raw = place.one_of(dict(field.flatchoices)) if field.choices else place.text()
    try:
        value = field.clean(raw, None)
    except ValidationError as error:
        raise place.misfit(" ".join(error.messages)) from None
    if isinstance(value, date) and not FIRST_YEAR <= value.year <= LAST_YEAR:
        raise place.misfit(f"Enter a date between {FIRST_YEAR} and {LAST_YEAR}.")
    return value
