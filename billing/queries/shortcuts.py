"""Proof that what is stored to save time agrees with the records."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal

from billing.composing.book import Book
from billing.composing.loading import set_horizons
from billing.models import Change, OpenDebt
from billing.queries.changes import changed
from billing.rules.settlement import Settlement

Debts = Counter[tuple[int | None, date | None, Decimal]]


def shortcut_differences(books: Sequence[Book], played: Sequence[Settlement]) -> Iterator[str]:
    """For whole books, each with its settlement played to the end."""
    ids = [book.account.pk for book in books]
    stale = set(changed(Change.Subject.OPEN_DEBTS).filter(account_id__in=ids))
    stored: dict[int, Debts] = defaultdict(Counter)
    for each in OpenDebt.objects.filter(account__in=ids):
        stored[each.account_id][each.invoice_id, each.due_date, each.amount] += 1
    shorts = [replace(book) for book in books]
    set_horizons(shorts, date.max)
    for short, settlement in zip(shorts, played, strict=True):
        account, debts = short.account, _debts(settlement)
        if account.pk not in stale and stored[account.pk] != debts:
            yield f"Account {account.number}: its stored open debts are not what its bills give."
        if short.horizon:
            short.history = [b for b in short.history if b.invoice.date >= short.horizon.day]
            if _debts(short.settlement(date.max).through(date.max)) != debts:
                yield f"Account {account.number}: its settled point is not what its bills give."


def _debts(settlement: Settlement) -> Debts:
    every = (*settlement.items, *settlement.refunded)
    debts: Debts = Counter((x.invoice.pk, x.due_date, x.unpaid) for x in every if x.unpaid)
    return debts + Counter([(None, None, -settlement.credit)] if settlement.credit else [])
