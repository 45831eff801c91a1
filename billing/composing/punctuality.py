"""Which of an account's bills were paid on time. A deposit goes back after enough of them."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import filterfalse

from billing.composing.book import Book
from billing.composing.horizon import Outcome
from billing.models import Invoice
from billing.rules.settlement import UNDISPUTED, Debt


def outcomes_of(book: Book, debts: list[Debt]) -> Iterator[tuple[Invoice, Outcome]]:
    """Of the bills and open items that the horizon has not judged, as far as `debts` are played."""
    shown = defaultdict(list)
    for debt in debts:
        shown[id(debt.shown_on)].append(debt)
    horizon = book.horizon
    waiting = (x.invoice for x in horizon.debts if x.due_date >= horizon.day) if horizon else ()
    own = (book.first_version(bill.invoice) for bill in book.owed_bills)
    for invoice in (*dict.fromkeys(waiting), *filterfalse(book.is_unseen, own)):
        is_late = any(debt.unpaid_on(debt.due_date, UNDISPUTED) for debt in shown[id(invoice)])
        yield invoice, Outcome(invoice.date, book.due_date(invoice), is_late, invoice.is_open_item)
