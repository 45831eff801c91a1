import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile

from billing.models import TaxRate
from common.errors import Refusal
from disputes.models import Notice
from disputes.operations.complaints import record_complaint, update_complaint
from disputes.operations.disputes import open_dispute, resolve_dispute
from disputes.queries.work_queue import work_queue
from rating.models import Call
from tests.builders import (
    D,
    bill,
    call,
    command,
    day,
    load_calls,
    open_account,
    pay,
    pdf_text,
    sums,
)
from tests.disputes.scenes import owing

pytestmark = pytest.mark.django_db


def dispute(invoice, amount=120, on="2026-04-10", **options):
    return open_dispute(
        invoice=invoice, amount=amount and D(amount), reason="Not ours", day=day(on), **options
    )


def decide(case, credit, on):
    return resolve_dispute(dispute=case, credit=D(credit), finding="We checked.", day=day(on))


def drafted(on):
    command("run_daily", "--date", on)
    return [str(each.amount) for each in Notice.objects.filter(status="draft")]


@pytest.mark.parametrize(
    ("plan", "last_day", "too_late"),
    [
        ("snet-plan-a", "2026-06-05", "2026-06-06"),
        ("deltacom-horizon-1", "2026-05-31", "2026-06-01"),
        ("uslec-wv-access", "2026-05-21", "2026-05-22"),
        ("mcleod-mn-access", "2026-07-05", "2026-07-06"),
        ("mcleod-switched", "2026-06-30", "2026-07-01"),
    ],
)
def test_outside_the_window_only_a_supervisor_with_a_reason(plan, last_day, too_late, signed_in):
    _, invoice = owing(plan=plan)
    signed_in("CSR"), signed_in("Supervisor")
    dispute(invoice, on=last_day)
    with pytest.raises(Refusal, match="time to dispute"):
        dispute(
            invoice, on=too_late, late_reason="In hospital", user=User.objects.get(username="csr")
        )
    assert dispute(
        invoice,
        on=too_late,
        late_reason="In hospital",
        user=User.objects.get(username="supervisor"),
    ).pk


def test_mcleod_collects_nothing_disputed_while_open_nor_before_day_45():
    account, invoice = owing()
    case = dispute(invoice)
    pay(account, 380, "2026-04-20")
    assert drafted("2026-05-12") == []
    decide(case, 0, "2026-05-13")
    assert (drafted("2026-05-15"), drafted("2026-05-16")) == ([], ["120.00"])


@pytest.mark.parametrize(
    ("credit", "status", "late_fee"),
    [(0, "denied", "1.80"), (20, "partly_upheld", "1.50"), (120, "upheld", None)],
)
def test_the_late_charge_waits_for_the_outcome(credit, status, late_fee):
    account, invoice = owing(plan="deltacom-horizon-1")
    case = dispute(invoice)
    pay(account, 380, "2026-04-20")
    assert sums(*bill("2026-05-01")) == {}
    assert decide(case, credit, "2026-05-10").status == status
    assert sums(*bill("2026-06-01")).get("late_fee") == late_fee
    assert "Public Service Commission of West Virginia" in pdf_text(case.letter.content)


def test_a_late_charge_already_taken_is_put_right():
    _, invoice = owing(plan="deltacom-horizon-1")
    assert sums(*bill("2026-05-01")) == {"late_fee": "7.50"}
    decide(dispute(invoice, on="2026-05-05"), 120, "2026-05-10")
    assert sums(*bill("2026-06-01")) == {"credit": "-1.80"}


def test_a_minnesota_dispute_falls_due_again_after_90_days():
    _, invoice = owing(plan="mcleod-mn-access")
    dispute(invoice, amount=None)
    assert [str(task.due_date) for task in work_queue(day("2026-04-11"))] == ["2026-07-09"]
    assert (drafted("2026-07-09"), drafted("2026-07-10")) == ([], ["500.00"])


def test_chosen_calls_are_disputed_and_credited_with_their_tax(signed_in):
    TaxRate.objects.create(
        name="Tax", level="state", percent=10, citation="Sample", start_date="2026-01-01"
    )
    account = open_account()
    load_calls(call(seconds=6000), call(seconds=600))
    (invoice,) = bill("2026-04-01")
    reference = Call.objects.get(seconds=6000).reference
    assert (
        signed_in("CSR").get(f"/calls/{reference}/dispute/").url
        == f"/invoices/1/disputes/?calls={reference}"
    )
    case = dispute(invoice, amount=None, calls=[reference])
    with pytest.raises(Refusal, match="disputed before"):
        dispute(invoice, amount=None, calls=[reference])
    assert (case.amount, drafted("2026-06-01")) == (D("21.90"), [])
    assert decide(case, "21.90", "2026-06-02").credit_note.new_charges == D("-24.09")
    assert account.letters.count() == 1


def test_an_attachment_comes_back_only_as_a_download(signed_in):
    case, client = dispute(owing()[1]), signed_in("CSR")
    client.post(
        f"/disputes/{case.pk}/notes/",
        {"text": "Their log", "file": SimpleUploadedFile("a.html", b"<script>")},
    )
    response = client.get(f"/dispute-notes/{case.notes.get().pk}/file/")
    assert (response["Content-Type"], next(response.streaming_content)) == (
        "application/octet-stream",
        b"<script>",
    )


def test_a_written_complaint_gets_its_rights_its_status_and_a_place_in_the_register(signed_in):
    account, received = open_account(), day("2026-04-01")
    complaint = record_complaint(
        account=account, nature="=Noise", is_written=True, received_date=received, today=received
    )
    assert "201 Brooks Street" in pdf_text(account.letters.get().content)
    assert [str(task.due_date) for task in work_queue(received)] == ["2026-05-01"]
    update_complaint(
        complaint=complaint, status="Line replaced.", closes=True, day=day("2026-04-20")
    )
    assert work_queue(received) == []
    register = b"".join(
        signed_in("Auditor").get("/complaints/register/csv/").streaming_content
    ).decode()
    assert "2026-04-01,True,'=Noise,2026-05-01,2026-04-20,Line replaced.,2026-04-20" in register


def test_an_invoice_lists_a_payment_once_though_its_disputed_part_is_paid_last(signed_in):
    account, invoice = owing()
    dispute(invoice)
    payment = pay(account, 450, "2026-04-20")
    debt = signed_in("CSR").get(invoice.get_absolute_url()).context["debt"]
    assert debt.paid_by_each == [(payment, 450)]
