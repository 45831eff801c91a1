"""Closing ends service, not the books: anything may still change what such an account owes."""

from collections.abc import Iterator
from datetime import date

from django.db.models import QuerySet

from accounts.models import Account, Contract
from billing.composing.bills import compose_bills, load_due_usage
from billing.composing.book import Book, Setting
from billing.composing.facts import setting_digest
from billing.composing.loading import current_setting
from billing.composing.one_time import one_time_lines
from billing.models import Change, SettledPoint
from billing.queries.books import chunks_of_books
from billing.queries.changes import changed
from common.db.related import related
from common.errors import Refusal
from common.money import total
from rating.queries import latest_batch
from rating.store.unseen import first_days_after


def with_something_left(closed: QuerySet[Account], cutoff: date) -> Iterator[int]:
    batch = latest_batch()
    for books in chunks_of_books(closed.exclude(pk__in=at_rest(closed, cutoff))):
        load_due_usage(books, cutoff, batch)
        yield from (book.account.pk for book in books if _has_something_left(book, cutoff, batch))


def _has_something_left(book: Book, cutoff: date, batch: int) -> bool:
    if total(entry.effect for entry in related(book.account, "deposit_entries")):
        return True
    try:
        return bool(compose_bills(book, bill_date=cutoff, cutoff=cutoff, through_batch=batch))
    except Refusal:
        # The run will set it aside, with the reason.
        return True


def has_come_to_rest(book: Book, today: date, batch: int) -> bool:
    """Whether no passing of time alone can give it another bill."""
    dates = (
        *(each.date for each in (*book.payments, *related(book.account, "deposit_entries"))),
        *(each.end_date or date.max for each in related(book.account, "holds")),
    )
    return (
        all(day <= today for day in dates)
        # A second supplementary invoice in one month would be waiting for the next.
        and all(bill.invoice.date < today.replace(day=1) for bill in book.history)
        and not book.awaits_reissue
        and not any(debt.unpaid for debt in book.present_standing(today).items)
        and not book.present_standing(today).overdrawn
        and not _has_something_left(book, today, batch)
        and not one_time_lines(book, date.max)
    )


def at_rest(closed: QuerySet[Account], day: date, setting: Setting | None = None) -> set[int]:
    """Those that came to rest by that day, and to which nothing has happened since."""
    points = SettledPoint.objects.filter(account__in=closed, rest_date__lte=day).exclude(
        account__in=changed(Change.Subject.SETTLED_POINT)
    )
    if not (found := list(points.values_list("account", "through_batch", "rest_digest"))):
        return set()
    digest = setting_digest(setting or current_setting())
    batches = {pk: batch for pk, batch, then in found if then == digest}
    # A master's commitment also counts its sub-accounts' calls, so it is always looked at.
    masters = Contract.objects.filter(master__in=batches).values_list("master", flat=True)
    return batches.keys() - first_days_after(batches).keys() - set(masters)
