"""What surrounds everything that a customer does."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime

import pghistory
from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from accounts.models import Account
from accounts.operations.locking import lock_account
from common.errors import Refusal
from common.models import Activity
from portal.models import Login
from portal.operations.mail import queue_notice
from portal.queries.logins import live_logins


class AlreadyDoneError(Refusal):
    """The same showing of a form was sent twice."""


@dataclass(frozen=True)
class Customer:
    """Who acts, and when."""

    login: Login
    now: datetime
    submission: str = ""

    @property
    def today(self) -> date:
        return timezone.localdate(self.now)


@dataclass
class Deed:
    # As it stands under its lock.
    account: Account
    # For the timeline. Left empty if nothing changed.
    title: str = ""


@contextmanager
def acting(customer: Customer) -> Iterator[Deed]:
    """Does it once, records it, and sends the notices that the desk would be told to mail."""
    login, now = customer.login, customer.now
    with transaction.atomic(), pghistory.context(customer=login.email):
        deed = Deed(account := lock_account(login.account))
        if not live_logins().filter(pk=login.pk).exists():
            raise Refusal("This login has been ended.")
        events = account.portal_events
        if customer.submission and events.filter(submission=customer.submission).exists():
            raise AlreadyDoneError("We have that already, and have not done it twice.")
        seen = account.security_changes.aggregate(last=Max("pk", default=0))["last"]
        yield deed
        for change in account.security_changes.filter(pk__gt=seen):
            queue_notice(change, now)
        if deed.title:
            events.create(
                login=login, created_at=now, title=deed.title, submission=customer.submission
            )
            Activity.objects.create(
                action="On the portal",
                account=account.number,
                subject=deed.title,
                values={"login": login.email},
            )
