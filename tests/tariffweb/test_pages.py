import re

import pytest
from django.contrib import admin
from django.urls import URLResolver, get_resolver, reverse

from billing.models import Invoice
from rating.models import Call
from tariffweb.demo import load_demo
from tests.builders import bill, call, day, load_calls, open_account

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]


def routes(patterns=None, prefix="/"):
    for each in patterns or get_resolver().url_patterns:
        route = prefix + str(each.pattern).strip("^$")
        if isinstance(each, URLResolver):
            yield from (
                routes(each.url_patterns, route) if route not in ("/auth/", "/admin/") else ()
            )
        else:
            yield re.sub(r"\(\?P<.*\)|<[^>]*>", "1", route).replace(
                "v1/calls/1/", "v1/calls/1-1-1-1/"
            )


def test_a_stranger_gets_in_nowhere(client):
    for url in [*routes(), "/admin/login/"]:
        for response in (client.get(url), client.post(url)):
            is_sent_away = response.status_code == 302 and response.url.startswith("/auth/login/")
            assert is_sent_away or response.status_code == 401, url
    assert "Sign Up Closed" in client.get("/auth/signup/").text


def test_an_auditor_can_change_nothing(signed_in):
    client = signed_in("Auditor")
    assert {
        url: status
        for url in routes()
        if (status := client.post(url).status_code) not in (403, 405)
        and not url.endswith("/check/")
    } == {}


def test_every_page_that_the_demo_links_to_opens(admin_client):
    assert load_demo(today=day("2026-04-10"))
    assert not load_demo(today=day("2026-04-10"))
    waiting, seen = ["/"], set()
    while waiting:
        url = waiting.pop()
        # One of each kind of page, but every account.
        kind = (
            url
            if re.fullmatch(r"/accounts/\w+/", url)
            else re.sub(r"[\d-]+|(?<=sort=)\w+", "", url.split("&")[0])
        )
        if kind not in seen and not url.startswith(("/admin/", "/auth/", "/static/")):
            seen.add(kind)
            response = admin_client.get(url, follow=True)
            assert response.status_code == 200, url
            if not response.streaming:
                links = re.findall(r'href="([/?][^"#]*)"', response.text.replace("&amp;", "&"))
                waiting += [link if link[0] == "/" else url.split("?")[0] + link for link in links]
    assert len(seen) > 70
    for model in admin.site._registry:
        name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        assert admin_client.get(reverse(f"{name}_changelist")).status_code == 200
        if model._meta.app_label != "pghistory" and (row := model.objects.first()):
            assert admin_client.get(reverse(f"{name}_change", args=[row.pk])).status_code == 200
    for url in routes():
        if url.startswith("/api/v1/"):
            assert admin_client.get(url).status_code in (200, 404, 405), url


def test_users_text_stays_text(admin_client):
    open_account(name="<script>alert(1)</script>")
    load_calls(call(call_id="<script>", **{"from": "<script>"}), call(seconds="<script>"))
    (invoice,) = bill("2026-04-01")
    urls = ["/accounts/", "/accounts/A1/", "/calls/", invoice.get_absolute_url()]
    stored = Call.objects.get()
    for url in [*urls, stored.get_absolute_url(), stored.call_import.get_absolute_url()]:
        text = admin_client.get(url).text
        assert "&lt;script&gt;" in text
        assert "<script>" not in text


@pytest.mark.parametrize(
    ("text", "url"),
    [
        ("a1", "/accounts/A1/"),
        ("(304) 555-0100", "/accounts/A1/"),
        ("000001", "/invoices/1/"),
        ("Example", "/accounts/?q=Example"),
    ],
)
def test_search_finds_accounts_and_invoices(signed_in, text, url):
    open_account(numbers="3045550100")
    open_account(account="A2")
    bill("2026-04-01")
    assert signed_in("CSR").get("/search/", {"q": text}).url == url


def test_closing_shows_a_quote_and_acts_only_on_the_values_quoted(signed_in):
    account, client = open_account(term_months=24, commitment=100), signed_in("CSR")
    form = {"last_date": "2026-04-30", "notice_date": "2026-04-01", "waiver": ""}
    page = client.post("/accounts/A1/close/", form)
    assert "22 × $100.00 · McLeodUSA W.V. P.S.C. Tariff No. 1 §2.5" in page.text
    form["confirmed"] = page.context["quoted"]
    assert client.post("/accounts/A1/close/", form | {"last_date": "2026-05-31"}).status_code == 200
    assert not account.charges.exists()
    client.post("/accounts/A1/close/", form)
    assert account.charges.get().amount == 2200
    assert not Invoice.objects.exists()
