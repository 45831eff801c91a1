from argparse import ArgumentParser, ArgumentTypeError
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone

from billing.queries.closings import first_open_date
from common.errors import Refusal
from common.models import Activity
from common.running.commands import PlainCommand
from reports.actions import CloseMonth, MonthField, ReopenMonth
from reports.operations.closing import check_month, close_month, reopen_month


def _month(text: str) -> date:
    try:
        return MonthField().clean(text)
    except ValidationError:
        raise ArgumentTypeError(f"“{text}” is not a month like 2026-03") from None


class Command(PlainCommand):
    help = "Runs the checklist, and closes a month and any open one before it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("month", type=_month, metavar="YYYY-MM")
        way = parser.add_mutually_exclusive_group()
        way.add_argument("--dry-run", action="store_true", help="only run the checklist")
        way.add_argument("--strict", action="store_true", help="refuse unless it is all clear")
        way.add_argument("--force", action="store_true", help="even if the books do not agree")
        way.add_argument("--reopen", metavar="REASON", help="undo its closing, and later ones")

    def handle(self, *, month: date, reopen: str | None, **options: Any) -> None:
        if reopen is not None:
            self._reopen(month, reopen.strip())
        elif month < first_open_date():
            self.stdout.write(f"{month:%B %Y} is closed already.")
        elif options["dry_run"]:
            for check in check_month(month=month, today=timezone.localdate()).checks:
                self.stdout.write("\n  ".join([str(check), *check.examples]))
            self.note("This was a dry run: nothing was closed.")
        else:
            self._close(month, strict=options["strict"], force=options["force"])

    @transaction.atomic
    def _close(self, month: date, *, strict: bool, force: bool) -> None:
        closing = close_month(month=month, today=timezone.localdate(), despite_differences=force)
        if strict and closing.outstanding:
            raise Refusal("\n".join(["Nothing was closed:", *closing.outstanding]))
        Activity.objects.create(action=CloseMonth.title, subject=str(closing))
        for each in closing.outstanding:
            self.note(f"Warning: {each}")
        self.stdout.write(f"{closing} is closed.")

    @transaction.atomic
    def _reopen(self, month: date, reason: str) -> None:
        if not 0 < len(reason) <= 200:
            raise Refusal("Give the reason for reopening it, in at most 200 characters.")
        reopening = reopen_month(month=month, reason=reason)
        Activity.objects.create(
            action=ReopenMonth.title, subject=str(reopening), values={"reason": reason}
        )
        self.stdout.write(f"{reopening} is open again.")
