"""What staff may do to one debit."""

from datetime import date

from django.db import transaction

from accounts.operations.locking import lock_account
from autopay.models import Debit
from autopay.operations.authorities import end_authorities
from autopay.queries.owed import Owed
from autopay.rules.banking_days import banking_days_after
from autopay.rules.timing import RETRIED_WITHIN, RETRIES
from billing.bank.return_codes import LACK_OF_FUNDS
from common.errors import Refusal
from common.money import dollars

Kind, Status = Debit.Kind, Debit.Status


def _locked(debit: Debit) -> Debit:
    lock_account(debit.account)
    return Debit.objects.get(pk=debit.pk)


@transaction.atomic
def cancel_debit(*, debit: Debit, reason: str, day: date) -> Debit:
    """The debt stands, and so does a standing authority."""
    debit = _locked(debit)
    if debit.status == Status.IN_FILE:
        raise Refusal(f"It is in {debit.file}. If the bank has not had that, withdraw it.")
    if debit.status != Status.SCHEDULED:
        raise Refusal(f"It is {debit.status} already.")
    debit.status, debit.note = Status.CANCELLED, reason
    debit.save()
    if debit.authority.is_single:
        end_authorities([debit.authority], day, reason)
    return debit


@transaction.atomic
def retry_debit(*, debit: Debit, today: date, banking_days: int = 1) -> Debit:
    debit, day = _locked(debit), banking_days_after(today, banking_days)
    first = debit.follows or debit
    if debit.return_code not in LACK_OF_FUNDS or debit.kind in (Kind.FEE, Kind.PRENOTE):
        raise Refusal(f"Only a payment returned as {' or '.join(LACK_OF_FUNDS)} may be retried.")
    if debit.authority.end_date:
        raise Refusal("Its authority has ended.")
    retries = first.sequels.filter(kind=Kind.RETRY).exclude(status=Status.CANCELLED)
    if retries.count() >= RETRIES:
        raise Refusal("It has been retried twice, which is all that is allowed.")
    if retries.filter(pk__gt=debit.pk).exists():
        raise Refusal("It has been retried already.")
    if day > first.date + RETRIED_WITHIN:
        raise Refusal(f"A retry must settle within {RETRIED_WITHIN.days} days of the first try.")
    if Owed([debit.account_id], today).after_credits(debit.account_id) < debit.amount:
        raise Refusal(f"A retry must be for {dollars(debit.amount)} again, and less is owed now.")
    return first.sequels.create(
        account=debit.account,
        authority=debit.authority,
        kind=Kind.RETRY,
        invoice=debit.invoice,
        announced_amount=debit.amount,
        amount=debit.amount,
        date=day,
    )
