"""An address of record is one that has been on the account for 30 days (47 CFR 64.2003(b))."""

from datetime import date
from typing import NamedTuple

from accounts.models import Account
from billing.operations.delivery import ON_FILE_FOR
from portal.models import SecurityChange


class Addresses(NamedTuple):
    """Empty where there is none."""

    email: str
    postal: str


def _recent_changes(account: Account, day: date) -> list[SecurityChange]:
    return list(account.security_changes.filter(date__gt=day - ON_FILE_FOR))


def addresses_for_codes(account: Account, day: date) -> Addresses:
    """The present ones, if they have stood that long or came with the account."""
    changes, changed = _recent_changes(account, day), account.contact_changed_date
    if changed and day - changed < ON_FILE_FOR and all(each.date != changed for each in changes):
        # Changed before these were kept, so either may be the new one.
        return Addresses("", "")
    return Addresses(
        account.email * all(each.email == account.email for each in changes),
        account.mailing_address * all(each.postal == account.mailing_address for each in changes),
    )


def addresses_for_notice(change: SecurityChange) -> Addresses:
    """As they were 30 days before, so that no run of changes can turn a notice away."""
    if change.authority_id:
        # It names a bank account, so it goes to no address that the customer has left.
        return Addresses(change.email, change.postal)
    first = _recent_changes(change.account, change.date)[0]
    return Addresses(first.email, first.postal)
