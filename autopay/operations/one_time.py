from datetime import date
from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from autopay.models import Debit
from autopay.numbers.checking import stored_fields
from autopay.numbers.sealing import Keys
from autopay.queries import coming_debits, payable_now, standing_authority
from autopay.rules.banking_days import banking_days_after
from billing.documents.letters import write_letter
from common.errors import Refusal
from common.money import dollars, round_cents


@transaction.atomic
def pay_once(
    *,
    account: Account,
    amount: Decimal,
    today: date,
    routing: str = "",
    bank_account: str = "",
    kind: str = "",
    is_online: bool = True,
    user: User | None = None,
) -> Debit:
    """One debit, in the next file. With no numbers, it is from the standing authority's account."""
    account = lock_account(account)
    if amount <= 0 or amount != round_cents(amount):
        raise Refusal("Enter an amount above zero, in dollars and cents.", field="amount")
    if routing or bank_account:
        fields = stored_fields(routing, bank_account, kind, Keys())
    elif standing := standing_authority(account):
        fields = {n: getattr(standing, n) for n in ("routing", "kind", "last_digits", "sealed")}
    else:
        raise Refusal("Give the bank account to pay from.", field="bank_account")
    same = {"kind": Debit.Kind.SINGLE, "announced_amount": amount}
    if coming_debits(account).filter(**same, authority__authorized_date=today).exists():
        raise Refusal(f"A payment of {dollars(amount)} was made today already.", field="amount")
    if amount > (most := payable_now(account, today)):
        raise Refusal(
            f"At most {dollars(most)} can be paid: that is what is owed, less anything in "
            "dispute or already on its way.",
            field="amount",
        )
    authority = account.debit_authorities.create(
        **fields, authorized_date=today, is_online=is_online, is_single=True, created_by=user
    )
    debit = authority.debits.create(
        account=account, amount=amount, date=banking_days_after(today), **same
    )
    title = "Your payment by bank debit"
    write_letter(account, title, "debit_authority", today, authority=authority, debits=[debit])
    return debit
