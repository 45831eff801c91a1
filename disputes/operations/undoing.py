"""What a slip in billing or collection takes with it when it is undone."""

from datetime import date

from django.contrib.auth.models import User

from accounts.models import Account
from accounts.operations.locking import lock_account
from billing.models import Undoing
from billing.operations.reopening import reopen
from common.errors import Refusal
from disputes.models import Notice, ServiceAction
from disputes.queries.case import suspension_of
from rating.store.writing import locked_store
from tariffs.models import Ground
from webhooks.models import Event
from webhooks.outbox import announce


def undo_disconnection(
    *, account: Account, reason: str, day: date, user: User | None = None
) -> Undoing:
    """For one keyed in error. The notice behind it stays spent, so another cut needs a new one."""
    with locked_store():
        account = lock_account(account)
        cut = account.service_actions.filter(kind=ServiceAction.Kind.DISCONNECT).last()
        if not cut:
            raise Refusal("We have not disconnected this account.")
        kind = Undoing.Kind.DISCONNECTION
        if account.closed_for_cause:
            undoing = reopen(account, kind=kind, day=day, reason=reason, user=user)
        else:
            summary = f"{cut}; its closing of {account.last_service_date} stands"
            undoing = account.undoings.create(
                kind=kind, summary=summary, reason=reason, created_by=user
            )
        ServiceAction.objects.filter(pk=cut.pk).update(undoing=undoing)
        if not (account.end_date or suspension_of(account)):
            numbers = [each.number for each in account.numbers.all() if day in each.period]
            news = {"id": cut.pk, "account": account.number, "date": day, "ground": ""}
            announce(Event.SERVICE_RESTORED, [news | {"numbers": numbers}], switch=account.number)
    return undoing


def withdraw_overstated(*, account: Account, since: date) -> None:
    """A notice that asked for too much cannot stand. If arrears remain, a new one is drafted."""
    account.notices.filter(ground=Ground.NONPAYMENT, status__in=Notice.OPEN, date__gt=since).update(
        status=Notice.Status.WITHDRAWN
    )
