import json

import pytest
from django.contrib.auth.models import User

from accounts.contract_terms import Terms
from accounts.operations.services import order_work
from billing.documents.invoice_pdf import invoice_pdf
from billing.models import TaxRate
from billing.operations.adjustments import decide_adjustment, request_adjustment
from billing.operations.changes import change_plan, rerate
from billing.operations.credit_notes import cancel_invoice, credit_lines
from billing.queries.balances import balance_of
from common.errors import Refusal
from common.periods import Period
from tariffs.models import Rate
from tests.builders import (
    D,
    bill,
    call,
    command,
    day,
    load_calls,
    open_account,
    pdf_text,
    revise,
    spend,
    sums,
)

pytestmark = pytest.mark.django_db
MARCH = Period(day("2026-03-01"), day("2026-04-01"))


def set_rate(rate, effective):
    revise(
        "mcleod-wv",
        effective,
        lambda d: Rate.objects.filter(table__revision=d, table__section="4.2.1").update(
            initial_rate=rate
        ),
    )


def test_late_usage_is_billed_once_at_its_own_dates_rate():
    open_account(start="2026-01-01")
    set_rate("0.50", "2026-02-01")
    bill("2026-02-01")
    load_calls(call("2026-01-31", 600))
    (invoice,) = bill("2026-03-01")
    assert [(x.description, x.amount) for x in invoice.lines.all()] == [
        ("Prior usage, Jan 31, 2026: outbound calls", D("2.19"))
    ]
    assert "01/31/26 12:00:00 PM *" in pdf_text(invoice_pdf(invoice))
    assert sums(*bill("2026-04-01")) == {}


def test_mcleod_reaches_back_ninety_days_from_the_bill():
    account = open_account(start="2026-01-01")
    bill("2026-04-01")
    load_calls(call("2026-01-30", 600), call("2026-01-31", 600))
    (invoice,) = bill("2026-05-01")
    assert invoice.new_charges == D("2.19")
    assert "$2.19 arrived too late" in invoice.lines.last().workings
    with pytest.raises(Refusal, match=r"only to 2026-03-02 .*§2.10.1"):
        rerate(account=account, period=MARCH, today=day("2026-05-31"))


def test_late_usage_puts_its_months_minimum_and_tier_right():
    open_account("snet-plan-a")
    open_account("mcleod-residential-2", account="A2")
    load_calls(call(seconds=6000, account="A2"))
    bill("2026-04-01")
    load_calls(call(seconds=600), call(seconds=6000, account="A2"))
    snet, residential = bill("2026-05-01")
    assert sums(snet) == {"usage": "3.89", "shortfall": "22.50", "credit": "-3.89"}
    assert sums(residential) == {"usage": "15.00", "discount": "-3.00"}


def test_rerating_twice_yields_one_credit_of_the_difference():
    set_rate("0.10", "2026-01-01")
    account = open_account()
    load_calls(call(seconds=600))
    (march,) = bill("2026-04-01")
    set_rate("0.08", "2026-01-01")
    results = [rerate(account=account, period=MARCH, today=day("2026-04-10")) for _ in range(2)]
    assert [each.difference for each in results] == [D("-0.20"), 0]
    assert [(x.kind, x.amount) for x in bill("2026-05-01")[0].lines.all()] == [
        ("credit", D("-0.20"))
    ]
    assert "$0.80" not in pdf_text(invoice_pdf(march))


def test_a_large_amount_survives_to_the_export():
    set_rate("12.50", "2026-01-01")
    open_account()
    assert load_calls(call(seconds=7200)).amount == D("1500.00")
    bill("2026-04-01")
    assert json.loads(command("export", "invoices"))[0]["lines"][0]["amount"] == "1500.00"


def test_lines_credited_one_by_one_total_what_the_invoice_did():
    TaxRate.objects.create(
        name="Tax", level="state", percent=20, citation="Sample", start_date="2026-01-01"
    )
    account = open_account()
    for price in ("68.33", "68.33", "57.50", "85.00"):
        order_work(
            account=account,
            fee_code="non-routine-installation",
            day=day("2026-03-05"),
            unit_price=D(price),
        )
    (invoice,) = bill("2026-04-01")
    options = {"invoice": invoice, "reason": "Goodwill", "day": day("2026-04-05")}
    notes = [
        credit_lines(amounts={x.pk: x.amount}, **options)
        for x in invoice.lines.filter(kind="one_time")
    ]
    assert invoice.new_charges == -sum(note.new_charges for note in notes) == D("334.99")
    with pytest.raises(Refusal, match=r"Only \$0.00"):
        credit_lines(amounts={invoice.lines.first().pk: D("0.01")}, **options)
    assert bill("2026-06-01")[-1].balance == 0


def test_a_cancelled_invoice_is_mirrored_and_replaced_once_put_right():
    account = open_account()
    load_calls(call(seconds=600))
    (wrong,) = bill("2026-04-01")
    note = cancel_invoice(invoice=wrong, reason="Wrong plan", day=day("2026-04-05"))
    assert (note.new_charges, balance_of(account)) == (D("-2.19"), 0)
    assert "cancels invoice 000001" in pdf_text(invoice_pdf(note))
    with pytest.raises(Refusal, match="has been cancelled"):
        cancel_invoice(invoice=wrong, reason="Again", day=day("2026-04-05"))
    change_plan(account=account, terms=Terms("mcleod-dedicated"), day=day("2026-03-01"))
    assert [(each.period, each.balance) for each in bill("2026-04-06")] == [(MARCH, D("1.19"))]


def test_an_earlier_invoice_is_replaced_without_disturbing_later_ones():
    account = open_account("deltacom-horizon-1", toll_free_numbers="8005550100")
    spend(account, "10.00", "2026-03-10")
    (march,) = bill("2026-04-01")
    spend(account, "5.00", "2026-03-11")
    bill("2026-05-01")
    cancel_invoice(invoice=march, reason="Wrong address", day=day("2026-05-02"))
    # The same charges keep their age, so their late charge stands.
    assert sums(*bill("2026-05-03")) == {"usage": "10.00", "recurring": "52.40"}


def test_a_large_adjustment_waits_for_someone_elses_approval():
    account, (csr, supervisor) = (
        open_account(),
        (User.objects.create(username=n) for n in ("csr", "supervisor")),
    )
    options = {"account": account, "reason": "Goodwill", "day": day("2026-03-05"), "user": csr}
    small, split = (request_adjustment(amount=D(-30), **options) for _ in range(2))
    assert (small.status, split.status) == ("approved", "pending")
    assert sums(*bill("2026-04-01")) == {"credit": "-30.00"}
    with pytest.raises(Refusal, match="Someone other"):
        decide_adjustment(adjustment=split, approve=True, day=day("2026-04-02"), user=csr)
    decide_adjustment(adjustment=split, approve=True, day=day("2026-04-02"), user=supervisor)
    assert sums(*bill("2026-05-01")) == {"credit": "-30.00"}
