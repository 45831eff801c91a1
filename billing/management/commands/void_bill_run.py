from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.db import transaction

from billing.models import BillRun, BillRunItem, Invoice
from billing.operations.voiding import complete_void, runs_to_void, start_void
from common.errors import Refusal
from common.models import Activity
from common.money import dollars, total
from common.running.commands import PlainCommand, iso_date


class Command(PlainCommand):
    help = "Voids the bill runs of one date, latest first. Run again, it goes on where it stopped."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--date", type=iso_date, required=True, help="the runs' bill date")
        parser.add_argument("--reason", default="Issued in error", help="shown on the credit notes")

    def handle(self, *, date: date, reason: str, **options: Any) -> None:
        if not BillRun.objects.filter(date=date, is_preview=False).exists():
            raise Refusal(f"No bill run is dated {date}.")
        if len(reason) > 200:
            raise Refusal("--reason may have at most 200 characters.")
        # All are stopped first, so that none bills or mails while another is being voided.
        with transaction.atomic():
            runs = [start_void(run=run, reason=reason) for run in runs_to_void(date)]
            for run in runs:
                Activity.objects.create(
                    action="Void the run", subject=str(run), values={"reason": reason}
                )
        void = Invoice.objects.filter(run__in=runs).exclude(undoing=None)
        before = set(void.values_list("pk", flat=True))
        for run in runs:
            complete_void(run, self._show_progress)
        amounts = [
            amount for pk, amount in void.values_list("pk", "new_charges") if pk not in before
        ]
        self.stdout.write(f"Invoices voided: {len(amounts):,}, for {dollars(total(amounts))}")
        kept = BillRunItem.objects.filter(run__in=runs, status=BillRunItem.Status.KEPT)
        if kept := kept.select_related("account").order_by("account__number"):
            raise Refusal(
                "\n".join(f"{item.account.number} was not voided: {item.reason}" for item in kept)
            )

    def _show_progress(self, run: BillRun) -> None:
        if left := run.items.filter(status=BillRunItem.Status.TO_VOID).count():
            self.note(f"{left:,} accounts to go")
