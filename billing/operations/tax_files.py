"""Loads tax rates from a table, with the checks that the admin makes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO, Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import connection, transaction

from billing.models import TaxRate
from billing.models.taxes import TAXABLE_KINDS, TaxLevel, quarter_of, usually_taxed
from common.errors import refuse_rows
from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from common.periods import ONE_DAY
from common.web.fields import CodeField, DateField, MoneyField, WordsField, YesNoField
from tariffs.models import CustomerClass, Jurisdiction

WANTED = (
    Wanted("name", ["name", "tax|surcharge", "description"], also="tax"),
    Wanted("citation", ["citation|statute|authority|law"]),
    Wanted("level", also="tax"),
    Wanted("start", ["start|effective|from|first|begin"], also="date|day"),
    Wanted("end", ["end|through|thru|last"], also="date|day"),
    Wanted("zip_codes", ["zips?"], also="codes?"),
    Wanted("class", also="customer"),
    Wanted("percent", ["percent|percentage|pct"], also="rate|tax"),
    Wanted("per_line", ["line"], also="amount|fee|rate"),
    Wanted("per_bill", ["bill"], also="amount|fee|rate"),
    Wanted("most_lines", ["most|max|maximum|cap lines?"]),
    Wanted("most_per_bill", ["most|max|maximum|cap bill"], also="amount"),
    Wanted("usf", also="is"),
    Wanted("retroactive", also="is"),
)
# By column, the field that has another name.
FIELDS = {
    "start": "start_date",
    "end": "end_date",
    "class": "customer_class",
    "usf": "is_usf",
    "retroactive": "is_retroactive",
}
COLUMNS = {name: column for column, name in FIELDS.items()}
KINDS = [str(code) for code, _ in TAXABLE_KINDS]


class _Percentage(MoneyField):
    def __init__(self, places: int) -> None:
        digits = {"decimal_places": places, "max_digits": places + 3}
        super().__init__(required=False, min_value=0, max_value=100, **digits)

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.rstrip("% ") if isinstance(value, str) else value)


class _Name(forms.CharField):
    """Taxes and cities are matched by name, so an odd space must not make another."""

    def to_python(self, value: Any) -> str:
        return " ".join((super().to_python(value) or "").split())


class _RateRow(forms.Form):
    name = _Name(max_length=80)
    citation = forms.CharField(max_length=120)
    level = CodeField(choices=TaxLevel.choices)
    start = DateField()
    end = DateField(required=False)
    state = forms.RegexField(
        r"^[A-Za-z]{2}$", required=False, error_messages={"invalid": "Enter its two letters."}
    )
    city = _Name(max_length=60, required=False)
    zip_codes = WordsField(r"[0-9]{5}", "a five-digit ZIP code")
    jurisdiction = CodeField(choices=Jurisdiction.choices, required=False)
    percent = _Percentage(4)
    per_bill = MoneyField(required=False, min_value=0)
    per_line = MoneyField(required=False, min_value=0)
    most_lines = forms.IntegerField(required=False, min_value=1, max_value=1_000_000)
    most_per_bill = MoneyField(required=False)
    kinds = WordsField(f"(?i){'|'.join(KINDS)}", f"one of {', '.join(KINDS)}")
    also_taxes = _Name(required=False)
    usf = YesNoField()
    interstate_share = _Percentage(2)
    retroactive = YesNoField()

    def __init__(self) -> None:
        super().__init__({})
        self.fields["class"] = CodeField(choices=CustomerClass.choices, required=False)

    def clean(self) -> None:
        values = self.cleaned_data
        if values.get("usf") and values.get("percent", 0) is None:
            self.add_error("percent", "Enter the factor, or 0 to charge none.")


@dataclass(frozen=True)
class TaxRateImport:
    added: int
    ended: int
    duplicates: int
    reading: dict[str, Any] | None = field(default=None, compare=False)


@transaction.atomic
def import_tax_rates(
    *, file: IO[bytes], name: str, reading: FileReading | None = None
) -> TaxRateImport:
    """All rows or none. A later rate ends the same tax's open-ended one."""
    form, reading = _RateRow(), reading or FileReading()
    kind = kind_of(form, "tax-rates", WANTED)
    rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    with connection.cursor() as cursor:
        # No constraint keeps two imports at once from storing one rate twice.
        cursor.execute("LOCK billing_taxrate IN SHARE ROW EXCLUSIVE MODE")
    rates = {line: _rate(row) for line, row in rows.items()}
    seen = list(TaxRate.objects.all())
    for rate in rates.values():
        rate.spell_as(seen)
        seen.append(rate)
    known = {each.name for each in seen}
    added, ended, problems = 0, 0, []
    for line, rate in sorted(rates.items(), key=lambda each: each[1].start_date):
        if any(_is_same(rate, twin) for twin in rate.twins()):
            continue
        before = rate.twins().filter(end_date=None, start_date__lt=rate.start_date)
        ended += before.update(end_date=rate.start_date)
        if found := [f"Line {line}{each}" for each in _problems(rate, known)]:
            problems += found
            continue
        rate.save()
        added += 1
        if rate.is_usf and 0 < rate.percent < 1:
            reading.warnings.append(
                f"Line {line}: the factor is read as {rate.percent}%. For 37.6%, write 37.6."
            )
    refuse_rows(problems, source=name)
    return TaxRateImport(added, ended, len(rates) - added, reading.as_json())


def _rate(row: dict[str, Any]) -> TaxRate:
    given = {FIELDS.get(column, column): value for column, value in row.items() if value}
    rate = TaxRate(**given)
    rate.state = rate.state.upper()
    rate.kinds = [each.lower() for each in row["kinds"]] or usually_taxed()
    rate.also_taxes = [*filter(None, map(str.strip, re.split("[;|]", row["also_taxes"])))]
    if row["end"]:
        rate.end_date = row["end"] + ONE_DAY
    elif rate.is_usf:
        rate.end_date = quarter_of(rate.start_date).end
    return rate


def _is_same(rate: TaxRate, stored: TaxRate) -> bool:
    """Of twins. A row with no end is the same as its rate that a later one has ended."""
    apart = {"id", "zip_codes"} if rate.end_date else {"id", "zip_codes", "end_date"}
    names = (each.name for each in TaxRate._meta.concrete_fields if each.name not in apart)
    return all(getattr(rate, name) == getattr(stored, name) for name in names)


def _problems(rate: TaxRate, known: set[str]) -> Iterator[str]:
    for other in rate.also_taxes:
        if other not in known:
            yield f", also_taxes: There is no tax called “{other[:80]}”."
    try:
        rate.full_clean()
    except ValidationError as error:
        for name, texts in error.message_dict.items():
            column = "" if name == NON_FIELD_ERRORS else f", {COLUMNS.get(name, name)}"
            yield from (f"{column}: {each}" for each in texts)
