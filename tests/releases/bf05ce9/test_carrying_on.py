"""Work goes on from the history in history.py. The amounts are worked from the tariffs."""

from pathlib import Path

import pytest
import time_machine

from accounts.models import Account
from billing.queries.audit import check_books
from billing.queries.balances import balance_of
from billing.queries.due import standing_open_items
from common.models import Approval
from rating.models import Call, CallImport
from rating.operations.importing import import_upload
from tests.builders import D, command, pay
from tests.processes import working_in
from tests.releases.d174849 import test_carrying_on as first
from tests.releases.d174849.test_carrying_on import (
    CITY_TAX,
    HORIZON,
    MONTHLY_FEE,
    STATE_TAX,
    SWITCHED,
    UNMET,
    charged,
)

pytestmark = pytest.mark.django_db
HERE = Path(__file__).parent
# McLeodUSA §4.2.3, as corrected from April 1: 100 minutes at $0.109, where $0.119 was filed.
DEDICATED = D("10.90")

# The run of June 1 that was voided has left nothing behind.
JUNE = first.JUNE | {
    **dict.fromkeys(first.FINISHED, 0),
    # This release billed these two rightly the first time, and has nothing to put right.
    "PROMOTED": HORIZON + D("60.61"),
    "EARLY-NOTICE-BILLED": 0,
    "EARLY-NOTICE-UNBILLED": HORIZON + UNMET,
    # May, and April put right.
    "CHANGED-BILLED": DEDICATED + (DEDICATED - first.DEDICATED),
    "CHANGED-UNBILLED": DEDICATED + 8 * MONTHLY_FEE,
    "D3001": SWITCHED + STATE_TAX + CITY_TAX,
    # Its closing was withdrawn, and with it the charge for leaving.
    "STAYED": MONTHLY_FEE,
    # The same minutes as CARRIER-WV's, and no circuit.
    "CARRIER-TRUNK": first.JUNE["CARRIER-WV"] - first.CIRCUITS,
}
JULY = first.JULY | {"STAYED": MONTHLY_FEE, "EARLY-NOTICE-BILLED": 0, "EARLY-NOTICE-UNBILLED": 0}


@pytest.fixture(scope="module", autouse=True)
def old_books(upgrade, django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), working_in(upgrade(HERE.name).name):
        yield


def test_the_next_two_bills_of_every_kind_of_account_are_what_the_tariffs_say():
    june, accounts = charged("2026-06-01"), Account.objects.all()
    assert {each.number: june[each.number] for each in accounts} == JUNE
    for account in accounts:
        if (owed := balance_of(account)) > 0:
            pay(account, owed, "2026-06-10")
    july = charged("2026-07-01")
    assert {number: july[number] for number in JULY} == JULY


@time_machine.travel("2026-05-21 15:00:00+00:00")
def test_a_request_that_was_waiting_for_a_second_person_is_approved(signed_in):
    old_bill = standing_open_items().get()
    request = Approval.objects.get(status="pending", account="D3001")
    path = f"/api/v1/approvals/{request.pk}/decide/"
    assert signed_in("Supervisor", "second").post(path, {"decision": "approve"}).status_code == 200
    assert (old_bill.account.due_date_changes.get().due_date - old_bill.due_date).days == 15


def test_the_releases_call_archive_is_restored():
    calls = Call.objects.of_accounts([Account.objects.get(number="ARCHIVED").pk])
    assert not calls.exists()
    command("archive_calls", HERE / "calls-2024-01.csv.gz", "--restore")
    # Three calls of ten minutes at $0.219.
    assert ([call.cents for call in calls], check_books()) == ([219] * 3, [])


def test_a_file_that_was_waiting_for_a_worker_is_imported():
    waiting = CallImport.objects.get(status="waiting")
    import_upload(import_id=waiting.pk)
    waiting.refresh_from_db()
    assert (waiting.status, waiting.rated, waiting.amount) == ("done", 1, D("2.19"))
