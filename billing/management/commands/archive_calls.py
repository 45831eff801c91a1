from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils import timezone

from billing.operations.archiving import archive_billed_month
from common.running.commands import PlainCommand, iso_date
from rating.operations.archiving import restore_month


class Command(PlainCommand):
    help = "Moves a billed month's calls, once 18 months old, to a gzipped CSV file; or back."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        way = parser.add_mutually_exclusive_group(required=True)
        way.add_argument("--month", type=lambda text: iso_date(f"{text}-01"), metavar="YYYY-MM")
        way.add_argument("--restore", action="store_true")

    def handle(self, *, file: Path, month: Any, **options: Any) -> None:
        if month:
            archive = archive_billed_month(month=month, path=file, today=timezone.localdate())
        else:
            archive = restore_month(path=file)
        verb = "archived" if month else "restored"
        self.stdout.write(f"Calls of {archive.month:%Y-%m} {verb}: {archive.calls:,}")
