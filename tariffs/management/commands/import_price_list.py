from argparse import ArgumentParser
from typing import IO

from common.errors import Refusal
from common.running.commands import FileCommand, add_date_option
from tariffs.models import Tariff
from tariffs.operations.price_lists import load_price_list


class Command(FileCommand):
    help = "Loads a carrier's rate deck as a price list, in force from the date."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--name", required=True, help="it replaces an earlier list of this name"
        )
        parser.add_argument("--tariff", help="a tariff's code; all customers if absent")
        add_date_option(parser)

    def load(self, file: IO[bytes], name: str) -> str:
        code = self.options["tariff"]
        tariff = Tariff.objects.filter(code=code).first()
        if code and not tariff:
            raise Refusal(f"There is no tariff “{code}”.")
        loaded = load_price_list(
            file=file,
            file_name=name,
            name=self.options["name"][:80],
            effective_date=self.options["date"],
            tariff=tariff,
            reading=self.reading,
        )
        return f"Prefixes loaded: {loaded.prefixes:,}"
