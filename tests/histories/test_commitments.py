"""Minimums, grace periods and signing again."""

from accounts.operations.details import change_details
from tests.histories.scenes import (
    ASPECT,
    HORIZON,
    MAC,
    MCLEOD,
    MMC,
    TOLL_FREE,
    bill,
    bill_and_pay,
    call,
    change_plan,
    charged,
    customer,
    load_calls,
    price_list,
    spend,
    suspend,
    talk,
    talk_monthly,
    usd,
)


def test_signing_again_on_the_years_last_day_leaves_its_shortfall_owed():
    """DeltaCom §2.12. Month 3 is $400, the others $80: 1,280 used of 2,400.
    Calls, the $1,120 shortfall and the $10 order (§7.1) make $2,410."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    talk_monthly(account, 1000, "2025-01-10", "2025-12-10")
    talk(account, 4000, "2025-03-11")
    bill_and_pay(account, "2025-12-01")
    change_plan(account, "2025-12-31", HORIZON, 12)
    bill_and_pay(account, "2026-01-01", "2026-02-01")
    assert charged(account) == usd("2410.00")


def test_signing_again_for_the_same_commitment_and_term_starts_a_new_term():
    """SNET §3.8.7(B). A January call of 618 seconds is in term: 0.0342 + 600 × 0.0019 = $1.17."""
    account = customer(MAC, "2025-01-01", term_months=12, commitment=6000)
    spend(account, 6500, "2025-03-10")
    bill_and_pay(account, "2025-12-01")
    change_plan(account, "2025-12-15", MAC, 12, 6000)
    load_calls(call(account, "2026-01-05", 618))
    bill_and_pay(account, "2026-01-01", "2026-02-01")
    assert charged(account) == usd("6501.17")


def test_a_new_cycle_day_does_not_take_back_a_month_of_grace():
    """SNET §3.8.4. February was the second bill, so its late $1 call brings no shortfall.
    The later cycles each meet the $1,000: 1 + 2 × 1,000."""
    account = customer(MMC, "2026-01-01", commitment=1000)
    bill_and_pay(account, "2026-02-01", "2026-03-01")
    change_details(account=account, cycle_day=15)
    spend(account, 1, "2026-02-20")
    spend(account, 1000, "2026-03-05")
    spend(account, 1000, "2026-03-20")
    bill_and_pay(account, "2026-03-15", "2026-04-15")
    assert charged(account) == usd("2001.00")


def test_a_second_monthly_commitment_has_its_own_two_bills_of_grace():
    """SNET §3.8.4. After a year's MAC, met with $700, a new $500 MMC starts on March 28.
    The April and May bills have no shortfall; June's has $500."""
    account = customer(MMC, "2025-01-01", commitment=500)
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    change_plan(account, "2025-03-28", MAC, 12, 600)
    spend(account, 700, "2025-05-05")
    bill_and_pay(account, "2026-03-01")
    change_plan(account, "2026-03-28", MMC, 0, 500)
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("700.00")
    bill_and_pay(account, "2026-06-01")
    assert charged(account) == usd("1200.00")


def test_a_monthly_commitment_raised_in_mid_cycle_is_prorated():
    """SNET §2.19.4(B), §3.8.4. A change of level brings no new grace.
    March owes 50; April owes 50 × 15/30 + 1,000 × 15/30 = 525, its $60 of calls included."""
    account = customer(MMC, "2026-01-01", commitment=50)
    bill_and_pay(account, "2026-02-01", "2026-04-01")
    spend(account, 60, "2026-04-05")
    change_plan(account, "2026-04-16", MMC, 0, 1000)
    bill_and_pay(account, "2026-05-01")
    assert charged(account) == usd("575.00")


def test_a_cycle_cut_short_by_a_new_cycle_day_owes_its_share_of_the_commitment():
    """SNET §2.19.4(B). March owes 1,000. April 1 to 4 owes 1,000 × 4/30 = 133.33 in all."""
    account = customer(MMC, "2026-01-01", commitment=1000)
    bill_and_pay(account, "2026-02-01", "2026-04-01")
    change_details(account=account, cycle_day=5)
    spend(account, 100, "2026-04-02")
    bill_and_pay(account, "2026-04-05")
    assert charged(account) == usd("1133.33")


def test_the_whole_cycles_usage_counts_toward_the_fee_across_a_conversion():
    """McLeodUSA §2.5. March owes the $300 fee. April's $400 meets its 150 + 150."""
    account = customer(MCLEOD, "2026-03-01", term_months=24, commitment=300)
    bill_and_pay(account, "2026-04-01")
    spend(account, 400, "2026-04-05")
    change_plan(account, "2026-04-16", "mcleod-dedicated", 24, 300)
    bill_and_pay(account, "2026-05-01")
    assert charged(account) == usd("700.00")


def test_international_calls_do_not_count_toward_the_rewards_volume():
    """DeltaCom §3.15 counts domestic calls. 100 minutes × 0.50, and the whole $50 shortfall."""
    price_list()
    account = customer("deltacom-rewards", "2025-01-01", term_months=12, commitment=50)
    talk(account, 100, "2025-01-10", to="011442079460000")
    bill(account, "2025-02-01")
    assert charged(account) == usd("100.00")


def test_a_suspended_month_owes_its_monthly_charges_and_no_usage_minimum():
    """DeltaCom §7.3. March's 500 minutes are $42; April, suspended, owes no $12.59.
    The number is billed for March, April and May: 42 + 3 × 26.20 = $120.60."""
    options = {"toll_free_numbers": TOLL_FREE, "long_distance_only": "yes"}
    account = customer(HORIZON, "2025-03-01", **options)
    talk(account, 500, "2025-03-05")
    suspend(account, "2025-03-20", "fraud")
    bill_and_pay(account, "2025-04-01", "2025-05-01")
    assert charged(account) == usd("120.60")


def test_aspect_without_a_term_has_no_minimum():
    """DeltaCom §3.5 wins over §7.3. 100 minutes × 0.145 = $14.50."""
    account = customer(ASPECT, "2025-01-01", long_distance_only="yes")
    talk(account, 100, "2025-01-10")
    bill(account, "2025-02-01")
    assert charged(account) == usd("14.50")
