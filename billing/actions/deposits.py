from decimal import Decimal

from django import forms

from billing.actions.base import MoneyAction
from billing.models import DepositDemand, DepositEntry, Letter
from billing.operations import deposits
from billing.queries.stakes import deposit_earnings
from common.errors import Refusal
from common.money import ZERO
from common.web.actions import Action
from common.web.fields import CodeField, MoneyField, PastDayField, YesNoField

Kind = DepositEntry.Kind


class NewDeposit(MoneyAction):
    permission = "billing.add_depositentry"

    amount = MoneyField()
    monthly_estimate = MoneyField(
        label="Estimated monthly charges",
        required=False,
        help_text="Empty: the mean of the last three bills.",
    )


class DemandDeposit(NewDeposit):
    title = "Ask for a deposit"
    money_effect = "none"
    explanation = "Writes the letter. Mail it today: the time to pay runs from now."
    done_message = "The letter is under Letters. The deposit is due by {result.due_date}."

    instalments = forms.IntegerField(min_value=1, max_value=12, initial=1, required=False)

    def perform(self) -> DepositDemand:
        values = self.cleaned_data | {"instalments": self.cleaned_data["instalments"] or 1}
        return deposits.demand_deposit(account=self.subject, day=self.today, **values)


class TakeDeposit(NewDeposit):
    title = "Take a deposit"
    money_effect = "amount"
    done_message = "{result}. Give the customer the receipt, which is under Letters."

    date = PastDayField(label="Received on")
    reference = forms.CharField(max_length=120, required=False)

    def perform(self) -> DepositEntry:
        values, self._earned = dict(self.cleaned_data), deposit_earnings(self.subject, self.today)
        return deposits.take_deposit(
            account=self.subject, day=values.pop("date"), user=self.user, **values
        )

    def at_stake(self, result: DepositEntry) -> Decimal:
        """The interest that its date has earned already."""
        return deposit_earnings(self.subject, self.today) - self._earned


class ReturnDeposit(MoneyAction):
    title = "Return the deposit"
    money_effect = "amount"
    explanation = "Its interest is credited to the account."
    permission = "billing.add_depositentry"
    done_message = "{result}."

    by_check = YesNoField(
        label="Refund it by check", help_text="Otherwise it is credited to the account."
    )
    early = YesNoField(label="Sooner than the tariff requires", help_text="For supervisors.")

    def perform(self) -> DepositEntry:
        if self.cleaned_data["early"] and not self.user.has_perm("billing.change_depositentry"):
            raise Refusal("Only a supervisor may return it early.", field="early")
        return deposits.return_deposit(
            account=self.subject, day=self.today, user=self.user, **self.cleaned_data
        )

    def at_stake(self, result: DepositEntry) -> Decimal:
        return result.amount


class DuplicateReceipt(Action):
    title = "Issue a duplicate receipt"
    money_effect = "none"
    explanation = "For a customer who has lost the first. It goes under Letters."
    permission = "billing.add_depositentry"
    subject_model = DepositEntry
    done_message = "The duplicate is under Letters."

    def perform(self) -> Letter:
        return deposits.duplicate_receipt(entry=self.subject, day=self.today)


class BounceDeposit(Action):
    title = "Record that a deposit's check bounced"
    money_effect = "none"
    explanation = (
        "The deposit is reversed, earns no interest, and is owed again. The tariff's "
        "returned-check charge goes on the next bill."
    )
    permission = "billing.change_payment"
    subject_model = DepositEntry
    done_message = "The deposit is reversed."

    date = PastDayField(label="Returned on")

    def perform(self) -> DepositEntry:
        return deposits.bounce_deposit(
            entry=self.subject, day=self.cleaned_data["date"], user=self.user
        )


class FollowRefund(Action):
    title = "Record what became of a refund"
    money_effect = "amount"
    permission = "billing.change_depositentry"
    subject_model = DepositEntry
    done_message = "{result}."

    outcome = CodeField(
        choices=[
            (kind.value, kind.label) for kind in (Kind.UNCLAIMED, Kind.CLAIMED, Kind.ESCHEATED)
        ]
    )
    date = PastDayField()

    def perform(self) -> DepositEntry:
        values = self.cleaned_data
        return deposits.follow_refund(
            entry=self.subject, outcome=values["outcome"], day=values["date"], user=self.user
        )

    def at_stake(self, result: DepositEntry) -> Decimal:
        return ZERO if result.kind == Kind.UNCLAIMED else result.amount
