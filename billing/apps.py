from datetime import date
from typing import Any

from django.apps import AppConfig

from accounts.signals import number_moved, security_changed, terms_changed, trunks_changed


class BillingConfig(AppConfig):
    name = "billing"

    def ready(self) -> None:
        security_changed.connect(_write_to_old_address)
        terms_changed.connect(_reprice)
        number_moved.connect(_follow_number)
        trunks_changed.connect(_follow_trunks)


def _write_to_old_address(*, account: Any, what: str, day: date, **signal: Any) -> None:
    # Imported here: Polars must not be loaded before a worker forks.
    from billing.documents.letters import write_letter

    write_letter(account, "Notice of a change", "security_change", day, what=what)


def _reprice(*, account: Any, day: date, **signal: Any) -> None:
    from billing.operations.repricing import reprice_from

    reprice_from(account, day)


def _follow_number(*, account: Any, number: str, day: date, **signal: Any) -> None:
    from billing.operations.repricing import follow_number

    follow_number(account, number, day)


def _follow_trunks(*, entries: Any, **signal: Any) -> int:
    from billing.operations.repricing import follow_trunks

    return follow_trunks(entries)
