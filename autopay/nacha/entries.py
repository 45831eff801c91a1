"""How a debit, and the offset of a file's debits, stand in a NACHA file."""

from decimal import Decimal

from autopay.models import Debit, OffsetAccount
from autopay.models.authorities import BankAccount
from autopay.nacha.writing import Entry
from autopay.rules.timing import is_consumer
from common.money import to_cents

# A transaction code is the first of these figures and then one of the others.
ACCOUNT_CODES: dict[str, int] = {BankAccount.Kind.CHECKING: 20, BankAccount.Kind.SAVINGS: 30}
CREDIT, DEBIT, PRENOTE = 2, 7, 8
DESCRIPTIONS: dict[str, str] = {Debit.Kind.RETRY: "RETRY PYMT", Debit.Kind.FEE: "RETURN FEE"}


def debit_entry(debit: Debit, number: str) -> Entry:
    account, authority = debit.account, debit.authority
    entry_class = ("WEB" if authority.is_online else "PPD") if is_consumer(account) else "CCD"
    is_single = authority.is_single or debit.kind == Debit.Kind.FEE
    return Entry(
        entry_class=entry_class,
        description=DESCRIPTIONS.get(debit.kind, "PHONE BILL"),
        code=ACCOUNT_CODES[authority.kind]
        + (PRENOTE if debit.kind == debit.Kind.PRENOTE else DEBIT),
        routing=authority.routing,
        number=number,
        cents=to_cents(debit.amount),
        reference=account.number,
        name=account.name,
        payment_type=("S" if is_single else "R") if entry_class == "WEB" else "",
    )


def offset_entry(ours: OffsetAccount, number: str, amount: Decimal, name: str) -> Entry:
    return Entry(
        entry_class="CCD",
        description="OFFSET",
        code=ACCOUNT_CODES[ours.kind] + CREDIT,
        routing=ours.routing,
        number=number,
        cents=to_cents(amount),
        reference="OFFSET",
        name=name,
    )
