"""Loads the YAML under tariffs/data. It only ever adds, so no staff edit is overwritten."""

from datetime import date, datetime
from pathlib import Path
from typing import Any

import yaml
from django.db import transaction

from common.audit.history import without_triggers
from tariffs.drafting.whole_tariff import WholeTariff
from tariffs.drafting.yaml_nodes import LOADER
from tariffs.drafting.yaml_reading import read_tariff_file
from tariffs.filed.holiday_dates import holiday_dates
from tariffs.models import (
    REVISION_ROWS,
    AreaCode,
    Plan,
    RateTable,
    Revision,
    StateHoliday,
    StateRule,
    Tariff,
)
from tariffs.operations.revisions import publish
from tariffs.operations.whole_tariffs import store_rows
from tariffs.queries import forget_filings

DATA = Path(__file__).resolve().parent.parent / "data"
FLAGS = {"yes": True, "no": False}
Entry = dict[str, Any]


def _read(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), LOADER)


@transaction.atomic
def load_shipped_data(*, now: datetime) -> None:
    for path in sorted((DATA / "tariffs").glob("*.yaml")):
        with path.open("rb") as file:
            _load_tariff(read_tariff_file(file, name=path.name), now)
    _load_states(_read(DATA / "states.yaml"))
    if not AreaCode.objects.exists():
        AreaCode.objects.bulk_create(
            AreaCode(code=code, state="" if state == "abroad" else state)
            for state, codes in _read(DATA / "area-codes.yaml").items()
            for code in codes.split()
        )


def _load_tariff(whole: WholeTariff, now: datetime) -> None:
    tariff, _ = Tariff.objects.get_or_create(code=whole.tariff["code"], defaults=whole.tariff)
    plans = {
        code: Plan.objects.get_or_create(code=code, defaults={"tariff": tariff, **plan})[0]
        for code, plan in whole.plans.items()
    }
    first, is_new = Revision.objects.get_or_create(
        tariff=tariff,
        number=1,
        defaults={"effective_date": whole.effective_date, "note": "As filed"},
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
            store_rows(whole, revision, plans, lambda row: _subject(row) not in held)
    tariff.plans.filter(code__in=plans, first_revision=None).update(first_revision=first)
    forget_filings()
    if is_new:
        publish(revision=first, now=now)


def _subject(row: Any) -> tuple[object, ...]:
    name = getattr(row, "code", None) or getattr(row, "key", None) or getattr(row, "schedule", "")
    if isinstance(row, RateTable):
        name = f"{row.jurisdiction} {sorted(row.call_types)}"
    return type(row), getattr(row, "plan_id", None), name


def _state_rule(fields: Entry) -> StateRule:
    rule = StateRule(**fields)
    rule.confirmed = FLAGS[fields["confirmed"]] if "confirmed" in fields else rule.confirmed
    rule.clean_fields()
    rule.clean()
    return rule


def _load_states(document: Entry) -> None:
    for state, law in document.items():
        present = set(StateRule.objects.filter(state=state).values_list("key", flat=True))
        StateRule.objects.bulk_create(
            _state_rule({"state": state, "effective_date": law["from"], **rule})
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
