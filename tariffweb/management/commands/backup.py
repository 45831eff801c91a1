from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from common.running.commands import PlainCommand
from tariffweb.running.backups import back_up


class Command(PlainCommand):
    help = "Writes the whole database to one new file, while work goes on."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        back_up(file)
        self.stdout.write(f"Backed up to {file}.")
