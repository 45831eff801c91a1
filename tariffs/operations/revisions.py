from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from common.errors import Refusal
from tariffs.drafting.differences import differences, digest
from tariffs.drafting.grid import place_of, rate_values
from tariffs.drafting.soundness import faults, rate_faults
from tariffs.models import REVISION_ROWS, Rate, RateTable, Revision, Tariff
from tariffs.queries import authors_of, filing_and_predecessor, filings_of
from tariffs.signals import correction_published


@transaction.atomic
def start_draft(
    *,
    tariff: Tariff,
    effective_date: date,
    note: str = "",
    is_correction: bool = False,
    user: User | None = None,
    is_blank: bool = False,
) -> Revision:
    """Unless blank, it begins as a copy of the revision in force on its date, if there is one."""
    Tariff.objects.select_for_update().get(pk=tariff.pk)
    refuse_second_draft(tariff)
    published = tariff.revisions.order_by("effective_date", "number")
    source = published.filter(effective_date__lte=effective_date).last() or published.first()
    draft = Revision.objects.create(
        tariff=tariff,
        number=(tariff.revisions.aggregate(last=Max("number"))["last"] or 0) + 1,
        effective_date=effective_date,
        note=note,
        is_correction=is_correction,
        drafted_by=user,
    )
    if source and not is_blank:
        _copy_rows(source, draft)
    return draft


def refuse_second_draft(tariff: Tariff) -> None:
    # Each revision is the whole tariff, so the second of two drafts would undo the first.
    if draft := tariff.revisions.filter(published_at=None).first():
        raise Refusal(f"Publish or delete {draft} first.", field="tariff")


def open_draft(revision: Revision) -> Revision:
    """Locks the draft until the transaction ends, so that it is not published half edited."""
    draft = Revision.objects.select_for_update().get(pk=revision.pk)
    if not draft.is_draft:
        raise Refusal("A published revision cannot be changed. Start a draft.")
    return draft


def _copy_rows(source: Revision, draft: Revision) -> None:
    for model in REVISION_ROWS:
        rows = list(model._default_manager.filter(revision=source).order_by("pk"))
        old_ids = [row.pk for row in rows]
        model._default_manager.bulk_create(_as_new(row, revision=draft) for row in rows)
        if model is RateTable:
            copies = dict(zip(old_ids, rows, strict=True))
            Rate.objects.bulk_create(
                _as_new(rate, table=copies[rate.table_id])
                for rate in Rate.objects.filter(table__in=old_ids)
            )


def _as_new(row: Any, **changes: object) -> Any:
    row.pk, row._state.adding = None, True
    for name, value in changes.items():
        setattr(row, name, value)
    return row


@transaction.atomic
def publish(
    *, revision: Revision, now: datetime, user: User | None = None, as_read: str | None = None
) -> Revision:
    """`as_read` is the digest of the draft as its approver saw it."""
    revision = Revision.objects.select_for_update().get(pk=revision.pk)
    if not revision.is_draft:
        raise Refusal(f"{revision} is published already.")
    if user and user.pk in authors_of(revision):
        raise Refusal("A second person must approve it: you started or edited this draft.")
    if as_read is not None and as_read != draft_digest(revision):
        raise Refusal("The draft has changed since you read it. Read it again.")
    if found := obstacles(revision, timezone.localdate(now)):
        raise Refusal(" ".join(found))
    revision.tariff.plans.filter(first_revision=None).update(first_revision=revision)
    revision.published_at, revision.published_by = now, user
    revision.save()
    if revision.is_correction:
        correction_published.send(Revision, revision=revision)
    return revision


def draft_digest(revision: Revision) -> str:
    filing, before = filing_and_predecessor(revision)
    return digest(differences(before, filing), revision.effective_date, revision.is_correction)


def obstacles(revision: Revision, today: date) -> list[str]:
    """Why the draft cannot be published."""
    found = []
    latest = revision.tariff.revisions.exclude(published_at=None).last()
    if latest and not revision.is_correction:
        if revision.effective_date < today:
            found.append("Only a correction may take effect in the past.")
        elif revision.effective_date <= latest.effective_date:
            found.append(f"Only a correction may take effect on or before {latest}.")
    return found + list(
        dict.fromkeys(faults(filings_of([revision])[0], revision.tariff.plans.all()))
    )


@transaction.atomic
def replace_rates(*, table: RateTable, rates: Sequence[Rate]) -> None:
    """Changes only the cells that differ, so that the history shows just those."""
    open_draft(table.revision)
    if found := list(dict.fromkeys(rate_faults(table, rates, filings_of([table.revision])[0]))):
        raise Refusal(" ".join(f"{fault[0].upper()}{fault[1:]}" for fault in found))
    old = {place_of(rate): rate for rate in Rate.objects.filter(table=table)}
    kept = []
    for rate in rates:
        before = old.get(place_of(rate))
        rate.pk, rate.table = before.pk if before else None, table
        if before is None or rate_values(before) != rate_values(rate):
            rate.save()
        kept.append(rate.pk)
    table.rates.exclude(pk__in=kept).delete()
