"""The demo's two carrier customers."""

import io
import random
from datetime import date, timedelta
from decimal import Decimal

from accounts.operations.carriers import set_joint_user
from accounts.operations.circuit_orders import order_circuit
from accounts.operations.importing import import_accounts
from common.files.spreadsheets import to_csv
from common.periods import Period, midnight
from tariffs.models import Tariff
from tariffs.operations.offices import save_office

# Account, name, plan, town, state, area code, office, and V&H of the office and the wire center.
CARRIERS = [
    (
        "D2001",
        "Example Long Lines",
        "mcleod-mn-access",
        "Sample Lake",
        "MN",
        612,
        "DEMOMN01",
        (5781, 4525),
        (5752, 4547),
    ),
    (
        "D2002",
        "Sample Interexchange",
        "uslec-wv-access",
        "Sampleville",
        "WV",
        304,
        "DEMOWV01",
        (6152, 2174),
        (6212, 2299),
    ),
]
RECORDS_A_DAY = 40


def open_carriers(start: date) -> None:
    header = ["account", "name", "class", "plan", "start", "address", "city", "state", "zip"]
    header += ["term_months", "piu", "opvu", "wire_center_v", "wire_center_h"]
    for number, name, plan, city, state, _, code, (v, h), wire_center in CARRIERS:
        row = [
            number,
            name,
            "carrier",
            plan,
            start,
            "1 Example Way",
            city,
            state,
            "99999",
            24,
            30,
            10,
            *wire_center,
        ]
        (account,) = import_accounts(file=io.BytesIO(to_csv([header, row])), name="demo")
        Tariff.objects.filter(pk=account.tariff_id, ocn="").update(ocn="DEMO")
        if state == "WV":
            set_joint_user(account=account, name="Example Reseller", percent=Decimal(10))
        office = save_office(office=code, v=v, h=h)
        order_circuit(
            account=account,
            fee_code="entrance-ds1",
            order_date=start,
            start_date=start,
            circuit="DEMO-1",
            office=office,
        )


def access_file(period: Period) -> bytes:
    chance = random.Random(period.start.toordinal())
    rows: list[list[object]] = [
        [
            "call_id",
            "from",
            "to",
            "answered_at",
            "seconds",
            "account",
            "office",
            "direction",
            "route",
        ]
    ]
    for number, *_, area_code, office, _, _ in CARRIERS:
        for _ in range(RECORDS_A_DAY * period.days):
            at = midnight(period.start, "America/Chicago") + timedelta(
                seconds=chance.randrange(period.days * 86_400 - 7200)
            )
            direction = chance.choice(["originating", "originating", "terminating"])
            far = chance.choice(
                [area_code] * 4 + [212, 800 if direction == "originating" else area_code]
            )
            ends = [f"{code}55501{chance.randrange(50):02}" for code in (area_code, far)]
            ends = ends if direction == "originating" else ends[::-1]
            seconds = 1 + int(chance.expovariate(1 / 400))
            rows.append(
                [
                    f"x{period.start:%y%m}-{len(rows)}",
                    *ends,
                    at.isoformat(),
                    seconds,
                    number,
                    office,
                    direction,
                    "tandem",
                ]
            )
    return to_csv(rows)
