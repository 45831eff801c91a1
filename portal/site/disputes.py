from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from autopay.models import Debit
from autopay.queries import coming_debits
from billing.documents.places import Places
from common.money import dollars
from common.web.fields import MoneyField, prose
from disputes.models import Dispute
from portal.operations import requests
from portal.operations.acting import Customer
from portal.queries.records import disputable_lines
from portal.site.calls import OfACall, other_end
from portal.site.pages import FormPage, Page


class Disputes(Page):
    title = "Disputes"
    tab = "Bills"
    template_name = "portal/site/disputes.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        disputes = self.account.disputes.select_related("invoice", "hold", "credit_note")
        return self.show(**self.page_of(disputes))


class CallDisputeForm(forms.Form):
    reason = prose(label="What is wrong with it?")


class LineDisputeForm(CallDisputeForm):
    amount = MoneyField(
        label="How much of it?", required=False, help_text="Before tax. Leave it empty for all."
    )


class Disputing(FormPage):
    template_name = "portal/site/dispute_form.html"
    button = "Open the dispute"
    then = "my:disputes"

    @staticmethod
    def told(dispute: Dispute) -> str:
        words = (
            f"Your dispute of {dollars(dispute.amount)} is open. That amount and its tax are set "
            "aside from now. The rest of the bill is still due."
        )
        if debit := coming_debits(dispute.account).filter(status=Debit.Status.IN_FILE).first():
            words += (
                f" A debit of {dollars(debit.amount)} has gone to the bank already, and will still "
                "be taken. We will credit whatever you turn out not to owe."
            )
        return words


class DisputeCall(OfACall, Disputing):
    title = "Dispute this call"
    form_class = CallDisputeForm

    def back_url(self) -> str:
        return reverse("my:call", args=[self.call.reference])

    def context(self) -> dict[str, Any]:
        return other_end(self.call, Places())

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        reference = self.call.reference
        return self.told(requests.dispute_call(customer=customer, reference=reference, **values))


class DisputeLine(Disputing):
    title = "Dispute this charge"
    tab = "Bills"
    form_class = LineDisputeForm

    def find(self, **key: Any) -> None:
        self.line = get_object_or_404(disputable_lines(self.account, self.today), pk=key["key"])

    def back_url(self) -> str:
        return reverse("my:bill", args=[self.line.invoice.number])

    def context(self) -> dict[str, Any]:
        return {"line": self.line}

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        return self.told(requests.dispute_line(customer=customer, line=self.line, **values))
