"""Area codes from NANPA's report, and exchanges with their V&H."""

import re
from typing import IO, Any
from unicodedata import normalize

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction

from common.files.tabular.forms import cleaned_rows, kind_of, one_row_each
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from common.web.fields import YesNoField
from tariffs.filed.state_names import is_state, state_code
from tariffs.models import AreaCode, RateCenter

RATE_CENTER_ALIASES = {
    "npanxx": "npa_nxx",
    **dict.fromkeys(("rate_center", "ratecenter", "rc"), "name"),
    **dict.fromkeys(("vertical", "v_coord", "major_v", "rc_v"), "v"),
    **dict.fromkeys(("horizontal", "h_coord", "major_h", "rc_h"), "h"),
}
COORDINATES = [
    Wanted(letter, [f"{letter}|{word}"], also="coord|coordinate|major|rc|rate|center|switch|wire")
    for letter, word in (("v", "vert|vertical"), ("h", "horiz|horizontal"))
]
EXCHANGES = [
    Wanted("npa_nxx", ["npa nxx", "prefix"]),
    Wanted("npa", ["npa", "area code"]),
    Wanted("nxx", ["nxx", "exchange", "co code"], also="code", fits=str.isdigit),
    Wanted("name", ["rate center|centre"], also="name"),
]
HOME = "USA?|UNITEDSTATES(?:OFAMERICA)?"
AREA_CODES = [Wanted("npa_id", ["npa", "area code"]), Wanted("location", ["state"])]


class AreaCodeRow(forms.Form):
    npa_id = forms.RegexField(r"^[2-9][0-9]{2}$")
    use = forms.CharField(required=False)
    location = forms.CharField(required=False)
    country = forms.CharField(required=False)
    assigned = YesNoField()
    in_service = YesNoField()

    def clean(self) -> dict[str, Any]:
        row = self.cleaned_data
        location = state_code(row.get("location", "")).upper()
        # A code that is assigned is taken before its first day, so that its calls are not held.
        is_live = row.get("in_service") or row.get("assigned")
        row["is_placed"] = is_live and row["use"].upper() == "G"
        is_home = re.fullmatch(HOME, re.sub(r"\W", "", normalize("NFKC", row["country"])).upper())
        row["state"] = location if is_home else ""
        # Either slip would make every call to the code an international one.
        is_misplaced = (
            not is_state(location) if is_home else is_state(location) or not row["country"]
        )
        if row["is_placed"] and is_misplaced:
            raise ValidationError(
                {"location": "It needs a country, and a state if, and only if, that is US."}
            )
        return row


@transaction.atomic
def import_area_codes(
    *, file: IO[bytes], name: str, reading: FileReading | None = None
) -> dict[str, int]:
    """Adds or corrects the geographic codes in use. None is removed: old calls may use it."""
    form, reading = AreaCodeRow({}), reading or FileReading()
    kind = kind_of(form, "area codes", AREA_CODES, bears_on_money=False)
    lines = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    rows = one_row_each(lines, "npa_id", name=name)
    if not any(row["is_placed"] for row in rows):
        reading.warnings.append(
            "No code was taken: none has the use G, and is assigned or in service."
        )
    known = dict(AreaCode.objects.values_list("code", "state"))
    changed = [row for row in rows if row["is_placed"] and known.get(row["npa_id"]) != row["state"]]
    for row in changed:
        AreaCode(code=row["npa_id"], state=row["state"]).save()
    in_service = sum(row["in_service"] for row in rows)
    return {"codes": len(rows), "in_service": in_service, "changed": len(changed)}


class RateCenterRow(forms.Form):
    npa_nxx = forms.CharField(required=False)
    npa = forms.CharField(required=False)
    nxx = forms.CharField(required=False)
    name = forms.CharField(required=False)
    v = forms.IntegerField(min_value=0, max_value=32_000)
    h = forms.IntegerField(min_value=0, max_value=32_000)

    def clean(self) -> dict[str, Any]:
        row = self.cleaned_data
        exchange = row.pop("npa", "") + " " + row.pop("nxx", "")
        row["npa_nxx"] = re.sub(r"\.0\b|[ ()/-]", "", row.get("npa_nxx") or exchange)
        if not re.fullmatch(r"[2-9][0-9]{5}", row["npa_nxx"]):
            raise ValidationError({"npa_nxx": "Give six digits, or the columns npa and nxx."})
        return row | {"name": row.get("name", "")[:60]}


@transaction.atomic
def import_rate_centers(*, file: IO[bytes], name: str, reading: FileReading | None = None) -> int:
    form, wanted = RateCenterRow({}), [*EXCHANGES, *COORDINATES]
    kind = kind_of(form, "rate centers", wanted, aliases=RATE_CENTER_ALIASES, bears_on_money=False)
    lines = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    rows = one_row_each(lines, "npa_nxx", name=name)
    RateCenter.objects.bulk_create(
        (RateCenter(**row) for row in rows),
        batch_size=5000,
        update_conflicts=True,
        unique_fields=["npa_nxx"],
        update_fields=["name", "v", "h"],
    )
    return len(rows)
