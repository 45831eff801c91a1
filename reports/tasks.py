"""Operations are imported inside the task: Polars must not be loaded before the worker forks."""

from celery import shared_task
from django.utils import timezone


@shared_task(name="reports.sweep")
def sweep() -> None:
    from reports.operations.preparing import forget_prepared_reports
    from reports.operations.totals import add_up_new_entries

    forget_prepared_reports(now=timezone.now())
    add_up_new_entries()
