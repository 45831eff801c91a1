from django import forms
from django.urls import reverse

from common.web.actions import Action
from common.web.fields import TodayField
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
    done_message = "Saved {result}."

    def perform(self) -> Office:
        return save_office(**self.cleaned_data)


class ImportOffices(OfficeAction):
    title = "Import offices"
    explanation = "A table with the columns office, v and h, and optionally area."
    done_message = "Saved {result[saved]} offices."

    file = forms.FileField()

    def perform(self) -> dict[str, int]:
        file = self.cleaned_data["file"]
        return {"saved": import_offices(file=file.file, name=file.name)}


class ReferenceImport(Action):
    file = forms.FileField()

    def back_url(self) -> str:
        return reverse("price-lists")


class ImportAreaCodes(ReferenceImport):
    title = "Import area codes"
    explanation = "NANPA's NPA report, as published. It tells which state a number is in."
    permission = "tariffs.change_areacode"
    done_message = (
        "Read {result[codes]} codes, {result[in_service]} in service; added or corrected "
        "{result[changed]}."
    )

    def perform(self) -> dict[str, int]:
        file = self.cleaned_data["file"]
        return import_area_codes(file=file.file, name=file.name)


class ImportRateCenters(ReferenceImport):
    title = "Import rate centers"
    explanation = (
        "A table with the columns npa_nxx (or npa and nxx), v and h. Mileage comes from it."
    )
    permission = "tariffs.change_ratecenter"
    done_message = "Saved {result[saved]} exchanges."

    def perform(self) -> dict[str, int]:
        file = self.cleaned_data["file"]
        return {"saved": import_rate_centers(file=file.file, name=file.name)}


class LoadPriceList(ReferenceImport):
    title = "Load a price list"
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

    def perform(self) -> PriceList:
        values = {name: value for name, value in self.cleaned_data.items() if value}
        file, day = values.pop("file"), values.pop("date")
        return load_price_list(
            file=file.file, file_name=file.name, effective_date=day, user=self.user, **values
        )
