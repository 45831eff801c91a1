"""The only code that records a cut."""

from datetime import date
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.operations.services import place_order
from accounts.queries import fees_on
from billing.operations.changes import close_for_cause
from common.errors import Refusal
from common.periods import ONE_DAY
from disputes.models import Notice, ServiceAction
from disputes.queries.case import Case
from disputes.queries.cut_off import may_cut_off
from tariffs.models import Fee, Ground
from webhooks.models import Event
from webhooks.outbox import announce

EVENTS: dict[str, Event] = {
    ServiceAction.Kind.SUSPEND: Event.SERVICE_SUSPENDED,
    ServiceAction.Kind.DISCONNECT: Event.SERVICE_DISCONNECTED,
    ServiceAction.Kind.RESTORE: Event.SERVICE_RESTORED,
}


@transaction.atomic
def cut_off(
    *,
    account: Account,
    kind: str,
    day: date,
    ground: str = Ground.NONPAYMENT,
    evidence: str = "",
    commission_order: str = "",
    user: User | None = None,
) -> ServiceAction:
    """Asks again under the lock that a payment also takes, so a payment that got in first wins."""
    account = lock_account(account)
    verdict = may_cut_off(
        account=account, day=day, ground=ground, kind=kind, commission_order=commission_order
    )
    if not verdict.allowed:
        failed = [
            f"{check.rule} ({check.citation})" for check in verdict.checks if not check.passed
        ]
        raise Refusal("Service may not be cut. Not met: " + "; ".join(failed) + ".")
    if ground not in (Ground.NONPAYMENT, Ground.DEPOSIT) and not evidence.strip():
        raise Refusal("Record the facts behind this ground.", field="evidence")
    if kind == ServiceAction.Kind.DISCONNECT:
        close_for_cause(account=account, end_date=day + ONE_DAY)
        _spend_notices(account)
    return _record(
        account,
        kind=kind,
        date=day,
        ground=ground,
        evidence=evidence,
        commission_order=commission_order,
        verdict=verdict.as_json(),
        created_by=user,
    )


@transaction.atomic
def restore(
    *, account: Account, day: date, waive_fee: bool = False, user: User | None = None
) -> ServiceAction:
    """A disconnected account is closed; its customer is served anew, with installation charges."""
    account = lock_account(account)
    suspension = Case.of(account, day).suspension
    if suspension is None or day < suspension.date or account.is_closed_on(day):
        raise Refusal(
            "Only suspended service can be restored. After a disconnection, open a new account."
        )
    if not waive_fee and (fee := fees_on(account, day).get(Fee.RECONNECTION)):
        place_order(account, fee, day)
    _spend_notices(account)
    return _record(account, kind=ServiceAction.Kind.RESTORE, date=day, created_by=user)


def _record(account: Account, **fields: Any) -> ServiceAction:
    action = account.service_actions.create(**fields)
    news = {
        "id": action.pk,
        "account": account.number,
        "date": action.date,
        "ground": action.ground,
        "numbers": [each.number for each in account.numbers.all() if action.date in each.period],
    }
    announce(EVENTS[action.kind], [news], switch=account.number)
    return action


def _spend_notices(account: Account) -> None:
    """A further cut needs a further notice."""
    account.notices.filter(status=Notice.Status.SENT).update(status=Notice.Status.USED)
    account.notices.filter(status=Notice.Status.DRAFT).update(status=Notice.Status.WITHDRAWN)
