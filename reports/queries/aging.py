from collections.abc import Iterator
from datetime import date

from django.db.models import Q, QuerySet, Sum

from accounts.models import Account
from billing.models import InvoiceLine, LedgerAccount, Posting
from billing.queries.balances import AGES, age_of
from common.periods import long_date
from reports.queries.by_account import account_row
from reports.queries.posted import books_as_posted
from reports.queries.shapes import Record, Row

AGING_COLUMNS = [*AGES, "Over 90 days", "Credit", "Balance"]


def aging(accounts: QuerySet[Account], day: date) -> Iterator[Row]:
    for book in books_as_posted(_with_open_items(accounts, day), day):
        settlement, number = book.settlement(day).through(day), book.account.number
        records: dict[str, list[Record]] = {column: [] for column in AGING_COLUMNS}
        for debt in (*settlement.items, *settlement.refunded):
            if debt.unpaid:
                invoice = debt.invoice
                what = str(invoice) if invoice.pk else "Money paid back that was not spare"
                what += f", due {long_date(debt.due_date)}" if debt.due_date < date.max else ""
                record = Record(invoice.date, number, what, debt.unpaid, invoice.number or None)
                records[AGING_COLUMNS[age_of(debt, day)]].append(record)
        if settlement.credit:
            what = "Payments and credits that no charge has used"
            records["Credit"].append(Record(day, number, what, -settlement.credit))
        records["Balance"] = [record for each in records.values() for record in each]
        if records["Balance"]:
            yield account_row(book.account, records)


def _with_open_items(accounts: QuerySet[Account], day: date) -> QuerySet[Account]:
    """Most accounts owe nothing, and their books need not be read."""
    owing = (
        Posting.objects.filter(
            ledger_account=LedgerAccount.RECEIVABLE,
            entry__date__lte=day,
            entry__account__in=accounts,
        )
        .values("entry__account")
        .annotate(balance=Sum("amount"))
        .exclude(balance=0)
    )
    # A credit that is kept for future bills may stand beside a debt of the same size.
    waiting = InvoiceLine.objects.filter(
        invoice__account__in=accounts, amount__lt=0, figures__has_key="is_for_future"
    )
    return accounts.filter(
        Q(pk__in=owing.values("entry__account")) | Q(pk__in=waiting.values("invoice__account"))
    )
