"""Reports with a row for each account, whose figures are worked out from its records."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date

from django.db.models import QuerySet

from accounts.models import Account
from common.money import total
from common.periods import Period
from reports.queries.shapes import Record, Records, Row

AccountRows = Callable[[QuerySet[Account], date], Iterable[Row]]


def account_row(account: Account, records: Mapping[str, list[Record]], *notes: str) -> Row:
    """`records` has every column of amounts, in order."""
    sums = (total(record.amount for record in each) for each in records.values())
    kept = {column: each for column, each in records.items() if each}
    return Row([account.number, account.name, *notes, *sums], account.number, kept)


def all_rows(rows_of: AccountRows, period: Period) -> list[Row]:
    return sorted(rows_of(Account.objects.all(), period.last), key=lambda row: row.key)


def account_records(rows_of: AccountRows, period: Period, key: str, column: str) -> Records | None:
    for row in rows_of(Account.objects.filter(number=key), period.last):
        return Records.of(row.records.get(column, []))
    return None
