"""A month of calls on mixed plans, timed against a bare COPY of the same file.

Run `python -m benchmarks.month`. It uses an embedded database of its own, and removes it.
"""

import argparse
import atexit
import os
import resource
import shutil
import tempfile
import time
from collections.abc import Callable
from datetime import date
from pathlib import Path

import django

from benchmarks.files import write_accounts, write_calls


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def bare_copy(path: Path) -> None:
    from django.db import connection

    with connection.cursor() as cursor, path.open("rb") as file:
        cursor.execute("DROP TABLE IF EXISTS bare")
        cursor.execute("CREATE TABLE bare (a text, b text, c text, at timestamptz, seconds int)")
        with cursor.copy("COPY bare FROM STDIN (FORMAT csv, HEADER)") as copy:
            while block := file.read(2**20):
                copy.write(block)


def measure(folder: Path, calls: int, accounts: int) -> None:
    from django.core.management import call_command

    call_command("setup")
    call_command("import_accounts", write_accounts(folder / "accounts.csv", accounts))
    path = write_calls(folder / "calls.csv", calls, accounts, date(2026, 3, 1))
    bare = sorted(timed(lambda: bare_copy(path)) for _ in range(3))[1]
    steps: dict[str, Callable[[], object]] = {
        "import": lambda: call_command("import_calls", path),
        "the same file again": lambda: call_command("import_calls", path),
        "bill run": lambda: call_command("run_billing", "--date", "2026-04-01"),
        "check_books": lambda: call_command("check_books"),
    }
    results = {"bare COPY (median of 3)": bare} | {
        name: timed(step) for name, step in steps.items()
    }
    for name, seconds in results.items():
        print(f"{name:24} {seconds:7.2f} s {seconds / bare:6.1f} × bare")
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024:,} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=1_000_000)
    parser.add_argument("--accounts", type=int, default=10_000)
    options = parser.parse_args()
    folder = tempfile.mkdtemp(prefix="tariffweb-benchmark-")
    # Registered first, so that it runs after the database has stopped.
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    os.environ.pop("DATABASE_URL", None)
    os.environ.update(TARIFFWEB_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="tariffweb.settings")
    django.setup()
    measure(Path(folder), options.calls, options.accounts)


if __name__ == "__main__":
    main()
