from typing import Any

from django import forms

from accounts.actions.base import AccountAction
from accounts.forms import OPTIONS, OptionsForm, TermsForm, terms_from
from accounts.models import Contract, NegotiatedRate
from accounts.operations.contracts import terms_of
from accounts.queries import find_account, nearest_contract, offer_on
from billing.composing.leaving import Quote
from billing.operations import changes
from common.errors import Refusal
from common.money import RATE_PLACES
from common.periods import ONE_DAY, Period
from common.web.fields import CodeField, DateField, MoneyField, TodayField, YesNoField
from tariffs.models import CallType
from tariffs.queries import plan_choices, published_filings

QUOTE = "billing/quote.html"
TIMED_CALLS = [
    (kind.value, kind.label)
    for kind in CallType
    if kind not in (CallType.DIRECTORY, CallType.ACCESS)
]


class CloseAccount(AccountAction):
    title = "Close the account"
    explanation = (
        "Nothing happens until the quote is confirmed. The final invoice follows the last day."
    )
    quote_template = QUOTE
    done_message = "The account is closing. The charge for leaving is ${result.charge:,}."

    last_date = TodayField(label="Last day of service")
    notice_date = TodayField(label="Notice received on")
    waiver = CodeField(required=False)

    def prepare(self) -> None:
        waivers = offer_on(self.subject, self.today).filing.waivers
        self.set_choices("waiver", [("", "None"), *((each.code, each.name) for each in waivers)])

    def quote(self) -> Quote:
        return changes.quote_leaving(account=self.subject, **self.cleaned_data)

    def perform(self) -> Quote:
        return changes.close_account(account=self.subject, **self.cleaned_data)


class ChangePlan(AccountAction, TermsForm):
    title = "Change the plan or term"
    explanation = "Nothing happens until the quote is confirmed."
    quote_template = QUOTE
    done_message = "Changed. The charge for it is ${result.charge:,}."
    field_order = ["plan", "term_months", "commitment", "date"]

    date = TodayField(label="From")
    growing = YesNoField(label="New locations or products grow the account by half or more")

    def prepare(self) -> None:
        self.offer_plans(plan_choices(published_filings(), tariff_id=self.subject.tariff_id))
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
        }

    def quote(self) -> Quote:
        return changes.quote_change(**self._arguments())

    def perform(self) -> Quote:
        return changes.change_plan(**self._arguments())


class ChangeOptions(AccountAction, OptionsForm):
    title = "Change contract options"
    done_message = "Saved."

    date = TodayField(label="From")

    def prepare(self) -> None:
        contract = nearest_contract(self.subject, self.today)
        self.start_from({option: getattr(contract, option) for option in OPTIONS})

    def perform(self) -> Contract:
        values = self.cleaned_data
        return changes.change_options(
            account=self.subject, day=values["date"], **{o: values[o] for o in OPTIONS}
        )


class JoinMaster(AccountAction):
    title = "Join a master account"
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
        return changes.join_master(
            account=self.subject, master=master, day=self.cleaned_data["date"]
        )


class NegotiateRate(AccountAction):
    title = "Set a negotiated rate"
    explanation = "It replaces the plan's intrastate rates. Calls already stored are repriced."
    permission = "accounts.add_negotiatedrate"
    done_message = "Saved."

    call_type = CodeField(choices=TIMED_CALLS)
    rate = MoneyField(
        label="Rate per minute", min_value=0, max_digits=10, decimal_places=RATE_PLACES
    )
    first_date = TodayField(label="From")
    last_date = DateField(label="Through", required=False)
    reference = forms.CharField(
        max_length=120, help_text="The contract or competing offer behind it."
    )

    def perform(self) -> NegotiatedRate:
        values = dict(self.cleaned_data)
        first, last = values.pop("first_date"), values.pop("last_date")
        period = Period.between(first, last and last + ONE_DAY)
        return changes.negotiate_rate(
            account=self.subject, period=period, today=self.today, **values
        )
