"""Writes a whole tariff in the YAML form that the shipped ones have."""

from collections.abc import Iterator
from datetime import time
from decimal import Decimal
from itertools import groupby
from typing import Any

import yaml

from common.money import as_filed
from tariffs.drafting.whole_tariff import LISTS, Entry, Values, WholeTariff, own_fields
from tariffs.filed.holiday_dates import holiday_dates
from tariffs.models import Holiday, Rate, RateTable, Rule, Tariff

HEADING = "# A rule is [value, section, reading]. In a table's rows, `any` fits every call.\n"
TAG = "tag:yaml.org,2002:"


class _OneLine(dict[str, Any]):
    """A mapping that is written between braces."""


def tariff_yaml(whole: WholeTariff) -> str:
    parts = {
        "tariff": _said(Tariff, whole.tariff),
        "effective_date": whole.effective_date,
        "rules": _rules(whole, ""),
        "plans": {
            code: plan | ({"rules": rules} if (rules := _rules(whole, code)) else {})
            for code, plan in whole.plans.items()
        },
        "holidays": _holidays(whole),
        **{name: list(_rows(whole, model)) for name, model in LISTS.items()},
    }
    return HEADING + "\n".join(
        yaml.serialize(_node({name: part}), None, yaml.BaseDumper, allow_unicode=True, width=4000)
        for name, part in parts.items()
        if part or name == "plans"
    )


def _said(model: Any, values: Values) -> Values:
    """Without what goes without saying. The section reads best at the end."""
    fields = own_fields(model)
    names = sorted(fields, key=lambda name: name == "section")
    return {name: values[name] for name in names if values[name] != fields[name].get_default()}


def _of(whole: WholeTariff, model: Any) -> list[Entry]:
    return [entry for entry in whole.entries if entry.model is model]


def _rules(whole: WholeTariff, plan: str) -> Values:
    rules = (entry.values for entry in _of(whole, Rule) if entry.plan == plan)
    return {r["key"]: [r["text"], r["section"], *filter(None, [r["reading"]])] for r in rules}


def _rows(whole: WholeTariff, model: Any) -> Iterator[Values]:
    """Neighbours that differ only in their plan are written once."""
    for _, alike in groupby(_of(whole, model), lambda e: (e.values, e.rates, bool(e.plan))):
        entries, plans = list(alike), []
        for entry, following in zip(entries, [*entries[1:], None], strict=True):
            plans.append(entry.plan)
            if following is None or following.plan in plans:
                row = ({"plans": plans} if entry.plan else {}) | _said(model, entry.values)
                yield row | _grid(entry.rates) if model is RateTable else _OneLine(row)
                plans = []


def _grid(rates: list[Values]) -> Values:
    said = [_said(Rate, rate) for rate in rates]
    columns = [name for name in own_fields(Rate) if any(name in rate for rate in said)]
    return {"columns": columns, "rows": [[r.get(name, "any") for name in columns] for r in said]}


def _holidays(whole: WholeTariff) -> Values:
    """By name where the calendar gives back just these days; otherwise day by day."""
    rows = [(e.values["date"], e.values["name"], e.values["section"]) for e in _of(whole, Holiday)]
    if not rows:
        return {}
    first, _, section = min(rows)
    names = list(dict.fromkeys(name for _, name, _ in rows))
    try:
        days = holiday_dates(names, first_year=first.year)
    except ValueError:
        days = {}
    if sorted(rows) != sorted((day, name, section) for day, name in days.items()):
        return {"dates": [list(row) for row in rows]}
    year = {} if first.year == whole.effective_date.year else {"from_year": first.year}
    return {"section": section, "names": names, **year}


def _node(value: Any) -> yaml.Node:
    if isinstance(value, dict):
        pairs = [(_node(name), _node(each)) for name, each in value.items()]
        return yaml.MappingNode(f"{TAG}map", pairs, flow_style=isinstance(value, _OneLine))
    if isinstance(value, list):
        is_flat = not any(isinstance(each, list | dict) for each in value)
        return yaml.SequenceNode(f"{TAG}seq", list(map(_node, value)), flow_style=is_flat)
    text = _text(value)
    return yaml.ScalarNode(f"{TAG}str", text, style=None if text.isprintable() else '"')


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Decimal):
        return f"{as_filed(value):f}"
    if isinstance(value, time):
        return value.isoformat("auto" if value.second else "minutes")
    return str(value)
