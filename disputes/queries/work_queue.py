"""Every deadline, worked out from the records themselves, so that none can be stale or missed."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.db.models import Q, QuerySet, prefetch_related_objects
from django.urls import reverse
from django.utils import timezone

from accounts.models import Account, FactorAudit, FactorReport
from autopay.queries.alerts import debit_alerts
from billing.composing.book import Book
from billing.models import DepositDemand, DepositEntry
from billing.operations.deposits import abandoned_date
from billing.queries.books import chunks_of_books
from billing.queries.deposits import DepositStanding
from billing.queries.taxes import days_without_factor
from billing.rules.deposits import MissingRateError
from common.db.related import load_related
from common.money import dollars
from common.periods import ONE_DAY, add_months, long_date, midnight
from disputes.models import Arrangement, Complaint, Dispute, Notice, ServiceAction
from disputes.queries.case import Case, suspension_of
from disputes.signals import tasks_asked
from rating.models import DroppedFile
from rating.queries import sources_with_news
from rating.trunks.minutes import trunk_alerts
from tariffs.models import Ground

# Where a tariff sets no time to decide a dispute.
DISPUTE_TARGET = timedelta(days=30)


@dataclass(frozen=True)
class Task:
    due_date: date
    account: Account | None
    title: str
    url: str


def work_queue(today: date) -> list[Task]:
    """Worked out afresh. Pages read the stored one; see `operations.queue`."""
    tasks = [*account_tasks(Account.objects.all(), today), *general_tasks(today)]
    return sorted(tasks, key=lambda task: (task.due_date, str(task.account)))


def general_tasks(today: date) -> Iterator[Task]:
    yield from (*_sources(today), *_factors(today))
    yield from (Task(*alert) for alert in (*trunk_alerts(today), *debit_alerts(today)))
    answers: list[Any] = tasks_asked.send(Task)
    yield from (task for _, more in answers for task in more)


def account_tasks(accounts: QuerySet[Account], today: date) -> Iterator[Task]:
    yield from _paperwork(accounts)
    watched = accounts.filter(
        Q(pk__in=DepositEntry.objects.values("account"))
        | Q(pk__in=DepositDemand.objects.values("account"))
        | Q(pk__in=Arrangement.objects.values("account"))
        | Q(pk__in=ServiceAction.objects.values("account"), closed_for_cause=False)
    )
    for books in chunks_of_books(watched, short_on=today):
        chunk = [book.account for book in books]
        prefetch_related_objects(chunk, "deposit_entries__sequel")
        for name in ("deposit_demands", "arrangements"):
            load_related(chunk, name)
        for book in books:
            yield from (*_deposit(book, today), *_collection(Case(book, today)))


def _paperwork(accounts: QuerySet[Account]) -> Iterator[Task]:
    def of(model: Any, **conditions: object) -> Any:
        return model.objects.filter(account__in=accounts, **conditions).select_related("account")

    for notice in of(Notice, status__in=Notice.OPEN):
        if notice.status == Notice.Status.DRAFT:
            yield Task(
                notice.date,
                notice.account,
                "Send the disconnection notice",
                reverse("send-notice", args=[notice.pk]),
            )
        else:
            yield Task(
                notice.earliest_date,
                notice.account,
                "Suspended: disconnect, or restore"
                if suspension_of(notice.account)
                else "The notice runs out: cut off, or withdraw it",
                reverse("cut-off", args=[notice.account.number]),
            )
    for dispute in of(Dispute, status=Dispute.Status.OPEN).select_related("hold"):
        lapses = dispute.hold.end_date
        title = f"Decide {str(dispute).lower()}" + (
            ", before its amount falls due again" if lapses else ""
        )
        due = lapses - ONE_DAY if lapses else dispute.opened_date + DISPUTE_TARGET
        yield Task(due, dispute.account, title, dispute.get_absolute_url())
    for complaint in of(Complaint, status_sent_date=None):
        if complaint.status_due_date:
            url = reverse("update-complaint", args=[complaint.pk])
            yield Task(
                complaint.status_due_date, complaint.account, "Send the complaint's status", url
            )
    for audit in of(FactorAudit, supplied_date=None):
        yield Task(
            audit.due_date,
            audit.account,
            "The carrier's audit data is due",
            reverse("close-audit", args=[audit.pk]),
        )
    for report in of(FactorReport, effective_date=None):
        if report.is_open:
            url = reverse("review-factor", args=[report.pk])
            yield Task(
                report.support_due_date or report.received_date,
                report.account,
                f"Verify {report}",
                url,
            )


def _sources(today: date) -> Iterator[Task]:
    for source in sources_with_news().exclude(quiet_after_hours=None):
        since = source.heard_at or source.created_at
        due = since + timedelta(hours=source.quiet_after_hours)
        if due <= min(timezone.now(), midnight(today + ONE_DAY, settings.TIME_ZONE)):
            title = f"{source} has sent no new call since {long_date(timezone.localdate(since))}"
            yield Task(timezone.localdate(due), None, title, source.get_absolute_url())
    for file in DroppedFile.objects.exclude(error="").select_related("source"):
        title = f"{file.source} left a file that cannot be read: {file.name}"
        due = timezone.localdate(file.unchanged_since)
        yield Task(due, None, title, file.source.get_absolute_url())


def _factors(today: date) -> Iterator[Task]:
    for days in days_without_factor(today):
        title = f"Enter the federal universal service factor for {days}"
        entered = {"is_usf": 1, "level": "federal", "start_date": days.start}
        url = f"{reverse('admin:billing_taxrate_add')}?{urlencode(entered)}"
        yield Task(days.start, None, title, url)


def _deposit(book: Book, today: date) -> Iterator[Task]:
    standing, account = DepositStanding(book, today), book.account
    page = account.get_absolute_url()
    try:
        standing.interest_owed()
    except MissingRateError as missing:
        state = book.offer(missing.day).tariff.state
        title = f"Enter {state}'s deposit interest rate from {long_date(missing.day)}"
        yield Task(today, account, title, reverse("admin:tariffs_staterule_changelist"))
    if not account.is_closed_on(today):
        for due, amount in standing.unpaid_instalments()[:1]:
            yield Task(due, account, f"{dollars(amount)} of a deposit is due", page)
    if standing.since and (months := standing.rule("deposit_longest_months")):
        yield Task(
            add_months(standing.since, months),
            account,
            "The deposit reaches its longest holding time",
            page,
        )
    if (
        account.end_date
        and standing.entries
        and (standing.held or book.present_standing(today).credit)
    ):
        limit = standing.state_rule("deposit_refund_days")
        due = account.end_date - ONE_DAY + timedelta(limit.value if limit else 0)
        yield Task(
            due, account, "Bill the closed account, and refund what is left of its deposit", page
        )
    for entry in standing.entries:
        if entry.kind == DepositEntry.Kind.UNCLAIMED and not hasattr(entry, "sequel"):
            url = reverse("follow-refund", args=[entry.pk])
            yield Task(
                abandoned_date(entry, standing) or today,
                account,
                f"Pay an unclaimed {dollars(entry.amount)} to its owner or the state",
                url,
            )


def _collection(case: Case) -> Iterator[Task]:
    account = case.account
    if case.keeps_arrangement:
        due, amount = case.promised[0]
        yield Task(
            due,
            account,
            f"{dollars(amount)} is promised under an arrangement",
            account.get_absolute_url(),
        )
    is_open = not account.is_closed_on(case.day)
    ground = case.suspension.ground if case.suspension and is_open else None
    if ground in (Ground.NONPAYMENT, Ground.DEPOSIT) and not account.notices.filter(
        ground=ground, status=Notice.Status.SENT
    ):
        yield Task(
            case.day,
            account,
            "Restore service: its notice no longer stands",
            reverse("restore", args=[account.number]),
        )
