from typing import Any

from django.urls import reverse

from billing.models import TaxExemption
from billing.operations.exemptions import end_exemption
from billing.operations.tax_files import TaxRateImport, import_tax_rates
from common.periods import long_date
from common.web.actions import Action
from common.web.fields import TodayField, YesNoField
from common.web.table_import import TableImport


class ImportTaxRates(TableImport):
    title = "Import tax rates"
    money_effect = "none"
    explanation = (
        "A table with the columns name, citation, level and start, and percent, per_bill or "
        "per_line. It may have end, state, city, zip_codes, class, kinds, jurisdiction, "
        "also_taxes, most_lines, most_per_bill, usf, interstate_share and retroactive."
    )
    permission = "billing.add_taxrate"
    done_message = (
        "Rates added: {result.added:,}. Earlier rates ended: {result.ended:,}. Duplicates "
        "skipped: {result.duplicates:,}."
    )

    def load(self, file: Any, name: str) -> TaxRateImport:
        return import_tax_rates(file=file, name=name, reading=self.reading)

    def back_url(self) -> str:
        return reverse("admin:billing_taxrate_changelist")


class EndExemption(Action):
    title = "End the tax exemption"
    money_effect = "none"
    explanation = (
        "Bills dated after its last day are taxed. If some are issued already, the next bill "
        "takes their tax."
    )
    permission = "billing.add_taxexemption"
    subject_model = TaxExemption

    last_date = TodayField(label="Its last day")
    never_applied = YesNoField(
        label="It was recorded by mistake", help_text="It is withdrawn from its start."
    )

    def perform(self) -> TaxExemption:
        values = self.cleaned_data
        last_date = None if values["never_applied"] else values["last_date"]
        return end_exemption(exemption=self.subject, last_date=last_date)

    def report(self, result: TaxExemption) -> str:
        days = result.period
        return f"Its last day is {long_date(days.last)}." if days else "It is withdrawn."
