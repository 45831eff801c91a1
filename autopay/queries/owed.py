"""What some accounts owe that a debit may take, in a few queries for each some hundreds."""

from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from functools import cached_property

from django.db.models import Q, Sum

from accounts.models import Account
from billing.composing.book import Bill, Book
from billing.models import Hold, LedgerAccount, Posting
from billing.queries.books import chunks_of_books, collectable, each_book, with_forecasts
from billing.rules.instalments import Schedule, instalments
from billing.rules.settlement import DISPUTED, UNDISPUTED, Debt
from common.money import ZERO, total


class Owed:
    """It reads the ledger. Bills are played through only for a dispute or a waiting credit."""

    def __init__(
        self,
        account_ids: Collection[int],
        day: date,
        unissued: Mapping[int, list[Bill]] | None = None,
    ) -> None:
        """A dispute may follow its charge to one of the `unissued` bills."""
        self._ids, self._day, self._unissued = account_ids, day, unissued or {}

    def undisputed(self, account_id: int) -> Decimal:
        return self._balances.get(account_id, ZERO) - self.disputed(account_id)

    def after_credits(self, account_id: int) -> Decimal:
        """What is undisputed, less the credits that are known and wait for the next bill."""
        return self.undisputed(account_id) - self._credits.get(account_id, ZERO)

    def disputed(self, account_id: int) -> Decimal:
        return total(debt.unpaid_of([DISPUTED]) for debt in self._debts.get(account_id, ()))

    def put_off(self, account_id: int, day: date) -> Decimal:
        """What an arrangement lets the customer pay after that day."""
        return total(amount for due, amount in self._promised.get(account_id, ()) if due > day)

    @cached_property
    def _balances(self) -> dict[int, Decimal]:
        postings = Posting.objects.filter(
            ledger_account=LedgerAccount.RECEIVABLE, entry__account__in=self._ids
        )
        return dict(postings.values_list("entry__account").annotate(Sum("amount")).order_by())

    @cached_property
    def _debts(self) -> dict[int, list[Debt]]:
        in_force = Q(end_date=None) | Q(end_date__gt=self._day) | Q(collectable_date__gt=self._day)
        held = Hold.objects.filter(in_force, account__in=self._ids).values("account")
        debts = {}
        for book in each_book(Account.objects.filter(pk__in=held)):
            book.history += self._unissued.get(book.account.pk, [])
            debts[book.account.pk] = book.present_standing(self._day).debts
        return debts

    @cached_property
    def _credits(self) -> dict[int, Decimal]:
        """As for what is past due: a credit counts at once, and a new charge once it is billed."""
        credits = {}
        for books in chunks_of_books(Account.objects.filter(pk__in=self._ids), short_on=self._day):
            for book, expected in zip(books, with_forecasts(books, self._day), strict=True):
                waiting = (x for bill in expected.history if bill.is_forecast for x in bill.lines)
                if any(line.amount < 0 for line in waiting):
                    credits[book.account.pk] = max(
                        self._unpaid(book) - self._unpaid(expected), ZERO
                    )
        return credits

    def _unpaid(self, book: Book) -> Decimal:
        settlement = collectable(book, self._day)
        issued = (debt for debt in settlement.debts if debt.invoice.pk)
        return total(debt.unpaid_of(UNDISPUTED) for debt in issued) + settlement.overdrawn

    @cached_property
    def _promised(self) -> dict[int, Schedule]:
        """By each account's latest arrangement. `disputes` records them."""
        fields = ("arrangements__amount", "arrangements__first_date", "arrangements__parts")
        arranged = Account.objects.filter(pk__in=self._ids, arrangements__isnull=False)
        rows = arranged.order_by("arrangements__date", "arrangements__pk").values_list(
            "pk", *fields
        )
        return {pk: instalments(*terms) for pk, *terms in rows}
