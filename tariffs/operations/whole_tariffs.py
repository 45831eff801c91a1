"""Makes a draft of a whole tariff at once: from nothing, from another, or from a file."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import IO, Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models.functions import Lower
from django.utils.text import slugify

from common.errors import refuse_rows
from tariffs.drafting.whole_tariff import Values, WholeTariff
from tariffs.drafting.yaml_reading import read_tariff_file
from tariffs.models import REVISION_ROWS, Plan, Rate, Revision, Tariff
from tariffs.operations.revisions import open_draft, start_draft
from tariffs.queries import filings_of

LONGEST_CODE = 50


@dataclass(frozen=True)
class Imported:
    draft: Revision
    # Where the file and the stored tariff differ in what no revision holds.
    notes: list[str]


def store_rows(
    whole: WholeTariff,
    revision: Revision,
    plans: Mapping[str, Plan],
    is_wanted: Callable[[Any], bool] = bool,
) -> None:
    rows: dict[Any, list[Any]] = {model: [] for model in (*REVISION_ROWS, Rate)}
    for entry in whole.entries:
        scope = {"plan": plans[entry.plan]} if entry.plan else {}
        if is_wanted(row := entry.model(revision=revision, **scope, **entry.values)):
            rows[entry.model].append(row)
            rows[Rate] += [Rate(table=row, **rate) for rate in entry.rates]
    for model, made in rows.items():
        model.objects.bulk_create(made)


def unused_code(model: type[Plan] | type[Tariff], words: str) -> str:
    """Files name a plan in any capitals, so a code is free only if it is free in all."""
    stem = slugify(words)[: LONGEST_CODE - 4].strip("-") or str(model._meta.model_name)
    code, count = stem, 1
    while model._default_manager.filter(code__iexact=code).exists():
        count += 1
        code = f"{stem}-{count}"
    return code


@transaction.atomic
def start_tariff(
    *, details: Values, effective_date: date, copy_of: Revision | None, user: User | None = None
) -> Revision:
    """A new tariff and its first draft. A copy takes the other's plans and rows."""
    code = unused_code(Tariff, f"{details['carrier']} {details['state']}")
    tariff = Tariff.objects.create(code=code, **details)
    draft = start_draft(tariff=tariff, effective_date=effective_date, note="As filed", user=user)
    if copy_of:
        whole = WholeTariff.of(filings_of([copy_of])[0])
        plans = {
            old: tariff.plans.create(code=unused_code(Plan, f"{code} {plan['name']}"), **plan)
            for old, plan in whole.plans.items()
        }
        # Our notices must not send customers to the other carrier's telephone.
        store_rows(whole, draft, plans, lambda row: getattr(row, "key", "") != "notice_phone")
    return draft


@transaction.atomic
def import_tariff(
    *,
    file: IO[bytes],
    name: str,
    effective_date: date | None = None,
    is_correction: bool = False,
    replaces_draft: bool = False,
    user: User | None = None,
) -> Imported:
    """The file becomes a draft, of a new tariff or of the one that has its code."""
    whole = read_tariff_file(file, name=name)
    whole = replace(whole, effective_date=effective_date or whole.effective_date)
    tariff, _ = Tariff.objects.select_for_update().get_or_create(
        code=whole.tariff["code"], defaults=whole.tariff
    )
    _refuse_misfits(whole, tariff, name)
    draft = _emptied_draft(tariff) if replaces_draft else None
    draft = draft or start_draft(
        tariff=tariff, effective_date=whole.effective_date, is_blank=True, user=user
    )
    draft.effective_date, draft.is_correction = whole.effective_date, is_correction
    draft.note = draft.note or f"From {name}"[:200]
    draft.save()
    plans = {
        code: tariff.plans.get_or_create(code=code, defaults=plan)[0]
        for code, plan in whole.plans.items()
    }
    store_rows(whole, draft, plans)
    return Imported(draft, _reconcile(whole, tariff, plans))


def _refuse_misfits(whole: WholeTariff, tariff: Tariff, name: str) -> None:
    problems = [
        f"tariff.{field}: {tariff} has {getattr(tariff, field)}, which never changes. "
        "For a new tariff, give a new code."
        for field in Tariff.FIXED_FIELDS
        if whole.tariff[field] != getattr(tariff, field)
    ]
    codes = {code.lower(): code for code in whole.plans}
    problems += [
        f"plans.{codes[plan.code.lower()]}: {plan.tariff} has the plan {plan.code}. "
        "Give this one another code."
        for plan in Plan.objects.alias(lower=Lower("code")).filter(lower__in=codes)
        if plan.tariff_id != tariff.pk or plan.code not in whole.plans
    ]
    refuse_rows(problems, source=name)


def _emptied_draft(tariff: Tariff) -> Revision | None:
    if draft := tariff.revisions.filter(published_at=None).first():
        draft = open_draft(draft)
        for model in REVISION_ROWS:
            model._default_manager.filter(revision=draft).delete()
    return draft


def _reconcile(whole: WholeTariff, tariff: Tariff, plans: Mapping[str, Plan]) -> list[str]:
    """Names and addresses reach bills with no approval, so a file sets them only before any."""
    is_live, notes = tariff.revisions.exclude(published_at=None).exists(), []
    pairs: list[tuple[Any, Values]] = [(plans[code], plan) for code, plan in whole.plans.items()]
    for row, values in [(tariff, whole.tariff), *pairs]:
        changed = {field: new for field, new in values.items() if getattr(row, field) != new}
        if changed and is_live:
            notes.append(f"{row} keeps its {', '.join(changed)}: edit that in the admin.")
        elif changed:
            type(row).objects.filter(pk=row.pk).update(**changed)
    others = tariff.plans.exclude(code__in=plans)
    return notes + [f"The file lacks {plan}, which has no rows in this draft." for plan in others]
