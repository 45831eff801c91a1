"""Handing work to Celery. PostgreSQL holds the work; a message only wakes a worker."""

import logging

from celery import current_app
from django.conf import settings
from django.db import models, transaction
from kombu.exceptions import OperationalError

logger = logging.getLogger(__name__)


class WorkStatus(models.TextChoices):
    WAITING = "waiting"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


ONE_TRY = {"max_retries": 0, "socket_connect_timeout": 2, "socket_timeout": 5}
UNFINISHED = (WorkStatus.WAITING, WorkStatus.RUNNING)


def enqueue(task: str, *arguments: int) -> None:
    """Sends the task on commit. If that fails, the sweeper finds the work later."""

    def send() -> None:
        try:
            # One try: nobody should wait for a broker that is down.
            with current_app.connection_for_write(transport_options=ONE_TRY) as broker:
                current_app.send_task(task, arguments, retry=False, connection=broker)
        except OperationalError as error:
            logger.warning("The broker did not take %s: %s", task, error)

    if settings.CELERY_BROKER_URL:
        transaction.on_commit(send)
