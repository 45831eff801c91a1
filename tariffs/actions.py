from typing import Any

from django import forms
from django.urls import reverse

from common.web.actions import Action
from common.web.fields import TodayField
from common.web.table_import import TableImport
from tariffs.models import Office, PriceList, Tariff
from tariffs.operations.geography import import_area_codes, import_rate_centers
from tariffs.operations.offices import OfficeForm, import_offices, save_office
from tariffs.operations.price_lists import load_price_list


class OfficeAction(Action):
    permission = "tariffs.add_office"

    def back_url(self) -> str:
        return reverse("offices")


class SaveOffice(OfficeAction, OfficeForm):
    title = "Add or correct an office"
    money_effect = "none"
    done_message = "Saved {result}."

    def perform(self) -> Office:
        return save_office(**self.cleaned_data)


class ImportOffices(OfficeAction, TableImport):
    title = "Import offices"
    money_effect = "none"
    explanation = "A table with the columns office, v and h, and optionally area."
    done_message = "Saved {result[saved]} offices."

    def load(self, file: Any, name: str) -> dict[str, Any]:
        saved = import_offices(file=file, name=name, reading=self.reading)
        return self.with_reading({"saved": saved})


class ReferenceImport(TableImport):
    def back_url(self) -> str:
        return reverse("price-lists")


class ImportAreaCodes(ReferenceImport):
    title = "Import area codes"
    money_effect = "none"
    explanation = "NANPA's NPA report, as published. It tells which state a number is in."
    permission = "tariffs.change_areacode"
    done_message = (
        "Read {result[codes]} codes, {result[in_service]} in service; added or corrected "
        "{result[changed]}."
    )

    def load(self, file: Any, name: str) -> dict[str, Any]:
        return self.with_reading(import_area_codes(file=file, name=name, reading=self.reading))


class ImportRateCenters(ReferenceImport):
    title = "Import rate centers"
    money_effect = "none"
    explanation = (
        "A table with the columns npa_nxx (or npa and nxx), v and h. Mileage comes from it."
    )
    permission = "tariffs.change_ratecenter"
    done_message = "Saved {result[saved]} exchanges."

    def load(self, file: Any, name: str) -> dict[str, Any]:
        saved = import_rate_centers(file=file, name=name, reading=self.reading)
        return self.with_reading({"saved": saved})


class LoadPriceList(ReferenceImport):
    title = "Load a price list"
    money_effect = "none"
    explanation = (
        "A rate deck with the columns prefix (or npanxx) and rate, in dollars a minute. It prices "
        "interstate and international calls, by the longest prefix that fits. These are the prices "
        "that customers pay."
    )
    permission = "tariffs.add_pricelist"
    done_message = "Loaded {result.prefixes:,} prefixes. Rate the held calls again to use them."

    name = forms.CharField(max_length=80, help_text="It replaces an earlier list of this name.")
    date = TodayField(label="In force from")
    citation = forms.CharField(label="Cited on bills as", max_length=160, required=False)
    tariff = forms.ModelChoiceField(
        Tariff.objects.filter(kind=Tariff.Kind.RETAIL),
        to_field_name="code",
        label="For customers of",
        required=False,
        empty_label="Every tariff",
    )
    initial_seconds = forms.IntegerField(
        min_value=1, max_value=600, initial=60, required=False, help_text="For rows that give none."
    )
    increment_seconds = forms.IntegerField(min_value=1, max_value=600, initial=60, required=False)

    def load(self, file: Any, name: str) -> PriceList:
        values = {
            field: value
            for field, value in self.cleaned_data.items()
            if value and field not in TableImport.base_fields
        }
        return load_price_list(
            file=file,
            file_name=name,
            effective_date=values.pop("date"),
            user=self.user,
            reading=self.reading,
            **values,
        )
