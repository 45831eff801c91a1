"""Fills the stored database. It runs on the release's own code.

First comes the whole history of d174849, as this release stores it. On its last day, May 20, 2026,
staff then use what this release added.
"""

import io
from datetime import date

from django.contrib.auth.models import User
from django.utils import timezone

from accounts.operations.contacts import add_bill_address
from billing.models import LedgerAccount
from billing.operations import changes, voiding
from billing.operations.design import change_design
from billing.operations.runs import complete_run, plan_run
from common.files.tabular.kept_maps import keep_map
from common.files.tabular.report import FileReading
from common.models import WaitingUpload
from conversion.operations.comparing import compare_bills
from conversion.operations.loads import SentFile
from disputes.operations import notice_batches, notices
from rating.operations.trunk_groups import save_trunk_group
from reports.operations.closing import close_month, reopen_month
from reports.operations.ledger_codes import set_ledger_code
from tariffweb.demo.moving_in import stage_moving_in
from tariffweb.demo.slips import stage_slips
from tests.builders import command
from tests.histories.scenes import correct_rates
from tests.releases.d174849 import history as first
from tests.releases.d174849.history import _call, _close, _import, _open, _the

MAY, JUNE = date(2026, 5, 1), date(2026, 6, 1)


def make(folder, clock):
    first.make(folder, clock)
    today = timezone.localdate()
    _new_accounts(today)
    _slips(today)
    _office_work(today)


def _new_accounts(today):
    """D3001 moves in. One payment of it is corrected, and a new due date waits for approval."""
    stage_moving_in(today)
    stage_slips(today)
    add_bill_address(account=_the("D3001"), email="", postal="PO Box 1\nExampleton", day=today)
    _open({"STAYED": first.MCLEOD_TERM, "CARRIER-TRUNK": first.US_LEC}, MAY)
    save_trunk_group(account="CARRIER-TRUNK", trunk_group="1201", office="EXAMPLE1", route="direct")
    _import(
        _call("D3001", "2026-05-07", 100),
        _call("STAYED", "2026-05-07", 100),
        _call("CARRIER-TRUNK", "2026-05-07", 1000) | {"trunk_group": "1201"},
    )


def _slips(today):
    _close("STAYED", "2026-05-31", today)
    changes.withdraw_closing(account=_the("STAYED"), day=today, reason="Wrong customer")
    correct_rates(_the("CHANGED-BILLED"), "4.2.3", "2026-04-01", initial_rate="0.109")
    command("rerate_corrections")
    too_soon = complete_run(plan_run(bill_date=JUNE))
    voided = voiding.complete_void(voiding.start_void(run=too_soon, reason="Too soon"))
    assert {each.status for each in voided.items.all()} == {"voided"}


def _office_work(today):
    clerk = User.objects.get(username="clerk")
    change_design(message="Thank you.", logo=None)
    old_bills = SentFile(io.BytesIO(b"account,amount\nD3001,23.22\n"), "old.csv", FileReading())
    compare_bills(file=old_bills, day=JUNE)
    keep_map(old_bills.reading, file_name=old_bills.name, user=clerk)
    WaitingUpload.objects.create(token="example", user=clerk, name="a.csv", content=b"account\n")
    if not notice_batches.due_notices(today).exists():
        notices.draft_notice(account=_the("DISPUTE-DENIED"), day=today)
    notice_batches.send_due_notices(today=today)
    set_ledger_code(ledger_account=LedgerAccount.CASH, code="10100", name="Operating account")
    close_month(month=date(2024, 3, 1), today=today)
    reopen_month(month=date(2024, 3, 1), reason="Closed too soon")
