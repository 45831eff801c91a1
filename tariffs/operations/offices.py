from typing import IO, Any

from django import forms
from django.db import transaction

from common.files.tabular.forms import cleaned_rows, one_row_each
from tariffs.models import Office
from tariffs.models.access import OFFICE_CODE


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
def import_offices(*, file: IO[bytes], name: str) -> int:
    rows = one_row_each(cleaned_rows(file, name=name, form=OfficeForm({})), "office", name=name)
    for row in rows:
        save_office(**row)
    return len(rows)
