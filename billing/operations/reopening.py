"""Takes back the end of an account's service, and what its final bill did with the deposit."""

from datetime import date, timedelta

from django.contrib.auth.models import User

from accounts.models import Account
from accounts.operations import service_dates
from accounts.queries import offer_on
from billing.models import DepositEntry, Payment, Undoing
from billing.operations.repricing import follow_number, reprice_from
from billing.operations.undoing import (
    applied_to_final_bill,
    recover_again,
    recoveries_after,
    undo_deposit_entries,
    undo_payments,
)
from billing.queries.due import live_invoices
from common.periods import ONE_DAY


def reopen(account: Account, *, kind: str, day: date, reason: str, user: User | None) -> Undoing:
    """The caller holds the store's lock and the account's."""
    end = account.end_date
    service_dates.resume_service(account=account)
    assert end
    take_up_calls(account, end)
    deposits, payments = _deposit_to_hold_again(account, end)
    payments += recoveries_after(account, payments)
    summary = f"Service was to end on {end - ONE_DAY}"
    undoing = undo_payments(
        account,
        payments,
        kind=kind,
        summary=summary + "; the deposit is held again" * bool(deposits),
        reason=reason,
        created_by=user,
    )
    undo_deposit_entries(deposits, undoing)
    recover_again(account, payments)
    if deposits:
        _allow_time_to_pay(account, deposits[0].date, day, user)
    return undoing


def take_up_calls(account: Account, since: date) -> None:
    """Rates what came for days on which the account was thought closed."""
    reprice_from(account, since)
    for number in account.numbers.exclude(end_date__lte=since):
        follow_number(account, number.number, since)


def _deposit_to_hold_again(account: Account, end: date) -> tuple[list[DepositEntry], list[Payment]]:
    """Not one of an earlier closing, nor one paid out in any part since."""
    deposits, payments = applied_to_final_bill(account)
    if not payments or payments[0].date < end:
        return [], []
    refunds = account.payments.filter(kind=Payment.Kind.REFUND, pk__gt=payments[0].pk)
    return ([], []) if refunds.exists() else (deposits, payments)


def _allow_time_to_pay(account: Account, applied: date, day: date, user: User | None) -> None:
    """Those bills said that the deposit had paid them, so the customer is not late with them."""
    due = day + timedelta(days=offer_on(account, day).get("due_days"))
    for invoice in live_invoices().filter(account=account, date__gte=applied, due_date__lt=due):
        account.due_date_changes.create(
            invoice=invoice, due_date=due, reason="Its deposit is held again", created_by=user
        )
