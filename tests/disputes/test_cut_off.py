import json
import threading
import time
from contextlib import suppress
from datetime import timedelta

import pytest
import time_machine
from django.db import IntegrityError, connection, transaction
from django.urls import reverse

from accounts.operations.services import order_work
from billing.models import TaxRate
from billing.operations.deposits import demand_deposit, take_deposit
from common.errors import Refusal
from common.models import Company
from disputes.models import Notice, ServiceAction
from disputes.operations import notices, service
from disputes.queries.work_queue import work_queue
from tariffs.models import StateRule
from tests.builders import D, bill, command, day, open_account, pay, pdf_text, sums
from tests.disputes.scenes import failed, notify, owing

pytestmark = pytest.mark.usefixtures("db")


def cut(account, on, kind="suspend", **options):
    return service.cut_off(account=account, kind=kind, day=day(on), **options)


@pytest.mark.parametrize(
    ("plan", "columns", "mailed", "final", "earliest"),
    [
        ("mcleod-switched", {}, "2026-06-15", "2026-06-20", "2026-06-22"),
        ("deltacom-horizon-1", {}, "2026-06-15", "2026-06-20", "2026-06-22"),
        ("deltacom-horizon-1", {"class": "residential"}, "2026-06-15", "2026-06-25", "2026-06-26"),
        ("snet-plan-a", {}, "2026-06-15", "2026-06-23", "2026-06-24"),
        ("mcleod-mn-access", {}, "2026-06-15", "2026-06-25", "2026-06-29"),
        ("uslec-wv-access", {}, "2026-11-19", "2026-11-24", "2026-11-30"),
    ],
)
def test_each_tariffs_notice_dates(plan, columns, mailed, final, earliest):
    account, _ = owing(plan=plan, **columns)
    command("run_daily", "--date", mailed)
    (draft,) = json.loads(command("export", "notices", "--format", "json"))
    assert [draft[key] for key in ("kind", "date", "final_date", "earliest_disconnection")] == [
        "disconnection",
        mailed,
        final,
        earliest,
    ]
    assert failed(account, earliest, commission_order="P-1") == ["A written notice was sent"]
    notices.send_notice(notice=Notice.objects.get(), day=day(mailed), method="mail")
    for days in range((day(earliest) - day(mailed)).days):
        assert failed(account, str(day(mailed) + timedelta(days)), commission_order="P-1")
    action = cut(account, earliest, commission_order="P-1")
    assert all(check["passed"] and check["citation"] for check in action.verdict["checks"])


def test_a_notice_is_drafted_at_five_dollars_ten_days_past_due_and_dated_from_its_mailing():
    owing("4.99", account="SMALL")
    owing(5)
    for on, count in (("2026-05-10", 0), ("2026-05-11", 1), ("2026-05-12", 1)):
        command("run_daily", "--date", on)
        assert Notice.objects.count() == count
    with pytest.raises(Refusal, match="on paper"):
        notices.send_notice(notice=Notice.objects.get(), day=day("2026-05-14"), method="email")
    letter = pdf_text(
        notices.send_notice(
            notice=Notice.objects.get(), day=day("2026-05-14"), method="mail"
        ).letter.content
    )
    assert "pay $5.00 by Tuesday, May 19, 2026" in letter
    assert "(800) 593-1177" in letter


def test_a_longer_state_period_wins_and_minnesota_needs_an_order():
    StateRule.objects.filter(key="minimum_notice_days").update(text="10")
    assert str(notify(owing()[0], "2026-06-15").final_date) == "2026-06-25"
    carrier, _ = owing(plan="mcleod-mn-access", account="A2")
    notify(carrier, "2026-06-15")
    assert failed(carrier, "2026-06-29") == ["The Commission has ordered it"]


def test_paying_withdraws_the_notice_though_newer_bills_are_unpaid():
    account, _ = owing()
    notice = notify(account, "2026-05-11")
    account.charges.create(date="2026-04-05", kind="one_time", amount=90)
    (newer,) = bill("2026-05-11")
    pay(account, 500, "2026-05-12", invoice=newer)
    notice.refresh_from_db()
    assert notice.status == "withdrawn"
    with pytest.raises(Refusal, match="written notice"):
        cut(account, "2026-07-01")


def test_an_unregulated_charge_its_tax_and_its_late_charge_never_end_service():
    TaxRate.objects.create(
        name="Tax", level="state", percent=10, citation="Sample", start_date="2026-01-01"
    )
    account = open_account()
    order_work(
        account=account, fee_code="third-party-vendor", day=day("2026-03-05"), unit_price=D(5000)
    )
    bill("2026-04-01"), bill("2026-06-01")
    with pytest.raises(Refusal, match="No undisputed, regulated amount"):
        notify(account, "2026-09-01")
    assert failed(account, "2026-09-01", ground="unregulated") == ["The ground is sufficient"]


def test_an_arrangement_protects_while_it_is_kept_and_then_needs_a_new_notice():
    account, _ = owing()
    notify(account, "2026-05-11")
    notices.arrange_payment(
        account=account, amount=D(500), first_date=day("2026-05-20"), parts=2, day=day("2026-05-12")
    )
    pay(account, 250, "2026-05-20")
    command("run_daily", "--date", "2026-06-20")
    assert not Notice.objects.filter(status__in=Notice.OPEN)
    command("run_daily", "--date", "2026-06-21")
    assert Notice.objects.get(status="draft").amount == 250


def test_a_changed_due_date_puts_off_the_late_charge_and_the_notice():
    account, invoice = owing(plan="deltacom-horizon-1")
    notices.change_due_date(invoice=invoice, due_date=day("2026-05-20"), reason="Pension day")
    assert sums(*bill("2026-05-01")) == {}
    with pytest.raises(Refusal, match="past due"):
        notify(account, "2026-05-20")


def test_fraud_needs_no_notice_but_needs_its_facts():
    account = open_account()
    with pytest.raises(Refusal, match="Record the facts"):
        cut(account, "2026-03-07", ground="fraud")
    assert cut(account, "2026-03-07", ground="fraud", evidence="Stolen codes").pk


def test_an_unpaid_deposit_takes_a_demand_then_twelve_days_notice():
    account = open_account()
    demand_deposit(account=account, amount=D(100), monthly_estimate=D(100), day=day("2026-03-02"))
    with pytest.raises(Refusal, match="past due"):
        notify(account, "2026-03-14", ground="deposit")
    assert str(notify(account, "2026-03-16", ground="deposit").final_date) == "2026-03-28"
    assert failed(account, "2026-03-30", ground="deposit") == []
    take_deposit(account=account, amount=D(100), day=day("2026-03-30"))
    assert Notice.objects.get().status == "withdrawn"


def test_the_form_offers_disconnection_once_service_is_suspended(admin_client):
    account, _ = owing(plan="deltacom-horizon-1")
    notify(account, "2026-05-06")
    cut(account, "2026-05-18")
    form = admin_client.get(reverse("cut-off", args=["A1"])).context["form"]
    assert (form["kind"].value(), form["ground"].value()) == ("disconnect", "nonpayment")


def test_deltacom_restores_for_50_or_disconnects_ten_days_after_suspending():
    account, _ = owing(plan="deltacom-horizon-1", term_months=12, toll_free_numbers="8005550100")
    notify(account, "2026-05-06")
    cut(account, "2026-05-18")
    pay(account, "534.92", "2026-05-19")
    assert work_queue(day("2026-05-19"))[0].title.startswith("Restore service")
    service.restore(account=account, day=day("2026-05-19"))
    assert sums(*bill("2026-06-01"))["one_time"] == "50.00"
    notify(account, "2026-07-06")
    cut(account, "2026-07-13")
    assert failed(account, "2026-07-23", kind="disconnect") == [
        "10 days have passed since suspension"
    ]
    cut(account, "2026-07-24", "disconnect")
    assert sums(*bill("2026-07-25"))["termination"] == "122.22"  # 7 whole months × 17.46


def test_neither_the_database_nor_the_admin_takes_a_cut_without_a_verdict(admin_client):
    with pytest.raises(IntegrityError), transaction.atomic():
        open_account().service_actions.create(kind="suspend", date="2026-06-01")
    assert admin_client.post("/admin/disputes/serviceaction/add/").status_code == 403


def test_collection_works_through_the_api_and_only_for_today(admin_client, admin_user):
    _, invoice = owing()

    def do(url, expected=201, /, **body):
        response = admin_client.post(f"/api/v1/{url}", body, content_type="application/json")
        assert response.status_code == expected, response.json()
        return response.json()

    Company.objects.update_or_create(pk=Company.current().pk, defaults={"adjustment_limit": 9000})
    question = {"ground": "nonpayment", "kind": "suspend"}
    with time_machine.travel("2026-06-15 15:00Z") as clock:
        case = do(f"invoices/{invoice.number}/disputes/", amount="20", reason="No")
        do(f"disputes/{case['id']}/resolve/", 200, credit="0", finding="Yes")
        do(
            f"complaints/{do('accounts/A1/complaints/', nature='Rude')['id']}/status/",
            200,
            status="Looking",
        )
        do("accounts/A1/deposit-demands/", amount="10", monthly_estimate="100")
        do(f"deposits/{do('accounts/A1/deposits/', amount='10')['id']}/duplicate/")
        refund = do("accounts/A1/return-deposit/", early=True, by_check=True)
        do(f"deposits/{refund['id']}/outcome/", outcome="unclaimed")
        do(f"invoices/{invoice.number}/due-date/", due_date="2026-05-05", reason="Asked")
        do(
            f"notices/{do('accounts/A1/notices/', ground='nonpayment')['id']}/send/",
            200,
            method="mail",
        )
        assert do("accounts/A1/cut-off/check/", 200, date="2026-06-22", **question)["allowed"]
        do("accounts/A1/cut-off/", 400, date="2026-06-22", **question)
        do("accounts/A1/cut-off/", 400, **question)
        clock.shift(timedelta(7))
        admin_client.force_login(admin_user)
        assert do("accounts/A1/cut-off/", **question)["verdict"]["allowed"]
        do("accounts/A1/arrangements/", amount="500", parts=2, first_date="2026-07-01")
        do("accounts/A1/restore/")


@pytest.mark.parametrize(("locking", "is_cut"), [(True, False), (False, True)])
def test_a_payment_in_progress_beats_the_cut_only_because_of_the_lock(
    committing, monkeypatch, locking, is_cut
):
    account, _ = owing()
    notify(account, "2026-06-15")
    if not locking:
        monkeypatch.setattr(service, "lock_account", lambda account: account)

    def try_to_cut():
        with suppress(Refusal):
            cut(account, "2026-06-22")
        connection.close()

    def is_waiting():
        with connection.cursor() as cursor:
            cursor.execute("SELECT count(*) FROM pg_locks WHERE NOT granted")
            return cursor.fetchone()[0]

    cutter = threading.Thread(target=try_to_cut)
    with transaction.atomic():
        pay(account, 500, "2026-06-22")
        cutter.start()
        while cutter.is_alive() and not is_waiting():
            time.sleep(0.02)
    cutter.join()
    assert ServiceAction.objects.exists() == is_cut
