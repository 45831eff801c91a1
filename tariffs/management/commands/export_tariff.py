from argparse import ArgumentParser
from typing import Any

from common.errors import Refusal
from common.running.commands import PlainCommand
from tariffs.drafting.whole_tariff import WholeTariff
from tariffs.drafting.yaml_writing import tariff_yaml
from tariffs.models import Revision, Tariff
from tariffs.queries import filings_of


class Command(PlainCommand):
    help = "Writes a whole tariff as YAML, which import_tariff reads."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("code", help="the tariff's code")
        parser.add_argument("--revision", type=int, help="its number; the latest if absent")

    def handle(self, *, code: str, revision: int | None, **options: Any) -> None:
        (filing,) = filings_of([_find(code, revision)])
        self.stdout.write(tariff_yaml(WholeTariff.of(filing)))


def _find(code: str, number: int | None) -> Revision:
    """Unless one is named, the latest published; for a tariff with none, its draft."""
    if not (tariff := Tariff.objects.filter(code=code).first()):
        codes = ", ".join(Tariff.objects.values_list("code", flat=True))
        raise Refusal(f"There is no tariff “{code}”. Choose from: {codes}.")
    revisions = tariff.revisions.all()
    found = revisions.exclude(published_at=None).last() or revisions.last()
    if number is not None:
        found = next((each for each in revisions if each.number == number), None)
    if found is None:
        raise Refusal(f"{tariff} has no revision{'' if number is None else f' {number}'}.")
    return found
