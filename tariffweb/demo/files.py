"""The demo's files. Every name is invented, and every number is in the 555-01xx fictional range."""

import random
from datetime import date, timedelta
from typing import NamedTuple

from common.files.spreadsheets import to_csv
from common.periods import Period, midnight


class Customer(NamedTuple):
    name: str
    plan: str
    calls_a_day: int
    term_months: int = 0
    commitment: int = 0
    toll_free: bool = False
    option: str = ""
    customer_class: str = "business"


CUSTOMERS = {
    "D1001": Customer("Example Hardware", "mcleod-switched", 8, 24, 150, toll_free=True),
    "D1002": Customer("Sample Household", "mcleod-residential-2", 3, customer_class="residential"),
    "D1003": Customer("Placeholder Bakery", "snet-plan-a", 4, toll_free=True),
    "D1004": Customer("Fictional Freight", "snet-hvc2-mac", 14, 24, 2400),
    "D1005": Customer("Fictional Freight Depot", "snet-hvc2-mac", 6, 0, 2400),
    "D1006": Customer(
        "Imaginary Clinic", "deltacom-horizon-2", 12, 36, toll_free=True, option="paper_detail"
    ),
    "D1007": Customer("Notional Realty", "deltacom-rewards", 5, 12, 25),
    "D1008": Customer("Pretend Print Shop", "deltacom-aspect-d", 2, option="long_distance_only"),
    "D1009": Customer("Mock Law Office", "deltacom-horizon-1", 6, 12, option="association"),
    "D1010": Customer("Specimen Garage", "snet-hvc2-mmc", 4, 0, 50),
    "D1011": Customer("Make-Believe Motel", "mcleod-long-distance", 3, toll_free=True),
    "D1012": Customer("Hypothetical Florist", "mcleod-dedicated", 3),
    "D1013": Customer("Vanished Ventures", "mcleod-switched", 0, 12, 40),
}
SLOW_PAYERS = ("D1008", "D1010", "D1011", "D1012", "D1013")
OPTIONS = ("paper_detail", "long_distance_only", "association")
CITIES = (("Exampleton", "25991"), ("Sampleville", "25992"))


def _line(area_code: int, account: str) -> str:
    return f"{area_code}55501{60 + int(account[-2:])}"


def account_file(start: date) -> bytes:
    header = ["account", "name", "class", "plan", "start", "address", "city", "zip", "state"]
    header += ["term_months", "commitment", "numbers", "toll_free_numbers", *OPTIONS]
    rows = [
        [
            *(number, each.name, each.customer_class, each.plan, start, f"{place} Example Street"),
            *(*CITIES[place % len(CITIES)], "WV", each.term_months, each.commitment),
            *(_line(304, number), _line(888, number) if each.toll_free else ""),
            *("yes" if each.option == option else "no" for option in OPTIONS),
        ]
        for place, (number, each) in enumerate(CUSTOMERS.items(), start=3)
    ]
    return to_csv([header, *rows])


def call_file(period: Period) -> bytes:
    chance = random.Random(period.start.toordinal())
    rows: list[list[object]] = [["call_id", "from", "to", "answered_at", "seconds", "account_code"]]
    for number, customer in CUSTOMERS.items():
        for _ in range(customer.calls_a_day * period.days):
            at = midnight(
                period.start + timedelta(chance.randrange(period.days)), "America/New_York"
            )
            at += timedelta(seconds=int(chance.triangular(6, 23.9, 13) * 3600))
            ends = [_line(304, number), f"68155501{chance.randrange(100):02}"]
            draw = chance.random()
            if draw < 0.3 and customer.toll_free:
                ends = [ends[1], _line(888, number)]
            elif draw > 0.995:
                ends[1] = "3045551212"
            elif draw > 0.993:
                ends[1] = "2125550100"
            code = chance.choice(["10", "20"]) if number == "D1001" else ""
            seconds = int(chance.expovariate(1 / 170))
            rows.append([f"{period.start:%y%m}-{len(rows)}", *ends, at.isoformat(), seconds, code])
    return to_csv(rows)
