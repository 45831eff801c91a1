"""Reports go by the day on which a thing reached the ledger, which never changes."""

from collections.abc import Iterator
from datetime import date

from django.db.models import Max, Q, QuerySet

from accounts.models import Account
from billing.composing.book import Bill, Book
from billing.composing.early_lines import fill_early_lines
from billing.composing.loading import lengthen
from billing.models import (
    DepositEntry,
    DueDateChange,
    Hold,
    Invoice,
    InvoiceLine,
    LedgerAccount,
    LedgerEntry,
    LineKind,
    Payment,
    Posting,
    Undoing,
)
from billing.queries.books import chunks_of_books
from billing.queries.closings import closing_over
from common.db.related import related
from common.periods import Period
from rating.models import Batch

# The kinds of line that are posted to a revenue account.
REVENUE_KINDS = [kind for kind in LineKind if LedgerAccount[kind.name].startswith("4")]
# What reports read that has no ledger entry of its own.
UNPOSTED = {
    "batches": Batch,
    "holds": Hold,
    "due_date_changes": DueDateChange,
    "deposit_entries": DepositEntry,
}


def postings_in(period: Period) -> QuerySet[Posting]:
    return Posting.objects.filter(entry__date__gte=period.start, entry__date__lt=period.end)


def lines_in(period: Period) -> QuerySet[InvoiceLine]:
    return InvoiceLine.objects.filter(
        invoice__entry__date__gte=period.start,
        invoice__entry__date__lt=period.end,
    ).order_by()


def ledger_name(code: str) -> str:
    return dict(LedgerAccount.choices).get(code, code)


def latest_ids() -> dict[str, int]:
    return {
        name: model._default_manager.aggregate(last=Max("pk"))["last"] or 0
        for name, model in UNPOSTED.items()
    }


def known_ids(day: date) -> dict[str, int]:
    """A closed day knows nothing that was recorded after its closing."""
    closing = closing_over(day)
    return closing.last_ids if closing else latest_ids()


def undone_after(day: date) -> QuerySet[Undoing]:
    """Those posted later, in the open month, since what they undid was in a closed one."""
    return Undoing.objects.filter(reversals__date__gt=day, reversals__true_date__isnull=False)


def _restore_undone(books: list[Book], day: date) -> None:
    """Puts back what counts as never made, but still stood in the ledger on that day."""
    by_id = {book.account.pk: book for book in books}
    posted = Q(account__in=by_id, entry__date__lte=day)
    for payment in Payment.recorded.filter(posted, undoing__in=undone_after(day)):
        own = related(by_id[payment.account_id].account, "payments")
        own[:] = sorted([*own, payment], key=lambda each: (each.date, each.pk), reverse=True)
    left_out = Q(undoing__isnull=False) | Q(kind=Invoice.Kind.OPEN_ITEM)
    invoices = Invoice.with_open_items.filter(posted, left_out, cancellation__entry__date__gt=day)
    for invoice in invoices.prefetch_related("lines"):
        book = by_id[invoice.account_id]
        book.history.append(Bill(invoice, list(invoice.lines.all())))
        book.history.sort(key=_place_in_history)
        fill_early_lines(book)


def _place_in_history(bill: Bill) -> tuple[date, int]:
    return bill.invoice.date if bill.invoice.is_open_item else date.max, bill.invoice.number


def books_as_posted(
    accounts: QuerySet[Account], day: date, *, may_be_short: bool = False
) -> Iterator[Book]:
    """Each without what had not reached the ledger by the end of that day."""
    known = known_ids(day)
    for books in chunks_of_books(accounts, short_on=day if may_be_short else None):
        later = LedgerEntry.objects.filter(
            account__in=[book.account.pk for book in books], date__gt=day
        ).values_list("invoice", "payment", "account", "true_date")
        invoices, payments = ({each[n] for each in later} for n in (0, 1))
        # A horizon may rest on what was posted late, or recorded after the month was closed.
        whole = {account for _, _, account, true_date in later if true_date}
        lengthen([b for b in books if b.account.pk in whole or _has_later_terms(b, known)])
        _restore_undone(books, day)
        for book in books:
            book.history = [bill for bill in book.history if bill.invoice.pk not in invoices]
            own = related(book.account, "payments")
            own[:] = [each for each in own if each.pk not in payments]
            for name in ("holds", "due_date_changes"):
                own = related(book.account, name)
                own[:] = [each for each in own if each.pk <= known[name] or _is_release(each)]
            yield book


def _is_release(terms: Hold | DueDateChange) -> bool:
    """It stands in for the hold on the mail, under which the bill was not due either."""
    return isinstance(terms, DueDateChange) and terms.rendered_date is not None


def _has_later_terms(book: Book, known: dict[str, int]) -> bool:
    names = ("holds", "due_date_changes")
    return any(each.pk > known[name] for name in names for each in related(book.account, name))


def changed_since(day: date) -> set[int]:
    """The accounts whose debts at the end of that day may differ from those that stand now."""
    known = known_ids(day)
    rows = (
        LedgerEntry.objects.filter(date__gt=day),
        Hold.objects.filter(Q(end_date__gt=day) | Q(pk__gt=known["holds"])),
        DueDateChange.objects.filter(pk__gt=known["due_date_changes"]),
    )
    return {pk for each in rows for pk in each.values_list("account", flat=True).distinct()}
