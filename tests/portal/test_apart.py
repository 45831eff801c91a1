"""The switch, and the wall between customers and staff."""

import pytest
from django.contrib.auth.models import User
from django.test import Client

from common.models import Company
from portal.models import Portal
from tariffweb.management.commands import serve
from tests.histories import scenes as s
from tests.portal.customers import PASSWORD, enrolled, is_signed_in, sign_in, words


@pytest.fixture
def account():
    return s.customer(s.MCLEOD, "2026-03-01")


def test_the_portal_is_off_until_the_company_turns_it_on(account, admin_client, client):
    Portal.objects.all().delete()
    assert client.get("/my/sign-in/").status_code == 404
    assert "It is off." in admin_client.get("/admin/common/company/1/change/").text
    refused = admin_client.post(f"/api/v1/accounts/{account.number}/portal-codes/")
    assert "The portal is off." in refused.text
    admin_client.post("/admin/portal/portal/add/", {"is_on": "on", "address": "my.example.com/my/"})
    assert admin_client.get("/api/v1/portal/").json() == {
        "is_on": True,
        "address": "https://my.example.com",
    }
    page = client.get("/my/sign-in/").text
    assert ("Example Telephone" in page, "tariffweb" in page) == (True, False)


def test_turning_it_off_signs_customers_out_and_keeps_their_logins(account, admin_client):
    client = enrolled(account)
    for is_on in (False, True):
        admin_client.post("/api/v1/portal/settings/", {"is_on": is_on}, "application/json")
        assert client.get("/my/").status_code == (302 if is_on else 404)
    assert is_signed_in(sign_in()[0])


@pytest.mark.parametrize(
    ("name", "address", "cause"),
    [
        ("", "https://my.example.com", "goes by the company's name"),
        ("Example", "", "Enter the address"),
        ("Example", "http://my.example.com", "need an https address"),
        ("Example", "https://example.com/billing", "Give only the host"),
    ],
)
def test_it_cannot_be_turned_on_without_a_name_and_a_safe_address(
    admin_client, name, address, cause
):
    Company.objects.update(name=name)
    for url in ("/portal/settings/", "/admin/portal/portal/1/change/"):
        assert cause in words(admin_client.post(url, {"is_on": "on", "address": address}))


def test_one_browser_holds_two_sessions_and_neither_side_touches_the_other(account, admin_client):
    enrolled(account)
    assert not is_signed_in(admin_client)
    admin_client.post(f"/accounts/{account.number}/notes/", {"text": "A note"})
    _, response = sign_in(client=admin_client)
    assert {name: each["path"] for name, each in response.cookies.items()} == {
        "customer": "/my/",
        "customer_csrf": "/my/",
    }
    assert response.cookies["customer"]["httponly"]
    assert "Noted." not in admin_client.get("/my/").text
    admin_client.post("/my/sign-out/")
    assert "Noted." in admin_client.get("/accounts/").text


def test_neither_sides_password_or_cookie_opens_the_other(account, admin_client):
    customer, staff = enrolled(account), Client()
    User.objects.create_user("staff@telephone.example", "staff@telephone.example", PASSWORD)
    assert not is_signed_in(sign_in("staff@telephone.example")[0])
    staff.post("/auth/login/", {"login": "pat@customer.example", "password": PASSWORD})
    assert staff.get("/tokens/").status_code == 302
    staff.cookies["sessionid"] = customer.cookies["customer"].value
    assert staff.get("/tokens/").status_code == 302
    customer.cookies["customer"] = admin_client.cookies["sessionid"].value
    assert not is_signed_in(customer)


def test_a_form_needs_the_portals_own_token_and_takes_no_large_body(account):
    enrolled(account)
    client = Client(enforce_csrf_checks=True)
    desks = client.get("/auth/login/").cookies["csrftoken"].value
    values = {"email": "pat@customer.example", "password": PASSWORD}
    refused = client.post("/my/sign-in/", values | {"csrfmiddlewaretoken": desks})
    assert (refused.status_code, "That page has run out" in refused.text) == (403, True)
    values["csrfmiddlewaretoken"] = client.get("/my/sign-in/").cookies["customer_csrf"].value
    assert client.post("/my/sign-in/", values | {"more": "x" * 70_000}).status_code == 413
    assert client.post("/my/sign-in/", values).url == "/my/"
    assert "no-store" in client.get("/my/")["Cache-Control"]


def test_the_sign_in_that_the_demo_prints_works(monkeypatch):
    # The whole demo takes many seconds, and the pages' tests load it.
    s.customer(s.HORIZON, "2026-03-01", account="D1006")
    monkeypatch.setattr(serve, "load_demo", lambda **options: True)
    where, email, password = (x.split()[-1] for x in serve.Command()._load_demo("127.0.0.1", 8001))
    assert where == "http://127.0.0.1:8001/my/"
    assert is_signed_in(sign_in(email, password)[0])
