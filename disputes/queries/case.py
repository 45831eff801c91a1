"""One account as collection sees it on one day."""

from datetime import date
from decimal import Decimal
from functools import cached_property

from accounts.models import Account
from billing.composing.book import Book
from billing.composing.loading import load_book
from billing.models import Payment
from billing.queries.books import collectable, with_forecast
from billing.queries.deposits import DepositStanding
from billing.rules.instalments import Schedule, still_owed
from billing.rules.settlement import REGULATED, SERVICE, Settlement
from common.db.related import last_related
from common.errors import Refusal
from common.money import ZERO, total
from common.periods import ONE_DAY
from disputes.models import Notice, ServiceAction
from disputes.notice_dates import Calendar
from tariffs.models import CustomerClass, Ground
from tariffs.queries import state_holidays

# A late charge may rest on an unregulated amount, so late charges alone never end service.
SERVICE_CHARGES = SERVICE


def suspension_of(account: Account) -> ServiceAction | None:
    return _if_suspension(account.service_actions.last())


def _if_suspension(action: ServiceAction | None) -> ServiceAction | None:
    return action if action and action.kind == ServiceAction.Kind.SUSPEND else None


class Case:
    def __init__(self, book: Book, day: date, expected: Book | None = None) -> None:
        """`expected` is the book with its forecast, if the caller has that already."""
        self.book, self.day, self.account, self._expected = book, day, book.account, expected
        self.offer, self.company = book.offer(day), book.setting.company

    @classmethod
    def of(cls, account: Account, day: date) -> "Case":
        return cls(load_book(account), day)

    @cached_property
    def calendar(self) -> Calendar:
        return Calendar(
            self.book.setting.filings,
            self.offer,
            state_holidays(self.offer.tariff.state),
            self.account.customer_class == CustomerClass.RESIDENTIAL,
            self.company.spares_days_off,
        )

    @cached_property
    def standing(self) -> Settlement:
        return self.book.present_standing(self.day)

    @cached_property
    def arrears(self) -> Settlement:
        """What may be collected. A credit counts as soon as it is known, before any bill has it."""
        law = self.book.setting.filings.state_rule(
            self.offer.tariff.state, "telecom_paid_first", self.day
        )
        is_late = self.standing.past_due(self.day)
        book = (self._expected or with_forecast(self.book, self.day)) if is_late else self.book
        return collectable(book, self.day, telecom_first=bool(law and law.value))

    @cached_property
    def last_action(self) -> ServiceAction | None:
        return last_related(self.account, "service_actions")

    @property
    def suspension(self) -> ServiceAction | None:
        return _if_suspension(self.last_action)

    @property
    def disconnection(self) -> ServiceAction | None:
        last = self.last_action
        return last if last and last.kind == ServiceAction.Kind.DISCONNECT else None

    def ground(self, code: str) -> Ground:
        for ground in self.offer.filing.grounds:
            if ground.code == code:
                return ground
        raise Refusal(f"{self.offer.tariff} gives no such ground.", field="ground")

    def is_worth_collecting(self, due_before: date) -> bool:
        """Whether enough undisputed, regulated charges fell due before that day and are unpaid."""
        least = self.company.notice_amount
        # The forecast is dear, and can only lower what is owed.
        return (
            self.standing.past_due(due_before, SERVICE_CHARGES) >= least
            and self.arrears.past_due(due_before, SERVICE_CHARGES) >= least
        )

    def amount_to_demand(self, ground: str) -> Decimal:
        if ground == Ground.DEPOSIT:
            return DepositStanding(self.book, self.day).overdue
        if ground == Ground.NONPAYMENT and self.is_worth_collecting(self.day):
            return self.arrears.past_due(self.day, REGULATED)
        return ZERO

    def paid_since(self, day: date) -> Decimal:
        horizon = self.book.horizon
        is_older = horizon and day <= horizon.last_paid
        payments = self.account.payments.filter(date__gte=day) if is_older else self.book.payments
        returned = {each.reverses_id for each in payments}
        return total(
            each.amount
            for each in payments
            if each.kind == Payment.Kind.PAYMENT and each.date >= day and each.pk not in returned
        )

    def is_settled(self, notice: Notice) -> bool:
        """Debts that fell due after the notice do not keep it alive."""
        if notice.ground == Ground.DEPOSIT:
            return not DepositStanding(self.book, notice.date).overdue
        if notice.ground != Ground.NONPAYMENT:
            return False
        # Paying what the letter asked is enough, whichever invoice the money was marked for.
        paid_as_asked = self.paid_since(notice.date + ONE_DAY) >= notice.amount
        return paid_as_asked or not self.is_worth_collecting(notice.date)

    @cached_property
    def promised(self) -> Schedule:
        """What is still to be paid under the latest arrangement."""
        arrangement = last_related(self.account, "arrangements")
        return (
            still_owed(arrangement.schedule, self.paid_since(arrangement.date))
            if arrangement
            else []
        )

    @property
    def keeps_arrangement(self) -> bool:
        return bool(self.promised) and self.day <= self.promised[0][0]
