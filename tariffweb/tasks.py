"""Operations are imported inside the task: Polars must not be loaded before the worker forks."""

from celery import shared_task
from django.core.management import call_command
from django.utils import timezone

from common.web.idempotency import forget_old_answers
from common.web.table_review import forget_waiting_uploads


@shared_task(name="tariffweb.daily")
def daily() -> None:
    """Beat sends this hourly, so that a day is not missed if the machine was off at one hour."""
    from billing.operations.runs import start_scheduled_run
    from tariffweb.running.daily import run_daily

    forget_old_answers(now=timezone.now())
    forget_waiting_uploads(now=timezone.now())
    call_command("clearsessions")
    today = timezone.localdate()
    start_scheduled_run(today=today)
    run_daily(today=today)


@shared_task(name="tariffweb.refresh")
def refresh() -> None:
    """Catches up with what has changed, so that a page seldom has to."""
    from billing.operations.settling import refresh_open_debts
    from disputes.operations.queue import refresh_queue

    refresh_open_debts()
    refresh_queue(today=timezone.localdate())
