import re
from datetime import date
from typing import IO, Any

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction

from common.errors import Refusal, refuse_rows
from common.files.tabular.forms import cleaned_rows, one_row_each
from common.web.fields import DateField
from tariffs.drafting.rate_files import rate_field
from tariffs.models import PrefixRate, PriceList, Tariff

# What carriers' decks call each column.
NAMES = {
    "prefix": "code codes dial_code dialcode dial_codes dialing_code breakout",
    "npanxx": "npa_nxx",
    "rate": "price cost rate_per_minute rate_min rate_usd price_per_minute interstate inter",
    "destination": "description destination_name name country",
    "initial_seconds": "initial minimum min_duration minimum_duration first_interval",
    "increment_seconds": "increment interval billing_increment next_interval billing",
    "effective_date": "effective effective_from",
}
ALIASES = {alias: column for column, aliases in NAMES.items() for alias in aliases.split()}
SECONDS = r"(?:[1-9][0-9]?|[1-5][0-9]{2}|600)"


class DeckRow(forms.Form):
    # A form has a `prefix` of its own, so it cannot be assigned like the others.
    vars()["prefix"] = forms.CharField(required=False)
    npanxx = forms.CharField(required=False)
    rate = rate_field(required=True)
    destination = forms.CharField(required=False)
    initial_seconds = forms.IntegerField(required=False, min_value=1, max_value=600)
    increment_seconds = forms.RegexField(
        rf"^{SECONDS}(?: *[/+] *{SECONDS})?$",
        required=False,
        error_messages={"invalid": "Enter seconds up to 600, like 6 or 30/6."},
    )
    effective_date = DateField(required=False)

    def clean(self) -> dict[str, Any]:
        row = self.cleaned_data
        given = f"1{row['npanxx']}" if row.get("npanxx") else row.get("prefix", "")
        row["prefix"] = re.sub(r"^(?:\+|011|00)", "", re.sub(r"[ ()'-]", "", given))
        if not re.fullmatch(r"[1-9][0-9]{0,14}", row["prefix"]):
            raise ValidationError({"prefix": "Enter digits that begin with the country code."})
        return row


@transaction.atomic
def load_price_list(
    *,
    file: IO[bytes],
    file_name: str,
    name: str,
    effective_date: date,
    citation: str = "",
    tariff: Tariff | None = None,
    initial_seconds: int = 60,
    increment_seconds: int = 60,
    user: User | None = None,
) -> PriceList:
    """The seconds are for rows that give none."""
    lines = cleaned_rows(file, name=file_name, form=DeckRow({}), aliases=ALIASES)
    refuse_rows(
        [
            f"Line {line}, effective_date: it is not in force until {row['effective_date']}."
            for line, row in lines.items()
            if (row["effective_date"] or date.min) > effective_date
        ],
        source=file_name,
    )
    if not (rows := one_row_each(lines, "prefix", name=file_name)):
        raise Refusal(f"{file_name} has no rates.", field="file")
    price_list = PriceList.objects.create(
        name=name,
        citation=citation or f"Price list {name}",
        tariff=tariff,
        effective_date=effective_date,
        prefixes=len(rows),
        created_by=user,
    )
    rates = []
    for row in rows:
        steps = [int(n) for n in re.findall(r"[0-9]+", row["increment_seconds"])]
        rates.append(
            PrefixRate(
                price_list=price_list,
                prefix=row["prefix"],
                destination=row["destination"][:80],
                rate=row["rate"],
                initial_seconds=row["initial_seconds"] or [*steps, initial_seconds][0],
                increment_seconds=[increment_seconds, *steps][-1],
            )
        )
    PrefixRate.objects.bulk_create(rates, batch_size=5000)
    return price_list
