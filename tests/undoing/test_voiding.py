import io
from datetime import UTC, datetime

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, transaction

from billing.documents.invoice_pdf import invoice_pdf
from billing.models import BillRun, Delivery, Draft, Invoice, Payment, Undoing
from billing.operations import voiding
from billing.operations.backing_out import back_out_import
from billing.operations.credit_notes import cancel_invoice
from billing.operations.delivery import make_print_batch, send_copy, send_emails, waiting
from billing.operations.deposits import take_deposit
from billing.operations.drafts import authorise_drafts, schedule_drafts
from billing.operations.runs import bill_chunk, plan_run
from common.errors import Refusal
from common.models import Activity, Company
from tests.builders import command, pdf_text
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.undoing.books import assert_same_books

pytestmark = pytest.mark.usefixtures("in_april")


def void(on):
    return command("void_bill_run", "--date", on)


def twins(plan=s.MCLEOD, start="2026-01-01", **columns):
    return [s.customer(plan, start, **columns) for _ in range(2)]


@pytest.mark.parametrize(
    ("plan", "columns"), [(s.MCLEOD, {}), (s.PLAN_A, {}), (s.HORIZON, {"term_months": 12})]
)
def test_next_years_run_voided_leaves_the_books_of_an_account_that_never_had_it(plan, columns):
    s.tax(6, before="2027-01-01")
    s.tax(9, since="2027-01-01")
    account, twin = both = twins(plan, **columns)
    for each in both:
        s.talk_monthly(each, 500, "2026-01-10", "2026-03-10")
        s.bill(each, "2026-02-01")
        s.pay(each, 10, "2026-02-10")
    s.bill(account, "2027-03-01")
    assert void("2027-03-01").startswith("Invoices voided: 13,")
    for each in both:
        s.bill_monthly(each, "2026-03-01", "2026-05-01")
    assert_same_books(account, twin)
    assert account.invoices.count() == twin.invoices.count() + 26


def test_a_voided_reissue_leaves_the_cancelled_invoice_to_be_replaced_again():
    account, _ = both = twins()
    for each in both:
        s.talk_monthly(each, 500, "2026-01-10", "2026-02-10")
        first = s.bill(each, "2026-02-01")
        s.bill(each, "2026-03-01")
        cancel_invoice(invoice=first, reason="Wrong address", day=day("2026-03-05"))
    s.bill(account, "2026-03-06")
    void("2026-03-06")
    again, other = (s.bill(each, "2026-03-09") for each in both)
    assert (again.version, again.lines.get(kind="usage").amount) == (1, usd("109.50"))
    assert (again.new_charges, again.balance) == (other.new_charges, other.balance)


def test_the_deposit_that_the_run_applied_is_held_again_and_earns_on():
    account, twin = both = twins()
    for each in both:
        take_deposit(account=each, amount=usd(100), day=day("2026-01-01"), monthly_estimate=usd(90))
        s.talk(each, 500, "2026-01-10")
        s.close(each, "2026-01-31")
    s.bill(account, "2027-02-01")
    assert account.payments.filter(kind="deposit").exists()
    void("2027-02-01")
    assert [each.kind for each in account.deposit_entries.all()] == ["received"]
    for each in both:
        s.bill(each, "2026-02-01")
    assert_same_books(account, twin)


def test_a_write_off_that_the_runs_credit_recovered_is_written_off_again():
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.talk(account, 100, "2026-01-10")
    s.bill(account, "2026-02-01")
    s.write_off(account, "2026-02-05")
    s.adjust(account, -10, "2026-02-06")
    s.bill(account, "2026-03-01")
    assert account.payments.get(kind="recovery").amount == 10
    void("2026-03-01")
    assert ([each.kind for each in account.payments.all()], s.balance(account)) == (
        ["write_off"],
        0,
    )


def test_its_notice_falls_its_payment_stays_and_its_calls_can_be_backed_out():
    account = s.customer(s.MCLEOD, "2026-01-01")
    calls = s.talk(account, 500, "2026-01-10")
    invoice = s.bill(account, "2026-02-01")
    s.pay(account, 20, "2026-02-03", invoice=invoice)
    s.send_notice(account, "2026-03-20")
    void("2026-02-01")
    assert (account.notices.get().status, s.balance(account)) == ("withdrawn", -20)
    assert back_out_import(call_import=calls, why="Wrong file").calls == 1
    invoice.refresh_from_db()
    printed = pdf_text(invoice_pdf(invoice))
    assert "Void: do not pay" in printed
    assert "is due by" not in printed
    assert "Remittance slip" not in printed
    assert s.is_refused(send_copy, invoice=invoice, day=day("2026-04-01"))


def test_its_draft_is_not_collected(admin_client):
    account = s.customer(s.HORIZON, "2026-01-01")
    authorise_drafts(account=account, method="bank", last_digits="1234", day=day("2026-01-01"))
    s.talk(account, 500, "2026-01-10")
    s.bill(account, "2026-02-01")
    assert schedule_drafts(today=day("2026-02-01")) == 1
    void("2026-02-01")
    assert Draft.objects.get().status == "cancelled"
    assert admin_client.get("/api/v1/drafts/?is_due=true").json()["results"] == []


@pytest.mark.parametrize(
    ("build_on", "words"),
    [
        (lambda invoice: s.bill(invoice.account, "2026-03-01"), "Void that run first"),
        (lambda invoice: s.dispute(invoice, "2026-02-05"), "is open on it"),
        (lambda invoice: s.credit_line(invoice.lines.get(), 5, "2026-02-05"), "Credit note"),
    ],
)
def test_an_account_that_has_built_on_its_invoice_keeps_it_and_is_named(build_on, words):
    account, other = both = twins()
    for each in both:
        s.talk(each, 500, "2026-01-10")
    command("run_billing", "--date", "2026-02-01")
    build_on(account.invoices.get())
    with pytest.raises(CommandError, match=f"^{account.number} was not voided: .*{words}"):
        void("2026-02-01")
    assert (s.balance(other), account.undoings.count()) == (0, 0)
    assert BillRun.objects.get(date="2026-02-01").stage == "partly voided"


def test_a_void_that_was_cut_short_goes_on_where_it_stopped(monkeypatch):
    both = twins(s.PLAN_A)
    command("run_billing", "--date", "2026-02-01")
    monkeypatch.setattr(voiding, "ACCOUNTS_A_CHUNK", 1)
    run = voiding.start_void(run=BillRun.objects.get(), reason="Slip")
    assert voiding.void_chunk(run_id=run.pk)
    assert [s.balance(each) for each in both] == [0, usd("22.50")]
    assert not waiting("print").exists()
    assert void("2026-02-01") == "Invoices voided: 1, for $22.50\n"
    assert void("2026-02-01") == "Invoices voided: 0, for $0.00\n"
    assert Undoing.objects.count() == 2
    with pytest.raises(CommandError, match="No bill run is dated 2026-02-02"):
        void("2026-02-02")


def test_voiding_stops_a_run_that_is_still_going():
    s.customer(s.PLAN_A, "2026-01-01")
    run = plan_run(bill_date=day("2026-02-01"))
    void("2026-02-01")
    assert not bill_chunk(run_id=run.pk)
    assert not Invoice.objects.exists()


def test_a_record_takes_its_undoing_once_and_no_other_change():
    account = s.customer(s.PLAN_A, "2026-01-01")
    s.bill(account, "2026-02-01")
    void("2026-02-01")
    s.pay(account, 5, "2026-02-02")
    undoing = Undoing.objects.get()
    for change in (
        lambda: Invoice.objects.update(undoing=None),
        lambda: Payment.objects.update(undoing=undoing, amount=6),
    ):
        with pytest.raises(DatabaseError, match="Cannot update"), transaction.atomic():
            change()


def test_a_future_run_warns_and_its_mail_waits_for_its_date(settings, mailoutbox):
    settings.EMAIL_HOST = "localhost"
    Company.objects.update_or_create(pk=1, defaults={"email": "bills@carrier.example"})
    s.customer(s.PLAN_A, "2026-04-01", email="a@customer.example")
    s.customer(s.PLAN_A, "2026-04-01")
    err = io.StringIO()
    call_command("run_billing", "--date", "2026-05-01", stdout=io.StringIO(), stderr=err)
    assert "void_bill_run --date 2026-05-01" in err.getvalue()
    eve, noon = datetime(2026, 4, 30, 16, tzinfo=UTC), datetime(2026, 5, 1, 16, tzinfo=UTC)
    assert send_emails(now=eve) == 0
    with pytest.raises(Refusal):
        make_print_batch(now=eve)
    assert send_emails(now=noon) == 1
    void("2026-05-01")
    # Only the customer who had the bill hears of it again.
    assert send_emails(now=noon) == 1
    assert [each.subject.split(" 0")[0] for each in mailoutbox] == ["Invoice", "Credit note"]
    assert not waiting("print", day("2026-05-01")).exists()


def test_a_company_can_hold_a_runs_mail_until_it_is_released(post):
    Company.objects.update_or_create(pk=1, defaults={"holds_mail": True})
    account = s.customer(s.PLAN_A, "2026-01-01")
    run = s.bill(account, "2026-02-01").run
    s.bill(account, "2026-03-01")
    assert (Delivery.objects.count(), waiting("print").count()) == (2, 0)
    assert post("Billing operator", f"bill-runs/{run.pk}/release-mail").status_code == 200
    assert waiting("print").count() == 1
    command("send_invoices", "--release", "2026-03-01")
    assert waiting("print").count() == 2
    assert Activity.objects.filter(action="Release the mail").count() == 2


def test_an_operators_void_waits_for_a_supervisor_with_its_mail_held(post, approve, admin_client):
    account = s.customer(s.PLAN_A, "2026-01-01")
    invoice = s.bill(account, "2026-04-01")
    asked = post("Billing operator", f"bill-runs/{invoice.run_id}/void", reason="Wrong date")
    assert (asked.json()["amount"], waiting("print").count()) == ("67.50", 0)
    assert approve(asked).status_code == 200
    assert "1 of 1 accounts to go" in admin_client.get(invoice.run.get_absolute_url()).text
    voiding.complete_void(invoice.run)
    assert s.balance(account) == 0
    assert "never issued" in admin_client.get(invoice.get_absolute_url()).text
    assert "Bills voided" in admin_client.get(account.get_absolute_url()).text
