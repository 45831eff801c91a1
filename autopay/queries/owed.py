"""What some accounts owe that a debit may take, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from functools import cached_property

from django.db.models import Q, Sum

from accounts.models import Account
from billing.models import Hold, Invoice, LedgerAccount, Posting
from billing.queries.books import each_book
from billing.queries.due import live_invoices
from billing.rules.settlement import DISPUTED, Debt
from common.money import ZERO, total


class Owed:
    """It reads the ledger. Only an account with a dispute in force has its bills played through."""

    def __init__(self, account_ids: Collection[int], day: date) -> None:
        self._ids, self._day = account_ids, day

    def undisputed(self, account_id: int) -> Decimal:
        return self._balances.get(account_id, ZERO) - self.disputed(account_id)

    def disputed(self, account_id: int) -> Decimal:
        return total(debt.unpaid_of([DISPUTED]) for debt in self._debts.get(account_id, ()))

    def billed_after(self, invoice: Invoice) -> Decimal:
        """What later bills added that is not in dispute. Each has a debit of its own."""
        later = {
            pk: amount
            for pk, sequence, amount in self._bills[invoice.account_id]
            if sequence > (invoice.sequence or 0) and amount > 0
        }
        debts = self._debts.get(invoice.account_id, ())
        held = total(debt.unpaid_of([DISPUTED]) for debt in debts if debt.invoice.pk in later)
        return max(total(later.values()) - held, ZERO)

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
        return {
            book.account.pk: book.present_standing(self._day).debts
            for book in each_book(Account.objects.filter(pk__in=held))
        }

    @cached_property
    def _bills(self) -> dict[int, list[tuple[int, int, Decimal]]]:
        bills = defaultdict(list)
        live = live_invoices().filter(account__in=self._ids).order_by()
        for account_id, pk, sequence, amount in live.values_list(
            "account", "pk", "sequence", "new_charges"
        ):
            bills[account_id].append((pk, sequence or 0, amount))
        return bills
