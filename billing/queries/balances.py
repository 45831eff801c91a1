from decimal import Decimal

from django.db.models import Sum

from accounts.models import Account
from billing.models import LedgerAccount, Posting
from common.money import ZERO


def balance_of(account: Account) -> Decimal:
    return total_receivable(entry__account=account)


def total_receivable(**conditions: object) -> Decimal:
    postings = Posting.objects.filter(ledger_account=LedgerAccount.RECEIVABLE, **conditions)
    return postings.aggregate(sum=Sum("amount"))["sum"] or ZERO
