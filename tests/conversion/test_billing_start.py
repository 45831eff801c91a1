"""What an earlier system billed is not billed again, yet everything runs from the true dates."""

import pytest

from accounts.models import Account
from billing.composing.loading import load_book
from billing.models import DepositEntry, Letter, Posting, SettledPoint
from billing.operations.deposits import tend_deposits
from billing.operations.runs import complete_run, plan_run
from billing.operations.starting import move_start
from billing.queries.deposits import DepositStanding
from rating.models import Call
from reports.queries.unbilled import each_unbilled
from tariffs.models import StateRule
from tests.conversion.moving import had_service, open_item
from tests.histories import scenes as s
from tests.histories.scenes import day, usd

MARCH = {"billing_start": "2026-03-01"}


def horizon(start="2025-01-01", **columns):
    """With a toll-free number: $17.46 a month in term, in advance (DeltaCom §4.5.4, §2.8.2)."""
    usual = {"term_months": 24, "toll_free_numbers": s.TOLL_FREE, "annual_commitment": 0}
    return s.customer(s.HORIZON, start, **MARCH | usual | columns)


def test_the_first_bill_has_its_own_cycles_calls_and_the_next_cycles_monthly_charges():
    account = horizon()
    result = s.load_calls(s.call(account, "2026-02-28", 600), s.call(account, "2026-03-01", 600))
    assert (result.rated, result.not_billable) == (1, 1)
    assert "earlier system" in Call.objects.get(status="not_billable").reason
    first = s.bill(account, "2026-04-01")
    assert s.invoice_dates(account) == ["2026-04-01"]
    assert first.new_charges == usd("0.76") + usd("17.46")
    assert s.reissue(first, "2026-04-02").new_charges == first.new_charges
    SettledPoint.objects.all().delete()
    s.pay_up(account, "2026-04-02")
    assert s.bill(account, "2026-05-01").new_charges == usd("17.46")


@pytest.mark.parametrize(
    ("last", "owed"), [("2026-03-15", "-13.10"), ("2026-02-28", "-26.20"), ("2026-01-31", "0")]
)
def test_closing_gives_back_what_the_earlier_system_billed_ahead(last, owed):
    account = horizon(term_months=0)  # $26.20 out of term (§8.3.2)
    assert s.close(account, last).net == usd(owed)
    assert s.bill(account, "2026-04-01").kind == "final"
    assert s.bill(account, "2026-05-01") is None
    assert s.charged(account) == usd(owed)


def test_a_feature_that_was_loaded_is_billed_ahead_already_but_a_new_one_is_not():
    account = horizon(toll_free_numbers="8005550100 8005550101")
    had_service(account, "time-of-day-routing", "2026-03-01", number="8005550100")
    s.has_service(account, "holiday-routing", "2026-03-17")
    s.services.order_work(account=account, fee_code="routing-change", day=day("2026-02-10"))
    # Each feature is $60.61 (§4.3.1), in place of its number's rate. Both are on the first number.
    april = 2 * usd("60.61") + usd("17.46")
    assert s.bill(account, "2026-04-01").new_charges == april + usd("30.31")


def test_a_circuit_that_was_loaded_has_no_installation_and_is_billed_ahead_already():
    account = s.carrier(s.MINNESOTA, "2024-01-01", piu=0, **MARCH)
    had_service(account, "transport-ds1", "2024-01-01", circuit="T1", office="eo1")
    assert s.bill(account, "2026-04-01").new_charges == usd("58.68") + 12 * usd("7.41")


def test_what_the_earlier_system_billed_ahead_is_not_reported_as_unbilled():
    horizon()
    s.customer(s.MCLEOD, "2025-01-01", toll_free_numbers="8005550101", **MARCH)
    found = each_unbilled(Account.objects.order_by("pk"), day("2026-03-31"))
    # McLeodUSA's $4.95 is billed in arrears (§4.2.2).
    assert [[x.amount for x in each.monthly()] for each in found] == [[], [usd("4.95")]]


def test_grace_was_used_up_by_the_earlier_systems_bills():
    old, new = (
        s.customer(s.MMC, on, commitment=50, **MARCH) for on in ("2026-01-01", "2026-02-01")
    )
    assert s.bill(old, "2026-04-01").new_charges == 50
    assert s.bill(new, "2026-04-01").new_charges == 0


def test_the_year_under_way_counts_what_was_used_before_and_the_next_does_not():
    account = s.customer(
        s.MAC, "2024-05-01", term_months=36, commitment=600, commitment_used=450, **MARCH
    )
    s.spend(account, 50, "2026-03-10")
    s.bill_and_pay(account, "2026-05-01")
    assert s.charged(account) == 50 + 100
    s.bill(account, "2027-05-01")
    assert s.charged(account) == 150 + 600


def test_a_year_that_ended_as_our_billing_began_is_not_billed():
    account = s.customer(s.MAC, "2025-03-01", term_months=24, commitment=600, **MARCH)
    assert s.bill(account, "2026-04-01").new_charges == 0


@pytest.mark.parametrize(("last", "months", "back"), [("2026-03-31", 9, 0), ("2026-02-28", 10, 1)])
def test_leaving_costs_what_is_left_of_the_true_term_and_commitment(last, months, back):
    account = horizon(annual_commitment=1200, commitment_used=300)
    quote = s.close(account, last)
    s.bill(account, "2026-04-01")
    # §2.15.2(A): the unmet commitment, and the monthly charges of the months left.
    assert s.charged(account) == quote.net == 900 + (months - back) * usd("17.46")


def test_a_renewed_term_with_no_whole_cycle_of_ours_is_capped_by_the_earlier_systems_last():
    account = horizon("2024-01-01", term_months=12, annual_commitment=1200)
    assert s.close(account, "2026-03-15").charge == usd("17.46")


def test_correcting_the_start_of_service_leaves_the_start_of_billing():
    account = s.customer(s.PLAN_A, "2025-01-01", **MARCH)
    move_start(account=account, start_date=day("2024-01-01"))
    s.bill(account, "2026-04-01")
    assert s.charged(account) == usd("22.50")


def test_a_preview_flags_a_first_bill_that_covers_more_than_one_cycle():
    forgotten = s.customer(s.PLAN_A, "2026-01-01")
    s.customer(s.PLAN_A, "2026-01-01", **MARCH)
    run = complete_run(plan_run(bill_date=day("2026-04-01"), is_preview=True))
    flagged = run.items.get(is_unusual=True)
    assert flagged.account == forgotten
    assert "covers 3 cycles, from 2026-01-01" in flagged.reason


def test_a_deposit_moves_no_cash_and_earns_interest_from_where_that_was_paid():
    StateRule.objects.filter(state="WV", key="deposit_interest_percent").update(text="3.65")
    held = {"deposit": 1000, "deposit_date": "2025-01-01", "interest_paid_through": "2025-12-31"}
    account = s.customer(s.MCLEOD, "2025-01-01", **held, **MARCH)
    assert dict(Posting.objects.values_list("ledger_account", "amount")) == {
        "3000": 1000,
        "2200": -1000,
    }
    assert not Letter.objects.exists()
    assert DepositStanding(load_book(account), day("2026-04-11")).interest_owed() == 10


@pytest.mark.parametrize(("has_arrears", "returned"), [(False, 1), (True, 0)])
def test_a_deposit_goes_back_after_prompt_payments_in_either_system(has_arrears, returned):
    """McLeodUSA §2.7.7: 24 for a residence. The earlier system sent 23."""
    held = {"deposit": 40, "deposit_date": "2024-04-02"}
    account = s.customer(s.MCLEOD, "2024-04-02", kind="residential", **held, **MARCH)
    if has_arrears:
        open_item(account, 10, "2026-01-01")
    s.bill_and_pay(account, "2026-04-01")
    assert tend_deposits(today=day("2026-05-01")) == 0
    assert tend_deposits(today=day("2026-05-02")) == returned
    assert DepositEntry.objects.filter(kind="applied").count() == returned


@pytest.mark.parametrize("last", ["2026-03-04", "2026-03-09", "2026-03-21"])
def test_a_credit_of_the_old_systems_advance_charge_returns_the_tax_that_it_took(last):
    s.tax(30, name="USF", state="", is_usf=True, interstate_share=25)
    s.tax(6, before="2026-03-15", also_taxes=["USF"])
    s.tax(7, since="2026-03-15", also_taxes=["USF"])
    moved = s.customer(
        s.HORIZON, "2026-01-01", billing_start="2026-03-01", toll_free_numbers=s.TOLL_FREE
    )
    twin = s.customer(s.HORIZON, "2026-01-01", toll_free_numbers="8005550101")
    s.bill_and_pay(twin, "2026-02-01", "2026-03-01")
    finals = []
    for account in (moved, twin):
        s.talk(account, 103, "2026-03-02")
        s.close(account, last)
        finals.append(
            [
                (x.description, x.amount)
                for x in s.bill(account, "2026-04-01").lines.filter(kind="tax")
            ]
        )
    assert finals[0] == finals[1] != []
