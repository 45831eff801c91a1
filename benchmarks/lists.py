"""The first page of every list and report at a large carrier, against the demo's.

Run `python -m benchmarks.lists`. With `--months 36 --against-month 3`, the carrier's last month is
held against its third. The books are made by the product's own commands, and no month is closed.
"""

import argparse
import re
from datetime import date, timedelta
from pathlib import Path

import time_machine

from benchmarks.files import write_accounts, write_calls
from benchmarks.harness import command, peak_megabytes, settle, start
from benchmarks.month import FIRST_MONTH
from benchmarks.pages import DEMO, Side, compare, every_list, keep_as_demo, use_database
from common.periods import add_months

DEMO_DAY = date(2026, 2, 27)
CALLS_AN_ACCOUNT = 10


def late_in(months: int) -> date:
    """A day by which that many months are billed and paid."""
    return add_months(FIRST_MONTH, months) + timedelta(days=26)


def with_deposits(path: Path) -> Path:
    header, *rows = path.read_text().splitlines()
    rows = [f"{row},{'100.00,2026-03-01' if n % 10 == 4 else ','}" for n, row in enumerate(rows)]
    path.write_text("\n".join([f"{header},deposit,deposit_date", *rows]))
    return path


def write_payments(path: Path, bill_date: date) -> Path:
    """Nine in ten pay, over twenty days."""
    from billing.models import Invoice

    bills = Invoice.objects.filter(date=bill_date, balance__gt=0, account__number__startswith="B")
    owed = bills.order_by("account").values_list("account__number", "balance")
    rows = [
        f"{account},{bill_date + timedelta(days=1 + n * 20 // len(owed))},{balance},{n}"
        for n, (account, balance) in enumerate(owed)
        if int(account[1:]) % 10 != 7
    ]
    path.write_text("\n".join(["account,date,amount,reference", *rows]))
    return path


def build(folder: Path, accounts: int, months: int, against_month: int) -> None:
    from tariffweb.demo import load_demo

    with time_machine.travel(DEMO_DAY + timedelta(days=1)):
        load_demo(today=DEMO_DAY)
        if not against_month:
            keep_as_demo()
        command("import_accounts", with_deposits(write_accounts(folder / "accounts.csv", accounts)))
    for count in range(1, months + 1):
        month, bill_date = add_months(FIRST_MONTH, count - 1), add_months(FIRST_MONTH, count)
        with time_machine.travel(late_in(count)):
            calls = write_calls(folder / "calls.csv", CALLS_AN_ACCOUNT * accounts, accounts, month)
            command("import_calls", calls)
            command("run_billing", "--date", bill_date)
            command("import_payments", write_payments(folder / "payments.csv", bill_date))
        if count == against_month:
            keep_as_demo()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=10_000)
    parser.add_argument("--months", type=int, default=3, help="billed and paid")
    parser.add_argument("--against-month", type=int, default=0, help="in place of the demo")
    parser.add_argument("--only", default="", help="a pattern that the addresses must hold")
    parser.add_argument("--keep", type=Path, help="a folder for the books, to measure them again")
    options = parser.parse_args()
    folder = start(options.keep)
    from django.conf import settings
    from django.db import connection

    command("setup")
    if not (built := folder / "built").exists():
        build(folder, options.accounts, options.months, options.against_month)
        built.touch()
    first_day = late_in(options.against_month) if options.against_month else DEMO_DAY
    sides = Side(DEMO, first_day), Side(connection.settings_dict["NAME"], late_in(options.months))
    for side in sides:
        use_database(side.database)
        with time_machine.travel(side.today + timedelta(days=1)):
            _catch_up()
    # Pages hand work over only if there is a broker. Its jobs are run and timed here.
    settings.CELERY_BROKER_URL = "memory://"
    print(f"{'':58}{'before':>9}{'now':>9}{'in SQL':>9}{'ratio':>7}")
    for url, before, now in compare([x for x in every_list() if re.search(options.only, x)], sides):
        times = "".join(f"{1000 * x:6.0f} ms" for x in (before.seconds, now.seconds, now.in_sql))
        job = f"  after a job of {now.job:.1f} s (before: {before.job:.1f})" if now.job else ""
        print(f"{url:58}{times}{now.seconds / before.seconds:7.1f}{job}", flush=True)
    print(f"Peak memory: {peak_megabytes():,} MB")


def _catch_up() -> None:
    """Does what beat does every minute."""
    from billing.operations.run_summaries import summarise_finished_runs
    from reports.operations.totals import add_up_new_entries
    from tariffweb.tasks import refresh

    command("migrate")
    add_up_new_entries()
    summarise_finished_runs()
    refresh()
    settle()


if __name__ == "__main__":
    main()
