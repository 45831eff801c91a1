"""47 CFR 64.2010."""

from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from accounts.models import CallDetailLook
from accounts.operations.details import change_details
from billing.documents.invoice_pdf import batch_pdf
from billing.operations.delivery import make_print_batch, send_copy
from common.models import Activity
from rating.models import Call
from tests.builders import bill, call, day, load_calls, open_account, pdf_text

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
CALLED = "(681) 555-0100"


@pytest.fixture
def account(signed_in):
    account = open_account()
    load_calls(call())
    bill("2026-04-01")
    signed_in("CSR").post(
        "/accounts/A1/password/", {"proof": "call_back", "new_password": "opensesame"}
    )
    return account


def give(client, password, **more):
    return client.post(
        "/accounts/A1/check-caller/", {"proof": "password", "password": password, **more}
    )


def shown(client):
    pages = [
        "/accounts/A1/",
        "/invoices/1/",
        "/calls/?account=A1",
        Call.objects.first().get_absolute_url(),
    ]
    return [CALLED in client.get(url, follow=True).text for url in pages]


def test_call_detail_opens_to_the_password_for_one_user_one_account_and_twenty_minutes(
    account, signed_in
):
    client = signed_in("CSR", "desk")
    assert shown(client) == [False] * 4
    assert "not the account" in give(client, "guess").text
    assert shown(client) == [False] * 4
    assert give(client, "opensesame", next="/invoices/1/").url == "/invoices/1/"
    assert shown(client) == [True] * 4
    assert [str(look.created_by) for look in account.looks.all()] == ["desk"] * 4
    assert client.get("/calls/").url.startswith("/open-calls/")
    assert shown(signed_in("CSR", "another")) == [False] * 4
    with time_machine.travel(timezone.now() + timedelta(minutes=21)):
        assert shown(client) == [False] * 4
    assert "opensesame" not in repr(list(Activity.objects.values()))


def test_five_wrong_passwords_lock_it_for_an_hour(account, signed_in):
    client = signed_in("CSR", "desk")
    for _ in range(5):
        give(client, "guess")
    assert "Too many" in give(client, "opensesame").text
    with time_machine.travel(timezone.now() + timedelta(minutes=61)):
        assert (
            give(signed_in("CSR"), "opensesame", next="//elsewhere.example/").url == "/accounts/A1/"
        )


def test_downloads_and_the_api_are_logged(account, signed_in):
    urls = ["/invoices/1/pdf/", "/api/v1/invoices/1/pdf/", "/api/v1/calls/?account=A1"]
    for url in urls:
        signed_in("Auditor").get(url)
    assert CallDetailLook.objects.filter(account=account).count() == 3


def test_changes_of_password_and_address_are_notified_to_the_old_address(account):
    change_details(account=account, day=day("2026-04-10"), name="Same Address")
    change_details(account=account, day=day("2026-04-10"), address="9 New Road")
    moved, password = (pdf_text(each.content) for each in account.letters.all())
    assert "The password on your account" in password
    assert ("1 Example Street" in moved, "9 New Road" in moved) == (True, False)


@pytest.mark.parametrize(
    ("on", "address", "has_calls"),
    [("2026-05-09", "", False), ("2026-05-10", "", True), ("2026-05-10", "Elsewhere", False)],
)
def test_a_copy_carries_call_detail_only_to_an_address_on_file_for_30_days(
    account, on, address, has_calls
):
    make_print_batch(now=timezone.now())
    change_details(account=account, day=day("2026-04-10"), address="9 New Road")
    send_copy(invoice=account.invoices.get(), day=day(on), address=address, free=True)
    assert (CALLED in pdf_text(batch_pdf(make_print_batch(now=timezone.now())))) == has_calls
