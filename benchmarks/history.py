"""A carrier's 36th month against its third. Run `python -m benchmarks.history`.

It uses an embedded database of its own, and removes it.
"""

import argparse
import statistics
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import time_machine

from benchmarks.harness import command, keep_copy, on_copy, peak_megabytes, settle, start, timed
from benchmarks.month import FIRST_MONTH
from common.periods import ONE_DAY, add_months

EARLY = 3


def at_noon(day: date) -> time_machine.travel:
    return time_machine.travel(f"{day} 17:00+00:00")


def live(folder: Path, accounts: int, months: int) -> None:
    """Keeps a copy of the database from the eve of the early bill run, and of the last."""
    from benchmarks.carrier import Carrier
    from tariffweb.running.daily import run_daily

    with at_noon(FIRST_MONTH):
        carrier = Carrier(folder, accounts, FIRST_MONTH)
    for count in range(1, months + 1):
        day = add_months(FIRST_MONTH, count)
        with at_noon(day):
            carrier.load_calls(add_months(day, -1))
            if count in (EARLY, months):
                run_daily(today=day - ONE_DAY)
                settle()
                keep_copy(f"month_{count}")
            if count < months:
                command("run_billing", "--date", day)
        with at_noon(day + timedelta(20)):
            if count < months:
                carrier.live(day)
                run_daily(today=day + timedelta(20))


def measure(count: int) -> dict[str, float]:
    """Seconds for each job on the day of that month's bill run, which comes first."""
    from django.contrib.auth.models import User
    from django.test import Client

    from accounts.models import Account
    from billing.models import Invoice
    from billing.operations.runs import complete_run, plan_run
    from reports.queries.catalogue import REPORTS
    from tariffweb.tasks import daily

    day, client = add_months(FIRST_MONTH, count), Client(SERVER_NAME="localhost")

    def page(*urls: str) -> float:
        def get() -> None:
            for url in urls:
                if (status := client.get(url).status_code) != 200:
                    raise SystemExit(f"{url} answered {status}.")

        get()
        return statistics.median(timed(get) for _ in range(3))

    def preview_carrier() -> None:
        carrier = Account.objects.get(number="D2001")
        complete_run(plan_run(bill_date=day, account=carrier, is_preview=True))

    with on_copy(f"month_{count}"), at_noon(day):
        client.force_login(User.objects.create(username="benchmark", is_superuser=True))
        seconds = {"a carrier's bill": timed(preview_carrier)}
        seconds["bill run"] = timed(partial(command, "run_billing", "--date", day))
        owing = Invoice.objects.filter(date=day).order_by("-past_due").values("account__number")
        seconds["hourly job, the day's first"] = timed(daily)
        seconds["hourly job"] = timed(daily)
        month = f"first_date={add_months(day, -1)}&last_date={day - ONE_DAY}"
        return seconds | {
            "home": page("/"),
            "work queue": page("/tasks/"),
            "account page": page("/accounts/B7/"),
            "the same, never paid": page(f"/accounts/{owing[0]['account__number']}/"),
            "the same, a carrier": page("/accounts/D2001/"),
            "aging": page("/reports/aging/"),
            "the month's reports": page(*(f"/reports/{key}/?{month}" for key in REPORTS)),
        }


def report(months: int, turns: int) -> None:
    """In turns, since a machine's speed drifts."""
    rounds = [(measure(EARLY), measure(months)) for _ in range(turns)]
    print(f"{'':30}{f'month {EARLY}':>10}{f'month {months}':>10}")
    for name in rounds[0][0]:
        early, late = (statistics.median(each[n][name] for each in rounds) for n in (0, 1))
        ratio = statistics.median(now[name] / then[name] for then, now in rounds)
        print(f"{name:30}{early:8.3f} s{late:8.3f} s{ratio:6.2f} ×")
    print(f"{'peak memory':30}{peak_megabytes():7,} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=600)
    parser.add_argument("--months", type=int, default=36)
    parser.add_argument("--turns", type=int, default=5)
    parser.add_argument("--keep", type=Path, help="a folder to build in, or to use again")
    options = parser.parse_args()
    folder = start(options.keep)
    if not (built := folder / "built").exists():
        command("setup")
        live(folder, options.accounts, options.months)
        built.touch()
    report(options.months, options.turns)


if __name__ == "__main__":
    main()
