from argparse import SUPPRESS, ArgumentParser
from datetime import date, datetime
from typing import Any

from django.utils import timezone

from billing.models import BillRun, BillRunItem
from billing.operations.runs import plan_run
from billing.operations.sharing import complete_together, join_run, usual_processes
from billing.queries.invoices import runs_with_counts
from common.errors import Refusal
from common.money import dollars
from common.running.commands import PlainCommand, add_date_option


class Command(PlainCommand):
    help = "Issues an invoice for each cycle that ended before the date and has none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_date_option(parser)
        parser.add_argument("--cycle-day", type=int, choices=range(1, 32), metavar="DAY")
        parser.add_argument("--preview", action="store_true", help="work out the bills; issue none")
        parser.add_argument(
            "--processes", type=int, metavar="N", help="default: one a core, for a large run"
        )
        parser.add_argument("--join", nargs=2, help=SUPPRESS)

    def handle(self, *, date: date, cycle_day: int | None, preview: bool, **options: Any) -> None:
        if joined := options.get("join"):
            return join_run(run_id=int(joined[0]), created_at=datetime.fromisoformat(joined[1]))
        if date > timezone.localdate() and not preview:
            self.note(
                f"Warning: {date} is in the future. No invoice is mailed before that day. If it is "
                f"a slip, undo it with: void_bill_run --date {date}"
            )
        planned = plan_run(bill_date=date, cycle_day=cycle_day, is_preview=preview)
        processes = options.get("processes") or usual_processes(planned)
        complete_together(planned, processes=processes, progress=self._show_progress)
        run = runs_with_counts().get(pk=planned.pk)
        items = run.items.select_related("account").order_by("account__number")
        for item in items.filter(is_unusual=True):
            why = item.reason or (
                f"{dollars(item.amount)} is far from its usual {dollars(item.usual_amount)}."
            )
            self.note(f"{item.account.number}: {why}")
        verb = "to issue" if preview else "issued"
        self.stdout.write(f"Invoices {verb}: {run.invoice_count:,}, for {dollars(run.amount)}")
        if run.mail_is_held and run.invoice_count:
            self.note(f"Its mail is held. Release it with: send_invoices --release {date}")
        if failed := items.filter(status=BillRunItem.Status.SET_ASIDE):
            raise Refusal(
                "\n".join(f"{item.account.number} was set aside: {item.reason}" for item in failed)
            )

    def _show_progress(self, run: BillRun) -> None:
        if waiting := run.items.filter(status=BillRunItem.Status.WAITING).count():
            self.note(f"{waiting:,} accounts to go")
