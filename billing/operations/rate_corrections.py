"""Brings every account into line with a published correction, one account a transaction."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from decimal import Decimal

from django.db import transaction
from django.db.models import Max, Min
from django.utils import timezone

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import accounts_ever_on
from billing.composing.book import Book, Setting
from billing.composing.loading import current_setting, load_books
from billing.models import LineKind, RateCorrection, RateCorrectionItem
from billing.queries.books import with_forecast
from billing.rules.reach_back import earliest_reachable
from billing.signals import overbilled
from common.db.bulk import insert_rows
from common.errors import Refusal
from common.money import total
from common.periods import LAST_YEAR, Period
from common.running.work import UNFINISHED, WorkStatus, enqueue
from rating.models import UsageTotal
from rating.operations.rerating import rerate_calls
from rating.queries import refuse_if_archived
from rating.store.writing import locked_store
from tariffs.filed.filing import Filings
from tariffs.models import Revision, StateRule

ACCOUNTS_A_TASK = 25
Status = RateCorrectionItem.Status


def _days_of(revision: Revision) -> Period:
    later = revision.tariff.revisions.exclude(published_at=None).filter(
        effective_date__gt=revision.effective_date
    )
    end = later.aggregate(first=Min("effective_date"))["first"]
    return Period(revision.effective_date, end or date(LAST_YEAR + 1, 1, 1))


@transaction.atomic
def plan_correction(*, revision: Revision) -> RateCorrection:
    """Lists the tariff's accounts that have calls or bills for its days, and wakes a worker."""
    correction, days = RateCorrection.objects.create(revision=revision), _days_of(revision)
    accounts = accounts_ever_on(revision.tariff)
    totals = UsageTotal.objects.filter(
        account_id__in=accounts.values("pk"), day__gte=days.start, day__lt=days.end
    )
    calls = {
        pk: (first, last)
        for pk, first, last in totals.values_list("account_id").annotate(Min("day"), Max("day"))
    }
    billed = accounts.filter(
        billed_until_date__gte=days.start, start_date__lt=days.end, invoices__isnull=False
    )
    insert_rows(
        RateCorrectionItem(
            correction_id=correction.pk,
            account_id=pk,
            first_call_date=calls.get(pk, (None, None))[0],
            last_call_date=calls.get(pk, (None, None))[1],
        )
        for pk in sorted({*calls, *billed.values_list("pk", flat=True).distinct()})
    )
    return queue_correction(correction)


def queue_correction(correction: RateCorrection) -> RateCorrection:
    enqueue("billing.correct_rates", correction.pk)
    return correction


@transaction.atomic
def retry_correction(*, correction: RateCorrection) -> RateCorrection:
    """Puts the accounts that were set aside back in line."""
    if not correction.items.filter(status__in=RateCorrectionItem.OPEN).update(
        status=Status.WAITING, reason=""
    ):
        raise Refusal("Every account is re-rated already.")
    correction.status, correction.finished_at = WorkStatus.WAITING, None
    correction.save(update_fields=["status", "finished_at"])
    return correction


def complete_correction(
    correction: RateCorrection,
    *,
    today: date,
    progress: Callable[[RateCorrection], None] | None = None,
) -> RateCorrection:
    """Works it off here and now, with no worker."""
    while correct_some(correction_id=correction.pk, today=today):
        if progress:
            progress(correction)
    correction.refresh_from_db()
    return correction


def correct_some(*, correction_id: int, today: date) -> bool:
    """Returns whether any account is left."""
    job = RateCorrection.objects.filter(pk=correction_id)
    job.filter(status=WorkStatus.WAITING).update(status=WorkStatus.RUNNING)
    correction, setting = job.get(), current_setting()
    waiting = correction.items.filter(status=Status.WAITING).order_by("account_id")
    days, before = _days_of(correction.revision), _without(setting, correction.revision)
    for _ in range(ACCOUNTS_A_TASK):
        # The store's lock also keeps two workers from taking the same account.
        with locked_store():
            if (item := waiting.first()) is None:
                break
            try:
                with transaction.atomic():
                    _correct(item, days, setting, before, today)
            except Refusal as refusal:
                item.status, item.reason = Status.SET_ASIDE, str(refusal)
            item.save()
    if waiting.exists():
        return True
    job.filter(status__in=UNFINISHED).update(status=WorkStatus.DONE, finished_at=timezone.now())
    return False


def _without(setting: Setting, revision: Revision) -> Setting:
    filings = setting.filings
    others = [each for pk, each in filings.by_revision.items() if pk != revision.pk]
    return replace(
        setting, filings=Filings(others, filings.plans.values(), StateRule.objects.all())
    )


def _correct(
    item: RateCorrectionItem, days: Period, setting: Setting, before: Setting, today: date
) -> None:
    account = lock_account(item.account)
    (book,) = load_books([account], setting)
    # Fees and access are priced by the bill itself, so they are only reported here.
    item.difference = _to_come(book, today) - _to_come(replace(book, setting=before), today)
    floor = earliest_reachable(book.offer(today), today) or date.min
    days &= Period(min(floor, account.billed_until_date), date.max)
    if days and item.first_call_date:
        refuse_if_archived(max(days.start, item.first_call_date))
        rerating = rerate_calls(account=account, period=days)
        item.calls_changed = rerating.changed
        item.difference += rerating.difference
    item.status = Status.CORRECTED if item.difference or item.calls_changed else Status.UNCHANGED
    if item.difference < 0 and days.start < account.billed_until_date:
        overbilled.send(Account, account=account, since=days.start)


def _to_come(book: Book, today: date) -> Decimal:
    bills = (bill for bill in with_forecast(book, today).history if bill.is_forecast)
    left_out = (LineKind.TAX, LineKind.LATE_FEE)
    return total(x.amount for bill in bills for x in bill.lines if x.kind not in left_out)


def note_rerated(account: Account, period: Period) -> None:
    """Staff got there first. If they took in all its calls, nothing need be held any longer."""
    account.rate_corrections.filter(
        status__in=RateCorrectionItem.OPEN,
        first_call_date__gte=period.start,
        last_call_date__lt=period.end,
    ).update(first_call_date=None, last_call_date=None)
