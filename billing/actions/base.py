from decimal import Decimal
from typing import Any

from django.db.models import Max, QuerySet

from accounts.actions.base import AccountAction
from billing.composing.loading import load_book
from billing.models import Payment
from billing.queries.deposits import DepositStanding
from billing.queries.due import live_invoices
from billing.queries.stakes import implausible
from common.money import dollars
from common.web.actions import Action


class MoneyAction(AccountAction):
    """Its page shows where the account stands."""

    def facts(self) -> dict[str, str]:
        book = load_book(self.subject)
        standing = book.present_standing(self.today)
        return {
            "Balance": dollars(standing.balance),
            "Past due": dollars(standing.past_due(self.today)),
            "Deposit held": dollars(DepositStanding(book, self.today).held),
        }


class PostsPayments(Action):
    """Money received is no gift. It is weighed if it looks like a slip, or erases late charges."""

    def attempt(self, *, quote_only: bool = False) -> Any:
        self._last_payment = Payment.recorded.aggregate(last=Max("pk", default=0))["last"]
        return super().attempt(quote_only=quote_only)

    def posted(self) -> QuerySet[Payment]:
        own = Payment.objects.filter(kind=Payment.Kind.PAYMENT, created_by=self.user)
        return own.filter(pk__gt=self._last_payment).select_related("account")

    def at_stake(self, result: Any) -> Decimal:
        return implausible(self.posted())

    def reaches_back(self) -> bool:
        """Only behind a bill, which may have charged for its being late."""
        bills = live_invoices().filter(account__number=self.account_number)
        return bills.filter(date__gt=self.cleaned_data["date"]).exists()
