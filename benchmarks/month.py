"""A month of calls on mixed plans, timed against a bare COPY of the same file.

Run `python -m benchmarks.month`. It uses an embedded database of its own, and removes it.
"""

import argparse
import statistics
from datetime import date
from pathlib import Path

from benchmarks.files import write_accounts, write_calls
from benchmarks.harness import command, peak_megabytes, settle, start, stolen_seconds, timed
from benchmarks.pages import against_demo, keep_as_demo
from common.periods import add_months

FIRST_MONTH = date(2026, 3, 1)
PDFS = 200


def bare_copy(path: Path) -> None:
    from django.db import connection

    with connection.cursor() as cursor, path.open("rb") as file:
        cursor.execute("DROP TABLE IF EXISTS bare")
        cursor.execute("CREATE TABLE bare (a text, b text, c text, at timestamptz, seconds int)")
        with cursor.copy("COPY bare FROM STDIN (FORMAT csv, HEADER)") as copy:
            while block := file.read(2**20):
                copy.write(block)


def measure(folder: Path, calls: int, accounts: int, earlier_months: int = 0) -> None:
    from tariffweb.demo import load_demo

    command("setup")
    load_demo(today=date(2026, 2, 27))
    settle()
    keep_as_demo()
    customers = write_accounts(folder / "accounts.csv", accounts)
    print(f"{'import_accounts':22}{timed(lambda: command('import_accounts', customers)):8.2f} s")
    path, month = folder / "calls.csv", add_months(FIRST_MONTH, earlier_months)

    def step(name: str, *words: object) -> None:
        settle()
        before, seconds = stolen_seconds(), timed(lambda: command(*words))
        print(
            f"{name:22}{seconds:8.2f} s{seconds / bare:6.1f} × bare{calls / seconds:10,.0f} calls/s"
            f"{(stolen_seconds() - before) / seconds:6.0%} stolen"
        )

    for stored in range(earlier_months + 1):
        write_calls(path, calls, accounts, add_months(FIRST_MONTH, stored))
        settle()
        bare = statistics.median(timed(lambda: bare_copy(path)) for _ in range(3))
        print(f"{'bare COPY':22}{bare:8.2f} s")
        step(f"import, month {stored + 1}", "import_calls", path)
    step("the same file again", "import_calls", path)
    if not earlier_months:
        step("bill run", "run_billing", "--date", add_months(month, 1))
        step("check_books", "check_books")
        print(f"{'PDFs':22}{PDFS / timed(draw_pdfs):8.0f} a second")
    for name, (seconds, ratio) in against_demo().items():
        print(f"{name:22}{seconds * 1000:8.1f} ms{ratio:5.1f} × the demo")
    print(f"{'peak memory':22}{peak_megabytes():8,} MB")


def draw_pdfs() -> None:
    from billing.documents.invoice_pdf import invoice_pdf
    from billing.models import Invoice

    for invoice in Invoice.objects.select_related("account")[:PDFS]:
        invoice_pdf(invoice)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=1_000_000)
    parser.add_argument("--accounts", type=int, default=10_000)
    parser.add_argument("--earlier-months", type=int, default=0, help="to import first")
    options = parser.parse_args()
    measure(start(), options.calls, options.accounts, options.earlier_months)


if __name__ == "__main__":
    main()
