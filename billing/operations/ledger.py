"""The one place that writes the ledger."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal

from billing.composing.book import Bill
from billing.models import LedgerAccount, LedgerEntry, LineKind, Payment, Posting
from common.db.bulk import insert_rows
from common.money import ZERO

Amounts = Mapping[LedgerAccount, Decimal]
PAYMENT_SOURCES = {
    Payment.Kind.WRITE_OFF.value: LedgerAccount.BAD_DEBT,
    Payment.Kind.RECOVERY.value: LedgerAccount.BAD_DEBT,
    Payment.Kind.DEPOSIT.value: LedgerAccount.DEPOSITS,
    Payment.Kind.INTEREST.value: LedgerAccount.INTEREST,
}


def post(entries: Iterable[tuple[LedgerEntry, Amounts]]) -> None:
    entries = list(entries)
    insert_rows(entry for entry, _ in entries)
    insert_rows(
        Posting(entry_id=entry.pk, ledger_account=ledger_account, amount=amount)
        for entry, amounts in entries
        for ledger_account, amount in amounts.items()
        if amount
    )


def post_bills(bills: Iterable[Bill]) -> None:
    entries = []
    for bill in bills:
        invoice = bill.invoice
        amounts = defaultdict(lambda: ZERO, {LedgerAccount.RECEIVABLE: invoice.new_charges})
        for line in bill.lines:
            amounts[LedgerAccount[LineKind(line.kind).name]] -= line.amount
        entry = LedgerEntry(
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
