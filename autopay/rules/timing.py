"""When a debit may settle."""

from datetime import date, timedelta

from accounts.models import Account
from autopay.rules.banking_days import banking_days_after, on_or_after, on_or_before
from billing.models import Invoice
from tariffs.filed.filing import Offer
from tariffs.models import CustomerClass

# 12 CFR 1005.10(d).
NOTICE = timedelta(days=10)
PRENOTE_BANKING_DAYS = 3
RETRIES, RETRIED_WITHIN = 2, timedelta(days=180)


def is_consumer(account: Account) -> bool:
    return account.customer_class == CustomerClass.RESIDENTIAL


def after_notice(account: Account, told_date: date) -> date:
    """The first day for a debit that the customer was told of on that date."""
    if is_consumer(account):
        return on_or_after(told_date + NOTICE)
    return banking_days_after(told_date)


def debit_date(account: Account, invoice: Invoice, offer: Offer, told_date: date) -> date:
    """The due date, or the last day that the tariff allows. Where it must, the notice wins."""
    days = offer.get("draft_days")
    if days is None or invoice.is_open_item:
        usual = on_or_after(invoice.due_date)
    else:
        usual = on_or_before(invoice.period_end + timedelta(days=days))
    return max(usual, after_notice(account, told_date))
