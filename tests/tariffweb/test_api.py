from datetime import timedelta

import pytest
import time_machine
from django.contrib.auth.models import Group, User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from billing.operations.runs import bill_chunk
from billing.queries.audit import check_books
from rating.operations.importing import import_upload
from rating.operations.receiving import queue_file
from tests.builders import account_row, bill, call, command, load_calls, open_account, table

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]


def post(client, url, **body):
    return client.post(f"/api/v1/{url}", body, content_type="application/json")


def test_from_token_to_invoice():
    User.objects.create(username="switch").groups.add(Group.objects.get(name="Integration"))
    api = Client(headers={"Authorization": f"Token {command('create_token', 'switch').strip()}"})
    assert (
        post(api, "accounts/", **account_row(numbers=["304-555-0100"], bundled=False)).status_code
        == 201
    )
    upload = api.post(
        "/api/v1/imports/", {"file": SimpleUploadedFile("c.csv", table([call(seconds=600)]).read())}
    )
    assert (upload.status_code, upload.json()["status"]) == (202, "waiting")
    import_upload(import_id=upload.json()["id"])
    assert api.get(upload.json()["url"]).json()["amount"] == "2.19"
    (listed,) = api.get("/api/v1/calls/?account=A1").json()["results"]
    assert (
        api.get(f"/api/v1/calls/{listed['id']}/").json()["explanation"]["steps"][0]["section"]
        == "4.2.1"
    )
    run = post(api, "bill-runs/", date="2026-04-01").json()
    bill_chunk(run_id=run["id"])
    assert api.get(run["url"]).json()["status"] == "done"
    assert post(api, "accounts/A1/payments/", amount="2.00").status_code == 201
    assert api.get("/api/v1/invoices/1/").json()["unpaid"] == "0.19"
    assert (
        next(
            api.get(
                "/api/v1/invoices/1/pdf/", headers={"Accept": "application/pdf"}
            ).streaming_content
        )[:4]
        == b"%PDF"
    )


def test_an_error_names_its_field(admin_client):
    response = post(admin_client, "accounts/", **account_row(zip=5, start={"a": 1}))
    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert [each["field"] for each in response.json()["errors"]] == ["start", "zip"]
    assert (
        post(admin_client, "bill-runs/", date="2026-05-01").json()["errors"][0]["field"] == "date"
    )


def test_every_retail_action_works_through_the_api(admin_client):
    open_account("deltacom-horizon-1", term_months=12, toll_free_numbers="8005550100")
    open_account("snet-hvc2-mmc", account="M", commitment=50)
    open_account("snet-plan-a", account="S")
    load_calls(call(seconds=600))
    invoice, other, _ = bill("2026-04-01")

    def do(url, **body):
        response = post(admin_client, url, **body)
        assert response.status_code in (200, 201), response.json()
        return response.json()

    assert do("accounts/A1/details/", city="Wheeling")["address"] == "1 Example Street"
    do("accounts/A1/codes/", code="10", label="Sales")
    do(f"numbers/{do('accounts/A1/numbers/', number='3045550111')['id']}/release/")
    do(f"services/{do('accounts/A1/services/', fee='holiday-routing')['id']}/stop/")
    do("accounts/A1/orders/", fee="reconnection")
    do("accounts/A1/start-drafts/", method="bank", last_digits="0000")
    do("accounts/A1/cancel-drafts/")
    payment = do("accounts/A1/payments/", amount=100, invoice=invoice.number)
    do("accounts/A1/refunds/", amount="1.00")
    do(f"payments/{payment['id']}/return/")
    do("accounts/A1/write-offs/", amount="1.00", reason="Small")
    pending = do("accounts/A1/adjustments/", direction="credit", amount="80", reason="Goodwill")
    assert do(f"adjustments/{pending['id']}/decide/", decision="reject")["status"] == "rejected"
    assert do(f"invoice-lines/{invoice.lines.first().pk}/credit/", amount="0.10", reason="Noise")[
        "credit_note"
    ]
    outage = do("accounts/A1/outages/", started_at="2026-04-02T08:00", ended_at="2026-04-05T08:00")
    assert outage["credit"]["amount"] == "-1.75"
    do("accounts/A1/tax-exemptions/", certificate="X-1")
    do(
        "accounts/A1/negotiated-rates/",
        call_type="outbound",
        rate="0.05",
        first_date="2026-03-01",
        reference="ICB",
    )
    assert do("accounts/A1/rerate/", first_date="2026-03-01")["changed"] == 0
    assert do("accounts/A1/options/", association=True)["term_start_date"] == "2026-03-01"
    assert (
        do("accounts/A1/change-plan/", plan="deltacom-horizon-2", term_months=24)["charge"]
        == "0.00"
    )
    do("accounts/A1/stop-renewal/")
    assert do("accounts/A1/close/quote/") == do("accounts/A1/close/")
    assert do("accounts/S/join-master/", master="m")["master"] == "M"
    do(f"invoices/{other.number}/copies/")
    do(f"invoices/{other.number}/cancel/", reason="Wrong")
    do("print-batches/")
    assert admin_client.get("/api/v1/accounts/A1/standing/").json()["unbilled_usage"] == "-0.30"
    bill("2026-05-01")
    assert check_books() == []


def test_a_call_is_quoted_without_an_account(admin_client):
    quote = post(admin_client, "quotes/", plan="mcleod-switched", seconds=61).json()
    assert (quote["amount"], quote["billed_seconds"], quote["citation"][-6:]) == (
        "0.25",
        66,
        "§4.2.1",
    )
    held = post(
        admin_client, "quotes/", plan="mcleod-switched", seconds=61, to="212-555-0100"
    ).json()
    assert (held["status"], held["amount"]) == ("held", None)


def test_health_readiness_and_metrics(client, admin_client):
    assert client.get("/healthz").status_code == 200
    assert client.get("/readyz").json() == {"database": "ok", "broker": "none"}
    load_calls(call())
    queue_file(file=table([call()]), name="waiting.csv")
    with time_machine.travel(timezone.now() + timedelta(minutes=10)):
        families = text_string_to_metric_families(admin_client.get("/metrics").text)
    values = {(s.name, s.labels.get("kind")): s.value for each in families for s in each.samples}
    assert (values["tariffweb_held_calls", None], values["tariffweb_waiting_work", "import"]) == (
        1,
        1,
    )
    assert values["tariffweb_oldest_waiting_work_seconds", "import"] >= 600
    assert values["tariffweb_last_run_seconds", "import"] > 0
