from datetime import date

from django.db import transaction

from autopay.models import Debit, DebitFile
from autopay.operations.choosing import cancel_for_cancelled_bills
from autopay.operations.files import lock_debits
from autopay.queries.standing import OF_CANCELLED_BILL
from billing.models import Payment
from billing.operations.payments import store_payments
from common.db.bulk import update_rows
from common.db.locks import Lock, lock_until_commit

Status = Debit.Status


def settle_debits(*, today: date) -> int:
    """Posts the payments of each file whose day has come. One that nobody fetched was not sent."""
    with transaction.atomic():
        if ids := set(Debit.objects.filter(OF_CANCELLED_BILL).values_list("account", flat=True)):
            lock_debits(ids)
            cancel_for_cancelled_bills(Debit.objects.filter(account__in=ids))
    due = DebitFile.objects.filter(
        settlement_date__lte=today, is_settled=False, withdrawn_date=None
    ).exclude(fetched_at=None, sent_date=None)
    posted = 0
    for pk in due.order_by("pk").values_list("pk", flat=True):
        with transaction.atomic():
            lock_until_commit(Lock.BANK_FILE)
            if due.filter(pk=pk).update(is_settled=True, sealed=""):
                debits = Debit.objects.filter(file=pk, status=Status.IN_FILE)
                lock_debits(set(debits.values_list("account", flat=True)))
                posted += post_payments(list(debits))
    return posted


def post_payments(debits: list[Debit]) -> int:
    """The caller holds the locks. They name no invoice, so a disputed charge is paid last."""
    payments = {
        debit.pk: Payment(
            account_id=debit.account_id,
            date=debit.date,
            amount=debit.amount,
            method=Payment.Method.BANK,
            reference=f"Bank debit {debit.trace}",
        )
        for debit in debits
        if debit.amount
    }
    if payments:
        store_payments(list(payments.values()))
    for debit in debits:
        debit.status, debit.payment = Status.SETTLED, payments.get(debit.pk)
    if debits:
        update_rows(debits, ["status", "payment"])
    return len(payments)
