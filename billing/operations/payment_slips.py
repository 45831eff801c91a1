"""Payments and write-offs that were keyed wrongly. Undone, they count as never made."""

from datetime import date
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account, lock_accounts
from billing.models import BankItem, Draft, Payment, Undoing
from billing.operations.payments import take_payment
from billing.operations.undoing import recover_again, recoveries_after, undo_payments
from common.errors import Refusal
from common.money import ZERO, dollars


@transaction.atomic
def correct_payment(
    *,
    payment: Payment,
    reason: str,
    amount: Decimal | None = None,
    account: Account | None = None,
    day: date | None = None,
    reference: str | None = None,
    user: User | None = None,
) -> Undoing:
    """What is not given stays as it was. An amount of 0 says that there was no such payment."""
    target_id = account.pk if account else payment.account_id
    locked = {each.pk: each for each in lock_accounts([payment.account_id, target_id])}
    owner, target = locked[payment.account_id], locked[target_id]
    standing = Payment.objects.filter(pk=payment.pk, kind=Payment.Kind.PAYMENT, reversal=None)
    if not standing.exists():
        raise Refusal("Only a payment can be corrected, and not once it is returned or corrected.")
    was = (owner, payment.amount, payment.date, payment.reference)
    amount, day = payment.amount if amount is None else amount, day or payment.date
    reference = payment.reference if reference is None else reference
    if (target, amount, day, reference) == was:
        raise Refusal("Nothing was changed. Give the right amount, account, date or reference.")
    summary = f"{payment}, {payment.date}, " + (
        f"should have been {dollars(amount)}, {day}, on {target.number}"
        if amount
        else "was never made"
    )
    undone = [payment, *recoveries_after(owner, [payment])]
    undoing = undo_payments(
        owner, undone, kind=Undoing.Kind.PAYMENT, summary=summary, reason=reason, created_by=user
    )
    right = None
    if amount:
        right = take_payment(
            account=target,
            amount=amount,
            day=day,
            method=payment.method,
            reference=reference,
            invoice=payment.invoice if target == owner else None,
            card_fee=payment.card_fee if target == owner else ZERO,
            user=user,
            corrects=payment,
        )
    recover_again(owner, undone)
    Draft.objects.filter(payment=payment).update(payment=right if target == owner else None)
    BankItem.objects.filter(payment=payment).update(
        payment=right, status=BankItem.Status.POSTED if right else BankItem.Status.UNMATCHED
    )
    return undoing


@transaction.atomic
def undo_write_off(*, write_off: Payment, reason: str, user: User | None = None) -> Undoing:
    """The debt is owed again from its own due date, with the late charges that it has earned."""
    account = lock_account(write_off.account)
    if not Payment.objects.filter(pk=write_off.pk, kind=Payment.Kind.WRITE_OFF).exists():
        raise Refusal("Only a write-off can be undone here, and only once.")
    undone = [write_off, *recoveries_after(account, [write_off])]
    undoing = undo_payments(
        account,
        undone,
        kind=Undoing.Kind.WRITE_OFF,
        summary=f"{write_off}, {write_off.date}",
        reason=reason,
        created_by=user,
    )
    recover_again(account, undone)
    return undoing
