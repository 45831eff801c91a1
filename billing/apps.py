from datetime import date
from typing import Any

from django.apps import AppConfig

from accounts.signals import security_changed


class BillingConfig(AppConfig):
    name = "billing"

    def ready(self) -> None:
        security_changed.connect(_write_to_old_address)


def _write_to_old_address(*, account: Any, what: str, day: date, **signal: Any) -> None:
    # Imported here: Polars must not be loaded before a worker forks.
    from billing.documents.letters import write_letter

    write_letter(account, "Notice of a change", "security_change", day, what=what)
