from decimal import Decimal
from typing import Any

from django import forms

from accounts.actions.base import AccountAction, check_back_dating
from accounts.models import Enrolment, NumberAssignment, Service, ServiceOrder
from accounts.operations.services import (
    assign_number,
    end_item,
    enrol,
    keep_item,
    order_work,
    start_service,
)
from accounts.queries import fees_on, nearest_contract, offer_on
from common.money import dollars
from common.periods import ONE_DAY
from common.web.actions import Action
from common.web.fields import CodeField, MoneyField, NumberField, TodayField, YesNoField
from tariffs.models import Fee


def existing_field() -> YesNoField:
    return YesNoField(
        label="The customer has this already", help_text="No order or installation charge."
    )


class FeeAction(AccountAction):
    timings: tuple[str, ...] = ()

    fee = CodeField(label="What")

    def prepare(self) -> None:
        self.set_choices(
            "fee",
            [
                (fee.code, f"{fee}: {'as entered' if fee.amount is None else dollars(fee.amount)}")
                for fee in fees_on(self.subject, self.today).values()
                if fee.timing in self.timings and fee.is_orderable
            ],
        )


class AssignNumber(AccountAction):
    title = "Add a number"
    money_effect = "amount"
    waivers = ("existing",)
    done_message = "Added {result}."

    number = NumberField(help_text="A telephone number or a toll-free number.")
    date = TodayField(label="From")
    existing = existing_field()

    def perform(self) -> NumberAssignment:
        values = self.cleaned_data
        return assign_number(
            account=self.subject,
            number=values["number"],
            start_date=self.first_day(),
            is_new_order=not values["existing"],
        )


class StartService(FeeAction):
    title = "Add a feature"
    money_effect = "amount"
    waivers = ("existing",)
    done_message = "Added {result}."
    timings = (Fee.Timing.MONTHLY, Fee.Timing.PER_CALL)

    number = NumberField(
        label="On toll-free number",
        required=False,
        help_text="For a feature that belongs to one. Empty: the first that does not have it.",
    )
    quantity = forms.IntegerField(min_value=1, max_value=9999, initial=1, required=False)
    date = TodayField(label="From")
    existing = existing_field()

    def perform(self) -> Service:
        values = self.cleaned_data
        return start_service(
            account=self.subject,
            fee_code=values["fee"],
            start_date=self.first_day(),
            number=values["number"] or "",
            quantity=values["quantity"] or 1,
            is_new_order=not values["existing"],
        )


class OrderWork(FeeAction):
    title = "Add a one-time charge"
    money_effect = "none"
    done_message = "It will be on the next bill."
    timings = (Fee.Timing.ONE_TIME,)

    quantity = MoneyField(initial=1, required=False, max_digits=8)
    unit_price = MoneyField(
        required=False, max_digits=8, help_text="Only where the tariff files no price."
    )
    date = TodayField()
    note = forms.CharField(max_length=120, required=False, help_text="Shown on the bill.")

    def perform(self) -> ServiceOrder:
        values = self.cleaned_data
        return order_work(
            account=self.subject,
            fee_code=values["fee"],
            day=values["date"],
            quantity=values["quantity"] or Decimal(1),
            unit_price=values["unit_price"],
            note=values["note"],
        )


class ItemAction(Action):
    permission = "accounts.change_account"

    def back_url(self) -> str:
        return str(self.subject.account.get_absolute_url())


class EndItem(ItemAction):
    done_message = "{result} ends on {result.last_date}."

    last_date = TodayField(label="Last day of service")

    def perform(self) -> Any:
        last = self.cleaned_data["last_date"]
        check_back_dating(self.user, self.subject.account, last + ONE_DAY, "last_date")
        return end_item(item=self.subject, last_date=last)

    def prepare(self) -> None:
        offer = offer_on(self.subject.account, self.today)
        contract = nearest_contract(self.subject.account, self.today)
        if offer.get("termination_adds_monthly_charges") and self.today in contract.term:
            self.explanation = (
                "The account is in term, so any monthly charge for this stays owed to the end of "
                f"the term ({offer.cite('termination_adds_monthly_charges')})."
            )

    def report(self, result: Any) -> str:
        return super().report(result) if result.period else f"{result} will not begin."


class KeepItem(ItemAction):
    explanation = "Its end is withdrawn, with any charge for that."
    done_message = "{result} stays."

    def perform(self) -> Any:
        check_back_dating(self.user, self.subject.account, self.subject.period.end)
        return keep_item(item=self.subject)


class KeepNumber(KeepItem):
    title = "Keep the number"
    money_effect = "back_dated"
    subject_model = NumberAssignment


class KeepService(KeepItem):
    title = "Keep the feature"
    money_effect = "back_dated"
    subject_model = Service


class ReleaseNumber(EndItem):
    title = "Release a number"
    money_effect = "back_dated"
    subject_model = NumberAssignment


class StopService(EndItem):
    title = "Stop a feature"
    money_effect = "back_dated"
    subject_model = Service


class Enrol(AccountAction):
    title = "Apply a promotion"
    money_effect = "lasting"
    explanation = "Regulatory staff enter promotions in the admin."
    done_message = "Applied {result.promotion}."

    promotion = CodeField()
    date = TodayField(label="From")

    def prepare(self) -> None:
        promotions = self.subject.tariff.promotions.filter(last_date__gte=self.subject.start_date)
        self.set_choices("promotion", [(each.pk, f"{each}, {each.period}") for each in promotions])

    def perform(self) -> Enrolment:
        return enrol(
            account=self.subject,
            promotion=self.subject.tariff.promotions.get(pk=self.cleaned_data["promotion"]),
            start_date=self.first_day(),
        )
