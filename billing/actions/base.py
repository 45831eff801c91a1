from accounts.actions.base import AccountAction
from billing.composing.loading import load_book
from billing.queries.deposits import DepositStanding
from common.money import dollars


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
