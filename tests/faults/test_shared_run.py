"""A large `run_billing` starts more processes, which share its accounts."""

from contextlib import ExitStack, closing
from datetime import date

from benchmarks.files import write_accounts
from billing.operations.runs import ACCOUNTS_A_CHUNK, plan_run
from billing.queries.audit import check_books
from tests.builders import command
from tests.faults.test_faults import BILL, Site
from tests.processes import MANAGE, connect, database_copy, wait_for, working_in

ACCOUNTS = ACCOUNTS_A_CHUNK + 5


def test_a_second_process_bills_what_the_first_has_not_reached_and_nobody_twice(
    django_db_setup, django_db_blocker, tmp_path
):
    with database_copy("shared") as name, ExitStack() as stack:
        stack.enter_context(django_db_blocker.unblock())
        stack.enter_context(working_in(name))
        command("import_accounts", write_accounts(tmp_path / "accounts.csv", ACCOUNTS))
        site, counts = Site(name, stack, None), "SELECT count(*) FROM billing_invoice"
        others = plan_run(bill_date=date(2026, 4, 1))
        command("run_billing", "--join", others.pk, "2020-01-01T00:00:00+00:00")
        assert site.rows(counts) == [(0,)]

        with closing(connect(name)) as session:
            # Whichever process takes the first chunk waits here.
            session.execute("BEGIN; SELECT FROM accounts_account ORDER BY id LIMIT 1 FOR SHARE")
            process = site.start(*MANAGE, *BILL, "--processes", "2")
            wait_for(lambda: site.rows(counts) == [(5,)])
        assert process.wait() == 0
        each_once = "SELECT count(*), count(DISTINCT account_id) FROM billing_invoice"
        assert (site.rows(each_once), check_books()) == ([(ACCOUNTS, ACCOUNTS)], [])
