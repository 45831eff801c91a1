from decimal import Decimal
from typing import Any

from django import forms

from accounts.actions.base import AccountAction
from billing.actions.corrections import InvoiceAction
from billing.models import LineKind
from common.money import ZERO
from common.web.actions import Action
from common.web.fields import CodeField, MoneyField, PastDayField, YesNoField, prose
from disputes.models import Complaint, Dispute, DisputeNote
from disputes.operations import complaints, disputes


class OpenDispute(InvoiceAction):
    title = "Open a dispute"
    # Opening one is the customer's right. Someone else must decide it.
    money_effect = "own_approval"
    explanation = "The amount, with its taxes, is held from late charges and collection."
    permission = "disputes.add_dispute"
    done_message = "{result} is open."

    line = CodeField(required=False)
    calls = forms.CharField(
        required=False, help_text="To dispute only some calls: their ids, from each call's page."
    )
    amount = MoneyField(required=False, help_text="Before tax. Empty: all of it.")
    date = PastDayField(label="Raised on")
    reason = prose()
    late_reason = prose(
        label="Why it is taken out of time", required=False, help_text="For supervisors."
    )

    def prepare(self) -> None:
        self.lines = {
            str(x.pk): x for x in self.subject.lines.filter(amount__gt=0).exclude(kind=LineKind.TAX)
        }
        self.set_choices(
            "line",
            [
                ("", "The whole invoice"),
                *((pk, f"{x}: ${x.amount}") for pk, x in self.lines.items()),
            ],
        )

    def perform(self) -> Dispute:
        values = dict(self.cleaned_data)
        values |= {
            "line": self.lines.get(values["line"]),
            "calls": values["calls"].replace(",", " ").split(),
        }
        return disputes.open_dispute(
            invoice=self.subject, day=values.pop("date"), user=self.user, **values
        )

    def next_url(self, result: Any) -> str:
        return str(result.get_absolute_url())


class AddNote(Action):
    title = "Add a note"
    money_effect = "none"
    permission = "disputes.add_dispute"
    subject_model = Dispute
    done_message = "Added."

    text = prose(label="Note")
    file = forms.FileField(label="Attachment", required=False, max_length=255)

    def perform(self) -> DisputeNote:
        file = self.cleaned_data["file"]
        return disputes.add_note(
            dispute=self.subject,
            text=self.cleaned_data["text"],
            file=file,
            file_name=file.name if file else "",
            user=self.user,
        )


class ResolveDispute(Action):
    title = "Decide the dispute"
    money_effect = "amount"
    permission = "disputes.change_dispute"
    subject_model = Dispute
    done_message = "Decided. Mail the letter to the customer."

    credit = MoneyField(
        min_value=0, help_text="Before tax. All of it upholds the dispute; 0 denies it."
    )
    finding = prose(help_text="Goes in the letter.")

    def prepare(self) -> None:
        self.fields["credit"].initial = self.subject.amount

    def perform(self) -> Dispute:
        return disputes.resolve_dispute(dispute=self.subject, day=self.today, **self.cleaned_data)

    def needs_second_person(self) -> str:
        is_own = self.subject.opened_by == self.user and self.cleaned_data["credit"]
        return "Nobody upholds a dispute that they opened." if is_own else ""

    def at_stake(self, result: Dispute) -> Decimal:
        """Where another user opened it, whoever decides it is the second person already."""
        return self.cleaned_data["credit"] if result.opened_by in (None, self.user) else ZERO


class RecordComplaint(AccountAction):
    title = "Record a complaint"
    money_effect = "none"
    permission = "disputes.add_complaint"
    done_message = "Recorded. Mail the statement of rights, which is under Letters."

    name = forms.CharField(
        label="Complainant", max_length=120, required=False, help_text="Empty: the customer."
    )
    received_date = PastDayField(label="Received on")
    address = forms.CharField(
        widget=forms.Textarea({"rows": 2}),
        max_length=200,
        required=False,
        help_text="Empty: the account's.",
    )
    nature = prose()
    is_written = YesNoField(label="It came in writing")

    def perform(self) -> Complaint:
        return complaints.record_complaint(
            account=self.subject, today=self.today, **self.cleaned_data
        )


class UpdateComplaint(Action):
    title = "Send a complaint's status"
    money_effect = "none"
    answer_names = {"disposition": "status"}
    permission = "disputes.add_complaint"
    subject_model = Complaint
    done_message = "Mail the status letter, which is under Letters."

    status = prose()
    closes = YesNoField(label="This is its disposition, and closes it")

    def perform(self) -> Complaint:
        return complaints.update_complaint(
            complaint=self.subject, day=self.today, **self.cleaned_data
        )
