"""The first step: a new tariff from a blank, a copy or a file. And a tariff out to a file."""

from typing import Any, cast

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from common.errors import Refusal
from common.web.fields import DateField
from tariffs.admin.filing.fields import FilingForm
from tariffs.admin.filing.steps import load_filing, step_url
from tariffs.admin.pages import admin_page, show
from tariffs.drafting.yaml_download import yaml_download
from tariffs.models import REVISION_ROWS, Revision, Tariff
from tariffs.operations.whole_tariffs import import_tariff, start_tariff

ZONES = {
    "America/New_York": "Eastern",
    "America/Chicago": "Central",
    "America/Denver": "Mountain",
    "America/Phoenix": "Arizona",
    "America/Los_Angeles": "Pacific",
    "America/Anchorage": "Alaska",
    "Pacific/Honolulu": "Hawaii",
    "America/Puerto_Rico": "Atlantic",
    "Pacific/Guam": "Chamorro",
    "Pacific/Pago_Pago": "Samoa",
}


class StartForm(forms.ModelForm):
    start = forms.ChoiceField(
        label="Start from", help_text="A copy brings its plans, rates, fees and rules."
    )
    effective_date = DateField(label="In force from")
    time_zone = forms.ChoiceField(choices=ZONES.items())

    class Meta:
        model = Tariff
        fields = [
            *("start", "effective_date", "carrier", "legal_name", "number", "state", "time_zone"),
            *("phone", "address", "commission"),
        ]
        labels = {"carrier": "Carrier's short name", "number": "Tariff's name and number"}
        help_texts = {"state": "Two letters, like WV."}
        widgets = {name: forms.Textarea({"rows": 2}) for name in ("address", "commission")}

    def __init__(self, data: Any) -> None:
        super().__init__(data, label_suffix="")
        published = Revision.objects.exclude(published_at=None).select_related("tariff")
        self.latest = {f"copy-{each.tariff.code}": each for each in published}
        cast(forms.ChoiceField, self.fields["start"]).choices = [
            (Tariff.Kind.RETAIL, "A blank tariff for customers"),
            (Tariff.Kind.ACCESS, "A blank access tariff, for carriers"),
            *((key, f"A copy of {each.tariff}") for key, each in self.latest.items()),
        ]

    def clean_state(self) -> str:
        return str(self.cleaned_data["state"]).upper()

    def clean(self) -> dict[str, Any]:
        names = {name: self.cleaned_data.get(name) for name in ("carrier", "number", "state")}
        if same := Tariff.objects.filter(**names).first():
            self.add_error("number", f"{same} is here already. Open it from the admin's index.")
        return self.cleaned_data


def _author(request: HttpRequest) -> User:
    """A whole tariff has rows of every kind."""
    kinds = ["revision", "plan", *(model._meta.model_name for model in REVISION_ROWS)]
    if not request.user.has_perms(f"tariffs.add_{kind}" for kind in kinds):
        raise PermissionDenied
    return cast(User, request.user)


def start(request: HttpRequest) -> HttpResponse:
    user, form = _author(request), StartForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        details = dict(form.cleaned_data)
        origin, day = details.pop("start"), details.pop("effective_date")
        copy_of = form.latest.get(origin)
        details["kind"] = copy_of.tariff.kind if copy_of else origin
        draft = start_tariff(details=details, effective_date=day, copy_of=copy_of, user=user)
        return redirect(step_url("plans", draft.pk))
    return show(request, "filing/start", "File a new tariff", form=form)


class ImportForm(FilingForm):
    file = forms.FileField(label="YAML file")
    effective_date = DateField(
        label="In force from", required=False, help_text="Blank: the date in the file."
    )
    is_correction = forms.BooleanField(
        label="It mends a wrongly entered revision, and may take effect in the past", required=False
    )
    replaces_draft = forms.BooleanField(
        label="If the tariff has a draft, replace all that is in it", required=False
    )


def import_file(request: HttpRequest) -> HttpResponse:
    user, faults = _author(request), []
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        try:
            name = form.cleaned_data["file"].name
            imported = import_tariff(**form.cleaned_data, name=name, user=user)
        except Refusal as refusal:
            faults = str(refusal).splitlines()
        else:
            messages.success(request, f"The file {name} is now a draft.")
            for note in imported.notes:
                messages.warning(request, note)
            return redirect(step_url("review", imported.draft.pk))
    return show(request, "filing/import", "Import a tariff", form=form, faults=faults)


def export_file(request: HttpRequest, key: int) -> HttpResponse:
    return yaml_download(load_filing(key))


PAGES = [
    admin_page("start/", start, "tariffs.add_tariff", "tariff-start"),
    admin_page("import/", import_file, "tariffs.add_tariff", "tariff-import"),
]
