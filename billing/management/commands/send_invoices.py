from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.db import transaction
from django.utils import timezone

from accounts.models import Account
from billing.documents.invoice_pdf import batch_pdf
from billing.models import BillRun
from billing.operations.delivery import make_print_batch, release_mail, send_emails, waiting
from common.errors import Refusal
from common.models import Activity
from common.running.commands import PlainCommand, iso_date


class Command(PlainCommand):
    help = "E-mails the invoices that wait for that, and can gather the rest into one PDF."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--print-to", type=Path, metavar="FILE", help="make a print batch")
        parser.add_argument(
            "--release", type=iso_date, metavar="DATE", help="first release that date's held runs"
        )

    def handle(self, *, print_to: Path | None, release: date | None = None, **options: Any) -> None:
        if release:
            self._release(release)
        handled = sum(iter(lambda: send_emails(now=timezone.now()), 0))
        self.stdout.write(f"E-mails handled: {handled:,}")
        if print_to:
            # If the file cannot be written, nothing is marked as sent.
            with transaction.atomic():
                batch = make_print_batch(now=timezone.now())
                print_to.write_bytes(batch_pdf(batch))
            self.stdout.write(f"{batch}: {batch.deliveries.count():,} in {print_to}")
        if stuck := waiting(Account.Delivery.EMAIL).order_by("-error", "pk").first():
            raise Refusal(
                stuck.error or "E-mail is waiting, but no mail server or sender is set up."
            )

    @transaction.atomic
    def _release(self, day: date) -> None:
        if not (runs := BillRun.objects.filter(date=day, mail_is_held=True)):
            raise Refusal(f"No run dated {day} has its mail held.")
        for run in runs:
            Activity.objects.create(action="Release the mail", subject=str(release_mail(run=run)))
