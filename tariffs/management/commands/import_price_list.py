from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from common.errors import Refusal
from common.running.commands import PlainCommand, add_date_option, opened
from tariffs.models import Tariff
from tariffs.operations.price_lists import load_price_list


class Command(PlainCommand):
    help = "Loads a carrier's rate deck as a price list, in force from the date."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--name", required=True, help="it replaces an earlier list of this name"
        )
        parser.add_argument("--tariff", help="a tariff's code; all customers if absent")
        add_date_option(parser)

    def handle(
        self, *, file: Path, name: str, tariff: str | None, date: date, **options: Any
    ) -> None:
        chosen = Tariff.objects.filter(code=tariff).first()
        if tariff and not chosen:
            raise Refusal(f"There is no tariff “{tariff}”.")
        with opened(file) as content:
            loaded = load_price_list(
                file=content,
                file_name=file.name,
                name=name[:80],
                effective_date=date,
                tariff=chosen,
            )
        self.stdout.write(f"Prefixes loaded: {loaded.prefixes:,}")
