"""Keeps each account's settled point and stored open debts up to date."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from itertools import islice

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet

from accounts.models import Account
from billing.composing.bills import load_due_usage
from billing.composing.book import Book
from billing.composing.charged import Charged
from billing.composing.cutting import find_horizon
from billing.composing.debts import settlement_of
from billing.composing.facts import digests, setting_digest
from billing.composing.loading import current_setting, load_books
from billing.models import Change, OpenDebt, SettledPoint
from billing.queries.books import BOOKS_A_CHUNK
from billing.queries.changes import changed, notes_of
from billing.queries.closed import at_rest, has_come_to_rest
from billing.rules.settlement import SERVICE
from common.db.bulk import insert_rows
from common.db.rows import new_row
from common.money import ZERO
from rating.queries import latest_batch

POINT, DEBTS = Change.Subject.SETTLED_POINT, Change.Subject.OPEN_DEBTS
Notes = Mapping[int, list[int]]


def settle_billed(books: Sequence[Book], notes: Notes, batch: int) -> None:
    """For books whose latest bill has just put all differences right. The caller holds the locks.

    `notes` are those of both subjects that stood before the books were read.
    """
    points, debts = list[SettledPoint](), list[OpenDebt]()
    for book in books:
        charged = Charged.of(book)
        horizon = find_horizon(book, charged)
        points.append(_point(book, batch, horizon=horizon and horizon.stored()))
        debts += _open_debts(book, charged)
    _replace(SettledPoint, books, points)
    _replace(OpenDebt, books, debts)
    _take(notes, books)


def note_debts_changed(account_ids: Iterable[int]) -> None:
    """No trigger does it for a run's bills, since the run mostly stores the debts itself."""
    insert_rows(Change(account_id=pk, subject=DEBTS) for pk in account_ids)


def note_all_changed(account_ids: Iterable[int]) -> None:
    """For what bears on an account's past and is in no table of its own."""
    insert_rows(
        Change(account_id=pk, subject=each) for pk in account_ids for each in Change.Subject
    )


def refresh_open_debts() -> set[int]:
    """Returns the ids of the accounts that it had to leave, whose stored debts may be wrong."""
    for accounts in _in_chunks(Account._base_manager.filter(pk__in=changed(DEBTS))):
        with transaction.atomic():
            locked = _lock_free(accounts)
            notes = notes_of([DEBTS], [each.pk for each in locked])
            books = load_books(locked, short_on=date.max)
            debts = (each for book in books for each in _open_debts(book, Charged.of(book)))
            _replace(OpenDebt, books, debts)
            _take(notes, books)
    return set(changed(DEBTS))


def rest_closed_accounts(*, today: date) -> None:
    """Marks those that will owe nothing more unless something changes, so that runs pass them."""
    closed, batch = Account.objects.filter(end_date__lte=today), latest_batch()
    if not closed.exists():
        return
    setting = current_setting()
    digest, resting = setting_digest(setting), at_rest(closed, today, setting)
    SettledPoint.objects.filter(account__in=resting, through_batch__lt=batch).update(
        through_batch=batch
    )
    owes = Exists(OpenDebt.objects.filter(account=OuterRef("pk"), amount__gt=0))
    for accounts in _in_chunks(closed.exclude(pk__in=resting).exclude(owes)):
        with transaction.atomic():
            locked, batch = _lock_free(accounts), latest_batch()
            notes = notes_of([POINT], [each.pk for each in locked])
            books = load_books(locked, setting)
            load_due_usage(books, today, batch)
            books = [book for book in books if has_come_to_rest(book, today, batch)]
            points = (_point(book, batch, rest_date=today, rest_digest=digest) for book in books)
            _replace(SettledPoint, books, points)
            _take(notes, books)


def _in_chunks(accounts: QuerySet[Account]) -> Iterator[QuerySet[Account]]:
    ids = iter(accounts.order_by("pk").values_list("pk", flat=True))
    while chunk := list(islice(ids, BOOKS_A_CHUNK)):
        yield Account._base_manager.filter(pk__in=chunk)


def _lock_free(accounts: QuerySet[Account]) -> list[Account]:
    return list(accounts.select_for_update(no_key=True, skip_locked=True))


def _point(book: Book, batch: int, **fields: object) -> SettledPoint:
    return new_row(
        SettledPoint, account_id=book.account.pk, facts=digests(book), through_batch=batch, **fields
    )


def _open_debts(book: Book, charged: Charged) -> Iterator[OpenDebt]:
    pk, settlement = book.account.pk, settlement_of(book, date.max, charged=charged)
    settlement.through(date.max)
    for debt in (*settlement.items, *settlement.refunded):
        if unpaid := debt.unpaid:
            yield new_row(
                OpenDebt,
                account_id=pk,
                invoice_id=debt.invoice.pk,
                date=debt.invoice.date,
                due_date=debt.due_date,
                amount=unpaid,
                service_amount=debt.unpaid_of(SERVICE),
            )
    if settlement.credit:
        yield OpenDebt(account_id=pk, amount=-settlement.credit, service_amount=ZERO)


def _replace(
    model: type[SettledPoint | OpenDebt],
    books: Sequence[Book],
    rows: Iterable[SettledPoint | OpenDebt],
) -> None:
    model.objects.filter(account__in=[book.account.pk for book in books]).delete()
    insert_rows(rows)


def _take(notes: Notes, books: Sequence[Book]) -> None:
    seen = [pk for book in books for pk in notes.get(book.account.pk, ())]
    Change.objects.filter(pk__in=seen).delete()
