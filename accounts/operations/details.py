from typing import Any

from django.db import transaction

from accounts.models import Account, AccountCode
from accounts.operations.locking import lock_account
from common.errors import Refusal


@transaction.atomic
def change_details(*, account: Account, **details: Any) -> Account:
    account = lock_account(account)
    for name, value in details.items():
        setattr(account, name, value)
    if account.delivery == Account.Delivery.EMAIL and not account.email:
        raise Refusal("Bills cannot go by e-mail without an address.", field="email")
    account.save(update_fields=list(details))
    return account


def name_account_code(*, account: Account, code: str, label: str) -> AccountCode:
    return account.codes.update_or_create(code=code, defaults={"label": label})[0]
