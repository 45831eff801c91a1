import re
from datetime import UTC, datetime
from typing import Any

from django.db.models import Count, F, Max, Min, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.http import Http404

from rating.models import Batch, Call, CallCorrection, CallStatus, UsageTotal

CALL_REFERENCE = r"[0-9]{1,9}-[0-9]{1,10}-[0-9]{1,9}-[0-9]{1,9}"


def latest_batch() -> int:
    return Batch.objects.aggregate(last=Max("pk"))["last"] or 0


def with_current_price(calls: Any, through_batch: int | None = None) -> QuerySet[Call]:
    corrections = CallCorrection.objects.filter(
        call_import=OuterRef("call_import"), line=OuterRef("line")
    ).order_by("-batch_id")
    if through_batch is not None:
        corrections = corrections.filter(batch_id__lte=through_batch)

    def current(field: str) -> Coalesce:
        return Coalesce(Subquery(corrections.values(field)[:1]), F(field))

    return calls.annotate(
        current_cents=current("cents"),
        current_billed_seconds=current("billed_seconds"),
        current_basis=current("basis_id"),
    )


def all_calls() -> QuerySet[Call]:
    return with_current_price(Call.objects.order_by("-answered_at", "-line"))


def find_call(reference: str, calls: QuerySet[Call] | None = None) -> Call:
    if re.fullmatch(CALL_REFERENCE, reference):
        account, epoch, call_import, line = map(int, reference.split("-"))
        answered_at = datetime.fromtimestamp(epoch, UTC)
        calls = all_calls() if calls is None else calls
        calls = calls.filter(account_id=account, answered_at=answered_at)
        if call := calls.filter(call_import=call_import, line=line).first():
            return call
    raise Http404("There is no such call.")


def corrections_of(call: Call) -> QuerySet[CallCorrection]:
    return CallCorrection.objects.filter(call_import=call.call_import_id, line=call.line)


def held_by_reason() -> QuerySet[Call, Any]:
    return (
        Call.objects.filter(status=CallStatus.HELD)
        .values("reason")
        .annotate(calls=Count("*"), oldest=Min("answered_at"))
        .order_by("-calls", "reason")
    )


def last_usage_day(account_id: int) -> Any:
    return UsageTotal.objects.filter(account_id=account_id).aggregate(last=Max("day"))["last"]
