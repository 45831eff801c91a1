from collections.abc import Callable
from functools import partial
from typing import Any

from django.apps import AppConfig

from billing.signals import bills_issuing, correction_read, entry_answered, entry_owner_asked


class AutopayConfig(AppConfig):
    name = "autopay"
    verbose_name = "Bank debits"

    def ready(self) -> None:
        bills_issuing.connect(_announce)
        entry_owner_asked.connect(_find_owner)
        entry_answered.connect(_act_on_item)
        correction_read.connect(_keep_correction)


def _announce(*, bills: Any, **signal: Any) -> Callable[[], None]:
    # Imported here: Polars must not be loaded before a worker forks.
    from autopay.operations.announcing import announce_on_bills, store_announced

    return partial(store_announced, announce_on_bills(bills))


def _find_owner(*, item: Any, **signal: Any) -> Any:
    from autopay.operations.returns import traced_debit

    debit = traced_debit(item)
    return debit and debit.account


def _act_on_item(
    *, item: Any, account: Any, payment_id: int | None, is_chosen: bool, user: Any, **signal: Any
) -> bool:
    from autopay.operations.corrections import apply_correction
    from autopay.operations.returns import take_return

    if item.kind == item.Kind.CORRECTION:
        return apply_correction(item=item, account=account, is_chosen=is_chosen)
    return take_return(item=item, account=account, payment_id=payment_id, user=user)


def _keep_correction(*, item: Any, text: str, **signal: Any) -> None:
    from autopay.operations.corrections import keep_correction

    keep_correction(item=item, text=text)
