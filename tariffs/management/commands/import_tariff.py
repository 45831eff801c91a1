from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.db import transaction
from django.utils import timezone

from common.running.commands import PlainCommand, iso_date, opened
from tariffs.operations.revisions import obstacles
from tariffs.operations.whole_tariffs import import_tariff


class Command(PlainCommand):
    help = "Makes a draft of a whole tariff from YAML. It is approved in the admin."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--date", type=iso_date, help="in force from; the file's if absent")
        parser.add_argument("--correction", action="store_true", help="it may be dated in the past")
        parser.add_argument("--replace-draft", action="store_true", help="if the tariff has one")
        parser.add_argument("--dry-run", action="store_true", help="report, and store nothing")

    def handle(self, *, file: Path, date: date | None, dry_run: bool, **options: Any) -> None:
        with opened(file) as content, transaction.atomic():
            imported = import_tariff(
                file=content,
                name=file.name,
                effective_date=date,
                is_correction=options["correction"],
                replaces_draft=options["replace_draft"],
            )
            found = obstacles(imported.draft, timezone.localdate())
            transaction.set_rollback(dry_run)
        self.stdout.write(f"{'Would save' if dry_run else 'Saved'} {imported.draft}.")
        for line in (*imported.notes, *(f"Before it can be published: {each}" for each in found)):
            self.stdout.write(line)
