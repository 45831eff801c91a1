"""Takes an import's calls out of the store. `billing` first makes sure that none is billed."""

from dataclasses import dataclass

from django.db.models import Q, TextField, Value
from django.db.models.functions import Concat

from common.audit.history import without_triggers
from common.errors import Refusal
from rating.models import (
    BACKED_OUT,
    ArchivedCalls,
    Call,
    CallCorrection,
    CallImport,
    CallStatus,
    DroppedFile,
    TrunkTotal,
    UsageTotal,
)


@dataclass(frozen=True)
class Removal:
    calls: int
    # Later imports that may have skipped some of these calls as duplicates.
    to_send_again: list[CallImport]


def batches_of(call_import: CallImport) -> list[int]:
    tables = (Call.with_moved.all(), CallCorrection.objects.all())
    batches = [
        batch
        for rows in tables
        for batch in rows.filter(call_import=call_import)
        .values_list("batch_id", flat=True)
        .distinct()
    ]
    if any(
        rows.filter(batch_id__in=batches).exclude(call_import=call_import).exists()
        for rows in tables
    ):
        raise Refusal("Some of its calls were rated again together with another import's.")
    return batches


def remove_calls(call_import: CallImport, batches: list[int], why: str) -> Removal:
    """The caller holds the store's lock, and the accounts'."""
    if ArchivedCalls.objects.filter(call_import_id=call_import.pk).exists():
        raise Refusal("Some of its calls are archived.")
    count, _ = Call.objects.filter(call_import=call_import).delete()
    Call.with_moved.filter(call_import=call_import).delete()
    with without_triggers("rating.CallCorrection:append_only"):
        CallCorrection.objects.filter(call_import=call_import).delete()
    for totals in (UsageTotal, TrunkTotal):
        totals.objects.filter(batch_id__in=batches).delete()
    for status in CallStatus.values:
        setattr(call_import, status, 0)
    call_import.status, call_import.amount = BACKED_OUT, 0
    call_import.warning = f"Backed out, with its {count:,} calls: {why}"
    call_import.save()
    # The next time that one of the source's files grows, all of it is read.
    DroppedFile.objects.filter(source=call_import.source_id).update(taken_size=0)
    later = CallImport.objects.filter(pk__gt=call_import.pk).exclude(status=BACKED_OUT)
    later = later.filter(Q(duplicates__gt=0) | Q(after_line__gt=0, name=call_import.name))
    note = (
        f" Import {call_import.pk} was backed out since; send this file again for any calls "
        "that the two shared."
    )
    later.update(warning=Concat("warning", Value(note), output_field=TextField()))
    return Removal(count, list(later))
