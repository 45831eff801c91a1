from collections.abc import Iterator
from datetime import date

from django.db.models import Q, QuerySet

from accounts.models import Account
from billing.models import Change, OpenDebt
from billing.queries.balances import AGES, age_of
from billing.queries.changes import changed
from common.periods import long_date
from reports.queries.by_account import account_row
from reports.queries.posted import books_as_posted, changed_since
from reports.queries.shapes import Record, Row

AGING_COLUMNS = [*AGES, "Over 90 days", "Credit", "Balance"]


def aging(accounts: QuerySet[Account], day: date) -> Iterator[Row]:
    for book in books_as_posted(_with_open_items(accounts, day), day, may_be_short=True):
        settlement, number = book.settlement(day).through(day), book.account.number
        records: dict[str, list[Record]] = {column: [] for column in AGING_COLUMNS}
        for debt in (*settlement.items, *settlement.refunded):
            if debt.unpaid:
                invoice = debt.invoice
                what = str(invoice) if invoice.pk else "Money paid back that was not spare"
                what += f", due {long_date(debt.due_date)}" if debt.has_due_date else ""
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
    return accounts.filter(
        Q(pk__in=OpenDebt.objects.values("account"))
        | Q(pk__in=changed(Change.Subject.OPEN_DEBTS))
        | Q(pk__in=changed_since(day))
    )
