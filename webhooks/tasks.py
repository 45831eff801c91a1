from celery import shared_task
from django.utils import timezone

from common.running.work import enqueue
from webhooks import operations


@shared_task(name="webhooks.deliver")
def deliver() -> None:
    if operations.deliver_due(clock=timezone.now) == operations.MESSAGES_A_TASK:
        enqueue("webhooks.deliver")
