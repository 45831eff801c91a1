from datetime import date
from typing import IO

from django.contrib.auth.models import User
from django.db import transaction

from common.files.tabular.report import FileReading
from tariffs.decks.reading import read_deck
from tariffs.models import PrefixRate, PriceList, Tariff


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
    reading: FileReading | None = None,
) -> PriceList:
    """The seconds are for rows that give none."""
    reading, steps = reading or FileReading(), (initial_seconds, increment_seconds)
    rates = read_deck(file, name=file_name, day=effective_date, steps=steps, reading=reading)
    replaced = PriceList.objects.filter(
        name=name, tariff=tariff, effective_date__lte=effective_date
    ).first()
    if replaced and (kept := _kept_meanwhile(replaced, rates, effective_date)):
        reading.notes.append(f"Rates kept from {replaced} until their new ones: {len(kept):,}.")
        rates += kept
    price_list = PriceList.objects.create(
        name=name,
        citation=citation or f"Price list {name}",
        tariff=tariff,
        effective_date=effective_date,
        prefixes=len({rate.prefix for rate in rates}),
        reading=reading.as_json(),
        created_by=user,
    )
    for rate in rates:
        rate.price_list = price_list
    PrefixRate.objects.bulk_create(rates, batch_size=5000)
    return price_list


def _kept_meanwhile(replaced: PriceList, rates: list[PrefixRate], day: date) -> list[PrefixRate]:
    """A deck gives notice of a rise by dating it ahead. Until then the old rate stands."""
    begins: dict[str, date] = {}
    for rate in rates:
        begins[rate.prefix] = min(rate.start_date or day, begins.get(rate.prefix, date.max))
    later = {prefix: start for prefix, start in begins.items() if start > day}
    kept = [
        old
        for old in replaced.rates.filter(prefix__in=later).exclude(end_date__lte=day)
        if (old.start_date or day) < later[old.prefix]
    ]
    for old in kept:
        old.pk, old.end_date = None, min(old.end_date or date.max, later[old.prefix])
    return kept
