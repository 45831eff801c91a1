"""What has not happened can be withdrawn or moved, and what has can be dated back."""

import pytest

from accounts.contract_terms import Terms
from accounts.models import Account
from accounts.operations.opening import Application, open_account
from accounts.operations.services import end_item, keep_item, order_work, start_service
from billing.operations import changes
from billing.operations.starting import move_start
from common.errors import Refusal
from tests.histories.scenes import (
    ASPECT,
    HORIZON,
    MAC,
    MCLEOD,
    PLAN_A,
    TOLL_FREE,
    bill,
    bill_and_pay,
    bill_monthly,
    change_plan,
    charged,
    close,
    customer,
    day,
    has_service,
    invoice_dates,
    spend,
    talk,
    usd,
)


def new_order(plan, start, months=0, commitment=None, numbers=(), **details):
    place = {"address": "1 Example Street", "city": "Charleston", "state": "WV", "zip": "25301"}
    details = {"name": "Example Customer", "customer_class": "business", **place, **details}
    terms = Terms(plan, months, commitment and usd(commitment))
    return open_account(application=Application("N1", day(start), terms, details, numbers))


def lower_mac_from_july():
    account = customer(MAC, "2025-01-01", term_months=24, commitment=6000)
    spend(account, 2500, "2025-03-10")
    bill_and_pay(account, "2025-06-01")
    change_plan(account, "2025-07-01", MAC, 24, 2400)
    return account, account.contracts.last()


def test_a_change_of_plan_takes_the_affiliates_waiver():
    """SNET §3.8.9(D). Without it, half of two later years is $6,000."""
    account = customer(MAC, "2026-01-01", term_months=36, commitment=6000)
    move = {"account": account, "terms": Terms(PLAN_A), "day": day("2026-03-01")}
    assert changes.quote_change(**move).charge == 6000
    assert changes.change_plan(**move, waiver="affiliate-service").charge == 0
    bill(account, "2026-03-01")
    assert charged(account) == 0


def test_a_withdrawn_change_is_never_billed_and_the_old_terms_go_on():
    """SNET §2.19.2. The year ends under the old $6,000: its 3,500 comes in January, not July."""
    account, change = lower_mac_from_july()
    changes.withdraw_change(contract=change)
    bill_and_pay(account, "2025-07-01", "2025-12-01")
    assert charged(account) == usd("2500.00")
    bill_and_pay(account, "2026-01-01")
    assert charged(account) == usd("6000.00")


def test_a_change_withdrawn_after_its_bill_is_credited():
    account, change = lower_mac_from_july()
    bill_and_pay(account, "2025-07-01")
    assert charged(account) == usd("6000.00")
    changes.withdraw_change(contract=change)
    bill_and_pay(account, "2025-08-01")
    assert charged(account) == usd("2500.00")


def test_a_change_put_off_is_measured_on_its_new_day():
    """SNET §2.19.2(A)(2). By September 1, calls of 2,500 + 4,000 have met the $6,000."""
    account, change = lower_mac_from_july()
    changes.move_change(contract=change, day=day("2025-09-01"))
    spend(account, 4000, "2025-08-10")
    bill_and_pay(account, "2025-07-01", "2025-10-01")
    assert charged(account) == usd("6500.00")


def test_a_withdrawn_change_takes_its_order_charge_with_it():
    """DeltaCom §7.1. The quote shows the $10 order, which is owed only if the change happens."""
    account = customer(HORIZON, "2025-01-01")
    quote = change_plan(account, "2025-02-01", HORIZON, 12)
    assert (quote.charge, quote.is_estimate) == (10, True)
    assert "This is an estimate" in quote.notes[-1]
    changes.withdraw_change(contract=account.contracts.last())
    bill_monthly(account, "2025-02-01", "2025-03-01")
    assert charged(account) == 0


def test_a_customer_who_stays_owes_nothing_for_leaving():
    """McLeodUSA §2.5, §4.2.2. Four months of the $100 fee, which the number's $4.95 is part of."""
    columns = {"term_months": 12, "commitment": 100, "toll_free_numbers": TOLL_FREE}
    account = customer(MCLEOD, "2026-01-01", **columns)
    assert close(account, "2026-02-28").charge == 1000
    changes.withdraw_closing(account=account)
    bill_and_pay(account, "2026-02-01", "2026-05-01")
    assert charged(account) == usd("400.00")
    assert account.numbers.get().end_date is None


def test_a_closing_put_off_is_charged_for_its_new_day():
    """McLeodUSA §2.5. Four months served and eight left, at $100."""
    account = customer(MCLEOD, "2026-01-01", term_months=12, commitment=100)
    close(account, "2026-02-28")
    assert close(account, "2026-04-30").charge == 800
    bill_and_pay(account, "2026-02-01", "2026-06-01")
    assert charged(account) == usd("1200.00")
    assert invoice_dates(account) == ["2026-02-01", "2026-03-01", "2026-04-01", "2026-05-01"]


def test_a_closing_withdrawn_after_its_final_bill_leaves_one_whole_month():
    """DeltaCom §8.3.2, §2.8.2(H). January to May of the number, and four bills' detail fee."""
    account = customer(HORIZON, "2025-01-01", toll_free_numbers=TOLL_FREE, paper_detail="yes")
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    close(account, "2025-03-10")
    bill_and_pay(account, "2025-03-11")
    changes.withdraw_closing(account=account)
    bill_and_pay(account, "2025-04-01", "2025-05-01")
    assert charged(account) == 5 * usd("26.20") + 4 * usd("8.35")


def test_a_closing_dated_into_billed_days_credits_and_names_them():
    """DeltaCom §2.8.2(B). November, and nine days of December: 26.20 + 7.86."""
    account = customer(HORIZON, "2025-11-01", toll_free_numbers=TOLL_FREE)
    bill_and_pay(account, "2025-12-01", "2026-01-01")
    assert close(account, "2025-12-09").advance_credit == usd("44.54")
    final = bill(account, "2026-02-01")
    assert [(line.description, str(line.amount)) for line in final.lines.all()] == [
        ("Credit: Toll-free number (800) 555-0100, Dec 10 – Dec 31, 2025", "-18.34"),
        ("Credit: Toll-free number (800) 555-0100, Jan 1 – Jan 31, 2026", "-26.20"),
    ]
    assert (final.kind, charged(account)) == ("final", usd("34.06"))


def test_changes_keyed_out_of_order_end_as_if_keyed_in_order():
    """DeltaCom §4.10, §4.6.1. The option of March rides on February's plan: 76 less 3%, and $10."""
    account = customer(HORIZON, "2025-01-01")
    changes.change_options(account=account, day=day("2025-03-01"), association=True)
    change_plan(account, "2025-02-01", "deltacom-horizon-2", 12)
    talk(account, 1000, "2025-03-10")
    bill(account, "2025-04-01")
    assert charged(account) == usd("83.72")


def test_a_closing_sets_aside_work_ordered_for_after_it():
    """DeltaCom §7.2. The special handling of May is never done; April's equipment is owed."""
    account = customer(HORIZON, "2025-01-01")
    order_work(account=account, fee_code="special-handling", day=day("2025-05-01"))
    close(account, "2025-03-31")
    order_work(account=account, fee_code="equipment", day=day("2025-04-10"), unit_price=usd(70))
    bill_and_pay(account, "2025-04-01", "2025-06-01")
    assert charged(account) == usd("70.00")


def test_a_cancelled_order_owes_its_installation_and_no_order_charge():
    """DeltaCom §2.15.1, §4.3.1. The routing's $50 installation is all that the clause names."""
    account = new_order(HORIZON, "2025-03-01", 12, numbers=[TOLL_FREE])
    start_service(account=account, fee_code="holiday-routing", start_date=day("2025-03-01"))
    assert close(account, "2025-02-20").charge == 50
    bill_and_pay(account, "2025-03-01", "2025-05-01")
    assert charged(account) == usd("50.00")


def test_an_order_that_awaits_first_use_starts_with_its_first_call():
    """DeltaCom §2.8.2(F). The $10 order, 100 minutes, and 17.46 × (22/30 + 1) for the number."""
    account = new_order(HORIZON, "2025-01-01", 12, numbers=[TOLL_FREE], awaits_first_use=True)
    bill_monthly(account, "2025-02-01", "2025-03-01")
    talk(account, 100, "2025-03-10")
    bill(account, "2025-04-01")
    assert (invoice_dates(account), charged(account)) == (["2025-04-01"], usd("48.26"))
    assert account.contracts.get().term_start_date == day("2025-03-10")


def test_an_earlier_first_call_that_arrives_late_moves_the_start_back():
    """DeltaCom §2.8.2(F). February 20 to 28 adds 17.46 × 9/30, and March becomes whole."""
    account = new_order(HORIZON, "2025-01-01", 12, numbers=[TOLL_FREE], awaits_first_use=True)
    talk(account, 100, "2025-03-10")
    bill_and_pay(account, "2025-04-01")
    talk(account, 100, "2025-02-20")
    bill_and_pay(account, "2025-05-01")
    assert charged(account) == 10 + 16 + usd("5.24") + 3 * usd("17.46")


def test_only_deltacoms_new_orders_await_first_use():
    with pytest.raises(Refusal, match="waits for its first call"):
        new_order(MCLEOD, "2026-01-01", awaits_first_use=True)


def test_a_deferred_start_costs_at_most_the_services_own_monthly_charge():
    """McLeodUSA §2.12.2. March and April at $60; then May's $100 fee. The term moves too."""
    account = customer(MCLEOD, "2026-03-01", term_months=12, commitment=100)
    later = {"account": account, "start_date": day("2026-05-01")}
    with pytest.raises(Refusal, match=r"at most the service's own \$100.00"):
        move_start(**later, monthly_costs=usd("100.01"))
    move_start(**later, monthly_costs=usd(60))
    bill_and_pay(account, "2026-04-01", "2026-06-01")
    assert charged(account) == usd("220.00")
    assert account.contracts.get().term_end_date == day("2027-05-01")


@pytest.mark.parametrize(("start", "owed"), [("2025-01-16", "92.57"), ("2025-03-01", "52.40")])
def test_a_start_corrected_after_its_bill_is_put_right(start, owed):
    """DeltaCom §8.3.2, through April: 13.97 + 3 × 26.20, or 2 × 26.20."""
    account = customer(HORIZON, "2025-02-01", toll_free_numbers=TOLL_FREE)
    bill_and_pay(account, "2025-03-01")
    move_start(account=Account.objects.get(pk=account.pk), start_date=day(start))
    bill_and_pay(account, "2025-04-01")
    assert charged(account) == usd(owed)


def test_a_stop_that_is_withdrawn_takes_back_its_charge():
    """DeltaCom §4.1.3. The package goes on: January to May at $127.44."""
    account = customer(ASPECT, "2025-01-01", term_months=12)
    package = has_service(account, "pin-package", "2025-01-01")
    end_item(item=package, last_date=day("2025-02-28"))
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    assert charged(account) == 12 * usd("127.44")
    keep_item(item=package)
    bill_and_pay(account, "2025-04-01", "2025-05-01")
    assert charged(account) == 5 * usd("127.44")
