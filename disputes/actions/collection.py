from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.urls import reverse

from accounts.queries import offer_on
from billing.actions.base import MoneyAction
from billing.actions.corrections import InvoiceAction
from billing.models import DueDateChange
from common.errors import Refusal
from common.money import ZERO
from common.web.actions import Action
from common.web.fields import (
    CodeField,
    DateField,
    MoneyField,
    PastDayField,
    TodayField,
    YesNoField,
    prose,
)
from disputes.models import Arrangement, Notice, NoticeBatch, ServiceAction
from disputes.operations import notice_batches, notices, service
from disputes.queries.case import Case, suspension_of
from disputes.queries.cut_off import Verdict, may_cut_off

Kind = ServiceAction.Kind


class GroundAction(MoneyAction):
    ground = CodeField()

    def prepare(self) -> None:
        self.set_choices(
            "ground",
            [(each.code, each.name) for each in offer_on(self.subject, self.today).filing.grounds],
        )


class DraftNotice(GroundAction):
    title = "Draft a disconnection notice"
    money_effect = "none"
    permission = "disputes.add_notice"
    done_message = "Drafted. Record when it goes out."

    detail = prose(
        label="What must be put right", required=False, help_text="Not needed for an unpaid amount."
    )

    def perform(self) -> Notice:
        return notices.draft_notice(account=self.subject, day=self.today, **self.cleaned_data)


class NoticeAction(Action):
    permission = "disputes.add_notice"
    subject_model = Notice


class SendNotice(NoticeAction):
    title = "Record the notice as sent"
    money_effect = "none"
    explanation = (
        "Its amount and dates are worked out from this day, and the letter is written and kept."
    )
    done_message = "The final date is {result.final_date}. The letter to send is under Letters."

    method = CodeField(label="How", choices=Notice.Method.choices)
    date = PastDayField(label="Mailed or delivered on")

    def perform(self) -> Notice:
        return notices.send_notice(
            notice=self.subject, day=self.cleaned_data["date"], method=self.cleaned_data["method"]
        )


class SendDueNotices(Action):
    title = "Send all due notices"
    money_effect = "none"
    explanation = (
        "Records every drafted notice as sent today, with its amount and dates worked out anew. "
        "A customer who is billed by e-mail gets it that way where the tariff allows. The rest "
        "are gathered into one PDF, which must be mailed today."
    )
    permission = "disputes.add_notice"
    done_message = "To print and mail today: {result.printed:,}. E-mailed: {result.emailed:,}."
    may_take_long = True

    paper_only = YesNoField(label="Print them all", help_text="None goes by e-mail.")

    def facts(self) -> dict[str, str]:
        return {"Notices due": f"{notice_batches.due_notices(self.today).count():,}"}

    def is_large(self) -> bool:
        return notice_batches.due_notices(self.today)[notice_batches.FEW_NOTICES :].exists()

    def perform(self) -> NoticeBatch:
        self.batch = notice_batches.send_due_notices(
            today=self.today, user=self.user, **self.cleaned_data
        )
        return self.batch

    def remarks(self) -> list[tuple[int, str]]:
        return [(messages.WARNING, self.batch.remarks)] if self.batch.remarks else []

    def back_url(self) -> str:
        return reverse("notices")

    def next_url(self, result: NoticeBatch) -> str:
        return result.get_absolute_url()


class WithdrawNotice(NoticeAction):
    title = "Withdraw the notice"
    money_effect = "none"
    explanation = "Service can then be cut only after a new notice has gone out and run its time."
    done_message = "Withdrawn."

    def perform(self) -> Notice:
        return notices.withdraw_notice(notice=self.subject)


class ArrangePayment(MoneyAction):
    title = "Make a payment arrangement"
    money_effect = "amount"
    deferrals = ("first_date",)
    explanation = "While it is kept, no notice is drafted and nothing is cut for nonpayment."
    permission = "disputes.add_arrangement"
    done_message = "{result}."

    amount = MoneyField()
    parts = forms.IntegerField(label="Monthly payments", min_value=1, max_value=36)
    first_date = DateField(label="First payment by")

    def perform(self) -> Arrangement:
        return notices.arrange_payment(
            account=self.subject, day=self.today, user=self.user, **self.cleaned_data
        )

    def at_stake(self, result: Arrangement) -> Decimal:
        """While it is kept it shields all the arrears, however little it promises."""
        return max(result.amount, Case.of(self.subject, self.today).standing.past_due(self.today))


class ChangeDueDate(InvoiceAction):
    title = "Change the due date"
    money_effect = "amount"
    deferrals = ("due_date",)
    permission = "disputes.add_arrangement"
    done_message = "It is now due on {result.due_date}."

    due_date = DateField(label="New due date")
    reason = forms.CharField(max_length=200)

    def perform(self) -> DueDateChange:
        return notices.change_due_date(invoice=self.subject, user=self.user, **self.cleaned_data)

    def at_stake(self, result: DueDateChange) -> Decimal:
        """The whole invoice: a later date also takes back late charges on what was paid late."""
        return max(self.subject.new_charges, ZERO)


class CheckCutOff(GroundAction):
    title = "May service be cut?"
    money_effect = "none"
    permission = "disputes.view_notice"
    quote_template = "disputes/verdict.html"
    quote_label = "Check the rules"
    only_quotes = True

    kind = CodeField(
        label="Action",
        choices=[(Kind.SUSPEND.value, "Suspend"), (Kind.DISCONNECT.value, "Disconnect and close")],
    )
    date = TodayField()
    commission_order = forms.CharField(
        max_length=120, required=False, help_text="Its reference, where the state requires one."
    )

    def prepare(self) -> None:
        super().prepare()
        if suspension := suspension_of(self.subject):
            self.initial = {"kind": Kind.DISCONNECT, "ground": suspension.ground, **self.initial}

    def question(self) -> dict[str, Any]:
        values = self.cleaned_data
        return {
            "account": self.subject,
            "day": values["date"],
            **{k: values[k] for k in ("ground", "kind", "commission_order")},
        }

    def quote(self) -> Verdict:
        return may_cut_off(**self.question())


class CutOff(CheckCutOff):
    title = "Suspend or disconnect"
    money_effect = "none"
    explanation = "The rules are checked now, and again at the moment of the cut."
    permission = "disputes.add_serviceaction"
    only_quotes = False
    done_message = "{result}."

    evidence = prose(
        label="The facts", required=False, help_text="For any ground but an unpaid amount."
    )

    def perform(self) -> ServiceAction:
        if self.cleaned_data["date"] != self.today:
            raise Refusal("A cut is recorded on the day that it is made.", field="date")
        return service.cut_off(
            evidence=self.cleaned_data["evidence"], user=self.user, **self.question()
        )


class Restore(MoneyAction):
    title = "Restore service"
    money_effect = "amount"
    waivers = ("waive_fee",)
    permission = "disputes.add_notice"
    done_message = "{result}."

    waive_fee = YesNoField(
        label="The suspension was our mistake", help_text="No reconnection fee is charged."
    )

    def perform(self) -> ServiceAction:
        return service.restore(
            account=self.subject, day=self.today, user=self.user, **self.cleaned_data
        )
