from datetime import date
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from billing.composing.loading import load_book
from billing.models import Adjustment, InvoiceLine, LineKind
from billing.operations.credit_notes import check_creditable, credit_lines, standing_line
from billing.rules.reach_back import refuse_beyond_reach
from common.errors import Refusal
from common.money import total


@transaction.atomic
def request_adjustment(
    *,
    account: Account,
    amount: Decimal,
    reason: str,
    day: date,
    user: User | None,
    line: InvoiceLine | None = None,
    must_wait: bool = False,
) -> Adjustment:
    """A negative amount is a credit. Above the company's limit it waits for a supervisor."""
    book = load_book(lock_account(account))
    if line:
        if amount >= 0 or line.invoice.account_id != account.pk:
            raise Refusal("A line can only be credited, and only on its own account.")
        refuse_beyond_reach(book.offer(day), reaching=line.invoice.date, today=day)
        check_creditable(book, line, -amount)
    # The day's unapproved adjustments count together, so that a large one cannot be split up.
    unchecked = account.adjustments.filter(
        date=day, status=Adjustment.Status.APPROVED, decided_by=None
    )
    so_far = total(abs(each.amount) for each in unchecked)
    adjustment = account.adjustments.create(
        date=day, amount=amount, reason=reason, line=line, requested_by=user
    )
    if not must_wait and so_far + abs(amount) <= book.setting.company.adjustment_limit:
        _apply(adjustment, day)
    return adjustment


@transaction.atomic
def decide_adjustment(
    *, adjustment: Adjustment, approve: bool, day: date, user: User
) -> Adjustment:
    lock_account(adjustment.account)
    adjustment.refresh_from_db()
    if adjustment.status != Adjustment.Status.PENDING:
        raise Refusal(f"This adjustment was {adjustment.status} already.")
    if approve and adjustment.requested_by_id == user.pk:
        raise Refusal("Someone other than the person who asked must approve it.")
    adjustment.decided_by = user
    if approve:
        _apply(adjustment, day)
    else:
        adjustment.status = Adjustment.Status.REJECTED
        adjustment.save()
    return adjustment


def _apply(adjustment: Adjustment, day: date) -> None:
    if adjustment.line:
        line = standing_line(load_book(adjustment.account), adjustment.line)
        adjustment.credit_note = credit_lines(
            invoice=line.invoice,
            amounts={line.pk: -adjustment.amount},
            reason=adjustment.reason,
            day=day,
        )
    else:
        kind = LineKind.CREDIT if adjustment.amount < 0 else LineKind.ONE_TIME
        adjustment.account.charges.create(
            date=day,
            kind=kind,
            taxed_as=kind,
            description=f"Adjustment: {adjustment.reason}",
            amount=adjustment.amount,
            # No tariff files such a charge, so it can never end service.
            regulated=adjustment.amount < 0,
            citation=f"Adjustment {adjustment.pk}",
        )
    adjustment.status = Adjustment.Status.APPROVED
    adjustment.save()
