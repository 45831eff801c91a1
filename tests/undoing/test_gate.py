"""No one person lowers a debt, defers it or pays out above the company's limit of $50."""

from typing import get_args

import pytest
import time_machine
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile

from billing.operations.deposits import take_deposit
from common.models import Activity, Approval
from common.web.actions import MoneyEffect
from tariffs.models import Promotion
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.routes import routes

pytestmark = pytest.mark.usefixtures("in_april")


def owing():
    """$219.00, billed on April 1."""
    account = s.customer(s.MCLEOD, "2026-03-01")
    s.talk(account, 1000, "2026-03-10")
    return account, s.bill(account, "2026-04-01")


def with_circuit():
    account = s.carrier(s.MINNESOTA, "2026-01-01")
    fees = account.tariff.revisions.last().fee_set.filter(timing="monthly", amount__gt=100)
    circuit = s.order_circuit(account, fees.first().code, "2026-01-01", is_new_order=False)
    s.bill(account, "2026-04-01")
    return account, circuit


def test_every_action_says_what_it_does_to_money():
    actions = {
        getattr(view, "view_initkwargs", {}).get("action")
        or getattr(getattr(view, "cls", None), "performs", None)
        for _, view in routes()
    } - {None}
    assert len(actions) > 80
    unclassed = [a for a in actions if vars(a).get("money_effect") not in get_args(MoneyEffect)]
    assert sorted(each.__name__ for each in unclassed) == []
    for action in actions:
        assert {*action.waivers, *action.deferrals} <= set(action.base_fields), action
        assert action.is_weighed() or not (action.waivers or action.deferrals), action


def outage():
    account, _ = with_circuit()
    times = {"started_at": "2026-02-01T00:00", "ended_at": "2026-02-28T00:00"}
    return account, "CSR", f"accounts/{account.number}/outages", times


def waived_leaving():
    account = s.customer(s.MAC, "2026-01-01", term_months=36, commitment=12000)
    code = next(w.code for w in account.tariff.revisions.last().waiver_set.all())
    account.reserved_waivers = [code]
    account.save()
    values = {"last_date": "2026-06-30", "waiver": code}
    return account, "CSR", f"accounts/{account.number}/close", values


def withdrawn_closing():
    account = s.customer(s.MAC, "2026-01-01", term_months=36, commitment=12000)
    s.close(account, "2026-06-30")
    return account, "CSR", f"accounts/{account.number}/withdraw-closing", {}


def back_dated_stop():
    account, circuit = with_circuit()
    return account, "Supervisor", f"services/{circuit.pk}/stop", {"last_date": "2026-01-31"}


def later_start():
    account = s.customer(s.PLAN_A, "2025-10-01")
    s.bill(account, "2026-04-01")
    return account, "Supervisor", f"accounts/{account.number}/move-start", {"date": "2026-04-01"}


def promotion():
    account, circuit = with_circuit()
    offer = Promotion.objects.create(
        tariff=account.tariff,
        name="Free",
        section="5.1",
        fee_codes=[circuit.fee_code],
        first_date=day("2026-05-01"),
        last_date=day("2026-07-01"),
    )
    values = {"promotion": offer.pk, "date": "2026-05-01"}
    return account, "CSR", f"accounts/{account.number}/promotions", values


def exemption():
    s.tax(6)
    account, _ = owing()
    return account, "Supervisor", f"accounts/{account.number}/tax-exemptions", {"certificate": "1"}


def deposit():
    account, _ = owing()
    take_deposit(account=account, amount=usd(200), day=day("2026-04-02"))
    values = {"early": True, "by_check": True}
    return account, "Supervisor", f"accounts/{account.number}/return-deposit", values


def refund():
    account, _ = owing()
    s.pay(account, 300, "2026-04-02")
    return account, "Billing operator", f"accounts/{account.number}/refunds", {"amount": 81}


def on_a_debt(role, path, **values):
    def scene():
        account, invoice = owing()
        return account, role, path.format(a=account.number, i=invoice.number), values

    scene.__name__ = path.rpartition("/")[2]
    return scene


@pytest.mark.parametrize(
    "scene",
    [
        *(outage, waived_leaving, withdrawn_closing, back_dated_stop, later_start, promotion),
        *(exemption, deposit, refund),
        on_a_debt("Supervisor", "accounts/{a}/write-offs", amount=51, reason="Gone"),
        on_a_debt("Supervisor", "invoices/{i}/cancel", reason="Wrong"),
        on_a_debt("CSR", "invoices/{i}/due-date", due_date="2026-06-01", reason="Asked"),
        on_a_debt("CSR", "accounts/{a}/arrangements", amount=99, parts=3, first_date="2026-05-01"),
        on_a_debt("CSR", "accounts/{a}/payments", amount=999_999),
        on_a_debt(
            "Supervisor",
            "accounts/{a}/negotiated-rates",
            call_type="outbound",
            rate="0.01",
            reference="Offer",
        ),
    ],
)
def test_above_the_limit_nothing_happens_until_a_second_person_approves(
    scene, post, approve, admin_client
):
    account, role, path, values = scene()

    def state():
        timeline = admin_client.get(f"/api/v1/accounts/{account.number}/timeline/").json()
        names = ("negotiated_rates", "tax_exemptions", "due_date_changes", "enrolments")
        counts = [getattr(account, name).count() for name in names]
        return [each for each in timeline if each["kind"] != "request"], counts

    before = state()
    asked = post(role, path, **values)
    assert (asked.status_code, state()) == (202, before), asked.json()
    assert approve(asked).json()["status"] == "approved"
    assert state() != before


def test_a_request_is_done_once_as_entered_and_in_the_askers_name(post, approve):
    account, _ = owing()
    path, values = f"accounts/{account.number}/write-offs", {"amount": 200, "reason": "Gone"}
    asked = post("Supervisor", path, **values)
    assert post("Supervisor", path, **values).json()["id"] == asked.json()["id"]
    own = post("Supervisor", f"approvals/{asked.json()['id']}/decide", decision="approve")
    assert "other than the person who asked" in own.json()["detail"]
    with time_machine.travel("2026-04-13 15:00:00+00:00"):
        assert [approve(asked).status_code for _ in range(2)] == [200, 400]
    made = account.payments.get()
    assert (made.date, made.created_by.username) == (day("2026-04-10"), "supervisor")
    assert Activity.objects.get(action="Write off a debt").values["approved_by"] == "second"


def test_a_request_that_is_rejected_withdrawn_or_overtaken_does_nothing(post, approve):
    account, _ = owing()
    path = f"accounts/{account.number}/write-offs"
    one, two, three = (post("Supervisor", path, amount=n, reason="Gone") for n in (60, 70, 80))
    assert approve(one, "reject").json()["status"] == "rejected"
    withdraw = f"approvals/{two.json()['id']}/withdraw"
    assert [post(role, withdraw).status_code for role in ("CSR", "Supervisor")] == [400, 200]
    s.pay(account, 200, "2026-04-10")
    assert "owes only $19.00" in approve(three).json()["detail"]
    User.objects.filter(username="supervisor").update(is_active=False)
    assert "may no longer" in approve(three).json()["detail"]
    assert s.balance(account) == 19


def test_a_request_whose_stake_has_grown_must_be_asked_for_again(post, approve):
    account, role, path, values = deposit()
    asked = post(role, path, **values)
    take_deposit(account=account, amount=usd(100), day=day("2026-04-03"))
    assert "now puts $300.00 at stake" in approve(asked).json()["detail"]
    assert account.deposit_entries.count() == 2


def test_splitting_by_day_person_or_kind_does_not_evade_the_limit(post, signed_in):
    account, _ = owing()
    base, credit = f"accounts/{account.number}", {"direction": "credit", "reason": "Goodwill"}
    assert post("CSR", f"{base}/adjustments", amount=30, **credit).json()["status"] == "approved"
    with time_machine.travel("2026-04-20 15:00:00+00:00"):
        within = post("Supervisor", f"{base}/write-offs", amount=20, reason="A")
        assert (within.status_code, within.json()["kind"]) == (201, "write_off")
        assert post("Supervisor", f"{base}/write-offs", amount=1, reason="B").status_code == 202
        assert post("CSR", f"{base}/adjustments", amount=2, **credit).json()["status"] == "pending"
        queue = signed_in("Supervisor", "second").get("/approvals/").text
        assert queue.count(">Decide</a>") == 2
    with time_machine.travel("2026-05-11 15:00:00+00:00"):
        assert post("Supervisor", f"{base}/write-offs", amount=30, reason="C").status_code == 201


def test_routine_work_does_not_wait(post):
    carrier, circuit = with_circuit()
    account, _ = owing()
    answers = [
        post("CSR", f"services/{circuit.pk}/stop"),
        post("CSR", f"accounts/{carrier.number}/payments", amount=str(s.balance(carrier))),
        post("CSR", f"accounts/{account.number}/payments", amount=500, date="2026-04-03"),
        post("CSR", f"accounts/{account.number}/close"),
    ]
    assert [each.status_code for each in answers] == [200, 201, 201, 200]
    assert not Approval.objects.exists()


def test_nobody_decides_their_own_dispute_however_small(post, approve):
    account, invoice = owing()
    for opener, status in (("Supervisor", 202), ("CSR", 200)):
        amount = 5 if opener == "Supervisor" else 200
        opened = post(opener, f"invoices/{invoice.number}/disputes", amount=amount, reason="No")
        path = f"disputes/{opened.json()['id']}/resolve"
        assert post("Supervisor", path, credit=amount, finding="Yes").status_code == status
    assert s.balance(account) == 19


def test_dates_are_bounded(post):
    account, invoice = owing()
    base = f"accounts/{account.number}"
    answers = [
        post("CSR", f"invoices/{invoice.number}/due-date", due_date="2075-01-01", reason="Asked"),
        post("CSR", f"{base}/arrangements", amount=9, parts=1, first_date="2026-10-08"),
        post("Billing operator", f"{base}/payments", amount=5, date="1990-01-01"),
    ]
    assert [each.json()["detail"] for each in answers] == [
        "due_date: Enter 2026-10-07 or an earlier date.",
        "first_date: Enter 2026-10-07 or an earlier date.",
        "date: Enter 2019-04-10 or a later date.",
    ]


def test_a_file_with_an_implausible_payment_waits_whole(signed_in, approve):
    account, _ = owing()
    rows = f"account,date,amount,reference\n{account.number},1990-01-01,999999,1\n"
    file = SimpleUploadedFile("payments.csv", rows.encode())
    asked = signed_in("Billing operator").post("/api/v1/payments/import/", {"file": file})
    assert not account.payments.exists()
    assert approve(asked).json()["outcome"].startswith("Posted 1 payments")
    assert bytes(Approval.objects.get().file_content) == b""


def test_a_page_says_that_the_request_waits(signed_in):
    account, invoice = owing()
    form = {"due_date": "2026-06-01", "reason": "<b>Asked</b>"}
    page = signed_in("CSR").post(f"/invoices/{invoice.number}/due-date/", form, follow=True).text
    assert "waits for a second person. $219.00 is above the limit of $50.00." in page
    second, url = signed_in("Supervisor"), f"/approvals/{Approval.objects.get().pk}/decide/"
    assert all("&lt;b&gt;Asked" in second.get(each).text for each in (url, "/approvals/"))
    page = second.post(url, {"decision": "approve"}, follow=True).text
    assert "Approved. It is now due on 2026-06-01." in page
    assert account.due_date_changes.count() == 1


def test_a_csr_cannot_bring_in_a_verified_factor(post):
    values = {
        **{"account": "C1", "name": "Example Carrier", "class": "carrier", "plan": s.MINNESOTA},
        **{"start": "2026-04-01", "address": "1 Example Street", "city": "Duluth", "state": "MN"},
        **{"zip": "55801", "piu": 90, **s.WIRE_CENTER},
    }
    assert "counts as verified" in post("CSR", "accounts", **values).json()["detail"]
    assert post("Supervisor", "accounts", **values).status_code == 201
