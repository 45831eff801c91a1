"""What a call costs, and whose it is."""

from accounts.operations.contracts import stop_renewal
from accounts.operations.services import assign_number, end_item
from tests.histories.scenes import (
    HORIZON,
    MAC,
    MCLEOD,
    NEW_YORK,
    TOLL_FREE,
    bill,
    bill_and_pay,
    call,
    change_plan,
    charged,
    contract_rate,
    correct_rates,
    customer,
    day,
    load_calls,
    price_list,
    talk,
    usd,
)


def test_a_notice_of_non_renewal_keyed_late_reprices_the_calls_after_the_term():
    """DeltaCom §2.13, §8.3.1. The notice was in time, so January has no term: 1,000 × 0.084."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    bill(account, "2026-01-01")
    talk(account, 1000, "2026-01-10")
    stop_renewal(account=account, notice_date=day("2025-11-20"))
    bill_and_pay(account, "2026-02-01", "2026-03-01")
    assert charged(account) == usd("84.00")


def test_a_number_dated_back_into_billed_months_is_billed_for_them():
    """DeltaCom §8.3.2, §2.8.2(B). From January 16 through May: 13.97 + 4 × 26.20,
    and the $10 order (§7.1), make $128.77."""
    account = customer(HORIZON, "2025-01-01")
    bill_and_pay(account, "2025-02-01", "2025-04-01")
    assign_number(account=account, number=TOLL_FREE, start_date=day("2025-01-16"))
    bill_and_pay(account, "2025-05-01")
    assert charged(account) == usd("128.77")


def test_calls_already_loaded_follow_a_number_that_moved_before_they_were_made():
    """DeltaCom §2.8.1(A). The old holder owes 2 × 26.20 + 13.10 for the number to March 15.
    The new one owes the $10 order, 13.97 + 2 × 26.20 through May, and March 20's $84."""
    old = customer(HORIZON, "2025-01-01", toll_free_numbers=TOLL_FREE)
    new = customer(HORIZON, "2025-03-01")
    bill_and_pay(old, "2025-02-01", "2025-03-01")
    talk(None, 1000, "2025-03-20", to=TOLL_FREE)
    end_item(item=old.numbers.get(), last_date=day("2025-03-15"))
    assign_number(account=new, number=TOLL_FREE, start_date=day("2025-03-16"))
    bill_and_pay(old, "2025-04-01", "2025-05-01")
    bill_and_pay(new, "2025-04-01", "2025-05-01")
    assert charged(old) == usd("65.50")
    assert charged(new) == usd("160.37")


def test_a_negotiated_rate_gives_way_to_a_lower_filed_rate():
    """McLeodUSA §3.5. The contract says $0.20; the tariff falls to $0.15. 100 minutes are $15."""
    account = customer(MCLEOD, "2026-03-01")
    contract_rate(account, "0.20", "2026-03-01", today="2026-03-01")
    correct_rates(account, "4.2.1", "2026-04-01", initial_rate="0.15")
    talk(account, 100, "2026-04-10")
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("15.00")


def test_a_negotiated_rate_gives_way_to_the_lower_rate_of_a_larger_commitment():
    """SNET §2.9, §3.8.7(B). The contract says $0.115. After the upgrade, 100 minutes are filed at
    0.0288 + 5,982 × 0.0016 = $9.60."""
    account = customer(MAC, "2026-01-01", term_months=12, commitment=600)
    contract_rate(account, "0.115", "2026-01-01", today="2026-01-01")
    change_plan(account, "2026-03-01", MAC, 36, 12000)
    talk(account, 100, "2026-03-05")
    bill(account, "2026-04-01")
    assert charged(account) == usd("9.60")


def test_a_payphone_call_priced_from_a_price_list_bears_the_surcharge():
    """DeltaCom §2.25. A minute from New York is 0.10 + 3.00; the number is 2 × 26.20."""
    price_list()
    account = customer(HORIZON, "2025-01-01", toll_free_numbers=TOLL_FREE)
    talk(account, 1, "2025-01-10", to=TOLL_FREE, payphone="yes", **{"from": NEW_YORK})
    bill(account, "2025-02-01")
    assert charged(account) == usd("55.50")


def test_a_completed_directory_call_pays_for_the_inquiry_the_completion_and_the_minutes():
    """DeltaCom §4.4.1, §4.4.2. 1.99 + 0.50 + 10 × 0.084 = $3.33."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10, "2025-01-10", type="directory", operator="call_completion")
    bill(account, "2025-02-01")
    assert charged(account) == usd("3.33")


def test_a_long_distance_customer_may_call_through_the_operator():
    """McLeodUSA §5.1, second table. Two daytime minutes, 15 miles, collect: 0.30 + 0.25 + 2.15."""
    account = customer(MCLEOD, "2026-03-01")
    load_calls(call(account, "2026-03-10", 120, type="operator", operator="collect", miles=15))
    bill(account, "2026-04-01")
    assert charged(account) == usd("2.70")


def test_a_long_distance_customer_may_hold_a_conference():
    """McLeodUSA §5.3. Ten minutes with no term: 10 × 0.40."""
    account = customer("mcleod-long-distance", "2026-03-01")
    load_calls(call(account, "2026-03-10", 600, type="conference"))
    bill(account, "2026-04-01")
    assert charged(account) == usd("4.00")
