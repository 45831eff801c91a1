"""Loads the YAML under tariffs/data. It only ever adds, so no staff edit is overwritten."""

from collections.abc import Iterator
from datetime import date, datetime
from pathlib import Path
from typing import Any

import yaml
from django.db import models, transaction

from common.audit.history import without_triggers
from tariffs.filed.holiday_dates import holiday_dates
from tariffs.models import (
    REVISION_ROWS,
    AccessRate,
    AreaCode,
    CallCharge,
    Fee,
    Ground,
    Holiday,
    PeriodWindow,
    Plan,
    Rate,
    RateTable,
    Revision,
    Rule,
    StateHoliday,
    StateRule,
    Tariff,
    Waiver,
)
from tariffs.operations.revisions import publish
from tariffs.queries import forget_filings

DATA = Path(__file__).resolve().parent.parent / "data"
FLAGS = {"yes": True, "no": False}
Entry = dict[str, Any]


def _read(path: Path) -> Any:
    # Every scalar stays text, so that no rate passes through a float.
    return yaml.load(
        path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    )


@transaction.atomic
def load_shipped_data(*, now: datetime) -> None:
    for path in sorted((DATA / "tariffs").glob("*.yaml")):
        _load_tariff(_read(path), now)
    _load_states(_read(DATA / "states.yaml"))
    if not AreaCode.objects.exists():
        AreaCode.objects.bulk_create(
            AreaCode(code=code, state="" if state == "abroad" else state)
            for state, codes in _read(DATA / "area-codes.yaml").items()
            for code in codes.split()
        )


def _load_tariff(document: Entry, now: datetime) -> None:
    tariff, _ = Tariff.objects.get_or_create(
        code=document["tariff"]["code"], defaults=document["tariff"]
    )
    plans = {
        code: Plan.objects.get_or_create(
            code=code, defaults={"tariff": tariff, "name": plan["name"], "section": plan["section"]}
        )[0]
        for code, plan in document["plans"].items()
    }
    first, is_new = Revision.objects.get_or_create(
        tariff=tariff,
        number=1,
        defaults={"effective_date": document["effective_date"], "note": "As filed"},
    )
    # A release may ship subjects that an earlier one lacked. Those that no revision has ever
    # held go into every revision, which takes the one lawful way round the freeze.
    held = {
        _subject(row)
        for model in REVISION_ROWS
        for row in model._default_manager.filter(revision__tariff=tariff)
    }
    frozen = [f"{model._meta.label}:frozen" for model in REVISION_ROWS]
    with without_triggers("tariffs.Rate:frozen", *frozen):
        for revision in tariff.revisions.all():
            _add_rows(document, plans, revision, held)
    forget_filings()
    if is_new:
        publish(revision=first, now=now)


def _subject(row: Any) -> tuple[object, ...]:
    name = getattr(row, "code", None) or getattr(row, "key", None) or getattr(row, "schedule", "")
    if isinstance(row, RateTable):
        name = f"{row.jurisdiction} {sorted(row.call_types)}"
    return type(row), getattr(row, "plan_id", None), name


def _add_rows(
    document: Entry, plans: dict[str, Plan], revision: Revision, held: set[tuple[object, ...]]
) -> None:
    rows: dict[Any, list[Any]] = {model: [] for model in (*REVISION_ROWS, Rate)}
    for model, entry in _entries(document):
        for code in entry.get("plans", [None]):
            fields = {k: v for k, v in entry.items() if k not in ("plans", "columns", "rows")}
            row = _build(model, fields | ({"plan": plans[code]} if code else {}), revision=revision)
            if _subject(row) not in held:
                rows[model].append(row)
                rows[Rate] += [
                    _build(Rate, dict(zip(entry["columns"], cells, strict=True)), table=row)
                    for cells in entry.get("rows", [])
                ]
    for model, made in rows.items():
        model.objects.bulk_create(made)


def _entries(document: Entry) -> Iterator[tuple[type[models.Model], Entry]]:
    for model, name in [
        (RateTable, "rate_tables"),
        (AccessRate, "access_rates"),
        (CallCharge, "call_charges"),
        (PeriodWindow, "rate_periods"),
        (Fee, "fees"),
        (Waiver, "waivers"),
        (Ground, "grounds"),
    ]:
        yield from ((model, entry) for entry in document.get(name, []))
    scopes: list[tuple[Entry, Entry]] = [({}, document["rules"])] + [
        ({"plans": [code]}, plan.get("rules", {})) for code, plan in document["plans"].items()
    ]
    for scope, rules in scopes:
        for key, (text, section, *reading) in rules.items():
            yield (
                Rule,
                {
                    **scope,
                    "key": key,
                    "text": text,
                    "section": section,
                    "reading": "".join(reading),
                },
            )
    if holidays := document.get("holidays"):
        year = int(document["effective_date"][:4])
        for day, name in holiday_dates(holidays["names"], first_year=year).items():
            yield Holiday, {"date": day, "name": name, "section": holidays["section"]}


def _build(model: type[models.Model], fields: Entry, **parents: models.Model) -> Any:
    row = model(**parents)
    for name, text in fields.items():
        is_flag = isinstance(model._meta.get_field(name), models.BooleanField)
        if text != "any" or model is not Rate:
            setattr(row, name, FLAGS[text] if is_flag else text)
    row.clean_fields(exclude=["plan", *parents])
    row.clean()
    return row


def _load_states(document: Entry) -> None:
    for state, law in document.items():
        present = set(StateRule.objects.filter(state=state).values_list("key", flat=True))
        StateRule.objects.bulk_create(
            _build(StateRule, {"state": state, "effective_date": law["from"], **rule})
            for rule in law["rules"]
            if rule["key"] not in present
        )
        if not StateHoliday.objects.filter(state=state).exists():
            days = holiday_dates(law["holidays"], first_year=int(law["from"][:4]), state=state)
            for name, dates in law.get("other_holidays", {}).items():
                days |= dict.fromkeys(map(date.fromisoformat, dates), name)
            StateHoliday.objects.bulk_create(
                StateHoliday(state=state, date=day, name=name) for day, name in days.items()
            )
