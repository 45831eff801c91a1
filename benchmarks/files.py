import random
from collections.abc import Container
from datetime import date, datetime, timedelta
from pathlib import Path

from common.periods import add_months

# Plan, term and commitment. A fifth of the accounts are on time-of-day rates.
PLANS = [
    *("snet-plan-a,,", "snet-plan-a,,", "snet-hvc2-mac,24,2400", "snet-hvc2-mmc,,50"),
    *("mcleod-switched,24,100", "mcleod-dedicated,,", "mcleod-residential-2,,"),
    *("deltacom-horizon-1,12,", "deltacom-aspect-d,,", "deltacom-rewards,12,25"),
]


def write_accounts(path: Path, accounts: int) -> Path:
    with path.open("w") as file:
        file.write("account,name,class,plan,term_months,commitment,start,address,city,state,zip,")
        file.write("numbers,toll_free_numbers\n")
        for n in range(accounts):
            toll_free = 8882000000 + n if n % 3 == 0 else ""
            file.write(
                f"B{n},Example {n},business,{PLANS[n % len(PLANS)]},2026-03-01,1 Example St,"
            )
            file.write(f"Exampleton,WV,25991,{3042000000 + n},{toll_free}\n")
    return path


def write_calls(
    path: Path, calls: int, accounts: int, month: date, silent: Container[int] = ()
) -> Path:
    """In order of time, as a switch writes them. The `silent` accounts make none."""
    chance = random.Random(month.toordinal())
    start = datetime.fromisoformat(f"{month}T05:00:00+00:00")
    seconds = (add_months(month, 1) - month).days * 86_400 - 3600
    with path.open("w") as file:
        file.write("call_id,from,to,answered_at,seconds\n")
        for n in range(calls):
            account = chance.randrange(accounts)
            if account in silent:
                continue
            ends = 3042000000 + account, 6812000000 + chance.randrange(7_000_000)
            if account % 3 == 0 and chance.random() < 0.3:
                ends = ends[1], 8882000000 + account
            at = start + timedelta(seconds=n * seconds // calls)
            file.write(
                f"c{n},{ends[0]},{ends[1]},{at.isoformat()},{int(chance.expovariate(1 / 180))}\n"
            )
    return path
