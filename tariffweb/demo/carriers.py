"""The demo's two carrier customers."""

import io
import random
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from accounts.operations.carriers import set_joint_user
from accounts.operations.circuit_orders import order_circuit
from accounts.operations.importing import import_accounts
from common.files.spreadsheets import to_csv
from common.periods import Period, midnight
from rating.intake.formats import emi, ribbon
from rating.operations.importing import import_file
from rating.operations.trunk_groups import save_trunk_group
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
TRUNKS = {
    "D2001": {"trunk_group": "1201", "cic": "9901"},
    "D2002": {"trunk_group": "SAMPLE-IXC", "cic": "9902"},
}
OWN_TRUNK_GROUP = "END-OFFICE"
RECORDS_A_DAY = 40
ZONE = "America/Chicago"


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
        save_trunk_group(
            account=number,
            office=code,
            route="tandem",
            tandem_owner="third_party",
            **TRUNKS[number],
        )
    save_trunk_group(account="", trunk_group=OWN_TRUNK_GROUP, start=start)


class Traffic(NamedTuple):
    at: datetime
    is_originating: bool
    calling: str
    called: str
    tenths: int


def _traffic(
    period: Period, area_code: int, records_a_day: int = RECORDS_A_DAY
) -> Iterator[Traffic]:
    chance = random.Random(period.start.toordinal() + area_code)
    for _ in range(records_a_day * period.days):
        after = timedelta(seconds=chance.randrange(period.days * 86_400 - 7200))
        is_originating = chance.random() < 2 / 3
        far = chance.choice([area_code] * 4 + [212, 800 if is_originating else area_code])
        ends = [f"{code}55501{chance.randrange(50):02}" for code in (area_code, far)]
        calling, called = ends if is_originating else ends[::-1]
        tenths = 10 + int(chance.expovariate(1 / 4000))
        yield Traffic(midnight(period.start, ZONE) + after, is_originating, calling, called, tenths)


def access_file(period: Period, records_a_day: int = RECORDS_A_DAY) -> bytes:
    """Minnesota's records, as EMI."""
    lines = []
    for each in _traffic(period, 612, records_a_day):
        fields = {
            "record_kind": emi.TOLL_FREE[0] if each.called[:3] == "800" else emi.ORDINARY,
            "date": f"{each.at:%y%m%d}",
            "from": each.calling,
            "to_length": "10",
            "to": each.called,
            "direction": "1" if each.is_originating else "2",
            **TRUNKS["D2001"],
            "route": "1",
            "clock": f"{each.at:%H%M%S}",
            "length": f"{each.tenths // 600:04}{each.tenths % 600:03}",
            # One of the New York numbers has moved to Minnesota.
            "to_lrn": "6125550199" if each.called == "2125550100" else "0" * 10,
        }
        line = ["0"] * emi.WIDTH
        for name, value in fields.items():
            first, last = emi.FIELDS[name]
            line[first - 1 : last] = value
        lines.append("".join(line) + "\n")
    return "".join(lines).encode()


def switch_file(period: Period) -> bytes:
    """West Virginia's, as a Ribbon switch writes them."""
    rows = []
    for number, each in enumerate(_traffic(period, 304)):
        at = each.at.astimezone(UTC)
        ends = [OWN_TRUNK_GROUP, TRUNKS["D2002"]["trunk_group"]]
        fields = {
            "record_kind": ribbon.CALL,
            "gateway": "DEMO",
            "call_id": f"0x{period.start:%Y%m}{number:010X}",
            "zone": "GMT",
            "date": f"{at:%m/%d/%Y}",
            "clock": f"{at:%H:%M:%S}.0",
            "time_to_answer": "400",
            "length": str(each.tenths * 10),
            "from": each.calling,
            "to": each.called,
            "trunk_in": ends[not each.is_originating],
            "trunk_out": ends[each.is_originating],
        }
        by_place = {ribbon.FIELDS[name]: value for name, value in fields.items()}
        rows.append(",".join(by_place.get(n + 1, "") for n in range(max(by_place))) + "\n")
    return "".join(rows).encode()


def import_access(period: Period) -> None:
    month = f"{period.start:%Y-%m}"
    import_file(file=io.BytesIO(access_file(period)), name=f"demo-emi-{month}.txt", zone=ZONE)
    import_file(file=io.BytesIO(switch_file(period)), name=f"demo-ribbon-{month}.act")
