"""Held calls, rejected rows, backing out, and archives."""

import io

import pytest

from billing.documents.invoice_pdf import invoice_pdf
from billing.operations.archiving import archive_billed_month
from billing.operations.backing_out import back_out_import
from billing.operations.changes import negotiate_rate, rerate
from billing.queries.audit import check_books
from common.errors import Refusal
from common.periods import Period
from rating.models import Call
from rating.operations.archiving import restore_month
from rating.operations.held import rate_held_calls, write_off_held_calls
from rating.operations.importing import import_file
from tests.builders import D, bill, call, day, load_calls, open_account, pdf_text, sums

pytestmark = pytest.mark.django_db
MARCH = Period(day("2026-03-01"), day("2026-04-01"))


def test_held_calls_are_grouped_by_cause_and_written_off_with_a_reason(signed_in, in_april):
    account, far = open_account(), call(to="2125550100")
    result = load_calls(far, call("2026-04-01", to="2125550101"), call(account="A9"))
    client = signed_in("Billing operator")
    cause = "Commercial Switched has no price for an interstate call"
    assert (
        client.get("/held-calls/?export=csv").getvalue().decode().splitlines()[1]
        == f"{cause},2,2026-03-10,30"
    )
    client.post("/held-calls/write-off/", {"reason": cause, "why": "Test calls"})
    assert set(Call.objects.filter(account_id=account.pk).values_list("status", "reason")) == {
        ("not_billable", f"Written off: Test calls ({cause})")
    }
    result.refresh_from_db()
    assert (result.held, result.not_billable, load_calls(far).duplicates, check_books()) == (
        1,
        2,
        1,
        [],
    )


def test_rejected_rows_download_as_a_file_that_can_be_corrected_and_sent_again(admin_client):
    open_account()
    result = load_calls(call(), call(seconds="a minute", to="+1 681 555 0100"))
    content = admin_client.get(f"/imports/{result.pk}/rejected/").getvalue()
    again = import_file(file=io.BytesIO(content.replace(b"a minute", b"60")), name="mended.csv")
    assert (again.rows, again.amount) == (1, D("0.22"))


def test_an_import_is_backed_out_whole_until_it_is_billed():
    rows = [call(seconds=600), call(seconds=0), call(seconds="bad")]
    wrong, other = load_calls(*rows, zone="Asia/Tokyo"), load_calls(call())
    account = open_account()
    rate_held_calls()
    negotiate_rate(
        account=account,
        call_type="outbound",
        rate=D("0.10"),
        period=MARCH,
        reference="r",
        today=day("2026-03-20"),
    )
    overlapping = load_calls(rows[0], zone="Asia/Tokyo")
    removal = back_out_import(call_import=wrong, why="Wrong zone")
    assert (removal.calls, removal.to_send_again, check_books()) == (2, [overlapping], [])
    assert load_calls(*rows).time_zone == "America/New_York"
    assert sums(*bill("2026-04-01")) == {"usage": "1.10"}
    with pytest.raises(Refusal, match="on invoice 000001"):
        back_out_import(call_import=other, why="Too late")
    assert back_out_import(call_import=load_calls(call()), why="Late usage, unbilled").calls == 1


def test_a_month_is_archived_only_when_billed_and_18_months_old_and_comes_back_whole(tmp_path):
    account, path = open_account("snet-plan-a"), tmp_path / "march.csv.gz"
    rows = [call(call_id='odd, "id"'), call(seconds=0), call("2026-04-02")]
    load_calls(*rows, call(account="A9"))

    def archive(on):
        return archive_billed_month(month=MARCH.start, path=path, today=day(on))

    with pytest.raises(Refusal, match="no invoice"):
        archive("2027-10-01")
    (invoice,) = bill("2026-04-01")
    with pytest.raises(Refusal, match="may go on 2027-10-01"):
        archive("2027-09-30")
    with pytest.raises(Refusal, match="held calls"):
        archive("2027-10-01")
    write_off_held_calls(reason="There is no account A9", why="Unknown")
    before = list(Call.objects.order_by("line").values())
    assert (archive("2027-10-01").calls, Call.objects.count(), check_books()) == (3, 1, [])
    assert "archived" in pdf_text(invoice_pdf(invoice))
    again = load_calls(*rows)
    assert (again.rejected, again.duplicates) == (2, 1)
    with pytest.raises(Refusal, match="archived"):
        rerate(account=account, period=MARCH, today=day("2027-10-01"))
    restore_month(path=path)
    assert (list(Call.objects.order_by("line").values()), check_books()) == (before, [])
