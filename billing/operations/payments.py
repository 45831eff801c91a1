from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from accounts.queries import fees_on, offer_on
from billing.bank.references import check_number, is_same_check, plain_reference
from billing.composing.loading import load_book
from billing.models import Charge, Invoice, LineKind, Payment
from billing.operations.ledger import post_payments
from billing.queries.balances import balance_of
from billing.queries.reissues import refuse_until_reissued
from billing.signals import payments_stored
from common.errors import Refusal
from common.money import ZERO, dollars, round_cents, total
from tariffs.models import Fee
from tariffs.queries import published_filings
from webhooks.models import Event
from webhooks.outbox import announce

WRITTEN_OFF_AGAIN = "The payment that recovered it was returned"


def store_payments(payments: list[Payment]) -> None:
    """The caller holds the accounts' locks."""
    Payment.objects.bulk_create(payments, batch_size=2000)
    post_payments(payments)
    payments_stored.send(Payment, account_ids={payment.account_id for payment in payments})
    announce(Event.PAYMENT_POSTED, payment_news(payments))
    recover_write_offs({each.account_id: each for each in payments if each.effect < 0})


def recover_write_offs(causes: Mapping[int, Payment | Invoice]) -> None:
    """By account id, what may have left a credit. It first takes back what was written off."""
    kinds = Payment.Kind.WRITE_OFF, Payment.Kind.RECOVERY
    given_up = defaultdict(list)
    for each in Payment.objects.filter(account__in=causes, kind__in=kinds).select_related(
        "account"
    ):
        given_up[each.account].append(each)
    for account, entries in given_up.items():
        cause = causes[account.pk]
        if (amount := min(-total(each.effect for each in entries), -balance_of(account))) > 0:
            _store(
                account=account,
                kind=Payment.Kind.RECOVERY,
                amount=amount,
                date=max(cause.date, *(each.date for each in entries)),
                reference=f"By {str(cause).lower()}",
                follows=cause if isinstance(cause, Payment) else None,
            )


def payment_news(payments: list[Payment]) -> Iterator[dict[str, object]]:
    accounts = Account.objects.filter(pk__in={payment.account_id for payment in payments})
    numbers = dict(accounts.values_list("pk", "number"))
    for each in payments:
        yield {
            "account": numbers[each.account_id],
            "amount": round_cents(each.amount),
            **{name: getattr(each, name) for name in ("id", "kind", "date", "reference")},
        }


def _store(**fields: Any) -> Payment:
    payment = Payment(**fields)
    store_payments([payment])
    return payment


def _is_recorded(account: Account, day: date, amount: Decimal, reference: str) -> bool:
    """Also under another spelling of its check's number, or in parts."""
    of_day = account.payments.filter(kind=Payment.Kind.PAYMENT, date=day)
    stored, number = list(of_day.values_list("amount", "reference")), check_number(reference)
    if (amount, plain_reference(reference)) in [(paid, plain_reference(r)) for paid, r in stored]:
        return True
    parts = [paid for paid, other in stored if number and check_number(other) == number]
    return len(parts) > 1 and is_same_check([amount], parts)


@transaction.atomic
def take_payment(
    *,
    account: Account,
    amount: Decimal,
    day: date,
    method: str = Payment.Method.CHECK,
    reference: str = "",
    invoice: Invoice | None = None,
    card_fee: Decimal = ZERO,
    user: User | None = None,
    corrects: Payment | None = None,
) -> Payment:
    """More than is owed stays on the account as a credit."""
    account = lock_account(account)
    if invoice and invoice.account_id != account.pk:
        raise Refusal(f"{invoice} is another account's.", field="invoice")
    same = {"date": day, "amount": amount, "reference": reference}
    if _is_recorded(account, day, amount, reference):
        raise Refusal(
            "This payment is recorded already. If it is a second one, give it its own reference.",
            field="reference",
        )
    allowed = offer_on(account, day).get("card_fee_classes", []) if card_fee else []
    if card_fee and (method != Payment.Method.CARD or account.customer_class not in allowed):
        raise Refusal("The tariff allows no card fee on this payment.", field="card_fee")
    return _store(
        account=account,
        method=method,
        invoice=invoice,
        card_fee=card_fee,
        corrects=corrects,
        created_by=user,
        **same,
    )


@transaction.atomic
def refund(
    *, account: Account, amount: Decimal, day: date, reference: str = "", user: User | None = None
) -> Payment:
    account = lock_account(account)
    refuse_until_reissued(load_book(account))
    if amount > (credit := max(-balance_of(account), ZERO)):
        raise Refusal(f"The account is only {dollars(credit)} in credit.", field="amount")
    return pay_out(account=account, amount=amount, day=day, reference=reference, user=user)


def pay_out(
    *, account: Account, amount: Decimal, day: date, reference: str, user: User | None
) -> Payment:
    """The caller holds the lock, and has checked that the money is the customer's."""
    same = {"kind": Payment.Kind.REFUND, "date": day, "amount": amount, "reference": reference}
    if account.payments.filter(**same).exists():
        raise Refusal(
            "This refund is recorded already. If it is a second one, give it its own reference.",
            field="reference",
        )
    return _store(account=account, created_by=user, **same)


@transaction.atomic
def write_off(
    *, account: Account, amount: Decimal, day: date, reason: str, user: User | None = None
) -> Payment:
    account = lock_account(account)
    if amount > (owed := max(balance_of(account), ZERO)):
        raise Refusal(f"The account owes only {dollars(owed)}.", field="amount")
    return _store(
        account=account,
        kind=Payment.Kind.WRITE_OFF,
        amount=amount,
        date=day,
        reference=reason,
        created_by=user,
    )


@transaction.atomic
def return_payment(
    *,
    payment: Payment,
    day: date,
    reason: str = "",
    charge_fee: bool = True,
    user: User | None = None,
) -> Payment:
    """Undoes a payment that bounced. One that was keyed wrongly is corrected instead."""
    account = lock_account(payment.account)
    if payment.kind != Payment.Kind.PAYMENT or Payment.objects.filter(reverses=payment).exists():
        raise Refusal("Only a payment can be returned, and only once.")
    if not Payment.objects.filter(pk=payment.pk).exists():
        raise Refusal("This payment was corrected. Record the return on its correction.")
    if day < payment.date:
        raise Refusal(f"The payment is dated {payment.date}.", field="date")
    if charge_fee and payment.method in (Payment.Method.CHECK, Payment.Method.BANK):
        charge_returned_check(account, payment.amount, payment.date, day)
    returned = _store(
        account=account,
        kind=Payment.Kind.RETURN,
        amount=payment.amount,
        date=day,
        reference=reason,
        reverses=payment,
        card_fee=-payment.card_fee,
        created_by=user,
    )
    for recovery in account.payments.filter(follows=payment):
        if amount := min(recovery.amount, max(balance_of(account), ZERO)):
            again = max(day, recovery.date)
            write_off(account=account, amount=amount, day=again, reason=WRITTEN_OFF_AGAIN)
    return returned


def charge_returned_check(
    account: Account, check: Decimal, paid_date: date, day: date
) -> Charge | None:
    filings = published_filings()
    fee = fees_on(account, day, filings).get(Fee.RETURNED_CHECK)
    if not (fee and fee.amount):
        return None
    amount, citation = fee.amount, fee.citation
    cap = filings.state_rule(fee.revision.tariff.state, "returned_check_cap", day)
    # A cap that nobody has confirmed only warns.
    if cap and cap.confirmed and cap.value < amount:
        amount, citation = cap.value, f"{citation}; {cap.citation}"
    return account.charges.create(
        date=day,
        kind=LineKind.ONE_TIME,
        taxed_as=LineKind.LATE_FEE,
        description=f"{fee.name}: {dollars(check)} of {paid_date}",
        amount=round_cents(amount),
        citation=citation,
        revision_id=fee.revision_id,
    )
