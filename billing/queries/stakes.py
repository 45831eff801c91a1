"""What an action puts at stake, for the gate that asks for a second person."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Sum

from accounts.models import Account, NegotiatedRate
from billing.composing.bills import compose_bills, forecast, load_due_usage
from billing.composing.book import Book
from billing.composing.endings import ending_days, ending_lines
from billing.composing.loading import load_book, load_usage
from billing.models import (
    InvoiceLine,
    LedgerAccount,
    LineKind,
    Payment,
    Posting,
    TaxExemption,
    TaxRate,
)
from billing.queries.books import book_with_usage
from billing.queries.deposits import DepositStanding
from billing.queries.due import live_invoices
from billing.rules.deposits import MissingRateError
from common.approvals.gate import LASTING
from common.errors import Refusal
from common.models import Company
from common.money import ZERO, from_cents, round_cents, total
from common.periods import Period, cycle_containing
from rating.queries import latest_batch
from tariffs.models import CallType, Jurisdiction

RECENT = timedelta(days=90)
RECENT_BILLS, DAYS_A_BILL = 3, 30
EARLIEST_ADVANCE = timedelta(days=366)


def charges_through(account: Account, *, today: date, through: date) -> Decimal:
    """All that is billed or will be, through that day's cycle, and for the endings recorded."""
    book, batch = load_book(account), latest_batch()
    account = book.account
    cutoff = max(cycle_containing(through, account.cycle_day).end, account.billed_until_date)
    load_due_usage([book], cutoff, batch)
    load_usage([book], {account.pk: date.min}, batch)
    day = max([today, *(bill.invoice.date for bill in book.history)])
    # A bill run names what is missing. Until it is supplied, only what can be worked out counts.
    with suppress(Refusal):
        billed = replace(book, history=[*book.history])
        bills = compose_bills(billed, bill_date=day, cutoff=cutoff, through_batch=batch)
        ends = (bill.invoice.end_date for bill in bills)
        book, account.billed_until_date = billed, max([account.billed_until_date, *ends])
        book = forecast(book, day=day, through_batch=batch)
    return total(x.amount for bill in book.history for x in bill.lines) + _for_endings(book)


def _for_endings(book: Book) -> Decimal:
    ahead = Period(book.account.billed_until_date, max(ending_days(book), default=date.min))
    return total(x.amount for x in ending_lines(book, ahead) if x.kind != LineKind.SHORTFALL)


def _days_ahead(period: Period, today: date) -> int:
    start = max(period.start, today)
    return (period & Period(start, start + LASTING)).days


def rate_saving(rate: NegotiatedRate, today: date) -> Decimal:
    """What the rate saves in its next year, if the last 90 days' calls go on."""
    book, recent = book_with_usage(rate.account), Period(today - RECENT, today + timedelta(1))
    usage = [
        each
        for each in book.usage
        if each.day in recent
        and each.basis.call_type == rate.call_type
        and each.basis.jurisdiction != Jurisdiction.INTERSTATE
    ]
    if rate.call_type == CallType.ACCESS:
        bills = (bill for bill in book.live_bills if bill.invoice.period & recent)
        lines = [x for bill in bills for x in bill.lines if x.kind == LineKind.ACCESS]
        paid = total(x.amount for x in lines if x.jurisdiction == Jurisdiction.INTRASTATE)
        seconds = sum(e.seconds for e in usage if e.day < book.account.billed_until_date)
    else:
        paid = from_cents(sum(each.cents - each.surcharge_cents for each in usage))
        seconds = sum(each.billed_seconds for each in usage)
    days = max((recent & book.account.service_period).days, DAYS_A_BILL)
    return round_cents((paid - rate.rate * seconds / 60) * _days_ahead(rate.period, today) / days)


def tax_saving(exemption: TaxExemption, today: date) -> Decimal:
    """What the exemption saves in its next year, if the last three bills' taxes go on."""
    bills = list(live_invoices().filter(account=exemption.account)[:RECENT_BILLS])
    taxes = InvoiceLine.objects.filter(invoice__in=bills, kind=LineKind.TAX)
    if exemption.tax_name:
        taxes = taxes.filter(description=exemption.tax_name)
    if exemption.level:
        taxes = taxes.filter(
            description__in=TaxRate.objects.filter(level=exemption.level).values("name")
        )
    paid, days = total(each.amount for each in taxes), DAYS_A_BILL * max(len(bills), 1)
    return round_cents(paid * _days_ahead(exemption.period, today) / days)


def deposit_earnings(account: Account, today: date) -> Decimal:
    """Interest that is earned and not yet credited. With a rate missing, none can be paid."""
    with suppress(MissingRateError):
        return DepositStanding(load_book(account), today).interest_owed()
    return ZERO


def implausible(payments: Iterable[Payment]) -> Decimal:
    """Credit beyond the company's limit for an overpayment, and money from before the account."""
    payments, limit = list(payments), Company.current().overpayment_limit
    balances = (
        Posting.objects.filter(
            ledger_account=LedgerAccount.RECEIVABLE,
            entry__account__in={each.account_id for each in payments},
        )
        .values_list("entry__account")
        .annotate(balance=Sum("amount"))
        .filter(balance__lt=-limit)
    )
    credits = {pk: -balance for pk, balance in balances}
    too_early = (
        each.amount
        for each in payments
        if each.account_id not in credits and each.date < each.account.start_date - EARLIEST_ADVANCE
    )
    return total(credits.values()) + total(too_early)
