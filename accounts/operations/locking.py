from collections.abc import Iterable
from datetime import date

from django.db.models import QuerySet

from accounts.models import Account
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal


def lock_accounts(ids: Iterable[int]) -> QuerySet[Account]:
    """The one per-account lock, held until commit. Taken in id order, so it cannot deadlock."""
    locking = Account.objects.select_for_update(no_key=True, of=["self"])
    return locking.filter(pk__in=ids).select_related("tariff").order_by("pk")


def lock_account(account: Account) -> Account:
    """The account as it stands now that nothing else can change it."""
    if (locked := lock_accounts([account.pk]).first()) is None:
        raise Refusal("The load that opened this account was backed out.")
    return locked


def lock_calls_and_account(account: Account) -> Account:
    """For a change that may reprice calls. The call store's lock always comes first."""
    lock_until_commit(Lock.CALL_STORE)
    return lock_account(account)


def refuse_if_billed(account: Account, day: date, *, field: str = "date") -> None:
    """For a user who may not correct what is billed."""
    if max(day, account.start_date) < account.billed_until_date and account.invoices.exists():
        raise Refusal(
            f"The days before {account.billed_until_date} are billed, so a supervisor must enter "
            "this. The next bill will then have the difference.",
            field=field,
        )
