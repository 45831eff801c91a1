from typing import Any

from django import forms
from django.http import Http404

from accounts.factors import kinds_taken
from accounts.models import FactorReport
from accounts.queries import offer_on
from common.web.fields import PercentField
from portal.operations import requests
from portal.operations.acting import Customer
from portal.site.pages import FormPage


class Factors(FormPage):
    title = tab = "Factors"
    template_name = "portal/site/factors.html"
    button = "File the report"
    then = "my:factors"

    def find(self, **key: Any) -> None:
        if not self.is_carrier:
            raise Http404

    def back_url(self) -> str:
        return ""

    def form(self, data: Any = None) -> forms.Form:
        offer, form = offer_on(self.account, self.today), forms.Form(data)
        kinds = [each for each in FactorReport.Kind.choices if each[0] in kinds_taken(offer)]
        stated = offer.get("piu_reported_as", "interstate")
        form.fields["kind"] = forms.ChoiceField(label="Factor", choices=kinds)
        form.fields["percent"] = PercentField(
            required=True, help_text=f"A whole number. Under this tariff a PIU is percent {stated}."
        )
        return form

    def context(self) -> dict[str, Any]:
        return {"reports": self.account.factors.reverse()}

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        percent = int(values["percent"])
        report = requests.file_factor(customer=customer, kind=values["kind"], percent=percent)
        return f"We have your report of {report}. It counts once we have verified it."
