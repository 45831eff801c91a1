"""Time and memory to draw a 100,000-call invoice. Run `python -m benchmarks.long_invoice`."""

import subprocess
import sys

from benchmarks.files import write_accounts, write_calls
from benchmarks.harness import command, start
from benchmarks.month import FIRST_MONTH

# In a process of its own, whose memory the import has not touched.
DRAW = """
import psutil, time
from billing.documents.invoice_pdf import invoice_pdf
invoice, start = Invoice.objects.get(), time.perf_counter()
before = psutil.Process().memory_info().rss >> 20
size = len(invoice_pdf(invoice)) >> 20
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM")).split()[1]
print(f"{time.perf_counter() - start:.1f} s for a {size} MB file")
print(f"memory {before} MB before, {int(peak) >> 10} MB at most")
"""


def main() -> None:
    folder = start()
    command("setup")
    command("import_accounts", write_accounts(folder / "accounts.csv", 1))
    command("import_calls", write_calls(folder / "calls.csv", 100_000, 1, FIRST_MONTH))
    command("run_billing", "--date", "2026-04-01")
    subprocess.run([sys.executable, "-m", "django", "shell", "-v0", "--command", DRAW], check=True)


if __name__ == "__main__":
    main()
