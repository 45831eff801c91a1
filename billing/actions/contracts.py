from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms

from accounts.actions.base import AccountAction, check_back_dating
from accounts.forms import OPTIONS, MoveForm, OptionsForm, TermsForm, terms_from
from accounts.models import Account, Contract, NegotiatedRate
from accounts.operations.contracts import terms_of
from accounts.places import ADDRESS
from accounts.plan_fields import show_what_applies
from accounts.queries import find_account, nearest_contract, offer_on
from billing.composing.leaving import Quote
from billing.operations import changes, starting
from billing.queries.stakes import rate_saving
from common.errors import Refusal
from common.money import RATE_PLACES, ZERO
from common.periods import ONE_DAY, Period, long_date
from common.web.actions import Action
from common.web.fields import CodeField, DateField, MoneyField, TodayField, YesNoField
from tariffs.models import CallType, CustomerClass, Tariff
from tariffs.models.access import Direction
from tariffs.queries import plan_choices, published_filings

QUOTE = "billing/quote.html"
TIMED_CALLS = [
    (kind.value, kind.label)
    for kind in CallType
    if kind not in (CallType.DIRECTORY, CallType.ACCESS)
]


def _reason_field() -> forms.CharField:
    return forms.CharField(max_length=200, required=False, help_text="Shown on the timeline.")


def _waivers(account: Account, day: date) -> list[tuple[str, str]]:
    waivers = offer_on(account, day).filing.waivers
    return [("", "None"), *((each.code, each.name) for each in waivers)]


class CloseAccount(AccountAction):
    title = "Close the account"
    money_effect = "back_dated"
    waivers = ("waiver",)
    explanation = (
        "Nothing happens until the quote is confirmed. The final invoice follows the last day. "
        "This replaces any closing recorded already, or a later disconnection; before service "
        "starts, it cancels the order."
    )
    quote_template = QUOTE
    done_message = "The account is closing. Leaving is estimated at ${result.charge:,}."

    last_date = TodayField(label="Last day of service")
    notice_date = TodayField(label="Notice received on")
    waiver = CodeField(required=False)

    def prepare(self) -> None:
        self.set_choices("waiver", _waivers(self.subject, self.today))

    def quote(self) -> Quote:
        return changes.quote_leaving(account=self.subject, **self.cleaned_data)

    def perform(self) -> Quote:
        end = self.cleaned_data["last_date"] + ONE_DAY
        # Moving a closing that its final bill has settled changes billed days too.
        first = min(end, self.subject.last_service_date or end)
        check_back_dating(self.user, self.subject, first, "last_date")
        return changes.close_account(account=self.subject, **self.cleaned_data)

    def reaches_back(self) -> bool:
        """Replacing a closing may drop what that one cost."""
        return bool(self.subject.end_date) or self.cleaned_data["last_date"] < self.today


class WithdrawClosing(AccountAction):
    title = "Withdraw the closing"
    money_effect = "back_dated"
    explanation = (
        "Service goes on as if it had never been recorded, with whatever it set aside. Any charge "
        "for leaving is dropped, or credited on the next bill. A deposit that went to the final "
        "bill is held again, unless some of it has been refunded."
    )
    done_message = "The account stays open."

    reason = _reason_field()

    def perform(self) -> Account:
        check_back_dating(self.user, self.subject, self.subject.last_service_date or date.max)
        return changes.withdraw_closing(
            account=self.subject, day=self.today, user=self.user, **self.cleaned_data
        )

    def report(self, result: Account) -> str:
        if result.closed_for_cause:
            return "The closing is withdrawn. The disconnection still ends its service."
        return super().report(result)


class MoveStart(AccountAction):
    title = "Move the start of service"
    money_effect = "back_dated"
    explanation = (
        "The term, numbers and features that began with it move too. The next bill puts right "
        "whatever was billed."
    )
    done_message = "Service starts on {result.start_date}."
    answer_names = {"start_date": "date"}

    date = DateField(label="First day of service")
    monthly_costs = MoneyField(
        label="Monthly cost of the deferment",
        required=False,
        min_value=0,
        max_digits=8,
        help_text="Only where the tariff passes it on, and at most the service's own charge.",
    )
    reason = _reason_field()

    def facts(self) -> dict[str, str]:
        return {"Starts now on": long_date(self.subject.start_date)}

    def perform(self) -> Account:
        check_back_dating(self.user, self.subject, self.subject.start_date)
        is_earlier = self.cleaned_data["date"] < self.subject.start_date <= self.today
        self._leaving_was = self._leaving_charge() if is_earlier else ZERO
        return starting.move_start(
            account=self.subject,
            start_date=self.cleaned_data["date"],
            monthly_costs=self.cleaned_data["monthly_costs"] or ZERO,
            reason=self.cleaned_data["reason"],
            user=self.user,
        )

    def _leaving_charge(self) -> Decimal:
        with suppress(Refusal):
            return changes.quote_leaving(
                account=self.subject, last_date=self.today, notice_date=self.today
            ).charge
        return ZERO

    def at_stake(self, result: Account) -> Decimal:
        """An earlier start ends the term sooner, and so makes leaving cheaper."""
        return self._leaving_was and self._leaving_was - self._leaving_charge()

    def reaches_back(self) -> bool:
        return self.subject.start_date < self.today or super().reaches_back()


class ChangeAction(Action):
    permission = "accounts.change_account"
    subject_model = Contract


class WithdrawChange(ChangeAction):
    title = "Withdraw the change"
    money_effect = "back_dated"
    explanation = (
        "The terms before it go on. Its charges are dropped, or credited on the next bill."
    )
    done_message = "Withdrawn. The account stays on {result.plan}."

    reason = _reason_field()

    def perform(self) -> Contract:
        check_back_dating(self.user, self.subject.account, self.subject.start_date)
        return changes.withdraw_change(contract=self.subject, user=self.user, **self.cleaned_data)


class MoveChange(ChangeAction):
    title = "Move the change"
    money_effect = "back_dated"
    explanation = "Its charges are worked out again for the new day."
    done_message = "It now applies from {result.start_date}."
    answer_names = {"start_date": "date"}

    date = DateField(label="From")

    def perform(self) -> Contract:
        day = self.cleaned_data["date"]
        check_back_dating(self.user, self.subject.account, min(day, self.subject.start_date))
        return changes.move_change(contract=self.subject, day=day, user=self.user)

    def reaches_back(self) -> bool:
        """Putting a change off may lower its charge, whenever it was to be."""
        return True


class ChangePlan(AccountAction, MoveForm, TermsForm):
    title = "Change the plan or term"
    money_effect = "back_dated"
    waivers = ("waiver",)
    explanation = (
        "Nothing happens until the quote is confirmed. On another tariff's plan, the account keeps "
        "its balance and history. A plan of another state or time zone needs the new address."
    )
    quote_template = QUOTE
    done_message = "Changed. The charge for it is estimated at ${result.charge:,}."
    field_order = ["plan", "term_months", "commitment", "date", *ADDRESS]

    date = TodayField(label="From")
    growing = YesNoField(label="New locations or products grow the account by half or more")
    waiver = CodeField(required=False, help_text="Of the charge for leaving the present term.")
    notice_date = TodayField(label="Notice received on", help_text="Only a waiver depends on it.")

    def prepare(self) -> None:
        filings = published_filings()
        own = offer_on(self.subject, self.today, filings).tariff

        def may_move_to(tariff: Tariff) -> bool:
            return tariff != own and not tariff.is_hidden and tariff.takes_over_from(own)

        others = plan_choices(filings, fits=may_move_to)[1:]
        self.offer_plans(plan_choices(filings, tariff_id=own.pk) + others)
        # After one move, whether a plan means another depends on the day too.
        show_what_applies(
            self, filings, self.today, moving_from=None if self.subject.has_moved else own
        )
        self.set_choices("waiver", _waivers(self.subject, self.today))
        present = vars(terms_of(nearest_contract(self.subject, self.today)))
        self.initial = {**present, "term_months": present["term_months"] or None, **self.initial}
        self.start_from({option: present[option] for option in OPTIONS})

    def _arguments(self) -> dict[str, Any]:
        values = self.cleaned_data
        return {
            "account": self.subject,
            "terms": terms_from(values),
            "day": values["date"],
            "is_growing": values["growing"],
            "waiver": values["waiver"],
            "notice_date": values["notice_date"],
            "address": self.new_address(),
        }

    def quote(self) -> Quote:
        return changes.quote_change(**self._arguments())

    def perform(self) -> Quote:
        self.first_day()
        return changes.change_plan(**self._arguments(), today=self.today)

    def reaches_back(self) -> bool:
        return bool(self.cleaned_data["date"] < self.today)


class ChangeOptions(AccountAction, OptionsForm):
    title = "Change contract options"
    money_effect = "back_dated"
    done_message = "Saved."

    date = TodayField(label="From")

    def prepare(self) -> None:
        contract = nearest_contract(self.subject, self.today)
        self.start_from({option: getattr(contract, option) for option in OPTIONS})

    def perform(self) -> Contract:
        values = self.cleaned_data
        return changes.change_options(
            account=self.subject, day=self.first_day(), **{o: values[o] for o in OPTIONS}
        )


class JoinMaster(AccountAction):
    title = "Join a master account"
    money_effect = "back_dated"
    explanation = (
        "This account takes the master's plan and term, and its usage counts toward the master's "
        "commitment."
    )
    done_message = "Joined {result.master}."

    master = forms.CharField(label="Master's account number")
    date = TodayField(label="From")

    def perform(self) -> Contract:
        master = find_account(self.cleaned_data["master"])
        if master is None:
            raise Refusal("There is no such account.", field="master")
        return changes.join_master(account=self.subject, master=master, day=self.first_day())


class NegotiateRate(AccountAction):
    title = "Set a negotiated rate"
    money_effect = "back_dated"
    explanation = "It replaces the plan's intrastate rates. Calls already stored are repriced."
    permission = "accounts.add_negotiatedrate"
    done_message = "Saved."

    call_type = CodeField(choices=[*TIMED_CALLS, (CallType.ACCESS.value, CallType.ACCESS.label)])
    direction = CodeField(choices=[("", "Both"), *Direction.choices], required=False)
    rate = MoneyField(
        label="Rate per minute", min_value=0, max_digits=10, decimal_places=RATE_PLACES
    )
    first_date = TodayField(label="From")
    last_date = DateField(label="Through", required=False)
    reference = forms.CharField(
        max_length=120, help_text="The contract or competing offer behind it."
    )

    def prepare(self) -> None:
        if self.subject.customer_class == CustomerClass.CARRIER:
            self.explanation = (
                "An individual-case rate. It is the whole price of an intrastate minute, in place "
                "of the filed elements."
            )
            self.set_choices("call_type", [(CallType.ACCESS.value, CallType.ACCESS.label)])
        else:
            self.set_choices("call_type", TIMED_CALLS)
            self.fields["direction"].widget = forms.HiddenInput()

    def perform(self) -> NegotiatedRate:
        values = dict(self.cleaned_data)
        first, last = values.pop("first_date"), values.pop("last_date")
        period = Period.between(first, last and last + ONE_DAY)
        # Weighed first: a back-dated rate reprices the very calls that it is compared with.
        offered = NegotiatedRate(
            account=self.subject, start_date=first, end_date=last and last + ONE_DAY, **values
        )
        self._saving = rate_saving(offered, self.today)
        return changes.negotiate_rate(
            account=self.subject, period=period, today=self.today, **values
        )

    def at_stake(self, result: NegotiatedRate) -> Decimal:
        return self._saving
