from collections.abc import Iterable
from datetime import date

from django.db.models import QuerySet

from accounts.models import Account
from common.errors import Refusal


def lock_accounts(ids: Iterable[int]) -> QuerySet[Account]:
    """The one per-account lock, held until commit. Taken in id order, so it cannot deadlock."""
    locking = Account.objects.select_for_update(no_key=True, of=["self"])
    return locking.filter(pk__in=ids).select_related("tariff").order_by("pk")


def lock_account(account: Account) -> Account:
    """The account as it stands now that nothing else can change it."""
    return lock_accounts([account.pk]).get()


def refuse_if_billed(account: Account, day: date, *, field: str = "date") -> None:
    if day < account.billed_until_date:
        raise Refusal(
            f"Choose {account.billed_until_date} or later: earlier days are billed, or before "
            "service began. To correct a bill, cancel it first.",
            field=field,
        )
