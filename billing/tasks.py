"""Operations are imported inside the tasks: Polars must not be loaded before the worker forks."""

from celery import shared_task
from django.utils import timezone

from billing.models import BillRun, RateCorrection
from common.running.work import UNFINISHED, enqueue


@shared_task(name="billing.bill_chunk")
def bill_chunk(run_id: int) -> None:
    from billing.operations import runs

    if runs.bill_chunk(run_id=run_id):
        enqueue("billing.bill_chunk", run_id)
    else:
        enqueue("billing.send_emails")


@shared_task(name="billing.void_chunk")
def void_chunk(run_id: int) -> None:
    from billing.operations import voiding

    if voiding.void_chunk(run_id=run_id):
        enqueue("billing.void_chunk", run_id)
    else:
        enqueue("billing.send_emails")


@shared_task(name="billing.correct_rates")
def correct_rates(correction_id: int) -> None:
    from billing.operations import rate_corrections

    if rate_corrections.correct_some(correction_id=correction_id, today=timezone.localdate()):
        enqueue("billing.correct_rates", correction_id)


@shared_task(name="billing.send_emails")
def send_emails() -> None:
    from billing.operations import delivery

    if delivery.send_emails(now=timezone.now()) == delivery.EMAILS_A_TASK:
        enqueue("billing.send_emails")


@shared_task(name="billing.sweep")
def sweep() -> None:
    """Re-queues whatever the broker, a dead worker or the mail server left undone."""
    from billing.operations.run_summaries import summarise_finished_runs

    for run_id in BillRun.objects.filter(status__in=UNFINISHED).values_list("pk", flat=True):
        enqueue("billing.bill_chunk", run_id)
    for run in BillRun.objects.filter(void_status__in=UNFINISHED):
        enqueue("billing.void_chunk", run.pk)
    for correction in RateCorrection.objects.filter(status__in=UNFINISHED):
        enqueue("billing.correct_rates", correction.pk)
    enqueue("billing.send_emails")
    summarise_finished_runs()
