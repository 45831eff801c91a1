"""A void, a month's close and an account load, each killed with some of its rows written."""

from contextlib import ExitStack, closing
from datetime import date

import pytest
from django.contrib.auth.models import User
from django.test import Client

from benchmarks.files import write_accounts, write_calls
from billing.operations.voiding import ACCOUNTS_A_CHUNK
from billing.queries.audit import check_books
from common.models import Activity, Job
from conversion.models import Load
from reports.queries.catalogue import REPORTS
from tests.builders import command
from tests.faults.test_faults import BILL, Site, kill
from tests.processes import MANAGE, connect, database_copy, wait_for, working_in
from tests.reports.scenes import every_report, month

ACCOUNTS = ACCOUNTS_A_CHUNK + 5
WAITING = (
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
)


@pytest.fixture(scope="module")
def billed(django_db_setup, django_db_blocker, tmp_path_factory):
    folder = tmp_path_factory.mktemp("killed")
    calls = write_calls(folder / "calls.csv", 10 * ACCOUNTS, ACCOUNTS, date(2026, 3, 1))
    with database_copy("billed") as name:
        with django_db_blocker.unblock(), working_in(name):
            command("import_accounts", write_accounts(folder / "accounts.csv", ACCOUNTS))
            command("import_calls", calls)
            command(*BILL)
        yield name, calls


@pytest.fixture
def site(billed, django_db_blocker):
    with database_copy("killed", billed[0]) as name, ExitStack() as stack:
        stack.enter_context(django_db_blocker.unblock())
        stack.enter_context(working_in(name))
        yield Site(name, stack, billed[1])


def test_a_killed_void_keeps_its_finished_chunks_and_goes_on_from_there(site):
    void = ("void_bill_run", "--date", "2026-04-01")
    kinds = "SELECT kind, count(*), count(undoing_id) FROM billing_invoice GROUP BY 1 ORDER BY 1"
    with closing(connect(site.database)) as session:
        # The last account's, so that four before it in its chunk are mirrored and not committed.
        session.execute(
            "BEGIN; SELECT FROM billing_invoice ORDER BY account_id DESC LIMIT 1 FOR UPDATE"
        )
        process = site.start(*MANAGE, *void)
        wait_for(lambda: site.rows(WAITING))
        kill(process)
    first = ACCOUNTS_A_CHUNK
    assert site.rows(kinds) == [("bill", ACCOUNTS, first), ("credit_note", first, first)]
    assert check_books() == []

    assert command(*void).startswith("Invoices voided: 5,")
    assert site.rows(kinds) == [("bill", ACCOUNTS, ACCOUNTS), ("credit_note", ACCOUNTS, ACCOUNTS)]
    balances = "SELECT DISTINCT sum(amount) FROM billing_posting GROUP BY ledger_account"
    assert (site.rows(balances), check_books()) == ([(0,)], [])


def test_a_killed_close_leaves_the_month_open_and_the_next_freezes_the_same_reports(site):
    before, close = every_report("2026-04"), ("close_month", "2026-04")
    # Written last, after the closing and all its reports.
    with site.stopping_at("common_activity") as reached:
        process = site.start(*MANAGE, *close)
        reached()
        kill(process)
    assert site.rows("SELECT FROM billing_monthclosing UNION SELECT FROM reports_frozenrow") == []

    assert command(*close) == "April 2026 is closed.\n"
    assert REPORTS["aging"].table(month("2026-04")).is_frozen
    assert (len(before["aging"]), every_report("2026-04")) == (ACCOUNTS, before)


def test_an_account_load_shows_its_progress_outlives_its_worker_and_is_made_once(site, settings):
    settings.CELERY_BROKER_URL, more = "memory://", 1000
    header, *rows = (
        write_accounts(file := site.calls.with_name("more.csv"), ACCOUNTS + more)
        .read_text()
        .splitlines(keepends=True)
    )
    file.write_text("".join([header, *rows[ACCOUNTS:]]))
    client = Client()
    client.force_login(User.objects.create(username="boss", is_superuser=True))
    # No worker hears that message, so it is the sweep that finds the job.
    with file.open("rb") as content:
        url = client.post("/import-accounts/", {"file": content}).url
    assert "Waiting for a worker" in client.get(url).text

    # The record of the load is written after its accounts.
    with site.stopping_at("conversion_load") as reached:
        worker = site.start_worker()
        reached()
        assert "Storing 1,000 rows" in client.get(url).text
        kill(worker)
    assert site.rows("SELECT count(*) FROM accounts_account") == [(ACCOUNTS,)]

    site.start_worker()
    site.wait_until_done("common_job")
    assert "Opened 1000 accounts." in client.get(url).text
    assert site.rows("SELECT count(*) FROM accounts_account") == [(ACCOUNTS + more,)]
    logged = Activity.objects.filter(action="Import accounts", user__username="boss")
    assert (Job.objects.get().tries, Load.objects.count(), logged.count()) == (2, 2, 1)
    assert check_books() == []
