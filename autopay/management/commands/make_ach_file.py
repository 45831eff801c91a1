from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.utils import timezone

from autopay.operations.saving import save_days_file, unfetched_files
from common.errors import Refusal
from common.running.commands import PlainCommand, add_date_option


class Command(PlainCommand):
    help = "Writes the debits that are due by the next banking day, as a NACHA file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        add_date_option(parser)

    def handle(self, *, file: Path, date: date, **options: Any) -> None:
        now = timezone.now()
        made = save_days_file(path=file, day=date, now=now)
        self.stdout.write(made.summary)
        if made.file and made.file.created_at < now:
            self.note(f"{made.file} was made by another run, which did not finish. Send it once.")
        for other in unfetched_files().defer("sealed"):
            self.note(f"Warning: {other} has not been written out. Download or withdraw it.")
        if made.warning:
            raise Refusal(made.warning)
