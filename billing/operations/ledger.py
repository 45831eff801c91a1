"""The one place that writes the ledger."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal

from django.db import connection, transaction

from billing.composing.book import Bill
from billing.models import LedgerAccount, LedgerEntry, LineKind, Payment, Posting
from billing.queries.closings import first_open_date
from common.db.bulk import insert_rows
from common.db.rows import new_row
from common.money import ZERO
from common.periods import long_date

Amounts = Mapping[LedgerAccount, Decimal]
PAYMENT_SOURCES = {
    Payment.Kind.WRITE_OFF.value: LedgerAccount.BAD_DEBT,
    Payment.Kind.RECOVERY.value: LedgerAccount.BAD_DEBT,
    Payment.Kind.DEPOSIT.value: LedgerAccount.DEPOSITS,
    Payment.Kind.INTEREST.value: LedgerAccount.INTEREST,
}


def lock_ledger(*, alone: bool) -> None:
    """Until commit. Any number may post at once, but none while a month is closed or reopened."""
    mode = "SHARE ROW EXCLUSIVE" if alone else "ROW EXCLUSIVE"
    with connection.cursor() as cursor:
        cursor.execute(f"LOCK TABLE billing_ledgerentry, billing_posting IN {mode} MODE")


@transaction.atomic(savepoint=False)
def post(entries: Iterable[tuple[LedgerEntry, Amounts]]) -> None:
    """What is dated in a closed month is posted on the first open day."""
    entries = list(entries)
    lock_ledger(alone=False)
    _move_to_open_days([entry for entry, _ in entries])
    insert_rows(entry for entry, _ in entries)
    insert_rows(
        new_row(Posting, entry_id=entry.pk, ledger_account=ledger_account, amount=amount)
        for entry, amounts in entries
        for ledger_account, amount in amounts.items()
        if amount
    )


def _move_to_open_days(entries: list[LedgerEntry]) -> None:
    open_date = first_open_date()
    # Those that were moved out of a month that has been reopened since.
    ahead = defaultdict(list)
    for moved in LedgerEntry.objects.filter(
        account__in={entry.account_id for entry in entries},
        true_date__isnull=False,
        date__gt=open_date,
    ):
        ahead[moved.account_id].append(moved)
    for entry in entries:
        earlier = (each.date for each in ahead[entry.account_id] if _rests_on(entry, each))
        if entry.date < (day := max([open_date, *earlier])):
            _move(entry, day)


def _rests_on(entry: LedgerEntry, other: LedgerEntry) -> bool:
    """A credit note or a return must not reach the ledger before what it undoes."""
    if entry.payment:
        return bool(other.payment_id) and entry.payment.reverses_id == other.payment_id
    # An account's invoices are one series, and its deposit's entries another.
    return not other.payment_id and bool(entry.invoice_id) == bool(other.invoice_id)


def _move(entry: LedgerEntry, day: date) -> None:
    entry.description = f"{entry.description[:170]}, dated {long_date(entry.date)}"
    entry.date, entry.true_date = day, entry.true_date or entry.date


def post_bills(bills: Iterable[Bill]) -> None:
    entries = []
    for bill in bills:
        invoice = bill.invoice
        amounts = defaultdict(lambda: ZERO, {LedgerAccount.RECEIVABLE: invoice.new_charges})
        for line in bill.lines:
            amounts[LedgerAccount[LineKind(line.posted_as).name]] -= line.amount
        entry = new_row(
            LedgerEntry,
            date=invoice.date,
            account_id=invoice.account_id,
            description=str(invoice),
            invoice_id=invoice.pk,
        )
        entries.append((entry, amounts))
    post(entries)


def post_payments(payments: Iterable[Payment]) -> None:
    post(
        (
            LedgerEntry(
                date=each.date, account_id=each.account_id, description=str(each), payment=each
            ),
            {
                LedgerAccount.RECEIVABLE: each.effect,
                PAYMENT_SOURCES.get(each.kind, LedgerAccount.CASH): each.card_fee - each.effect,
                LedgerAccount.CARD_FEE: -each.card_fee,
            },
        )
        for each in payments
    )
