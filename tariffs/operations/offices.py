from typing import IO, Any

from django import forms
from django.db import transaction

from common.files.tabular.forms import cleaned_rows, kind_of, one_row_each
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from tariffs.models import Office
from tariffs.models.access import OFFICE_CODE
from tariffs.operations.geography import COORDINATES

WANTED = [
    Wanted("office", ["office", "clli"], also="end|code|clli|id|switch"),
    Wanted("area", ["area"], also="service|serving|rate", default="no area"),
    *COORDINATES,
]


class OfficeForm(forms.Form):
    office = forms.RegexField(
        OFFICE_CODE, strip=True, error_messages={"invalid": "Use up to 30 letters and digits."}
    )
    v = forms.IntegerField(min_value=0, max_value=32_000)
    h = forms.IntegerField(min_value=0, max_value=32_000)
    area = forms.SlugField(
        required=False, max_length=50, help_text="In Minnesota: embarq or citizens. Empty: Qwest's."
    )

    def clean_office(self) -> str:
        if self.cleaned_data["office"].upper() in ("TOTAL", "TOTALS", "SUBTOTAL"):
            raise forms.ValidationError("This is a row of totals, not an office. Remove it.")
        return str(self.cleaned_data["office"])


def save_office(*, office: str, v: int, h: int, area: str = "") -> Office:
    """Adds an office, or corrects it. The next bill puts any earlier mileage right."""
    values: dict[str, Any] = {"v": v, "h": h, "area": area.lower()}
    return Office.objects.update_or_create(code=office.upper(), defaults=values)[0]


@transaction.atomic
def import_offices(*, file: IO[bytes], name: str, reading: FileReading | None = None) -> int:
    form = OfficeForm({})
    kind = kind_of(form, "offices", WANTED)
    lines = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    rows = one_row_each(lines, "office", name=name)
    for row in rows:
        save_office(**row)
    return len(rows)
