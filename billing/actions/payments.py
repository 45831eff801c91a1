from datetime import date
from typing import Any

from django import forms
from django.urls import reverse

from accounts.actions.base import AccountAction
from accounts.models import Account
from accounts.queries import fees_on
from billing.actions.base import MoneyAction, PostsPayments
from billing.models import Draft, DraftAuthority, Payment
from billing.operations import drafts, payments
from billing.queries.balances import balance_of
from billing.queries.due import live_invoices, standing_open_items
from common.errors import Refusal
from common.money import ZERO
from common.periods import long_date
from common.web.actions import Action
from common.web.fields import CodeField, MoneyField, PastDayField, TodayField, YesNoField
from tariffs.models import Fee


def _card_fee_field() -> MoneyField:
    return MoneyField(
        required=False,
        min_value=0,
        help_text="Taken on top of a card payment, where the tariff allows it.",
    )


def _refuse_before_the_books(account: Account, day: date) -> None:
    if not any(
        rows.filter(date__lte=day).exists() for rows in (account.payments, account.invoices)
    ):
        raise Refusal("The account had nothing on its books by then. Check the year.", field="date")


class TakePayment(PostsPayments, MoneyAction):
    title = "Take a payment"
    money_effect = "back_dated"
    permission = "billing.add_payment"
    done_message = "{result} recorded."

    amount = MoneyField()
    date = PastDayField(label="Received on")
    method = CodeField(choices=Payment.Method.choices, required=False)
    reference = forms.CharField(max_length=120, required=False, help_text="The check number, say.")
    invoice = CodeField(label="For invoice", required=False)
    card_fee = _card_fee_field()

    def prepare(self) -> None:
        payable = live_invoices(), standing_open_items().filter(new_charges__gt=0)
        self.invoices = {
            str(each.number): each for rows in payable for each in rows.filter(account=self.subject)
        }
        self.set_choices(
            "invoice",
            [
                ("", "Any that the reference names, else the oldest"),
                *(
                    (n, f"{i.label}, {i.period or long_date(i.date)}")
                    for n, i in self.invoices.items()
                ),
            ],
        )
        self.fields["amount"].initial = max(balance_of(self.subject), ZERO) or None

    def perform(self) -> Payment:
        values = self.cleaned_data
        return payments.take_payment(
            account=self.subject,
            amount=values["amount"],
            day=values["date"],
            method=values["method"] or Payment.Method.CHECK,
            reference=values["reference"],
            invoice=self.invoices.get(values["invoice"]),
            card_fee=values["card_fee"] or ZERO,
            user=self.user,
        )


class Refund(MoneyAction):
    title = "Refund a credit balance"
    money_effect = "amount"
    permission = "billing.change_payment"
    done_message = "{result} recorded."

    amount = MoneyField()
    date = PastDayField(label="Paid out on")
    reference = forms.CharField(max_length=120, required=False)

    def perform(self) -> Payment:
        values = self.cleaned_data
        _refuse_before_the_books(self.subject, values["date"])
        return payments.refund(
            account=self.subject,
            amount=values["amount"],
            day=values["date"],
            reference=values["reference"],
            user=self.user,
        )


class WriteOff(MoneyAction):
    title = "Write off a debt"
    money_effect = "amount"
    answer_names = {"reference": "reason"}
    permission = "billing.change_adjustment"
    done_message = "{result} recorded."

    amount = MoneyField()
    date = PastDayField()
    reason = forms.CharField(max_length=120)

    def perform(self) -> Payment:
        values = self.cleaned_data
        _refuse_before_the_books(self.subject, values["date"])
        return payments.write_off(
            account=self.subject,
            amount=values["amount"],
            day=values["date"],
            reason=values["reason"],
            user=self.user,
        )


class ReturnPayment(Action):
    title = "Record a returned payment"
    money_effect = "amount"
    waivers = ("our_mistake",)
    answer_names = {"reference": "reason"}
    explanation = (
        "The payment is undone, and the tariff's returned-check charge goes on the next bill."
    )
    permission = "billing.change_payment"
    subject_model = Payment
    done_message = "{result} recorded."

    date = PastDayField(label="Returned on")
    reason = forms.CharField(max_length=120, required=False)
    our_mistake = YesNoField(
        label="The return was our mistake",
        help_text="No charge is made. For a slip in keying, use Correct this payment.",
    )

    def prepare(self) -> None:
        fee = fees_on(self.subject.account, self.today).get(Fee.RETURNED_CHECK)
        if fee and fee.review_note:
            self.explanation += f" Note: {fee.review_note}"

    def perform(self) -> Payment:
        values = self.cleaned_data
        return payments.return_payment(
            payment=self.subject,
            day=values["date"],
            reason=values["reason"],
            charge_fee=not values["our_mistake"],
            user=self.user,
        )


class AuthoriseDrafts(AccountAction):
    title = "Start bank or card drafts"
    money_effect = "none"
    done_message = "Bills will be drafted from: {result}."

    method = CodeField(
        choices=[(m.value, m.label) for m in (Payment.Method.BANK, Payment.Method.CARD)]
    )
    last_digits = forms.RegexField(r"^\d{4}$", label="Last four digits")
    date = TodayField(label="From")

    def perform(self) -> DraftAuthority:
        values = self.cleaned_data
        return drafts.authorise_drafts(
            account=self.subject,
            method=values["method"],
            last_digits=values["last_digits"],
            day=values["date"],
        )


class CancelDrafts(AccountAction):
    title = "Cancel drafts"
    money_effect = "none"
    done_message = "No cycle from {result.end_date} on will be drafted."

    date = PastDayField(label="Written notice received on")

    def perform(self) -> DraftAuthority:
        return drafts.cancel_drafts(account=self.subject, notice_date=self.cleaned_data["date"])


class CollectDraft(PostsPayments):
    title = "Record a draft as collected"
    money_effect = "back_dated"
    permission = "billing.add_payment"
    subject_model = Draft
    done_message = "Recorded."

    date = PastDayField(label="Collected on")
    card_fee = _card_fee_field()

    def perform(self) -> Any:
        values = self.cleaned_data
        return drafts.collect_draft(
            draft=self.subject,
            day=values["date"],
            card_fee=values["card_fee"] or ZERO,
            user=self.user,
        )

    def back_url(self) -> str:
        return reverse("drafts")
