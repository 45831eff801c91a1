import logging
import re

import pytest
import time_machine
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from autopay.models import Debit, DebitFile
from autopay.numbers.sealing import Keys
from common.jobs.running import run_job
from common.models import Activity, Approval, Job, WaitingUpload
from tests.autopay import banking as b
from tests.histories import scenes as s
from webhooks.models import Message
from webhooks.operations import save_endpoint


@pytest.fixture(autouse=True)
def on_the_files_day(db):
    b.company()
    with time_machine.travel("2026-04-30 15:00:00+00:00"):
        yield


def everything_stored():
    """Every row of every table, with binary columns in hexadecimal."""
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f'SELECT string_agg(t::text, chr(10)) FROM "{table}" t')
            yield cursor.fetchone()[0] or ""


def test_no_number_or_key_is_in_any_table_log_page_export_or_answer(admin_client, caplog):
    caplog.set_level(logging.DEBUG)
    save_endpoint(url="https://hooks.example/", events=[])
    numbers = [f"7391552840{n}" for n in range(6)]
    accounts = [b.billed(is_debited=False)[0].number for _ in "123"]
    shown = []

    def post(url, status, **values):
        once = {"Idempotency-Key": f"k{len(shown)}"}
        values |= {} if "api" in url else {"submission": f"s{len(shown)}"}
        response = admin_client.post(url, values, headers=once)
        shown.append(response.content.decode())
        assert response.status_code == status, shown[-1]
        return response

    bank = {"routing": b.THEIR_BANK, "kind": "checking"}
    start = f"/accounts/{accounts[0]}/start-debits/"
    post(start, 200, **bank | {"routing": "1"}, bank_account=numbers[0])
    post(f"/api/v1{start}", 400, **bank, bank_account=f"{numbers[0]}!")
    post(start, 302, **bank, bank_account=numbers[0])
    post(f"/api/v1{start}", 201, **bank, bank_account=numbers[0])
    post(
        f"/api/v1/accounts/{accounts[1]}/debit-once/",
        201,
        **bank,
        bank_account=numbers[1],
        amount=9,
    )
    post("/api/v1/offset-account/", 200, bank_account=numbers[2])

    def table(account):
        text = f"account,routing,bank_account,authorized_date,old\n{account},{b.THEIR_BANK},"
        return SimpleUploadedFile("b.csv", f"{text}{numbers[3]},2025-06-01,{numbers[4]}".encode())

    post("/api/v1/bank-account-imports/", 400, file=table(numbers[3]))
    page = "/debits/authorities/import/"
    post(page, 200, file=table(numbers[3]))
    post(page, 200, file=table(accounts[2]), preview="yes")
    post(page, 302, upload=re.search(r'name="upload" value="([^"]+)', shown[-1])[1])
    file = post("/api/v1/debit-files/make/", 201).json()["file"]
    text = admin_client.get(f"/debits/files/{file['id']}/download/").content.decode()
    first, second, _ = entries = b.entries_of(text)
    assert [entry.number for entry in entries] == numbers[:3]
    for answer in (
        b.answer_text(first, "C01", "2026-04-30", numbers[5]),
        b.answer_text(first._replace(trace="1" * 15), "C01", "2026-04-30", numbers[4]),
        b.answer_text(second, "R01", "2026-04-30"),
    ):
        post("/api/v1/bank-items/import/", 201, file=SimpleUploadedFile("r.ach", answer))
    slipped = answer.replace(b"\n626", b"\n626" + b" " * 14)
    post("/api/v1/bank-items/import/", 400, file=SimpleUploadedFile("r.ach", slipped))

    debit = Debit.objects.first()
    for url in (
        *(f"/accounts/{number}/" for number in accounts),
        *(f"/debits/{name}" for name in ("", "files/", f"files/{file['id']}/", "authorities/")),
        *(f"/debits/{name}?export=csv" for name in ("", f"files/{file['id']}/", "authorities/")),
        *(f"/api/v1/{name}/" for name in ("debits", "debit-files", "debit-authorities")),
        *(f"/api/v1/{name}/" for name in ("bank-items", "activity", "return-rates")),
        *(f"/changes/?kind=autopay.{name}" for name in ("authority", "debit", "offsetaccount")),
        f"/admin/autopay/authority/{debit.authority_id}/change/",
        f"/admin/autopay/debitfile/{file['id']}/change/",
        f"/admin/autopay/debit/{debit.pk}/change/",
    ):
        response = admin_client.get(url)
        assert response.status_code == 200, url
        shown.append(response.getvalue().decode())
    assert WaitingUpload.objects.exists()
    assert Message.objects.exists()
    stored, seen = "\n".join(everything_stored()), "\n".join([*shown, caplog.text])
    assert b.THEIR_BANK in stored
    assert "ending 8405" in seen
    for secret in (*numbers, *Keys().texts):
        assert secret not in stored + seen
        assert secret.encode().hex() not in stored
    # Nor is it shown encrypted.
    assert "gAAAA" not in seen


def test_a_double_click_makes_one_file_which_is_not_downloaded_once_it_is_sent(signed_in):
    b.billed()
    operator = signed_in("Billing operator")
    assert "Make the debit file: 1 due" in operator.get("/tasks/").text
    for submission in "aab":
        operator.post("/debits/files/make/", {"submission": submission})
    page = DebitFile.objects.get().get_absolute_url()
    first, second = (operator.get(f"{page}download/").content for _ in "12")
    assert first == second
    assert Activity.objects.filter(action="Download a debit file").count() == 2
    assert "Make sure that nobody has sent it" in operator.get(page).text
    operator.post(f"{page}sent/")
    assert "would debit everyone twice" in operator.get(f"{page}download/", follow=True).text
    assert operator.get(f"/api/v1/debit-files/{page.split('/')[3]}/download/").status_code == 400


def test_withdrawing_a_file_that_went_to_the_bank_needs_a_second_person(signed_in):
    account, _ = b.billed()
    operator, values = signed_in("Billing operator"), {"reason": "Rejected", "is_unsent": "yes"}

    def withdraw(**changes):
        url = f"/api/v1/debit-files/{DebitFile.objects.first().pk}/withdraw/"
        return operator.post(url, values | changes).status_code

    b.send("2026-04-30")
    assert (withdraw(is_unsent="no"), withdraw(), withdraw()) == (400, 200, 400)
    b.send("2026-04-30")
    b.settle("2026-05-01")
    assert (withdraw(), s.balance(account)) == (202, 0)
    request = Approval.objects.get()
    signed_in("Supervisor").post(f"/api/v1/approvals/{request.pk}/decide/", {"decision": "approve"})
    assert (request.amount, s.balance(account)) == (219, 219)


def test_the_desk_cancels_retries_and_revokes_and_the_timeline_shows_it(signed_in):
    b.company(ach_retry_days=0)
    account, _ = b.billed()
    b.answer(b.send("2026-04-30")[0], "R01", "2026-04-30")
    desk, page = signed_in("CSR"), account.get_absolute_url()
    retry = desk.post(f"/api/v1/debits/{Debit.objects.get().pk}/retry/").json()
    assert "Up to $219.00 on May 1, 2026" in desk.get(page).text
    desk.post(f"/debits/{retry['id']}/cancel/", {"reason": "Will pay by check"})
    desk.post(f"{page}stop-debits/", {"reason": "Asked by phone"})
    assert Debit.objects.get(pk=retry["id"]).note == "Will pay by check"
    titles = [each["title"] for each in desk.get(f"/api/v1{page}timeline/").json()]
    assert {"Bank debits authorized", "Bank debit authority ended"} <= set(titles)


def test_a_file_that_waits_for_a_worker_holds_no_number_in_clear(admin_client, settings):
    settings.CELERY_BROKER_URL = "memory://"
    (debited, _), (account, _) = b.billed(), b.billed(is_debited=False)
    (entry,) = b.send("2026-04-30")
    row = f"{account.number},{b.THEIR_BANK},{b.NUMBER},2026-03-01"
    sent = {
        "bank-account-imports": f"account,routing,bank_account,authorized_date\n{row}\n".encode(),
        "bank-items/import": b.answer_text(entry, "R06", "2026-04-30"),
    }
    for route, content in sent.items():
        file = {"file": SimpleUploadedFile("sent.txt", content)}
        answer = admin_client.post(f"/api/v1/{route}/", file, headers={"Prefer": "respond-async"})
        assert answer.status_code == 202
    stored = "".join(everything_stored())
    assert b.NUMBER not in stored
    assert b.NUMBER.encode().hex() not in stored
    for job in Job.objects.all():
        run_job(job_id=job.pk)
    assert (account.debit_authorities.count(), debited.debits.get().status) == (1, "returned")
