from argparse import ArgumentParser
from typing import Any

from common.running.commands import PlainCommand
from tariffs.drafting.whole_tariff import WholeTariff
from tariffs.drafting.yaml_writing import tariff_yaml
from tariffs.queries import filings_of, find_revision


class Command(PlainCommand):
    help = "Writes a whole tariff as YAML, which import_tariff reads."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("code", help="the tariff's code")
        parser.add_argument("--revision", type=int, help="its number; the latest if absent")

    def handle(self, *, code: str, revision: int | None, **options: Any) -> None:
        (filing,) = filings_of([find_revision(code, revision)])
        self.stdout.write(tariff_yaml(WholeTariff.of(filing)))
