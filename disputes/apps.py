from datetime import date
from typing import Any

from django.apps import AppConfig

from billing.signals import overbilled, payments_stored


class DisputesConfig(AppConfig):
    name = "disputes"

    def ready(self) -> None:
        payments_stored.connect(_withdraw_paid_notices)
        overbilled.connect(_withdraw_overstated_notices)


def _withdraw_paid_notices(*, account_ids: set[int], **signal: Any) -> None:
    # Imported here: Polars must not be loaded before a worker forks.
    from disputes.operations.notices import withdraw_settled

    withdraw_settled(account_ids)


def _withdraw_overstated_notices(*, account: Any, since: date, **signal: Any) -> None:
    from disputes.operations.undoing import withdraw_overstated

    withdraw_overstated(account=account, since=since)
