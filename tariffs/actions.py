from typing import Any

import pghistory
from django import forms
from django.db import transaction
from django.urls import reverse

from common.web.actions import Action
from common.web.fields import DateField, TodayField, YesNoField
from common.web.table_import import TableImport
from tariffs.models import Office, PriceList, Tariff
from tariffs.operations.geography import import_area_codes, import_rate_centers
from tariffs.operations.offices import OfficeForm, import_offices, save_office
from tariffs.operations.price_lists import load_price_list
from tariffs.operations.revisions import obstacles
from tariffs.operations.whole_tariffs import import_tariff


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


class ImportTariff(Action):
    title = "Import a tariff"
    money_effect = "none"
    explanation = (
        "A whole tariff as YAML becomes a draft, which someone else approves in the admin."
    )
    permission = "tariffs.add_tariff"

    file = forms.FileField()
    effective_date = DateField(required=False, help_text="Empty: the date in the file.")
    is_correction = YesNoField(help_text="It may take effect in the past.")
    replaces_draft = YesNoField(help_text="If the tariff has a draft, replace all that is in it.")
    dry_run = YesNoField(help_text="Report, and store nothing.")

    def perform(self) -> dict[str, Any]:
        values = dict(self.cleaned_data)
        is_dry_run = values.pop("dry_run")
        # Whoever replaces a draft's rows is its author, and so cannot approve it.
        with transaction.atomic(), pghistory.context(user=self.user.pk):
            imported = import_tariff(**values, name=values["file"].name, user=self.user)
            found = obstacles(imported.draft, self.today)
            transaction.set_rollback(is_dry_run)
        return {**vars(imported), "obstacles": found}
