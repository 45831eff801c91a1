"""How a bill run slows as accounts age. Run `python -m benchmarks.history`."""

from functools import partial

from benchmarks.files import write_accounts, write_calls
from benchmarks.harness import command, settle, start, timed
from benchmarks.month import FIRST_MONTH
from common.periods import add_months

ACCOUNTS, CALLS, MONTHS = 500, 50_000, 12


def main() -> None:
    """Nobody pays, so late charges pile up: the most history that a year can hold."""
    folder = start()
    command("setup")
    command("import_accounts", write_accounts(folder / "accounts.csv", ACCOUNTS))
    for count in range(MONTHS):
        month = add_months(FIRST_MONTH, count)
        command("import_calls", write_calls(folder / "calls.csv", CALLS, ACCOUNTS, month))
        settle()
        seconds = timed(partial(command, "run_billing", "--date", add_months(month, 1)))
        print(f"Bill {count + 1:2}{seconds:7.2f} s")


if __name__ == "__main__":
    main()
