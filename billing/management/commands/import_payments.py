from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from billing.operations.payments import import_payments
from common.commands import PlainCommand, opened
from common.money import dollars


class Command(PlainCommand):
    help = "Posts a file of account, date, amount, reference: all rows or none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        with opened(file) as content:
            result = import_payments(file=content, name=file.name)
        self.stdout.write(
            f"Payments posted: {result.posted:,}, for {dollars(result.amount)}. Duplicates "
            f"skipped: {result.duplicates:,}."
        )
