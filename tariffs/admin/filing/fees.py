"""The fees that are charged without being ordered, by name; then all the others."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse

from tariffs.admin.filing.fields import NEEDS_SECTION, FilingForm, PriceField, SectionField
from tariffs.admin.filing.listings import listing
from tariffs.admin.filing.steps import Step, load_filing
from tariffs.drafting.named_rows import NAMED_FEES, general_fee
from tariffs.drafting.sheet import fees_part
from tariffs.drafting.whole_tariff import Values
from tariffs.filed.filing import Filing
from tariffs.models import Fee
from tariffs.operations.drafts import save_named_fees


class NamedFeeForm(FilingForm):
    amount = PriceField(label="Dollars")
    section = SectionField()
    at_cost = forms.BooleanField(label="At cost, entered each time", required=False)

    def __init__(self, data: Any, code: str, fee: Fee | None) -> None:
        super().__init__(data, prefix=code)
        self.code, self.named, self.fee = code, NAMED_FEES[code], fee
        if fee:
            self.initial = {"amount": fee.amount, "section": fee.section}
            self.initial["at_cost"] = fee.amount is None
        if not (self.named.may_be_at_cost or self.initial.get("at_cost")):
            del self.fields["at_cost"]

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if values.get("at_cost") and values.get("amount") is not None:
            self.add_error("amount", "Give an amount or tick “At cost”, not both.")
        elif not self.errors and self.wanted() and not values["section"]:
            self.add_error("section", NEEDS_SECTION)
        return values

    def wanted(self) -> Values | None:
        values = self.cleaned_data
        is_filed = values["amount"] is not None or values.get("at_cost")
        return {"amount": values["amount"], "section": values["section"]} if is_filed else None


def edit_fees(request: HttpRequest, key: int) -> HttpResponse:
    filing = load_filing(key)
    step, kind = Step(request, filing, "fees", ("fee",)), filing.revision.tariff.kind
    named = [
        NamedFeeForm(step.data, code, fee)
        for code, each in NAMED_FEES.items()
        if (fee := general_fee(filing, code)) or each.kind in ("", kind)
    ]

    def save(draft: Filing) -> None:
        save_named_fees(draft=draft, fees={form.code: form.wanted() for form in named})

    fees = listing(request, filing, Fee, filing.fees, fees_part(filing.fees))
    return step.answer(named, save, "rules", named=named, listings=[fees])
