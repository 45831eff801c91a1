"""Acts on a return's code. The import holds the lock on bank files, and the account's."""

from datetime import date

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q

from accounts.models import Account
from accounts.queries import find_account
from autopay.models import Debit
from autopay.nacha.writing import REFERENCE_LENGTH
from autopay.operations.authorities import end_authorities
from autopay.operations.debits import retry_debit
from autopay.operations.settling import post_payments
from autopay.queries.payments import standing_payment
from billing.bank.return_codes import LACK_OF_FUNDS, STOPPING, described
from billing.documents.letters import write_letter
from billing.models import BankItem, Payment
from billing.operations.payments import charge_returned_check, return_payment
from common.errors import Refusal
from common.models import Company

Kind, Status = Debit.Kind, Debit.Status


def traced_debit(item: BankItem, account: Account | None = None) -> Debit | None:
    """An earlier system used the same trace numbers, so the rest must fit too."""
    debits = Debit.objects.filter(trace=item.reference, file__date__lte=item.date)
    if item.kind != BankItem.Kind.CORRECTION:
        debits = debits.filter(amount=item.amount)
    if (debit := debits.select_related("account", "authority", "file").first()) is None:
        return None
    if account is None and debit.account.number[:REFERENCE_LENGTH].upper() != item.memo.upper():
        account = find_account(item.memo)
    return debit if account in (None, debit.account) else None


def take_return(
    *, item: BankItem, account: Account, payment_id: int | None, user: User | None
) -> bool:
    """Whether it was of a debit of ours. Any return may stop the account's debits."""
    debit = traced_debit(item, account)
    if debit is None and payment_id:
        debit = account.debits.filter(payment=payment_id, amount=item.amount).first()
    is_stopped = item.return_code in STOPPING and _stop(account, item, debit)
    if is_stopped:
        item.note = "The account's debits are stopped until there is a new authority."
    if debit is None:
        return False
    if debit.status == Status.RETURNED:
        raise Refusal(
            f"Its debit came back on {debit.returned_date} already, as {debit.return_code}. It "
            "reverses nothing more."
        )
    _reverse(debit, item, user, is_stopped=is_stopped)
    return True


def _stop(account: Account, item: BankItem, debit: Debit | None) -> bool:
    """A standing authority that was given after the debit went out is the new one, and stands."""
    earlier = Q(authorized_date__lt=item.date)
    if debit and debit.file:
        its = debit.authority
        same = Q(is_single=True, routing=its.routing, last_digits=its.last_digits)
        earlier = Q(pk__lte=its.pk) | Q(authorized_date__lt=debit.file.date) | same
    authorities = list(account.debit_authorities.filter(earlier, end_date=None))
    end_authorities(authorities, item.date, f"Returned as {described(item.return_code)}")
    return bool(authorities)


@transaction.atomic
def _reverse(debit: Debit, item: BankItem, user: User | None, *, is_stopped: bool) -> None:
    if debit.status == Status.IN_FILE:
        # The return came before the day's job, and the bank's statement shows both.
        post_payments([debit])
    code, day, payment = item.return_code, max(item.date, debit.date), standing_payment(debit)
    debit.status, debit.return_code, debit.returned_date = Status.RETURNED, code, item.date
    is_new = payment and not Payment.objects.filter(reverses=payment).exists()
    if payment and is_new:
        item.payment = return_payment(
            payment=payment,
            day=max(day, payment.date),
            reason=f"Returned by the bank, {code}",
            charge_fee=False,
            user=user,
        )
        if _bears_fee(debit):
            debit.fee = charge_returned_check(debit.account, debit.amount, debit.date, day)
    debit.save()
    retry = _retry(debit, day) if is_new else None
    said = [f"{debit} came back as {described(code)}.", debit.note, item.note * is_stopped]
    item.note = " ".join(filter(None, said))
    if is_new or is_stopped:
        facts = {"debit": debit, "why": described(code), "retry": retry, "is_stopped": is_stopped}
        write_letter(debit.account, "Your bank returned a debit", "debit_returned", day, **facts)


def _bears_fee(debit: Debit) -> bool:
    """One fee for a payment however often it is tried, and none for a fee."""
    return debit.return_code in LACK_OF_FUNDS and debit.kind in (Kind.BILL, Kind.SINGLE)


def _retry(debit: Debit, day: date) -> Debit | None:
    days = Company.current().ach_retry_days
    if not days or debit.return_code not in LACK_OF_FUNDS:
        return None
    try:
        return retry_debit(debit=debit, today=day, banking_days=days)
    except Refusal as refusal:
        debit.note = f"No retry follows. {refusal}"
        debit.save(update_fields=["note"])
        return None
