from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from django.apps import apps
from django.db.models import Model, QuerySet

from common.db.rows import reader_of_all
from common.errors import Refusal
from tariffs.filed.filing import Filing, Filings
from tariffs.models import (
    REVISION_ROWS,
    AccessRate,
    CallCharge,
    Fee,
    Ground,
    Holiday,
    PeriodWindow,
    Plan,
    RateTable,
    Revision,
    Rule,
    StateHoliday,
    StateRule,
    Tariff,
    Waiver,
)

_loaded: dict[object, list[Filing]] = {}


def published_filings() -> Filings:
    tariffs = {tariff.pk: tariff for tariff in reader_of_all(Tariff).read()}
    revisions = [each for each in reader_of_all(Revision).read() if each.published_at]
    plans = reader_of_all(Plan).read()
    for each in (*revisions, *plans):
        type(each).tariff.field.set_cached_value(each, tariffs[each.tariff_id])
    # A published revision's rows never change, so they are read again only when the set of
    # revisions does, or a tariff or plan that they name.
    key = (
        *((each.pk, each.published_at, *_values(each.tariff)) for each in revisions),
        *map(_values, plans),
    )
    if (filings := _loaded.get(key)) is None:
        filings = filings_of(revisions)
        forget_filings()
        _loaded[key] = filings
    return Filings(filings, plans, reader_of_all(StateRule).read())


def forget_filings() -> None:
    _loaded.clear()


def _values(row: Model) -> tuple[object, ...]:
    return tuple(getattr(row, field.attname) for field in row._meta.concrete_fields)


def filings_of(revisions: Iterable[Revision]) -> list[Filing]:
    by_id = {revision.pk: revision for revision in revisions}

    def grouped(rows: QuerySet[Any]) -> dict[int, list[Any]]:
        groups: dict[int, list[Any]] = {pk: [] for pk in by_id}
        for row in rows.filter(revision__in=by_id).order_by("pk"):
            row.revision = by_id[row.revision_id]
            groups[row.revision_id].append(row)
        return groups

    parts = {
        "tables": grouped(RateTable.objects.prefetch_related("rates").select_related("plan")),
        "access_rates": grouped(AccessRate.objects.all()),
        "call_charges": grouped(CallCharge.objects.select_related("plan")),
        "windows": grouped(PeriodWindow.objects.all()),
        "holidays": grouped(Holiday.objects.all()),
        "fees": grouped(Fee.objects.select_related("plan")),
        "rules": grouped(Rule.objects.select_related("plan")),
        "grounds": grouped(Ground.objects.all()),
        "waivers": grouped(Waiver.objects.all()),
    }
    return [
        Filing(revision, **{name: groups[pk] for name, groups in parts.items()})  # type: ignore[arg-type]
        for pk, revision in by_id.items()
    ]


def plan_choices(
    filings: Filings,
    *,
    tariff_id: int | None = None,
    fits: Callable[[Tariff], bool] = lambda tariff: True,
) -> list[Any]:
    """Plans by tariff, for a form."""
    groups: dict[str, list[tuple[str, str]]] = {}
    for plan in filings.plans.values():
        is_wanted = tariff_id in (None, plan.tariff_id) and fits(plan.tariff)
        if is_wanted and filings.filed_date(plan):
            dates = filings.change_dates(plan.pk)
            closed = (
                " (grandfathered)" if filings.offer(plan.pk, dates[0]).get("grandfathered") else ""
            )
            groups.setdefault(str(plan.tariff), []).append((plan.code, plan.name + closed))
    return [("", "Choose a plan"), *groups.items()]


def state_holidays(state: str) -> dict[date, str]:
    return dict(StateHoliday.objects.filter(state=state).values_list("date", "name"))


def filing_and_predecessor(revision: Revision) -> tuple[Filing, Filing | None]:
    """The revision, and the published one that it replaces from its date."""
    earlier = revision.tariff.revisions.exclude(published_at=None).filter(
        effective_date__lte=revision.effective_date, number__lt=revision.number
    )
    own, *others = filings_of(filter(None, [revision, earlier.last()]))
    return own, others[0] if others else None


def authors_of(revision: Revision) -> set[int]:
    """The ids of the users who started the draft or changed any of it."""
    histories = [
        apps.get_model(f"{model._meta.label}Event").objects.filter(revision=revision)
        for model in REVISION_ROWS
    ]
    tables = apps.get_model("tariffs.RateTableEvent").objects.filter(revision=revision)
    histories += [
        apps.get_model("tariffs.RateEvent").objects.filter(table__in=tables.values("pgh_obj")),
        apps.get_model("tariffs.RevisionEvent").objects.filter(pgh_obj=revision),
    ]
    users = {
        user
        for events in histories
        for user in events.values_list("pgh_context__metadata__user", flat=True).distinct()
    }
    return {user for user in (*users, revision.drafted_by_id) if user}


def find_revision(code: str, number: int | None = None) -> Revision:
    """Unless one is named, the latest published; for a tariff with none, its draft."""
    if not (tariff := Tariff.objects.filter(code=code).first()):
        codes = ", ".join(Tariff.objects.values_list("code", flat=True))
        raise Refusal(f"There is no tariff “{code}”. Choose from: {codes}.")
    revisions = tariff.revisions.all()
    found = revisions.exclude(published_at=None).last() or revisions.last()
    if number is not None:
        found = next((each for each in revisions if each.number == number), None)
    if found is None:
        raise Refusal(f"{tariff} has no revision{'' if number is None else f' {number}'}.")
    return found
