"""Which accounts have changed since something was last worked out for them."""

from collections import defaultdict
from collections.abc import Collection

from django.db.models import QuerySet

from billing.models import Change


def changed(subject: str) -> QuerySet[Change, int]:
    """Account ids."""
    return Change.objects.filter(subject=subject).values_list("account_id", flat=True)


def notes_of(subjects: Collection[str], account_ids: Collection[int]) -> dict[int, list[int]]:
    """By account, the ids of the notes that stand. Ask before reading the records."""
    notes = Change.objects.filter(subject__in=subjects, account_id__in=account_ids)
    found = defaultdict(list)
    for account_id, pk in notes.values_list("account_id", "pk"):
        found[account_id].append(pk)
    return found
