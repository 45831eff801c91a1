"""Operations are imported inside the task: Polars must not be loaded before the worker forks."""

from celery import shared_task
from django.utils import timezone


@shared_task(name="tariffweb.daily")
def daily() -> None:
    """Beat sends this hourly, so that a day is not missed if the machine was off at one hour."""
    from billing.operations.runs import start_scheduled_run
    from tariffweb.daily import run_daily

    today = timezone.localdate()
    start_scheduled_run(today=today)
    run_daily(today=today)
