from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from common.running.commands import PlainCommand
from tariffweb.running.backups import restore
from tariffweb.running.installation import set_up


class Command(PlainCommand):
    help = "Loads a backup into an empty database, and brings it up to this release."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        self.note(f"Restoring {file} ...")
        restore(file)
        set_up(progress=self.note)
        self.stdout.write(f"Restored from {file}.")
