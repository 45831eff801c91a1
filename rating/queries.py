import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from typing import Any

from django.db.models import Count, F, Max, Min, OuterRef, Q, QuerySet, Subquery, Sum
from django.db.models.functions import Coalesce
from django.http import Http404

from common.errors import Refusal
from rating.models import Archive, Batch, Call, CallCorrection, CallStatus, Source, UsageTotal
from rating.models.indexes import CallQuerySet

# With more, a worker rates them again or removes them.
FEW_CALLS = 20_000
CALL_REFERENCE = r"[0-9]{1,9}-[0-9]{1,10}-[0-9]{1,9}-[0-9]{1,9}"


def latest_batch() -> int:
    return Batch.objects.aggregate(last=Max("pk"))["last"] or 0


def with_current_price(calls: Any, through_batch: int | None = None) -> CallQuerySet:
    corrections = CallCorrection.objects.filter(
        call_import=OuterRef("call_import"),
        line=OuterRef("line"),
        # Earlier ones are of a row that the call has left.
        batch_id__gt=OuterRef("batch_id"),
        account_id=OuterRef("account_id"),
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


def all_calls() -> CallQuerySet:
    return with_current_price(Call.objects.order_by("-answered_at", "-line"))


def calls_ever() -> CallQuerySet:
    """With those that have moved, which an invoice or a dispute may still name."""
    return with_current_price(Call.with_moved.all())


def find_call(reference: str, calls: Any = None) -> Call:
    if re.fullmatch(CALL_REFERENCE, reference):
        account, epoch, call_import, line = map(int, reference.split("-"))
        answered_at = datetime.fromtimestamp(epoch, UTC)
        calls = calls_ever() if calls is None else calls
        calls = calls.of_accounts([account], answered_at, answered_at + timedelta(seconds=1))
        if call := calls.filter(call_import=call_import, line=line).order_by("batch_id").last():
            return call
    raise Http404("There is no such call.")


def corrections_of(call: Call) -> QuerySet[CallCorrection]:
    return CallCorrection.objects.filter(
        call_import=call.call_import_id,
        line=call.line,
        account_id=call.account_id,
        batch_id__gt=call.batch_id,
    )


def held_by_reason() -> QuerySet[Call, Any]:
    return (
        Call.objects.filter(status=CallStatus.HELD)
        .values("reason")
        .annotate(calls=Count("*"), oldest=Min("answered_at"))
        .order_by("-calls", "reason")
    )


def last_usage_day(account_id: int) -> Any:
    return _usage_days(account_id).last()


def first_usage_day(account_id: int) -> Any:
    return _usage_days(account_id).first()


def _usage_days(account_id: int) -> QuerySet[Any, Any]:
    days = UsageTotal.objects.of_account(account_id).values("day").annotate(count=Sum("calls"))
    return days.filter(count__gt=0).order_by("day").values_list("day", flat=True)


def find_source(code: str) -> Source | None:
    source = Source.objects.filter(code__iexact=code).first()
    if code and source is None:
        known = ", ".join(Source.objects.values_list("code", flat=True)) or "none yet"
        raise Refusal(f"There is no source “{code}”. The sources are: {known}.", field="source")
    return source


def sources_with_news() -> QuerySet[Any]:
    """Each with `heard_at`: when it last sent a call that was new."""
    news = Q(imports__rows__gt=F("imports__duplicates") + F("imports__rejected"))
    return Source.objects.annotate(heard_at=Max("imports__created_at", filter=news)).order_by(
        "code"
    )


def refuse_if_archived(day: date) -> None:
    """For a correction that would need the calls from that day on."""
    if archive := Archive.objects.filter(month__gte=day.replace(day=1)).order_by("month").first():
        raise Refusal(f"The calls of {archive.month:%B %Y} are archived. Restore them first.")


def archived_months() -> list[date]:
    return list(Archive.objects.values_list("month", flat=True))


def prices_now(references: Iterable[str], through_batch: int) -> dict[str, int]:
    """By reference, the cents of those calls that have been priced again or taken away."""
    prices = {}
    for reference in references:
        account, _, call_import, line = reference.split("-")
        same = {"account_id": account, "call_import": call_import, "line": line}
        corrections = CallCorrection.objects.filter(batch_id__lte=through_batch, **same)
        if latest := corrections.order_by("batch_id").last():
            prices[reference] = latest.cents
    return prices
