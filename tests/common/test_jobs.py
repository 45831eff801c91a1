"""Requests that a worker answers. tests/faults has one with a real worker, which is killed."""

import io
import re
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from accounts.models import Account, CallDetailLook
from billing.models import MonthClosing
from billing.operations.delivery import make_print_batch
from common.jobs import progress
from common.jobs.running import MOST_TRIES, run_job, sweep_jobs
from common.models import Activity, Job, JobPart
from common.web import long_sheets
from tests.builders import account_row, bill, call, load_calls, open_account, table

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("in_april")]
LATER = {"Prefer": "respond-async"}


@pytest.fixture(autouse=True)
def where_two_are_many(settings, monkeypatch):
    settings.CELERY_BROKER_URL = "memory://"
    for name in (
        "common.web.views.LARGE_EXPORT",
        "common.web.table_export.ROWS_AT_ONCE",
        "common.web.actions.LARGE_FILE",
        "billing.documents.downloads.FEW_INVOICES",
        "reports.queries.prepared.FEW_ACCOUNTS",
        "reports.views.report_pages.LARGE_DOWNLOAD",
    ):
        monkeypatch.setattr(name, 1)
    monkeypatch.setattr("common.jobs.parts.PART_BYTES", 100)


@pytest.fixture
def two_billed():
    open_account(account="A1", name="=First", plan="snet-plan-a")
    open_account(account="A2", name="Second", plan="snet-plan-a")
    bill("2026-04-01")


def work():
    (job,) = Job.objects.filter(finished_at=None)
    run_job(job_id=job.pk)
    job.refresh_from_db()
    return job


def accounts_file(*rows):
    file = table(list(rows) or [account_row(account="N1"), account_row(account="N2")])
    file.name = "accounts.csv"
    return file


def test_a_large_export_is_the_same_file_made_by_a_worker_and_only_its_owners(
    two_billed, signed_in, settings
):
    client, other = signed_in("CSR"), signed_in("Supervisor")
    asked = {"export": "csv", "sort": "-number"}
    assert b"Second" in client.get("/accounts/", asked | {"q": "Second"}).getvalue()
    url = client.get("/accounts/", asked).url
    assert client.get("/accounts/", asked).url == url
    assert client.get(f"{url}result/").status_code == 404
    work()

    assert client.get(url, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    assert f'href="{url}result/"' in client.get(url).text
    file = client.get(f"{url}result/")
    assert file["Content-Disposition"] == 'attachment; filename="accounts.csv"'
    content = file.getvalue()
    assert re.findall(rb"\n(A\d),([^,]+)", content) == [(b"A2", b"Second"), (b"A1", b"'=First")]
    for address in (url, f"{url}result/", f"/api/v1{url}", f"/api/v1{url}result/"):
        assert other.get(address).status_code == 404
    assert url in client.get("/jobs/").text
    assert other.get("/api/v1/jobs/").json()["results"] == []
    # With no broker there is no worker to wait for.
    settings.CELERY_BROKER_URL = ""
    assert client.get("/accounts/", asked).getvalue() == content


def test_a_print_batch_is_drawn_by_a_worker_unless_an_api_client_did_not_ask(two_billed, signed_in):
    client, batch = signed_in("Integration"), make_print_batch(now=timezone.now())
    address = f"/print-batches/{batch.pk}/pdf/"
    at_once = client.get(f"/api/v1{address}").getvalue()
    assert len(PdfReader(io.BytesIO(at_once)).pages) >= 2

    url = client.get(address).url
    work()
    assert client.get(f"{url}result/").getvalue() == at_once
    accepted = client.get(f"/api/v1{address}", headers=LATER)
    assert (accepted.status_code, accepted["Preference-Applied"]) == (202, "respond-async")
    assert accepted.json()["result"] is None
    work()
    job = client.get(accepted.json()["url"]).json()
    assert (job["status"], client.get(job["result"]).getvalue()) == ("done", at_once)
    assert CallDetailLook.objects.count() == 3


def test_a_large_file_is_previewed_and_then_loaded_once_by_workers(signed_in):
    signed_in("Billing operator", "op")
    client = Client(enforce_csrf_checks=True)
    client.force_login(User.objects.get(username="op"))

    def hidden(page):
        names = "csrfmiddlewaretoken|submission|upload"
        return dict(re.findall(rf'name="({names})" value="([^"]+)"', page.text))

    form = hidden(client.get("/import-accounts/"))
    url = client.post("/import-accounts/", form | {"file": accounts_file(), "preview": "yes"}).url
    work()
    page = client.get(url, follow=True)
    assert "The import would report: Opened 2 accounts." in page.text
    assert 'action="/import-accounts/"' in page.text
    assert not Account.objects.exists()

    first, second = (client.post("/import-accounts/", hidden(page)).url for _ in range(2))
    assert (first, Account.objects.count()) == (second, 0)
    run_job(job_id=work().pk)
    page = client.get(first).text
    assert "Opened 2 accounts." in page
    assert 'href="/accounts/">Continue' in page
    assert Account.objects.count() == 2
    assert Activity.objects.get().user.username == "op"
    assert (
        Account.pgh_event_model.objects.first().pgh_context.metadata["url"] == "/import-accounts/"
    )


def test_a_refused_load_comes_back_as_its_form_with_the_bad_row(signed_in):
    client = signed_in("Billing operator")
    file = accounts_file(account_row(account="N1"), account_row(account="N2", start="soon"))
    url = client.post("/import-accounts/", {"file": file}).url
    assert work().status == "failed"
    assert "Line 3, start “soon”" in client.get(url, follow=True).text
    assert not Account.objects.exists()


def test_the_api_loads_at_once_or_by_a_job_that_a_retry_finds_again(signed_in):
    client = signed_in("Integration")

    def post(file, **headers):
        return client.post("/api/v1/account-imports/", {"file": file, "x": "1"}, headers=headers)

    keyed = LATER | {"Idempotency-Key": "load-1"}
    first, retried = post(accounts_file(), **keyed), post(accounts_file(), **keyed)
    assert (first.status_code, retried["Preference-Applied"]) == (202, "respond-async")
    assert (first.json(), Account.objects.count()) == (retried.json(), 0)
    answer = client.get(f"/api/v1/jobs/{work().pk}/result/")
    assert (answer.status_code, answer["Content-Type"]) == (201, "application/json")
    assert re.search(rb'"opened":2,.*"ignored_fields":\["x"\]', answer.getvalue())

    post(accounts_file(), **LATER)
    job = work()
    assert (job.status, client.get(f"/api/v1/jobs/{job.pk}/result/").status_code) == ("failed", 400)
    assert post(accounts_file(account_row(account="N3"))).json()["opened"] == 1


@pytest.mark.parametrize(
    ("address", "values", "report"),
    [
        ("/held-calls/rate/", {}, "0 rated, 0 not billable, 2 still held."),
        ("/accounts/A1/rerate/", {"first_date": "2026-03-01"}, "0 of 2 calls changed"),
    ],
)
def test_many_calls_are_rated_again_by_a_worker_and_a_few_at_once(
    admin_client, monkeypatch, address, values, report
):
    open_account(numbers="3045550100")
    load_calls(*(call(f"2026-03-1{n}", account=x) for n, x in enumerate(["A1", "A1", "B", "B"])))
    assert report in admin_client.post(address, values, follow=True).text
    assert not Job.objects.exists()
    for module in ("rating.actions.calls", "billing.actions.corrections"):
        monkeypatch.setattr(f"{module}.FEW_CALLS", 1)
    url = admin_client.post(address, values).url
    work()
    assert report in admin_client.get(url).text


def test_with_many_accounts_the_checklist_and_the_close_are_jobs(two_billed, signed_in):
    client, asked = signed_in("Billing operator"), {"month": "2026-03"}
    url = client.post("/month-end/close/", asked).url
    work()
    page = client.get(url, follow=True).text
    assert "Checklist for March 2026" in page
    asked["confirmed"] = re.search(r'name="confirmed" value="(\w+)"', page)[1]
    url = client.post("/month-end/close/", asked).url
    assert not MonthClosing.objects.exists()
    work()
    assert "March 2026 is closed." in client.get(url).text
    # What is frozen needs no worker.
    assert client.get("/reports/unearned/", {"last_date": "2026-03-31"}).status_code == 200


def test_a_slow_report_is_prepared_says_when_and_can_be_worked_out_again(two_billed, signed_in):
    client = signed_in("Auditor")
    open_account(account="A3", plan="mcleod-switched", numbers="3045550100", deposit="100")
    url = client.get("/reports/deposits/").url
    work()
    page = client.get(url, follow=True)
    assert "As the books stood at 11:00" in page.text
    assert [row[0].value for row in page.context["rows"]] == ["A3"]

    open_account(account="A4", deposit="50")
    assert len(client.get("/reports/deposits/").context["rows"]) == 1
    assert client.get("/api/v1/reports/deposits/").json()["count"] == 2
    url = client.get("/reports/deposits/", {"again": "yes"}).url
    work()
    assert len(client.get(url, follow=True).context["rows"]) == 2

    accepted = client.get("/api/v1/reports/deposits/", headers=LATER).json()
    work()
    assert b'"count":2' in client.get(f"{accepted['url']}result/").getvalue()
    url = client.get("/reports/journal/", {"format": "csv"}).url
    work()
    assert b"1100 Accounts receivable" in client.get(f"{url}result/").getvalue()


@pytest.mark.parametrize(
    ("mishap", "error"),
    [
        (lambda: User.objects.get().groups.clear(), "billing operator may no longer do this."),
        (lambda: User.objects.update(is_active=False), "billing operator may no longer do this."),
        (lambda: Job.objects.update(tries=MOST_TRIES), "Its worker stopped 3 times"),
    ],
)
def test_a_job_that_may_not_or_cannot_be_done_says_so(signed_in, mishap, error):
    signed_in("Billing operator").post("/import-accounts/", {"file": accounts_file()})
    mishap()
    job = work()
    assert (job.status, job.error[: len(error)]) == ("failed", error)
    assert (Account.objects.count(), JobPart.objects.count()) == (0, 0)


def test_an_error_after_the_work_undoes_it(signed_in, monkeypatch):
    signed_in("Billing operator").post("/import-accounts/", {"file": accounts_file()})
    monkeypatch.setattr("accounts.actions.accounts.ImportAccounts.next_url", lambda *_: 1 / 0)
    assert work().error == "It met an error, which is in the server's log. Nothing was done."
    assert not Account.objects.exists()


def test_the_sweep_forgets_answers_after_a_day_and_never_unfinished_work(two_billed, signed_in):
    client = signed_in("CSR")
    client.get("/accounts/", {"export": "xlsx"})
    finished = work()
    client.get("/invoices/", {"export": "csv"})
    sweep_jobs(now=finished.finished_at + timedelta(days=1))
    assert Job.objects.count() == 2
    sweep_jobs(now=finished.finished_at + timedelta(days=1, seconds=1))
    assert (Job.objects.get().title, JobPart.objects.count()) == ("Invoices, as csv", 0)


def test_progress_outside_a_job_touches_nothing(django_assert_num_queries):
    with django_assert_num_queries(0):
        assert list(progress.counted("ab", "Letters", 2)) == ["a", "b"]


def test_a_list_is_not_counted_unless_a_page_beyond_its_end_is_asked_for(two_billed, signed_in):
    client = signed_in("CSR")
    with CaptureQueriesContext(connection) as queries:
        assert "page=2" in client.get("/accounts/", {"per_page": 1}).text
    assert [each for each in queries if "COUNT(" in each["sql"]] == []
    for number in (3, 10**30):
        page = client.get("/accounts/", {"per_page": 1, "page": number}).text
        assert ("Page 2" in page, "Second" in page) == (True, True)
    assert "Nothing matches" in client.get("/accounts/", {"q": "nobody", "page": 2}).text


def test_a_very_long_sheet_goes_on_to_another_and_text_stays_text(monkeypatch):
    monkeypatch.setattr(long_sheets, "ROWS_A_SHEET", 2)
    rows = [["What", "Amount"], ["=1+1", Decimal("1.50")], [date(2026, 3, 1), None], ["c", 3]]

    def file(format):
        response = long_sheets.long_download(rows, count=10**6, name="long", format=format)
        with response.file_to_stream as content:
            return content.read()

    book = CalamineWorkbook.from_filelike(io.BytesIO(file("xlsx")))
    first, second = (book.get_sheet_by_name(name).to_python() for name in book.sheet_names)
    # A formula would be read as its value.
    assert first[1] == ["=1+1", 1.5]
    assert second == [["What", "Amount"], ["c", 3]]
    assert file("csv") == b"What,Amount\r\n'=1+1,1.50\r\n2026-03-01,\r\nc,3\r\n"
