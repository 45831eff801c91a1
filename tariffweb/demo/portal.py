"""The portal, turned on, with a customer's login and a letter that waits to be printed."""

import secrets
from datetime import datetime

from accounts.models import Account
from portal.operations.codes import send_code
from portal.operations.logins import enrol
from portal.operations.switch import set_portal

# It has a commitment, and pays DeltaCom's fee for call detail on paper.
ACCOUNT, CUSTOMER = "D1006", "office@clinic.example"


def stage_portal(accounts: dict[str, Account], now: datetime) -> None:
    set_portal(is_on=True, address="http://127.0.0.1:8000")
    send_code(account=accounts["D1002"], now=now, method=Account.Delivery.PRINT)


def enrol_demo_customer(*, address: str, now: datetime) -> str:
    """Returns the password. Only the server can print that, and knows its own address."""
    set_portal(is_on=True, address=address)
    account, password = Account.objects.get(number=ACCOUNT), secrets.token_urlsafe(12)
    code = send_code(account=account, now=now, method=Account.Delivery.PRINT)
    enrol(code=code.text, email=CUSTOMER, password=password, now=now)
    return password
