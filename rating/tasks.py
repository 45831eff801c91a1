"""Operations are imported inside the tasks: Polars must not be loaded before the worker forks."""

from celery import shared_task
from django.utils import timezone

from common.running.work import UNFINISHED, enqueue
from rating.models import CallImport


@shared_task(name="rating.import_upload")
def import_upload(import_id: int) -> None:
    from rating.operations import importing

    importing.import_upload(import_id=import_id)


@shared_task(name="rating.sweep")
def sweep() -> None:
    """Re-queues whatever the broker or a dead worker lost."""
    for import_id in CallImport.objects.filter(status__in=UNFINISHED).values_list("pk", flat=True):
        enqueue("rating.import_upload", import_id)


@shared_task(name="rating.watch_folders")
def watch_folders() -> None:
    from rating.operations import watching

    watching.watch_folders(now=timezone.now())
