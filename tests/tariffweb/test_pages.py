import re

import pytest
from django.contrib import admin
from django.contrib.auth.models import User
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import Account
from accounts.operations.details import add_note
from accounts.operations.importing import import_accounts
from accounts.queries import search_accounts
from billing.documents.carrier.workbook import invoice_xlsx
from billing.models import Invoice
from billing.operations.adjustments import request_adjustment
from common.audit.changes import histories_for
from disputes.operations.disputes import open_dispute
from disputes.operations.queue import refresh_queue
from tariffweb.demo import load_demo
from tests.billing.auditor import audit
from tests.builders import D, account_row, bill, call, day, load_calls, open_account, pay, table
from tests.disputes.scenes import owing
from tests.routes import filled, routes

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
PADDED_RATE = r"\d\.\d{6}0\b"


def test_nobody_can_sign_up(client):
    assert "Sign Up Closed" in client.get("/auth/signup/").text


def test_every_page_that_the_demo_links_to_opens(in_the_demo, admin_client):
    assert not load_demo(today=day("2026-04-10"))
    assert "The customer asks for time" in admin_client.get("/approvals/").text
    assert Account.objects.get(number="D3001").payments.get().corrects.amount == 200
    carriers = Invoice.objects.filter(account__customer_class="carrier")
    assert sum(audit(invoice_xlsx(each)) for each in carriers) > 0
    admin_client.post("/open-calls/", {"reason": "Testing"})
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
        urls = [reverse(f"{name}_changelist")]
        if model._meta.app_label != "pghistory" and (row := model.objects.first()):
            urls.append(reverse(f"{name}_change", args=[row.pk]))
        for url in urls:
            response = admin_client.get(url)
            assert (response.status_code, re.findall(PADDED_RATE, response.text)) == (200, []), url
    for label in histories_for(User.objects.get(is_superuser=True)):
        assert admin_client.get("/changes/", {"kind": label}).status_code == 200, label
    for route, _ in routes():
        if route.startswith("/api/v1/"):
            url = filled(route).replace("accounts/0/", "accounts/D1006/").replace("/0/", "/1/")
            # The demo's debit file has gone to the bank, and is not given out twice.
            refused = [400] if url == "/api/v1/debit-files/1/download/" else []
            assert admin_client.get(url).status_code in (200, 404, 405, *refused), url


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


def test_a_word_that_every_account_has_is_still_found_by_the_index():
    rows = [account_row(account=f"A{n}", name=f"Banana {n}") for n in range(600)]
    import_accounts(file=table(rows), name="accounts.csv")
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE accounts_account")
    found = search_accounts(Account.objects.order_by(), "BANANA")
    assert (found.count(), "account_search" in found.explain()) == (600, True)


def test_closing_shows_a_quote_and_acts_only_on_the_values_quoted(signed_in):
    account, client = open_account(term_months=24, commitment=100), signed_in("CSR")
    form = {"last_date": "2026-04-30", "notice_date": "2026-04-01", "waiver": ""}
    page = client.post("/accounts/A1/close/", form)
    assert "22 × $100.00 · McLeodUSA W.V. P.S.C. Tariff No. 1 §2.5" in page.text
    form["confirmed"] = page.context["quoted"]
    assert client.post("/accounts/A1/close/", form | {"last_date": "2026-05-31"}).status_code == 200
    assert not account.closings.exists()
    client.post("/accounts/A1/close/", form)
    account.refresh_from_db()
    assert str(account.last_service_date) == "2026-04-30"
    assert not Invoice.objects.exists()


QUERY_COUNTS = {
    "/": 55,
    "/search/?q=Customer": 9,
    "/accounts/": 11,
    "/accounts/A0/": 76,
    "/accounts/A0/best-plan/": 30,
    "/calls/?account=A0": 13,
    "/invoices/": 8,
    "/invoices/1/": 35,
    "/payments/": 8,
    "/tasks/": 33,
    "/held-calls/": 8,
    "/accounts/A0/payments/": 32,
    "/disputes/": 8,
    "/adjustments/": 8,
    "/imports/": 8,
    "/bill-runs/": 8,
    "/api/v1/accounts/": 22,
    "/api/v1/invoices/": 10,
}


@pytest.mark.parametrize("size", [2, 6])
def test_a_page_takes_the_same_queries_however_many_records_it_shows(signed_in, size):
    accounts = [open_account(account=f"A{n}", start="2025-10-01") for n in range(size)]
    load_calls(*(call(seconds=600, account=each.number) for each in accounts for _ in range(size)))
    bill("2026-04-01")
    today = day("2026-04-10")
    for n, account in enumerate(accounts):
        pay(accounts[0], "0.01", "2026-04-02", reference=str(n))
        add_note(account=account, text="Called", user=User.objects.create(username=f"u{n}"))
        open_dispute(
            invoice=account.invoices.latest("number"), amount=D("0.01"), reason="R", day=today
        )
        request_adjustment(account=account, amount=D("-1"), reason="R", day=today, user=None)
    refresh_queue(today=today)
    client, counts = signed_in("CSR"), {}
    client.post("/open-calls/", {"reason": "Testing"})
    for url in QUERY_COUNTS:
        with CaptureQueriesContext(connection) as queries:
            assert client.get(url).status_code in (200, 302)
        counts[url] = len(queries)
    assert counts == QUERY_COUNTS, str(counts)


def test_a_form_sent_twice_acts_once(signed_in):
    account, client = open_account(), signed_in("CSR")
    form = {"direction": "credit", "amount": "5", "reason": "Noise", "submission": "one"}
    answers = [client.post("/accounts/A1/adjustments/", form) for _ in range(2)]
    assert [each.url for each in answers] == ["/accounts/A1/"] * 2
    assert account.adjustments.count() == 1
    client.post("/accounts/A1/adjustments/", form | {"submission": "two"})
    assert account.adjustments.count() == 2
    for _ in range(2):
        page = client.post("/accounts/A1/adjustments/", form | {"amount": "five"})
        assert (page.context["form"].errors, 'value="five"' in page.text) == (
            {"amount": ["Enter a number."]},
            True,
        )


def test_a_list_exports_all_its_filtered_rows_in_their_order(signed_in, monkeypatch):
    account, client = open_account(), signed_in("CSR")
    for n in range(1, 53):
        pay(account, n, "2026-04-02", reference=f"r{n}")
    pay(open_account(account="A2"), 7, "2026-04-02")
    url = "/payments/?account=a1&sort=-amount&export=csv"
    lines = client.get(url).getvalue().decode().splitlines()
    assert (len(lines), *lines[:2]) == (
        53,
        "Date,Account,Kind,Method,Reference,Amount",
        "2026-04-02,A1 Example Customer,Payment,Check,r52,52.00",
    )
    monkeypatch.setattr("common.web.table_export.MOST_EXPORTED_ROWS", 51)
    assert "Narrow the filters" in client.get(url).text


def test_each_action_and_each_changed_field_is_kept_with_who_did_it(signed_in):
    open_account()
    signed_in("CSR").post("/api/v1/accounts/A1/details/", {"city": "Wheeling"})
    auditor = signed_in("Auditor")
    (entry,) = auditor.get("/api/v1/activity/?account=A1").json()["results"]
    assert (entry["user"], entry["action"], entry["values"]["city"]) == (
        "csr",
        "Edit details",
        "Wheeling",
    )
    rows = (
        auditor.get("/changes/?kind=accounts.account&export=csv").getvalue().decode().splitlines()
    )
    assert ",csr,Changed,A1 Example Customer (id " in rows[1]
    assert "city: Charleston → Wheeling" in rows[1]
    changed, added = auditor.get("/api/v1/changes/?kind=accounts.account").json()["results"]
    assert (changed["who"], changed["what"], added["what"]) == ("csr", "update", "insert")
    assert changed["record_name"] == "A1 Example Customer"
    assert changed["changes"][0] == {"field": "city", "was": "Charleston", "value": "Wheeling"}
    refused = auditor.get("/api/v1/changes/?kind=nothing")
    assert (refused.status_code, "nothing is not one of" in refused.text) == (400, True)
    assert "accounts.account" not in signed_in("Regulatory").get("/changes/").text


def test_a_form_that_moves_money_shows_where_the_account_stands(signed_in):
    account, _ = owing(500)
    pay(account, 120, "2026-04-02")
    facts = signed_in("CSR").get("/accounts/A1/payments/").context["form"].facts()
    assert facts == {"Balance": "$380.00", "Past due": "$0.00", "Deposit held": "$0.00"}


def test_a_report_leaves_empty_columns_off_the_screen_but_not_out_of_the_file(signed_in):
    owing(500)
    client = signed_in("Auditor")
    page = client.get("/reports/aging/").context
    assert page["totals"][page["report"].labels :] == [500, 500]
    header = client.get("/reports/aging/?format=csv").getvalue().decode().splitlines()[0]
    assert header.count(",") + 1 == len(page["report"].columns) > len(page["columns"])
