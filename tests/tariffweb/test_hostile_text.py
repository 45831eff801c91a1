"""Markup, a formula and a line break in what users type, followed to everywhere that it shows."""

import csv
import io
import zipfile

import pytest
from django.core import mail
from django.utils import timezone

from billing.operations.delivery import send_emails
from common.models import Company
from rating.models import Call
from tests.builders import bill, call, load_calls, open_account, pdf_text

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
HOSTILE = "=1+1<script>{x}\nBcc: x@example.com"


@pytest.fixture
def account(admin_client, settings):
    settings.EMAIL_HOST = "127.0.0.1"
    Company.objects.update(name=HOSTILE, email="bills@example.com")
    account = open_account(name=HOSTILE, email="customer@example.com")
    load_calls(
        call(call_id=HOSTILE, **{"from": "<script>"}),
        call(seconds="=1+1<script>"),
        call(account=HOSTILE),
    )
    bill("2026-04-01")
    for url, form in {
        "/open-calls/": {"reason": HOSTILE},
        "/accounts/A1/notes/": {"text": HOSTILE},
        "/accounts/A1/payments/": {"amount": "0.01", "reference": HOSTILE},
        "/accounts/A1/adjustments/": {"direction": "credit", "amount": "1", "reason": HOSTILE},
        "/accounts/A1/complaints/": {"nature": HOSTILE},
        "/invoices/1/disputes/": {"reason": HOSTILE},
    }.items():
        assert admin_client.post(url, form).status_code == 302, url
    return account


LISTS = ["accounts", "payments", "adjustments", "complaints", "activity"]


def test_it_stays_text_in_pages(account, admin_client):
    stored = Call.objects.get(status="rated")
    records = [account, account.invoices.get(), account.disputes.get(), stored, stored.call_import]
    urls = [
        f"/{name}/"
        for name in (
            *LISTS,
            "calls",
            "held-calls",
            "call-detail-looks",
            "tasks",
            "admin/accounts/account",
        )
    ]
    for url in ["/", *urls, *(each.get_absolute_url() for each in records)]:
        text = admin_client.get(url).text
        assert ("&lt;script&gt;" in text, "<script>" in text) == (True, False), url


def test_it_stays_text_in_pdfs_and_mail_headers(account, admin_client):
    for url in ("/invoices/1/pdf/", account.letters.get().get_absolute_url()):
        assert "=1+1<script>{x} Bcc:" in pdf_text(admin_client.get(url).getvalue())
    assert send_emails(now=timezone.now()) == 1
    message = mail.outbox[0].message()
    assert (message["Bcc"], "\n" in mail.outbox[0].subject) == (None, False)
    assert mail.outbox[0].recipients() == ["customer@example.com"]


def test_it_stays_text_in_exports(account, admin_client):
    rejected = f"/imports/{Call.objects.first().call_import_id}/rejected/"
    for url in [
        *(f"/{name}/?export=csv" for name in LISTS),
        "/reports/aging/?format=csv",
        rejected,
    ]:
        rows = csv.reader(io.StringIO(admin_client.get(url).getvalue().decode()))
        cells = [cell for row in rows for cell in row if "1+1" in cell]
        assert cells, url
        assert not any(cell.startswith("=") for cell in cells), url
    with zipfile.ZipFile(io.BytesIO(admin_client.get("/accounts/?export=xlsx").getvalue())) as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
        assert b"=1+1&lt;script&gt;" in book.read("xl/sharedStrings.xml")
