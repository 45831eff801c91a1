from datetime import date
from decimal import Decimal

from django.db.models import Q, Sum
from django.db.models.functions import TruncMonth

from accounts.models import Account
from billing.models import LedgerAccount, Posting
from billing.rules.settlement import Debt, Settlement
from common.money import ZERO, total

AGES = {"Not yet due": 0, "1–30 days": 30, "31–60 days": 60, "61–90 days": 90}


def age_of(debt: Debt, day: date) -> int:
    """Its place in AGES, or the place after them."""
    return sum((day - debt.due_date).days > limit for limit in AGES.values())


def aged(settlement: Settlement, day: date) -> list[Decimal]:
    buckets = [ZERO] * (len(AGES) + 1)
    for debt in (*settlement.items, *settlement.refunded):
        buckets[age_of(debt, day)] += debt.unpaid
    return buckets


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
