from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse

from billing.queries.sample_bills import Customer, sample_bills, sample_month
from common.web.fields import MoneyField
from tariffs.admin.filing.fields import FilingForm
from tariffs.admin.filing.steps import load_filing, show_step
from tariffs.drafting.soundness import faults
from tariffs.models import CustomerClass, Tariff


def _count(label: str, initial: int, most: int = 10_000, least: int = 0) -> forms.IntegerField:
    return forms.IntegerField(label=label, initial=initial, min_value=least, max_value=most)


class SampleCustomer(FilingForm):
    customer_class = forms.ChoiceField(
        label="Customer",
        choices=[each for each in CustomerClass.choices if each[0] != CustomerClass.CARRIER],
        initial=CustomerClass.BUSINESS.value,
    )
    lines = _count("Lines", 3, most=100)
    toll_free_numbers = _count("Toll-free numbers", 0, most=100)
    term_months = forms.IntegerField(
        label="Term, in months", min_value=0, required=False, help_text="Blank: the shortest."
    )
    commitment = MoneyField(required=False, help_text="Blank: the lowest.")
    outbound = _count("In-state calls", 100)
    interstate = _count("Interstate calls", 0)
    toll_free = _count("Toll-free calls", 0)
    seconds = _count("Seconds a call", 200, most=86_400, least=1)
    miles = _count("Miles a call", 25, most=5000)


class SampleCarrier(FilingForm):
    originating = _count("Originating calls", 1000)
    terminating = _count("Terminating calls", 1000)
    seconds = _count("Seconds a call", 180, most=86_400, least=1)
    miles = _count("Miles to the office", 10, most=5000)


def show_sample_bills(request: HttpRequest, key: int) -> HttpResponse:
    filing = load_filing(key)
    tariff = filing.revision.tariff
    if filing.revision.is_draft and faults(filing, tariff.plans.all()):
        return show_step(request, filing, "sample", is_unsound=True)
    kind = SampleCarrier if tariff.kind == Tariff.Kind.ACCESS else SampleCustomer
    usual: dict[str, Any] = {name: field.initial for name, field in kind.base_fields.items()}
    form = kind(usual | request.GET.dict())
    samples = sample_bills(filing, Customer(**form.cleaned_data)) if form.is_valid() else []
    month = sample_month(filing)
    return show_step(request, filing, "sample", form=form, samples=samples, month=month)
