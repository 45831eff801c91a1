"""Short ways to put a customer on the portal."""

import html
import re

from django.db import connection
from django.test import Client
from django.utils import timezone

from billing.queries.invoices import calls_on
from common.models import Company
from portal.operations.codes import send_code
from portal.operations.switch import set_portal
from tests.histories import scenes as s

PASSWORD = "plum kettle sparrow"
# The routing number is made up, with a right check digit.
BANK = {
    "kind": "checking",
    "routing": "123456780",
    "bank_account": "99887766554",
    "again": "99887766554",
    "agreed": "on",
}


def open_portal():
    Company.objects.update(
        name="Example Telephone",
        email="billing@telephone.example",
        ach_routing="123456780",
        ach_bank_name="Example Bank",
        ach_company_id="1000000000",
    )
    set_portal(is_on=True, address="https://my.telephone.example")


def enrol(client, code, email="pat@customer.example", password=PASSWORD):
    values = {"code": code, "email": email, "password": password, "again": password}
    return client.post("/my/enrol/", values)


def enrolled(account, email="pat@customer.example", password=PASSWORD):
    """A browser that is signed in to the account."""
    client, code = Client(), send_code(account=account, now=timezone.now(), method="print")
    assert enrol(client, code.text, email, password).url == "/my/"
    return client


def sign_in(email="pat@customer.example", password=PASSWORD, client=None, **extra):
    client = client or Client()
    return client, client.post("/my/sign-in/", {"email": email, "password": password}, **extra)


def is_signed_in(client):
    return client.get("/my/account/").status_code == 200


def words(response):
    """What a reader sees."""
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def all_rows():
    """Every table, as text."""
    tables = connection.introspection.table_names()
    with connection.cursor() as cursor:
        cursor.execute(" UNION ALL ".join(f'SELECT r::text FROM "{name}" r' for name in tables))
        return "\n".join(row for (row,) in cursor.fetchall())


def billed_customer(**columns):
    """Its March bill is $24.09: calls of 100 and 10 minutes at $0.219 (McLeodUSA §4.2.1)."""
    account = s.customer(s.MCLEOD, "2026-03-01", **columns)
    s.load_calls(s.call(account, "2026-03-10", 6000), s.call(account, "2026-03-11", 600))
    invoice = s.bill(account, "2026-04-01")
    return account, invoice, [call.reference for call in calls_on(invoice)]
