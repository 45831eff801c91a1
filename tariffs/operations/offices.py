from typing import IO, Any

from django import forms
from django.db import transaction

from common.errors import refuse_rows
from common.tabular.forms import cleaned_rows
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


def save_office(*, office: str, v: int, h: int, area: str = "") -> Office:
    """Adds an office, or corrects it. The next bill puts any earlier mileage right."""
    values: dict[str, Any] = {"v": v, "h": h, "area": area.lower()}
    return Office.objects.update_or_create(code=office.upper(), defaults=values)[0]


@transaction.atomic
def import_offices(*, file: IO[bytes], name: str) -> int:
    rows = cleaned_rows(file, name=name, form=OfficeForm({}))
    first: dict[str, dict[str, Any]] = {}
    refuse_rows(
        [
            f"Line {line}, office: {row['office']} stands earlier with other values."
            for line, row in rows.items()
            if first.setdefault(row["office"].upper(), row) != row
        ],
        source=name,
    )
    for row in first.values():
        save_office(**row)
    return len(first)
