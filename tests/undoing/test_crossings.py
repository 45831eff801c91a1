"""Where undoing and the gate meet an account that moved in, or moved to another tariff."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import Account
from billing.models import RateCorrection
from billing.operations.credit_notes import cancel_invoice
from billing.operations.starting import move_start
from common.errors import Refusal
from conversion.operations.open_items import load_open_items
from tariffs.models import StateRule
from tests.builders import command
from tests.conversion.moving import open_item, sent
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.undoing.books import assert_same_books
from tests.undoing.test_slips import correct_mcleod, owing

pytestmark = pytest.mark.usefixtures("in_april")
APPLICATION = {
    **{"account": "Q1", "name": "Example", "class": "business", "plan": s.MCLEOD},
    **{"start": "2024-01-01", "address": "1 Example Street", "city": "Elkins"},
    **{"state": "WV", "zip": "26241"},
}


def moved_in(plan=s.PLAN_A, **columns):
    return s.customer(plan, "2024-01-01", billing_start="2026-03-01", **columns)


def test_the_run_of_an_account_with_open_items_can_be_voided():
    account, twin = both = moved_in(), moved_in()
    for each in both:
        open_item(each, 200, "2026-02-01")
    s.bill(account, "2026-06-01")
    assert command("void_bill_run", "--date", "2026-06-01").startswith("Invoices voided: 3,")
    for each in both:
        s.bill(each, "2026-04-01")
    assert_same_books(account, twin)


def test_an_invoice_that_is_cancelled_already_does_not_hinder_a_void():
    first, _ = owing(), owing()
    cancel_invoice(invoice=first.invoices.get(), reason="Wrong", day=day("2026-02-02"))
    assert command("void_bill_run", "--date", "2026-02-01").startswith("Invoices voided: 1,")
    assert s.balance(first) == 0


def test_a_start_moved_back_from_mid_cycle_into_an_earlier_one_bills_no_day_twice():
    account = s.customer(s.HORIZON, "2026-02-10", toll_free_numbers=s.TOLL_FREE)
    s.bill_and_pay(account, "2026-03-01")
    move_start(account=account, start_date=day("2026-01-01"))
    s.bill_and_pay(account, "2026-04-01", "2026-05-01")
    # January to May, at $26.20 a month in advance.
    assert s.charged(account) == 5 * usd("26.20")


def test_a_correction_reaches_an_account_that_has_left_the_tariff():
    account = owing()
    s.change_plan(account, "2026-02-01", s.HORIZON)
    correct_mcleod(account)
    assert RateCorrection.objects.get().items.get().account == account
    assert f"{account.number}: -$50.00" in command("rerate_corrections")


def test_a_debt_bears_only_the_late_charge_of_the_tariff_that_billed_it():
    account = owing()
    s.change_plan(account, "2026-03-01", s.PLAN_A)
    s.bill_monthly(account, "2026-03-01", "2026-04-01")
    # McLeodUSA's 1.5% of $109.50, once (§2.9.1), and SNET's minimum for March.
    assert s.charged(account) == usd("109.50") + usd("1.64") + usd("22.50")


def test_an_earlier_start_that_ends_the_term_waits_for_a_second_person(post):
    terms = {"term_months": 24, "commitment": 600, "billing_start": "2026-03-01"}
    account = s.customer(s.MAC, "2026-01-01", **terms)
    asked = post("Supervisor", f"accounts/{account.number}/move-start", date="2024-01-01")
    assert asked.status_code == 202


def test_a_back_dated_deposit_is_weighed_by_the_interest_that_it_has_earned(post):
    StateRule.objects.filter(state="WV", key="deposit_interest_percent").update(text="5")
    path = f"accounts/{moved_in(s.MCLEOD).number}/deposits"
    values = {"amount": 2000, "monthly_estimate": 2000}
    assert post("CSR", path, date="1990-01-02", **values).status_code == 400
    assert post("CSR", path, date="2025-04-10", **values).json()["amount"] == "100.00"
    assert post("CSR", path, **values).status_code == 201


def test_an_implausible_deposit_in_an_account_file_waits(signed_in, approve):
    content = s.table([APPLICATION | {"deposit": 999_999}]).read()
    file = SimpleUploadedFile("accounts.csv", content)
    asked = signed_in("Billing operator").post("/api/v1/account-imports/", {"file": file})
    assert not Account.objects.exists()
    approve(asked)
    assert Account.objects.get().deposit_entries.get().amount == 999_999


def test_a_keyed_billing_start_cannot_give_years_of_service_away(post):
    answer = post("CSR", "accounts", **APPLICATION, existing=True, billing_start="2029-01-01")
    assert "Enter 2026-10-07 or an earlier date" in answer.json()["detail"]


@pytest.mark.parametrize("column", ["billing_start", "deposit_date", "interest_paid_through"])
def test_an_account_files_date_decades_ahead_is_refused(column):
    with pytest.raises(Refusal, match=f"Line 2, {column} .* is years from now"):
        s.customer(s.MCLEOD, "2024-01-01", deposit=100, **{column: "2062-03-01"})


def test_an_open_item_decades_ahead_is_refused_and_one_in_our_own_days_is_doubted():
    account = s.customer(s.PLAN_A, "2024-01-01")
    with pytest.raises(Refusal, match="Line 2, due_date: That is years from now"):
        open_item(account, 200, "2026-02-01", due_date="2075-01-01")
    file = sent({"account": account.number, "reference": "A", "date": "2026-02-01", "amount": 9})
    load_open_items(file=file)
    assert "may be billed twice" in file.reading.warnings[0]


@pytest.mark.parametrize(("paid", "path"), [(120, "refunds"), (1, "write-offs")])
def test_nothing_is_paid_out_or_written_off_before_the_books_begin(post, paid, path):
    account = owing()
    s.pay(account, paid, "2026-02-10")
    values = {"amount": 10, "reason": "Gone", "date": "2021-03-01"}
    answer = post("Supervisor", f"accounts/{account.number}/{path}", **values)
    assert "nothing on its books by then" in answer.json()["detail"]
