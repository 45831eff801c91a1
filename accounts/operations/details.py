from datetime import date
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from accounts.models import Account, AccountCode, Note
from accounts.operations.locking import lock_account
from accounts.places import ADDRESS, Places
from accounts.signals import security_changed
from common.errors import Refusal

CONTACT = (*ADDRESS, "email")
MAILING = ("mailing_street", "mailing_city", "mailing_state", "mailing_zip")


@transaction.atomic
def change_details(*, account: Account, day: date | None = None, **details: Any) -> Account:
    account = lock_account(account)
    watched = (name for name in (*CONTACT, *MAILING) if name in details)
    if any(details[name] != getattr(account, name) for name in watched):
        details["contact_changed_date"] = day = day or timezone.localdate()
        security_changed.send(Account, account=account, what="postal or e-mail address", day=day)
    for name, value in details.items():
        setattr(account, name, value)
    if account.delivery == Account.Delivery.EMAIL and not account.email:
        raise Refusal("Bills cannot go by e-mail without an address.", field="email")
    account.save(update_fields=list(details))
    if account.has_moved and (address := {n: details[n] for n in ADDRESS if n in details}):
        listed = Places.of(account).under(account.tariff, day or timezone.localdate())
        assert listed.id
        account.service_addresses.filter(pk=listed.id).update(**address)
    return account


def add_note(*, account: Account, text: str, user: User | None = None) -> Note:
    return account.notes.create(text=text, created_by=user)


def name_account_code(*, account: Account, code: str, label: str) -> AccountCode:
    return account.codes.update_or_create(code=code, defaults={"label": label})[0]
