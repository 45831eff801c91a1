from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from django.db.models import Q, QuerySet

from accounts.models import Account
from billing.composing.bills import forecast, load_due_usage
from billing.composing.book import Book
from billing.composing.commitments import (
    ANNUAL,
    Progress,
    annual_progress,
    base_month,
    contract_year,
    monthly_progress,
)
from billing.composing.debts import settlement_of
from billing.composing.endings import ending_days, ending_lines
from billing.composing.loading import current_setting, load_book, load_books, load_usage
from billing.models import Invoice, InvoiceLine, LineKind
from billing.rules.settlement import Debt, Settlement
from common.db.rows import reader_by
from common.errors import Refusal
from common.money import from_cents
from common.periods import Period, cycle_containing
from rating.queries import latest_batch

BOOKS_A_CHUNK = 500


def book_with_usage(account: Account) -> Book:
    book = load_book(account)
    load_usage([book], {account.pk: date.min}, latest_batch())
    return book


def recent_book(account: Account, today: date, *, usage_since: date) -> Book:
    """A short book if one will do, with the usage that its standing rests on."""
    book, batch = load_book(account, short_on=today), latest_batch()
    load_due_usage([book], book.account.billed_until_date, batch)
    contract, days = book.contract(today), [usage_since, book.settled_date]
    older: list[Period] = []
    if book.offer(today).get("commitment") in ANNUAL and today in contract.term:
        days.append(contract_year(contract, today).start)
        older += filter(None, [base_month(book, contract, today)])
    if any(day >= book.settled_date for day in ending_days(book)):
        days.append(date.min)
    days += (each.day for each in book.usage)
    load_usage([book], {account.pk: min(days)}, batch, {account.pk: older})
    book.tier_prices = []
    return book


def chunks_of_books(
    accounts: QuerySet[Account], *, short_on: date | None = None
) -> Iterator[list[Book]]:
    """Without usage, some hundreds in memory at a time."""
    ids = list(accounts.values_list("pk", flat=True))
    setting = current_setting() if ids else None
    for start in range(0, len(ids), BOOKS_A_CHUNK):
        chunk = reader_by(Account, "id").read(ids=ids[start : start + BOOKS_A_CHUNK])
        yield load_books(chunk, setting, short_on=short_on)


def each_book(accounts: QuerySet[Account], *, short_on: date | None = None) -> Iterator[Book]:
    for books in chunks_of_books(accounts, short_on=short_on):
        yield from books


def with_forecast(book: Book, day: date) -> Book:
    """The book as it will stand once what is known today of the billed days is put right."""
    return with_forecasts([book], day)[0]


def with_forecasts(books: Sequence[Book], day: date) -> list[Book]:
    books, batch = [replace(book, tier_prices=[]) for book in books], latest_batch()
    load_due_usage(books, date.min, batch)

    def expected(book: Book) -> Book:
        try:
            return forecast(book, day=day, through_batch=batch)
        except Refusal:
            # The bill run names what is missing. Until then the issued bills stand.
            return book

    return [expected(book) for book in books]


def collectable(book: Book, day: date, *, telecom_first: bool = False) -> Settlement:
    """`book` may hold a forecast, whose credits count at once and whose charges are not due."""
    holds = book.holds_on_collection(day)
    return settlement_of(book, date.max, holds=holds, telecom_first=telecom_first).through(date.max)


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
    is_over = account.is_cancelled_order or (
        live
        and live[-1].invoice.kind != Invoice.Kind.BILL
        and next_bill <= account.billed_until_date
    )
    settlement, expected = book.present_standing(today), with_forecast(book, today)
    past_due = settlement.past_due(today) and collectable(expected, today).past_due(today)
    waiting = [line for bill in expected.history if bill.is_forecast for line in bill.lines]
    # An estimate for each ending that is recorded, but not for a contract year still under way.
    ahead = Period(account.billed_until_date, max(ending_days(book), default=date.min))
    waiting += [x for x in ending_lines(book, ahead) if x.kind != LineKind.SHORTFALL]
    return Standing(
        balance=settlement.balance,
        past_due=past_due,
        unbilled_usage=from_cents(sum(usage.cents for usage in unbilled)),
        unbilled_minutes=sum(usage.seconds for usage in unbilled) // 60,
        next_bill_date=None if is_over else next_bill,
        debts=settlement.debts,
        commitments=commitments,
        waiting_lines=[
            x for x in waiting if x.amount and x.kind not in (LineKind.TAX, LineKind.LATE_FEE)
        ],
    )


def debt_of(invoice: Invoice) -> Debt | None:
    debts = load_book(invoice.account).settlement(date.max).through(date.max).debts
    return next((debt for debt in debts if debt.invoice.pk == invoice.pk), None)


def all_invoices(book: Book) -> list[Invoice]:
    """Those of its history, after any that lie before its horizon."""
    own = [bill.invoice for bill in book.history]
    if not book.horizon:
        return own
    rows = Invoice.with_open_items.filter(
        account=book.account, undoing=None, date__lt=book.horizon.day
    ).exclude(Q(kind=Invoice.Kind.OPEN_ITEM) & ~Q(cancels=None, cancellation=None))
    older = list(rows.defer("parties", "untaxed"))
    older.sort(key=lambda each: (each.date if each.is_open_item else date.max, each.number))
    return older + own


def debts_of(book: Book, played: list[Debt], invoices: Iterable[Invoice]) -> dict[int, Debt]:
    """By invoice id. A short book plays no debt for an older invoice that is paid."""
    paid = {x.pk: Debt(x, book.due_date(x), {}) for x in invoices if not x.is_credit_note}
    return paid | {debt.invoice.pk: debt for debt in played}
