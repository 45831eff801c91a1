"""Paying once, and autopay. A bank number that was typed is never put back in a page."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse

from autopay.models import Authority
from autopay.queries import standing_authority
from common.money import dollars
from common.periods import long_date
from common.web.fields import MoneyField
from portal.operations import paying
from portal.operations.acting import Customer
from portal.queries.records import debits_of, payments_of
from portal.queries.summary import most_payable, takes_debits
from portal.site.fields import unechoed
from portal.site.pages import FormPage, Page

BANK_FIELDS = ("routing", "bank_account", "kind")


class Payments(Page):
    title = tab = "Payments"
    template_name = "portal/site/payments.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        return self.show(
            takes_debits=takes_debits(),
            authority=standing_authority(self.account),
            debits=debits_of(self.account, self.today),
            **self.page_of(payments_of(self.account)),
        )


class AgreementForm(forms.Form):
    agreed = forms.BooleanField(
        label="I may sign for this bank account, and I authorize this.",
        error_messages={"required": "We need your authority to debit the account."},
    )


class BankAccountForm(AgreementForm):
    kind = forms.ChoiceField(
        label="Type of account",
        choices=Authority.Kind.choices,
        initial=Authority.Kind.CHECKING,
        widget=forms.RadioSelect,
        error_messages={"invalid_choice": "Choose checking or savings."},
    )
    routing = unechoed(
        "Routing number", keys="numeric", help_text="Nine digits, at the bottom left of a check."
    )
    bank_account = unechoed("Bank account number", keys="numeric")
    again = unechoed("Bank account number again", keys="numeric")

    def clean_again(self) -> None:
        first = self.cleaned_data.get("bank_account")
        if first and first.replace(" ", "") != self.cleaned_data["again"].replace(" ", ""):
            raise forms.ValidationError("The two account numbers differ.")


class Debiting(FormPage):
    template_name = "portal/site/debit_form.html"
    tab = "Payments"
    then = "my:payments"

    def find(self, **key: Any) -> None:
        self.authority = standing_authority(self.account)
        self.most = most_payable(self.account, self.today)

    def context(self) -> dict[str, Any]:
        return {"authority": self.authority, "owed": self.most, "takes_debits": takes_debits()}


class PayOnce(Debiting):
    title = "Make a payment"
    button = "Pay"

    def find(self, **key: Any) -> None:
        super().find()
        self.uses_saved = self.authority and "other" not in self.request.GET

    def form(self, data: Any = None) -> forms.Form:
        form = (AgreementForm if self.uses_saved else BankAccountForm)(data)
        form.fields["amount"] = MoneyField(
            label="Amount, in dollars",
            initial=self.most,
            help_text=f"Up to {dollars(self.most)}: what you owe, less anything that is in "
            "dispute or on its way.",
        )
        form.order_fields(["amount"])
        return form

    def context(self) -> dict[str, Any]:
        shown = {"is_single": True, "uses_saved": self.uses_saved, "is_paid_up": self.most <= 0}
        return super().context() | shown

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        bank = {name: values[name] for name in BANK_FIELDS if name in values}
        debit = paying.pay_once(customer=customer, amount=values["amount"], **bank)
        return (
            f"Thank you. We will debit {dollars(debit.amount)} on {long_date(debit.date)} or soon "
            "after. We will send you a copy of the authority, which is also under Letters."
        )


class StartAutopay(Debiting):
    title = "Set up autopay"
    button = "Turn on autopay"
    form_class = BankAccountForm

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        paying.start_autopay(customer=customer, **{name: values[name] for name in BANK_FIELDS})
        return (
            "Autopay is on. We will send you a copy of the authority, which is also under Letters."
        )


class StopAutopay(FormPage):
    title = button = "Stop autopay"
    tab = "Payments"
    then = "my:payments"

    def context(self) -> dict[str, Any]:
        return {
            "lead": "We will debit no more bills, and you will pay each one yourself. A debit "
            "that has gone to the bank already will still be taken, and so will a single payment "
            "that you asked for."
        }

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        paying.stop_autopay(customer=customer)
        return "Autopay is off."
