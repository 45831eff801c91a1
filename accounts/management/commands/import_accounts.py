from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from accounts.operations.importing import import_accounts
from common.commands import PlainCommand, opened


class Command(PlainCommand):
    help = "Opens accounts with their contracts and numbers: all rows or none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        with opened(file) as content:
            accounts = import_accounts(file=content, name=file.name)
        self.stdout.write(f"Accounts opened: {len(accounts):,}")
