"""Who may speak for an account, and where else its bills go."""

from datetime import date

from django.db import transaction

from accounts.models import Account, BillAddress, Contact
from accounts.operations.locking import lock_account
from accounts.signals import security_changed
from common.errors import Refusal


def refuse_twin(contact: Contact) -> None:
    others = contact.account.contacts.filter(is_removed=False).exclude(pk=contact.pk)
    if others.filter(name__iexact=contact.name).exists():
        raise Refusal(f"{contact.account.number} has a contact {contact} already.", field="name")


@transaction.atomic
def save_contact(
    *, contact: Contact, name: str, phone: str, email: str, may_act: bool, day: date
) -> Contact:
    """The customer is told when someone new, or someone at a new address, may act for it."""
    account = lock_account(contact.account)
    if contact.pk:
        contact.refresh_from_db()
    if contact.is_removed:
        raise Refusal(f"{contact} was removed.")
    before = contact.name, contact.phone, contact.email, contact.may_act
    contact.name, contact.phone, contact.email, contact.may_act = name, phone, email, may_act
    refuse_twin(contact)
    contact.save()
    if may_act and before != (name, phone, email, may_act):
        security_changed.send(Account, account=account, what="list of people who may act", day=day)
    return contact


def remove_contact(*, contact: Contact) -> Contact:
    contact.is_removed, contact.may_act = True, False
    contact.save(update_fields=["is_removed", "may_act"])
    return contact


@transaction.atomic
def add_bill_address(*, account: Account, email: str, postal: str, day: date) -> BillAddress:
    account = lock_account(account)
    if bool(email) == bool(postal):
        raise Refusal("Enter an e-mail address or a postal one, not both.", field="email")
    address = email or "\n".join(filter(None, map(str.strip, postal.splitlines())))
    if account.bill_addresses.filter(address__iexact=address).exists():
        raise Refusal("Bills go there already.", field="email" if email else "postal")
    security_changed.send(Account, account=account, what="list of addresses for bills", day=day)
    method = Account.Delivery.EMAIL if email else Account.Delivery.PRINT
    return account.bill_addresses.create(method=method, address=address)


def remove_bill_address(*, address: BillAddress) -> BillAddress:
    BillAddress.objects.filter(pk=address.pk).delete()
    return address
