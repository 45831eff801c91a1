"""Aging read from the stored open debts. Only accounts that have changed since are replayed."""

from datetime import date, timedelta
from itertools import pairwise
from typing import Any

from django.db.models import Count, Q, Sum

from accounts.models import Account
from billing.models import Change, OpenDebt
from billing.operations.settling import refresh_open_debts
from billing.queries.balances import AGES
from billing.queries.changes import changed
from common.money import ZERO, total
from common.periods import Period
from reports.queries.aging import AGING_COLUMNS, aging
from reports.queries.posted import changed_since
from reports.queries.prepared import FEW_ACCOUNTS
from reports.queries.shapes import Fetched, Row, Table

LABELS = ["Account", "Name"]


def is_aging_stored(period: Period) -> bool:
    """But for a few accounts."""
    stale = set(changed(Change.Subject.OPEN_DEBTS).distinct()[: FEW_ACCOUNTS + 1])
    return len(stale | changed_since(period.last)) <= FEW_ACCOUNTS


def stored_aging(period: Period) -> Table:
    day = period.last
    replayed = refresh_open_debts() | changed_since(day)
    debts, sums = OpenDebt.objects.exclude(account__in=replayed), _sums(day)
    *whole, count = debts.aggregate(**sums, count=Count("account", distinct=True)).values()
    by_account = debts.values_list("account__number", "account__name").annotate(**sums)
    rows: Any = Fetched(by_account.order_by("account__number"), lambda x: Row(x, x[0]), count)
    if replayed and (others := list(aging(Account.objects.filter(pk__in=replayed), day))):
        rows = sorted([*rows, *others], key=lambda row: row.key)
        whole = [total(row[n] for row in rows) for n in range(len(LABELS), len(rows[0]))]
    totals = ["Total", "", *whole]
    used = [True, True, *(bool(each) or not rows for each in whole[:-1]), True]
    return Table([*LABELS, *AGING_COLUMNS], rows, totals, used)


def _sums(day: date) -> dict[str, Sum]:
    """One for each column of amounts."""
    limits = [day - timedelta(days) for days in AGES.values()]
    ages = [
        Q(due_date__gte=limits[0]),
        *(Q(due_date__lt=newer, due_date__gte=older) for newer, older in pairwise(limits)),
        Q(due_date__lt=limits[-1]),
    ]
    return {
        f"sum_{n}": Sum("amount", filter=condition, default=ZERO)
        for n, condition in enumerate([*ages, Q(due_date=None), None])
    }
