"""The one gate on lowering a debt, deferring it or paying out.

An action is performed in a savepoint and weighed. If it needs a second person, it is rolled back
and kept as a request. So only what would have worked is ever asked for.
"""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal
from typing import TYPE_CHECKING, Any, cast

from django.core.serializers.json import DjangoJSONEncoder
from django.db import transaction
from django.db.models import Sum
from django.dispatch import Signal

from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal
from common.models import Approval, Company
from common.money import ZERO, dollars, total
from common.web.fields import TodayField, UnrecordedField

if TYPE_CHECKING:
    from common.web.actions import Action

# What was let through on an account in this time counts together, so splitting is no way out.
COUNTED_TOGETHER = timedelta(days=30)
LASTING = timedelta(days=365)
# Sent with `account` (its number), `today` and `through`. The app that bills answers with all that
# the account will have been charged once that day's cycle is billed.
charges_asked = Signal()


def perform_or_hold(action: "Action") -> tuple[Any, Approval | None]:
    """The result, and the request if one was stored. The result was then only a rehearsal's."""
    lock_account_limit(action.account_number)
    with transaction.atomic():
        result, amount = _weighed(action)
        if action.approval:
            _refuse_if_grown(action.approval, amount)
            return result, None
        cause = action.needs_second_person() or over_limit(
            action.account_number, amount, action.today
        )
        if not cause:
            count_toward_limit(action, amount)
            return result, None
        transaction.set_rollback(True)
    return result, _hold(action, amount, cause)


def lock_account_limit(account: str) -> None:
    """Taken before any other lock, so that two requests at once cannot each fit the limit."""
    lock_until_commit(Lock.APPROVAL_LIMIT, zlib.crc32(account.encode()) >> 1)


def over_limit(account: str, amount: Decimal, today: date) -> str:
    """Why the amount needs a second person, if it does."""
    limit = Company.current().adjustment_limit
    if amount > limit:
        return f"{dollars(amount)} is above the limit of {dollars(limit)}."
    recent = Approval.objects.filter(
        account=account, status=Approval.Status.WITHIN_LIMIT, date__gt=today - COUNTED_TOGETHER
    )
    so_far = recent.aggregate(sum=Sum("amount", default=ZERO))["sum"]
    if amount and so_far + amount > limit:
        return (
            f"With the {dollars(so_far)} let through in the last {COUNTED_TOGETHER.days} days, "
            f"{dollars(amount)} is above the limit of {dollars(limit)}."
        )
    return ""


def count_toward_limit(action: "Action", amount: Decimal) -> None:
    if amount > 0:
        Approval.objects.create(
            **_request(action), amount=amount, date=action.today, status="within_limit"
        )


def _weighed(action: "Action") -> tuple[Any, Decimal]:
    is_lasting = action.money_effect == "lasting"
    is_measured = is_lasting or (action.money_effect == "back_dated" and action.reaches_back())
    ahead = action.today + LASTING
    through = ahead if is_lasting else action.today
    unwaived = _charges_without_waivers(action, ahead)
    before = _charges(action, through) if is_measured else ZERO
    result = action.perform()
    amounts = [ZERO, action.at_stake(result)]
    if is_measured:
        amounts.append(before - _charges(action, through))
    if unwaived is not None:
        amounts.append(unwaived - _charges(action, ahead))
    return result, max(amounts)


def _charges(action: "Action", through: date) -> Decimal:
    answers = charges_asked.send(
        type(action), account=action.account_number, today=action.today, through=through
    )
    return total(cast(Decimal, amount) for _, amount in answers)


def _charges_without_waivers(action: "Action", through: date) -> Decimal | None:
    entered = action.cleaned_data
    waived = [name for name in action.waivers if entered[name] and not action.initial.get(name)]
    if not waived:
        return None
    action.cleaned_data = entered | {name: type(entered[name])() for name in waived}
    try:
        with _rolled_back():
            action.perform()
            return _charges(action, through)
    except Refusal:
        # It cannot be done with the charge, so there is none to waive.
        return None
    finally:
        action.cleaned_data = entered
        if action.subject:
            action.subject.refresh_from_db()


@contextmanager
def _rolled_back() -> Iterator[None]:
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def _refuse_if_grown(approval: Approval, amount: Decimal) -> None:
    if amount > approval.amount + Company.current().adjustment_limit:
        raise Refusal(
            f"It now puts {dollars(amount)} at stake, not {dollars(approval.amount)}. Reject it, "
            "and have it asked for again."
        )


def _request(action: "Action") -> dict[str, Any]:
    values = {
        # A date that was left to be today's stays that day's.
        name: action.cleaned_data[name] if isinstance(field, TodayField) else action[name].data
        for name, field in action.fields.items()
        if not (field.widget.needs_multipart_form or isinstance(field, UnrecordedField))
    }
    subject = action.subject
    return {
        "title": action.title,
        "action": f"{type(action).__module__}.{type(action).__name__}",
        "account": action.account_number,
        "subject": str(subject or ""),
        "subject_key": str(getattr(subject, action.subject_field)) if subject else "",
        "values": json.loads(json.dumps(values, cls=DjangoJSONEncoder)),
        "requested_by": action.user,
    }


def _hold(action: "Action", amount: Decimal, cause: str) -> Approval:
    request = _request(action) | {"status": Approval.Status.PENDING}
    if file := action.cleaned_data.get("file"):
        file.seek(0)
        request |= {"file_name": file.name, "file_content": file.read()}
    # Asked for twice, it must not be approved twice.
    return Approval.objects.filter(**request).first() or Approval.objects.create(
        **request, amount=amount, cause=cause, date=action.today
    )
