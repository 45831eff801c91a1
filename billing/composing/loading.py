"""Reads the books of many accounts in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from django.db import connection
from django.db.models import prefetch_related_objects

from accounts.models import Account
from billing.composing.book import Bill, Book, Setting, Usage
from billing.composing.early_lines import fill_early_lines
from billing.models import Invoice, InvoiceLine, TaxRate
from common.db.related import load_related, related
from common.models import Company
from common.periods import add_months
from rating.models import Batch, PriceBasis
from rating.models.indexes import IN_STORED_WEEKS, WEEK, WEEK_OF
from rating.queries import archived_months, prices_now
from tariffs.models import FederalRate, Office
from tariffs.queries import published_filings

RELATED = {
    **dict.fromkeys(("contracts", "pooled_contracts", "numbers", "charges", "outages"), ()),
    **dict.fromkeys(("closings", "service_actions", "settled_points", "undoings"), ()),
    "services": ("office",),
    **dict.fromkeys(("payments", "tax_exemptions", "holds", "due_date_changes"), ()),
    "orders": ("fee__revision__tariff", "installs"),
    "enrolments": ("promotion",),
}
USAGE_SINCE = f"""
    SELECT t.account_id, t.day, t.batch_id, t.basis_id, t.calls, t.seconds, t.billed_seconds,
           t.cents, t.surcharge_cents, batch.kind = %s
    FROM unnest(%s::int[], %s::date[]) AS wanted(account_id, since)
    CROSS JOIN LATERAL (
        SELECT * FROM rating_usagetotal
        WHERE {IN_STORED_WEEKS} AND {WEEK} >= {WEEK_OF.format("wanted.since")}
          AND account_id = wanted.account_id AND day >= wanted.since
        OFFSET 0
    ) t
    JOIN rating_batch batch ON batch.id = t.batch_id
    WHERE t.batch_id <= %s
"""
FIRST_UNSEEN_DAY = f"""
    SELECT wanted.account_id, (
        SELECT min(day) FROM rating_usagetotal
        WHERE {IN_STORED_WEEKS} AND account_id = wanted.account_id AND batch_id > wanted.after_batch
    )
    FROM unnest(%s::int[], %s::int[]) AS wanted(account_id, after_batch)
"""


def current_setting() -> Setting:
    return Setting(
        published_filings(),
        Company.current(),
        list(TaxRate.objects.all()),
        Office.objects.in_bulk(field_name="code"),
        list(FederalRate.objects.order_by("pk")),
        max((add_months(month, 1) for month in archived_months()), default=date.min),
    )


def load_books(accounts: Sequence[Account], setting: Setting | None = None) -> list[Book]:
    """Everything but usage."""
    setting = setting or current_setting()
    prefetch_related_objects(accounts, "tariff")
    for name, joined in RELATED.items():
        load_related(accounts, name, *joined)
    books = {account.pk: Book(account, setting) for account in accounts}
    carriers = [book.account for book in books.values() if book.is_carrier]
    prefetch_related_objects(carriers, "factors", "audits", "interconnections", "joint_users")
    load_related(carriers, "negotiated_rates")
    bills = {}
    # A void invoice and its mirror are in no book, so they lend nothing to a later bill.
    invoices = Invoice.with_open_items.filter(account__in=books, undoing=None)
    for invoice in invoices.defer("parties").order_by("number"):
        invoice.account = books[invoice.account_id].account
        bills[invoice.pk] = Bill(invoice, [])
        books[invoice.account_id].history.append(bills[invoice.pk])
    for line in InvoiceLine.objects.filter(invoice__in=bills):
        bills[line.invoice_id].lines.append(line)
    for book in books.values():
        _put_open_items_first(book)
        fill_early_lines(book)
    return list(books.values())


def _put_open_items_first(book: Book) -> None:
    if items := book.open_items:
        undone = {each.invoice.cancels_id for each in items}
        book.backed_out = [
            b.invoice for b in items if b.invoice.cancels_id or b.invoice.pk in undone
        ]
        standing = [each for each in items if each.invoice not in book.backed_out]
        book.history = (
            sorted(standing, key=lambda each: each.invoice.date) + book.history[: -len(items)]
        )


def load_book(account: Account) -> Book:
    """Read afresh, whatever the caller's copy of the account has cached."""
    return load_books([Account._base_manager.get(pk=account.pk)])[0]


def _usage_accounts(book: Book) -> set[int]:
    return {
        book.account.pk,
        *(each.account_id for each in related(book.account, "pooled_contracts")),
    }


def _earliest(pairs: Iterable[tuple[Book, object]]) -> list[list[object]]:
    """Account ids and, for each, the least value that any book asks of it."""
    asked = defaultdict(list)
    for book, value in pairs:
        for account_id in _usage_accounts(book):
            asked[account_id].append(value)
    return [list(asked), [min(values) for values in asked.values()]]  # type: ignore[type-var]


def first_unseen_days(books: Sequence[Book], after_batch: Mapping[int, int]) -> dict[int, date]:
    """By account, the first day with usage in a later batch than the one given for it."""
    with connection.cursor() as cursor:
        cursor.execute(FIRST_UNSEEN_DAY, _earliest((b, after_batch[b.account.pk]) for b in books))
        days = dict(cursor.fetchall())
    return {b.account.pk: min(days[pk] or date.max for pk in _usage_accounts(b)) for b in books}


def load_usage(books: Sequence[Book], since: Mapping[int, date], through_batch: int) -> None:
    with connection.cursor() as cursor:
        wanted = _earliest((book, since[book.account.pk]) for book in books)
        cursor.execute(USAGE_SINCE, [Batch.Kind.CORRECTION.value, *wanted, through_batch])
        rows = cursor.fetchall()
    bases = PriceBasis.objects.in_bulk({row[3] for row in rows})
    usage = defaultdict(list)
    for account_id, day, batch, basis_id, *sums in rows:
        usage[account_id].append(Usage(day, batch, bases[basis_id], *sums))
    for book in books:
        book.usage = usage[book.account.pk]
        book.pooled_usage = [
            each
            for contract in related(book.account, "pooled_contracts")
            for each in usage[contract.account_id]
            if each.day in contract.period
        ]


def load_repriced_calls(books: Sequence[Book], through_batch: int) -> None:
    for book in books:
        lines = (line for note in book.credit_notes for line in note.lines)
        references = [each for line in lines for each in line.figures.get("calls", ())]
        book.repriced_calls = prices_now(references, through_batch) if references else {}
