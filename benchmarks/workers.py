"""One bill run by one Celery worker, and by two. Run `python -m benchmarks.workers`."""

import os
import subprocess
import sys
import time
from contextlib import ExitStack
from datetime import date
from functools import partial
from typing import Any

from benchmarks.files import write_accounts, write_calls
from benchmarks.harness import command, settle, start, timed
from benchmarks.month import FIRST_MONTH

WORKER = [
    sys.executable,
    "-m",
    "celery",
    "--quiet",
    "--app",
    "tariffweb",
    "worker",
    "--concurrency=1",
]


def use_copy(name: str) -> str:
    """Moves this process to a fresh copy of the loaded database, and gives its URL."""
    from django.db import connection

    from tariffweb.running.embedded.database import database_url

    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {name} TEMPLATE postgres")
    connection.close()
    connection.settings_dict["NAME"] = name
    return database_url().removesuffix("postgres") + name


def bill(celery: Any) -> None:
    from billing.operations.runs import MOST_WORKERS, plan_run

    run = plan_run(bill_date=date(2026, 4, 1))
    for _ in range(MOST_WORKERS):
        celery.send_task("billing.bill_chunk", [run.pk])
    while not run.is_finished:
        time.sleep(0.1)
        run.refresh_from_db()


def main() -> None:
    from celery import Celery

    from tariffweb.running.embedded.broker import embedded_broker

    folder, seconds = start(), {}
    command("setup")
    command("import_accounts", write_accounts(folder / "accounts.csv", 10_000))
    command("import_calls", write_calls(folder / "calls.csv", 1_000_000, 10_000, FIRST_MONTH))
    settle()
    for count in (1, 2):
        with ExitStack() as stack:
            broker = stack.enter_context(embedded_broker())
            variables = os.environ | {"DATABASE_URL": use_copy(f"run{count}"), "REDIS_URL": broker}
            for number in range(count):
                worker = subprocess.Popen([*WORKER, f"--hostname={number}"], env=variables)
                stack.enter_context(worker)
                stack.callback(worker.terminate)
            celery = stack.enter_context(Celery(broker=broker, set_as_current=False))
            while len(celery.control.ping()) < count:
                time.sleep(0.5)
            seconds[count] = timed(partial(bill, celery))
    print(
        f"One worker {seconds[1]:.1f} s; two {seconds[2]:.1f} s; gain "
        f"{seconds[1] / seconds[2]:.2f} ×"
    )


if __name__ == "__main__":
    main()
