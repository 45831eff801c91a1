from datetime import date
from decimal import Decimal

from django.db.models import Q, Sum
from django.db.models.functions import TruncMonth

from accounts.models import Account
from billing.models import LedgerAccount, Posting
from common.money import ZERO, total


def balance_of(account: Account) -> Decimal:
    return total_receivable(entry__account=account)


def total_receivable(**conditions: object) -> Decimal:
    postings = Posting.objects.filter(ledger_account=LedgerAccount.RECEIVABLE, **conditions)
    return postings.aggregate(sum=Sum("amount"))["sum"] or ZERO


def by_month(months: list[date]) -> tuple[dict[date, Decimal], dict[date, Decimal]]:
    """The revenue billed in each month, and what was receivable at its end."""
    sums = Posting.objects.values_list(TruncMonth("entry__date")).annotate(
        revenue=Sum("amount", filter=Q(ledger_account__startswith="4"), default=ZERO),
        owed=Sum("amount", filter=Q(ledger_account=LedgerAccount.RECEIVABLE), default=ZERO),
    )
    return (
        {each: -total(revenue for month, revenue, _ in sums if month == each) for each in months},
        {each: total(owed for month, _, owed in sums if month <= each) for each in months},
    )
