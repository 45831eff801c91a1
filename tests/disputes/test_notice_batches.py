import io

import pytest
from django.core import mail as outgoing
from django.utils import timezone
from pypdf import PdfReader

from common.errors import Refusal
from common.models import Company
from common.running import mail
from disputes.models import Notice
from disputes.operations.notice_batches import send_due_notices
from disputes.operations.notices import draft_notice
from tests.builders import D, bill, day, open_account, pdf_text

pytestmark = pytest.mark.django_db


@pytest.fixture
def drafts(settings):
    """All are billed by e-mail, but only Minnesota's tariff (§2.6.3(A)) lets a notice go so."""
    settings.EMAIL_HOST = "localhost"
    Company.current()
    Company.objects.update(email="billing@example.com")
    accounts = [
        open_account(account="A1", email="a1@example.com"),
        open_account(account="A2", email="a2@example.com"),
        open_account(
            "mcleod-mn-access", account="C1", email="c1@example.com", **{"class": "carrier"}
        ),
    ]
    once = {"date": "2026-03-05", "kind": "one_time", "taxed_as": "one_time", "description": "Work"}
    for account in accounts:
        account.charges.create(amount=D(500), **once)
    bill("2026-04-01")
    return [draft_notice(account=account, day=day("2026-06-10")) for account in accounts]


def methods():
    return list(Notice.objects.order_by("account__number").values_list("status", "method"))


def test_due_notices_are_printed_or_emailed_and_recorded_once(drafts):
    batch = send_due_notices(today=day("2026-06-15"))
    assert methods() == [("sent", "mail"), ("sent", "mail"), ("sent", "email")]
    notices = list(batch.notices.order_by("account__number"))
    assert all(now.final_date > was.final_date for now, was in zip(notices, drafts, strict=True))
    letters = [bytes(each.letter.content) for each in notices]
    assert pdf_text(batch.content) == " ".join(map(pdf_text, letters[:2]))
    (message,) = outgoing.outbox
    assert (message.to, message.attachments[0].content) == (["c1@example.com"], letters[2])
    with pytest.raises(Refusal, match="No notice is due"):
        send_due_notices(today=day("2026-06-15"))


def test_what_the_mail_server_does_not_take_is_printed_and_what_may_not_go_stays(
    drafts, monkeypatch
):
    def refuse(message):
        raise mail.RefusedError("No such mailbox.")

    monkeypatch.setattr(mail, "send", refuse)
    drafts[0].account.arrangements.create(
        date="2026-06-12", amount=500, first_date="2026-06-30", parts=1
    )
    batch = send_due_notices(today=day("2026-06-15"))
    assert methods() == [("draft", ""), ("sent", "mail"), ("sent", "mail")]
    assert drafts[2].account.letters.count() == 1
    assert batch.remarks.splitlines() == [
        "A1 was not sent. The customer is keeping a payment arrangement.",
        "C1 is printed instead. No such mailbox.",
    ]


def test_one_press_sends_them_and_leads_to_the_pdf(drafts, admin_client, monkeypatch):
    monkeypatch.setattr(timezone, "localdate", lambda *_: day("2026-06-15"))
    page = admin_client.post("/notice-batches/new/", {"paper_only": "on"}, follow=True).text
    assert "To print and mail today: 3. E-mailed: 0." in page
    (batch,) = admin_client.get("/api/v1/notice-batches/").json()["results"]
    assert (url := f"/notice-batches/{batch['id']}/pdf/") in page
    assert len(PdfReader(io.BytesIO(b"".join(admin_client.get(url)))).pages) == 3
