from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.db.models import QuerySet

from accounts.models import Account
from billing.composing.book import Book
from billing.composing.commitments import Progress, annual_progress, monthly_progress
from billing.composing.loading import current_setting, load_book, load_books, load_usage
from billing.composing.one_time import one_time_lines
from billing.models import Invoice, InvoiceLine
from billing.rules.settlement import Debt
from common.money import from_cents
from common.periods import cycle_containing
from rating.queries import latest_batch

BOOKS_A_CHUNK = 500


def book_with_usage(account: Account) -> Book:
    book = load_book(account)
    load_usage([book], {account.pk: date.min}, latest_batch())
    return book


def each_book(accounts: QuerySet[Account]) -> Iterator[Book]:
    """Without usage, some hundreds in memory at a time."""
    setting, ids = current_setting(), list(accounts.values_list("pk", flat=True))
    for start in range(0, len(ids), BOOKS_A_CHUNK):
        yield from load_books(
            list(Account.objects.filter(pk__in=ids[start : start + BOOKS_A_CHUNK])), setting
        )


@dataclass(frozen=True)
class Standing:
    balance: Decimal
    past_due: Decimal
    unbilled_usage: Decimal
    unbilled_minutes: int
    next_bill_date: date | None
    debts: list[Debt]
    commitments: list[Progress]
    waiting_lines: list[InvoiceLine]


def standing_of(book: Book, today: date) -> Standing:
    account, live = book.account, book.live_bills
    seen = live[-1].invoice.window if live else None
    unbilled = [
        u for u in book.usage if not seen or u.day >= seen.end or u.batch > seen.through_batch
    ]
    cycle = cycle_containing(today, account.cycle_day)
    commitments = []
    if today in account.service_period:
        commitments = list(monthly_progress(book, cycle & account.service_period, cycle))
        commitments += filter(None, [annual_progress(book, book.contract(today), today)])
    next_bill = min(
        cycle_containing(account.billed_until_date, account.cycle_day).end,
        account.end_date or date.max,
    )
    is_over = any(bill.invoice.kind == Invoice.Kind.FINAL for bill in live)
    settlement = book.present_standing(today)
    return Standing(
        balance=settlement.balance,
        past_due=settlement.past_due(today),
        unbilled_usage=from_cents(sum(usage.cents for usage in unbilled)),
        unbilled_minutes=sum(usage.seconds for usage in unbilled) // 60,
        next_bill_date=None if is_over else next_bill,
        debts=settlement.debts,
        commitments=commitments,
        waiting_lines=one_time_lines(book, date.max),
    )


def debt_of(invoice: Invoice) -> Debt | None:
    debts = load_book(invoice.account).settlement(date.max).through(date.max).debts
    return next((debt for debt in debts if debt.invoice.pk == invoice.pk), None)
