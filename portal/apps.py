from datetime import date
from typing import Any

from django.apps import AppConfig

from accounts.signals import security_changed
from disputes.signals import tasks_asked


class PortalConfig(AppConfig):
    name = "portal"
    verbose_name = "Customer portal"

    def ready(self) -> None:
        security_changed.connect(_keep_addresses)
        tasks_asked.connect(_letters_to_mail)


def _keep_addresses(*, account: Any, what: str, day: date, **signal: Any) -> None:
    account.security_changes.create(
        date=day, what=what, email=account.email, postal=account.mailing_address
    )


def _letters_to_mail(**signal: Any) -> list[Any]:
    # Imported here: Polars must not be loaded before a worker forks.
    from portal.queries.mail import letter_tasks

    return letter_tasks()
