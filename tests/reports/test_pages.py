import html
import re

import pytest

from billing.models import MonthClosing
from common.models import Activity
from reports.queries.catalogue import REPORTS
from tests.histories import scenes as s

pytestmark = pytest.mark.django_db
MARCH = {"first_date": "2026-03-01", "last_date": "2026-03-31"}


@pytest.fixture
def account(in_april):
    s.tax(5, name="A|B %7C <b>")
    account = s.customer(s.HORIZON, "2026-02-01")
    s.spend(account, 200, "2026-02-10")
    s.spend(account, 30, "2026-03-10")
    s.bill(account, "2026-03-01")
    s.pay(account, 50, "2026-03-05")
    return account


def test_a_month_is_closed_on_its_page_after_the_checklist_and_reopened_by_a_supervisor(
    account, signed_in
):
    client, asked = signed_in("Billing operator"), {"month": "2026-03"}
    shown = client.post("/month-end/close/", asked)
    assert "Checklist for March 2026" in shown.text
    assert not MonthClosing.objects.exists()
    confirmed = asked | {"confirmed": shown.context["quoted"]}
    assert (
        "Closed through March 2026" in client.post("/month-end/close/", confirmed, follow=True).text
    )

    undo = asked | {"reason": "A check was missed"}
    assert client.post("/month-end/reopen/", undo).status_code == 403
    page = signed_in("Supervisor").post("/month-end/reopen/", undo, follow=True).text
    assert "by supervisor: A check was missed" in page
    assert [each.action for each in Activity.objects.all()] == ["Reopen a month", "Close a month"]


def test_a_figure_on_each_page_opens_to_its_records(account, signed_in):
    client = signed_in("Auditor")
    for key in REPORTS.keys() - {"deposits"}:
        page = client.get(f"/reports/{key}/", MARCH).text
        assert "<b>" not in page
        link, figure = re.search(r'href="([^"]+/records/[^"]+)">([^<]+)<', page).groups()
        records = client.get(html.unescape(link)).text
        assert f": {figure}</h1>" in records
        assert account.get_absolute_url() in records
    for wrong in ({}, {"row": "x", "column": "Total"}, {"row": "tax|a|b|c", "column": "Tax"}):
        assert client.get("/reports/tax/records/", wrong).status_code == 404


def test_the_api_closes_pages_and_gives_records_and_the_file(account, signed_in):
    client = signed_in("Integration")

    def post(path, **values):
        return client.post(f"/api/v1/{path}/", values, content_type="application/json")

    def get(path, **values):
        return client.get(f"/api/v1/reports/{path}/", MARCH | values)

    code = post("ledger-codes", ledger_account="1000", code="10100", name="=Bank").json()
    unknown = post("ledger-codes", ledger_account="2100", tax_name="VAT", code="1", name="VAT")
    assert "There is no tax “VAT”" in unknown.json()["detail"]
    assert post("month-closings/checklist", month="2026-03").json()["books_agree"] is True
    assert post("month-closings", month="March").status_code == 400
    assert post("month-closings", month="2026-03").json()["month"] == "2026-03-01"

    whole, part = get("journal").json(), get("journal", page=2, page_size=2).json()
    assert (part["rows"], part["totals"], part["count"]) == (whole["rows"][2:4], whole["totals"], 5)
    cash = get("cash").json()
    assert cash["rows"] == [["2026-03-05", "Check", "", "50.00", "0.00", "50.00"]]
    assert cash["is_closed"] is True
    behind = get("cash/records", row=cash["row_keys"][0], column="Net").json()
    assert [(x["account"], x["amount"]) for x in behind["records"]] == [(account.number, "50.00")]
    assert get("cash", page=0).status_code == get("cash/records").status_code == 400
    assert b"03/31/2026,'=Bank,50.00,,Cash,,10100" in get("journal-summary/file").getvalue()

    assert "=Bank" in client.get("/month-end/codes/").text
    assert post(f"ledger-codes/{code['id']}/remove").status_code == 200
    assert b"03/31/2026,Cash,50.00" in get("journal-summary/file").getvalue()
