from datetime import date
from decimal import Decimal
from typing import Any

from django.apps import AppConfig

from accounts.signals import number_moved, security_changed, terms_changed, trunks_changed
from tariffs.signals import correction_published


class BillingConfig(AppConfig):
    name = "billing"

    def ready(self) -> None:
        # Imported here: it needs the models.
        from common.approvals.gate import charges_asked

        charges_asked.connect(_charges_through)
        correction_published.connect(_plan_correction)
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


def _charges_through(*, account: str, today: date, through: date, **signal: Any) -> Decimal:
    from accounts.models import Account
    from billing.queries.stakes import charges_through

    return charges_through(Account.objects.get(number=account), today=today, through=through)


def _plan_correction(*, revision: Any, **signal: Any) -> None:
    from billing.operations.rate_corrections import plan_correction

    plan_correction(revision=revision)
