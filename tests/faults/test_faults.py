"""Real processes, disturbed in mid-transaction. Each must end with an undisturbed run's books.

A table lock holds a process at a known point, so that no fault depends on timing.
"""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager
from datetime import date

import psycopg
import pytest
from aiosmtpd.controller import Controller
from django.db import connection

from benchmarks.files import write_accounts, write_calls
from tariffweb.running.embedded.broker import Broker
from tariffweb.running.embedded.database import embedded_server, revive_database
from tests.builders import command
from tests.processes import (
    MANAGE,
    ROOT,
    connect,
    database_copy,
    environment,
    manage,
    wait_for,
    working_in,
)

pytestmark = pytest.mark.usefixtures("committing")
# More than one chunk of a bill run.
ACCOUNTS, CALLS = 420, 6000
BILL = ("run_billing", "--date", "2026-04-01")
# Written after the calls, and after the invoices, in the same transactions.
MID_IMPORT, MID_BILL_RUN = "rating_usagetotal", "billing_posting"
QUEUE_IMPORT = (
    "from rating.operations.receiving import queue_file; queue_file(file=open({!r}, 'rb'), "
    "name='calls')"
)
QUEUE_RUN = (
    "import datetime; from billing.operations import runs; "
    "runs.queue_run(runs.plan_run(bill_date=datetime.date(2026, 4, 1)))"
)
BOOKS = """
    SELECT a.number, i.sequence, l.kind, l.description, l.amount FROM billing_invoiceline l
    JOIN billing_invoice i ON i.id = invoice_id JOIN accounts_account a ON a.id = i.account_id
    UNION ALL SELECT 'calls', count(*), '', '', sum(cents) FROM rating_call
    UNION ALL SELECT 'invoices', count(*), '', '', max(number) FROM billing_invoice
    UNION ALL SELECT 'ledger', 0, ledger_account, '', sum(amount) FROM billing_posting GROUP BY 3
    ORDER BY 1, 2, 3, 4, 5
"""


class Site:
    """One database, and the processes started against it."""

    def __init__(self, database, stack, calls):
        self.database, self.stack, self.calls = database, stack, calls
        self.variables = environment(database, TARIFFWEB_SWEEP_SECONDS="1")

    def manage(self, *words):
        return manage(self.variables, *words)

    def command(self, *words):
        """In this process, for work that meets no fault."""
        with working_in(self.database):
            return command(*words)

    def start(self, *arguments):
        process = subprocess.Popen(
            list(map(str, arguments)), env=self.variables, cwd=ROOT, start_new_session=True
        )
        self.stack.callback(kill, process)
        return process

    def start_worker(self):
        if "REDIS_URL" not in self.variables:
            self.broker = self.stack.enter_context(closing(Broker()))
            self.variables["REDIS_URL"] = self.broker.url
        schedule = ["--beat", "--schedule", self.calls.with_name(f"beat-{self.database}")]
        celery = [sys.executable, "-m", "celery", "--quiet", "--app", "tariffweb", "worker"]
        return self.start(
            *celery, "--concurrency=1", "--without-mingle", "--without-gossip", *schedule
        )

    def rows(self, query):
        with connect(self.database) as session:
            cursor = session.execute(query)
            return cursor.fetchall() if cursor.description is not None else None

    @contextmanager
    def stopping_at(self, table):
        """Yields a function that waits until that many processes stand at a lock."""
        waiting = (
            "SELECT FROM pg_stat_activity WHERE datname = current_database() AND "
            "wait_event_type = 'Lock'"
        )
        with closing(connect(self.database)) as session:
            session.execute(f"BEGIN; LOCK {table} IN SHARE MODE")
            yield lambda count=1: wait_for(lambda: len(self.rows(waiting)) >= count)

    def wait_until_done(self, table):
        wait_for(lambda: self.rows(f"SELECT DISTINCT status FROM {table}") == [("done",)])

    def books(self):
        assert self.command("check_books") == "The books agree.\n"
        return self.rows(BOOKS)


def kill(process):
    if process.poll() is None:
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


@pytest.fixture(scope="module")
def opened(django_db_setup, django_db_blocker, tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    with database_copy("opened") as name:
        with django_db_blocker.unblock(), working_in(name):
            command("import_accounts", write_accounts(folder / "a.csv", ACCOUNTS))
        yield name, write_calls(folder / "calls.csv", CALLS, ACCOUNTS, date(2026, 3, 1))


@pytest.fixture(scope="module")
def undisturbed(opened, django_db_blocker):
    with database_copy("calm", opened[0]) as name, ExitStack() as stack:
        site = Site(name, stack, opened[1])
        with django_db_blocker.unblock():
            site.command("import_calls", site.calls)
            site.command(*BILL)
            site.expected = site.books()
        assert {("calls", CALLS), ("invoices", ACCOUNTS)} <= {row[:2] for row in site.expected}
        yield site


@pytest.fixture
def site(opened):
    with database_copy("faulty", opened[0]) as name, ExitStack() as stack:
        yield Site(name, stack, opened[1])


def queue_both(site, disturb):
    """An import and then a bill run go to the worker, and each is disturbed half way."""
    for table, script, work in (
        (MID_IMPORT, QUEUE_IMPORT.format(str(site.calls)), "rating_callimport"),
        (MID_BILL_RUN, QUEUE_RUN, "billing_billrun"),
    ):
        with site.stopping_at(table) as reached:
            site.manage("shell", "--command", script)
            reached()
            disturb()
        site.wait_until_done(work)


def test_a_worker_is_killed_and_the_broker_restarts_empty(site, undisturbed):
    workers = [site.start_worker()]

    def lose_everything():
        kill(workers.pop())
        site.broker.restart()
        workers.append(site.start_worker())

    queue_both(site, lose_everything)
    assert site.books() == undisturbed.expected


def test_the_broker_is_down_when_work_is_asked_for_and_the_worker_lives_through_it(
    site, undisturbed
):
    site.start_worker()
    site.manage("shell", "--command", QUEUE_IMPORT.format(str(site.calls)))
    site.wait_until_done("rating_callimport")
    site.broker._server.terminate()
    site.manage("shell", "--command", QUEUE_RUN)
    site.broker.revive()
    site.wait_until_done("billing_billrun")
    assert site.books() == undisturbed.expected


@pytest.mark.skipif("DATABASE_URL" in os.environ, reason="the server is not the tests' own")
def test_postgresql_crashes_and_restarts_under_a_worker(site, undisturbed):
    def crash():
        connection.close()
        postmaster = embedded_server().get_postmaster_info()
        os.kill(postmaster.pid, signal.SIGQUIT)
        wait_for(lambda: not postmaster.is_running())
        revive_database()

    site.start_worker()
    queue_both(site, crash)
    assert site.books() == undisturbed.expected


def test_killed_commands_are_finished_by_the_worker(site, undisturbed):
    site.start_worker()
    for table, words, work in (
        (MID_IMPORT, ("import_calls", site.calls), "rating_callimport"),
        (MID_BILL_RUN, BILL, "billing_billrun"),
    ):
        with site.stopping_at(table) as reached:
            process = site.start(*MANAGE, *words)
            reached()
            kill(process)
        site.wait_until_done(work)
    assert site.books() == undisturbed.expected


def test_two_imports_of_one_file_and_then_two_bill_runs_at_once(site, undisturbed):
    for table, words in ((MID_IMPORT, ("import_calls", site.calls)), (MID_BILL_RUN, BILL)):
        with site.stopping_at(table) as reached:
            both = [site.start(*MANAGE, *words) for _ in range(2)]
            reached(2)
        assert [process.wait() for process in both] == [0, 0]
    assert site.books() == undisturbed.expected


def test_an_import_during_a_bill_run_is_billed_once_on_one_side_of_it(site, undisturbed):
    with site.stopping_at(MID_BILL_RUN) as reached:
        run = site.start(*MANAGE, *BILL)
        reached()
        site.manage("import_calls", site.calls)
    assert run.wait() == 0
    owed = "SELECT account_id, sum(new_charges) FROM billing_invoice GROUP BY 1 ORDER BY 1"
    assert site.rows(owed) != undisturbed.rows(owed)
    with database_copy("later", undisturbed.database) as name:
        calm = Site(name, site.stack, site.calls)
        for each in (site, calm):
            # April's bill carries what March's missed. Late charges would rest on different bills.
            each.command("run_billing", "--date", "2026-05-01")
        charges = """
            SELECT account_id, sum(amount) FROM billing_invoiceline
            JOIN billing_invoice i ON i.id = invoice_id
            WHERE taxed_as <> 'late_fee' GROUP BY 1 ORDER BY 1
        """
        assert site.rows(charges) == calm.rows(charges)
    assert site.command("check_books") == "The books agree.\n"


def test_bills_wait_for_the_mail_server_and_each_goes_once(site, undisturbed):
    class Inbox(list):
        async def handle_DATA(self, server, session, envelope):
            self.extend(envelope.rcpt_tos)
            return "250 OK"

    site.rows("UPDATE common_company SET email = 'bills@example.com'")
    site.rows(
        "UPDATE accounts_account SET delivery = 'email', email = number || '@example.com' "
        "WHERE number IN ('B1', 'B2')"
    )
    # Bound but not listening: the port is ours, and refuses connections.
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        port = reserved.getsockname()[1]
        site.variables |= {
            "TARIFFWEB_SMTP_HOST": "127.0.0.1",
            "TARIFFWEB_SMTP_PORT": str(port),
            "TARIFFWEB_SMTP_TLS": "no",
        }
        site.start_worker()
        site.command("import_calls", site.calls)
        site.manage(*BILL)
        wait_for(
            lambda: site.rows("SELECT FROM billing_delivery WHERE error LIKE '%did not answer%'")
        )
    server = Controller(inbox := Inbox(), hostname="127.0.0.1", port=port)
    server.start()
    site.stack.callback(server.stop)
    wait_for(
        lambda: (
            not site.rows("SELECT FROM billing_delivery WHERE method = 'email' AND sent_at IS NULL")
        )
    )
    assert (sorted(inbox), site.books()) == (
        ["B1@example.com", "B2@example.com"],
        undisturbed.expected,
    )


def test_a_backup_restores_whole_and_only_into_an_empty_database(undisturbed, tmp_path):
    undisturbed.manage("backup", tmp_path / "all.dump")
    with database_copy("restored", "template0") as name, ExitStack() as stack:
        restored = Site(name, stack, undisturbed.calls)
        restored.manage("restore", tmp_path / "all.dump")
        assert restored.books() == undisturbed.expected
        assert (
            json.loads(restored.command("import_calls", restored.calls, "--json"))["duplicates"]
            == CALLS
        )
        with pytest.raises(psycopg.Error, match="Cannot update"):
            restored.rows("UPDATE billing_invoice SET balance = 0")
        with pytest.raises(subprocess.CalledProcessError):
            restored.manage("restore", tmp_path / "all.dump")
