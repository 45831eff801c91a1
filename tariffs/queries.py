from collections.abc import Iterable
from datetime import date
from typing import Any

from django.db.models import QuerySet

from tariffs.filing import Filing, Filings
from tariffs.models import (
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
    Waiver,
)


def published_filings() -> Filings:
    return Filings(
        filings_of(Revision.objects.filter(published_at__isnull=False).select_related("tariff")),
        Plan.objects.select_related("tariff"),
        StateRule.objects.all(),
    )


def filings_of(revisions: Iterable[Revision]) -> list[Filing]:
    by_id = {revision.pk: revision for revision in revisions}

    def grouped(rows: QuerySet[Any]) -> dict[int, list[Any]]:
        groups: dict[int, list[Any]] = {pk: [] for pk in by_id}
        for row in rows.filter(revision__in=by_id).order_by("pk"):
            row.revision = by_id[row.revision_id]
            groups[row.revision_id].append(row)
        return groups

    parts = {
        "tables": grouped(RateTable.objects.prefetch_related("rates")),
        "access_rates": grouped(AccessRate.objects.all()),
        "call_charges": grouped(CallCharge.objects.all()),
        "windows": grouped(PeriodWindow.objects.all()),
        "holidays": grouped(Holiday.objects.all()),
        "fees": grouped(Fee.objects.all()),
        "rules": grouped(Rule.objects.all()),
        "grounds": grouped(Ground.objects.all()),
        "waivers": grouped(Waiver.objects.all()),
    }
    return [
        Filing(revision, **{name: groups[pk] for name, groups in parts.items()})  # type: ignore[arg-type]
        for pk, revision in by_id.items()
    ]


def plan_choices(filings: Filings, *, tariff_id: int | None = None) -> list[Any]:
    """Plans by tariff, for a form."""
    groups: dict[str, list[tuple[str, str]]] = {}
    for plan in filings.plans.values():
        if tariff_id in (None, plan.tariff_id) and (dates := filings.change_dates(plan.pk)):
            closed = (
                " (grandfathered)" if filings.offer(plan.pk, dates[0]).get("grandfathered") else ""
            )
            groups.setdefault(str(plan.tariff), []).append((plan.code, plan.name + closed))
    return [("", "Choose a plan"), *groups.items()]


def state_holidays(state: str) -> dict[date, str]:
    return dict(StateHoliday.objects.filter(state=state).values_list("date", "name"))
