"""Operations are imported inside the tasks: Polars must not be loaded before the worker forks."""

from celery import shared_task
from django.utils import timezone


@shared_task(name="portal.send_mail")
def send_mail() -> None:
    from portal.operations import codes, mail

    codes.answer_requests(now=timezone.now())
    mail.send_emails(now=timezone.now())


@shared_task(name="portal.sweep")
def sweep() -> None:
    """Does whatever the broker, a dead worker or the mail server left undone."""
    from portal.operations.sessions import forget_stale_sessions

    forget_stale_sessions(now=timezone.now())
    send_mail()
