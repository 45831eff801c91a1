"""Something for each desk to find: a caller's password, a stray check, a price list, a draft."""

import io
from datetime import date
from decimal import Decimal

from django.contrib.auth.hashers import make_password

from accounts.models import Account
from accounts.operations.details import add_note
from billing.operations.bank import import_bank_file
from common.periods import add_months
from tariffs.models import Rate, Tariff
from tariffs.operations.price_lists import load_price_list
from tariffs.operations.revisions import start_draft

DECK = b"prefix,destination,rate\n44,United Kingdom,0.12\n447,United Kingdom mobile,0.30\n"


def stage_desk(accounts: dict[str, Account], today: date) -> None:
    clinic = accounts["D1006"]
    clinic.passwords.create(hashed=make_password("example"))
    add_note(account=clinic, text="In this demo, the caller's password is “example”.")
    import_bank_file(file=io.BytesIO(_lockbox(today)), name="demo-lockbox.bai")
    load_price_list(
        file=io.BytesIO(DECK),
        file_name="demo",
        name="Sample international",
        citation="Sample price list, not filed",
        effective_date=today,
    )
    tariff = Tariff.objects.get(pk=accounts["D1001"].tariff_id)
    if not tariff.revisions.filter(published_at=None).exists():
        draft = start_draft(
            tariff=tariff,
            effective_date=add_months(today, 2, day_of_month=1),
            note="Sample draft, not filed",
        )
        plan = accounts["D1001"].contracts.earliest("pk").plan
        rates = Rate.objects.filter(table__revision=draft, table__plan=plan)
        rates.filter(table__call_types__contains=["outbound"]).update(initial_rate=Decimal("0.199"))


def _lockbox(day: date) -> bytes:
    records = [
        f"100EXAMPLE CO0000000000{day:%y%m%d}1800",
        f"50000000000001{day:%y%m%d}",
        f"6001001{2500:010}{0:019}{417:010}{day:%m%d%y}UNKNOWN SAMPLE PAYER",
        "40010016019PHONE BILL",
        f"70010000000001{day:%y%m%d}001{2500:010}",
        "9000006",
    ]
    return "\n".join(records).encode()
