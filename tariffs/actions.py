from django import forms
from django.urls import reverse

from common.actions import Action
from tariffs.models import Office
from tariffs.operations.offices import OfficeForm, import_offices, save_office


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
