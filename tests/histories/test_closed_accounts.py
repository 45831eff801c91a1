"""Closing ends service, not the books."""

from billing.operations.changes import join_master
from tests.histories.scenes import (
    HORIZON,
    MCLEOD,
    MINNESOTA,
    MMC,
    PLAN_A,
    US_LEC,
    balance,
    bill,
    bill_and_pay,
    bill_monthly,
    carrier,
    carry,
    charged,
    close,
    customer,
    day,
    dispute,
    federal_rate,
    owe,
    pay,
    pay_up,
    spend,
    talk,
    uphold,
    usd,
)


def test_a_sub_accounts_late_calls_lower_a_closed_masters_shortfall():
    """SNET §3.8.3. March's $500 commitment, less the sub-account's $300, is $200."""
    master = customer(MMC, "2026-01-01", commitment=500)
    member = customer(PLAN_A, "2026-01-01")
    join_master(account=member, master=master, day=day("2026-01-01"))
    for account in (member, master):
        bill_and_pay(account, "2026-02-01", "2026-03-01")
        close(account, "2026-03-31")
        bill_and_pay(account, "2026-04-01")
    spend(member, 300, "2026-03-30")
    for account in (member, master):
        bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(member) == usd("300.00")
    assert charged(master) == usd("200.00")


def test_a_dispute_upheld_after_the_final_bill_takes_back_its_late_fee():
    """SNET §4.2. With $900 of January's $1,000 credited, April's fee is 1.5% × 122.50 = 1.84.
    100 + 2 × 22.50 + 1.84 = $146.84, which is then paid."""
    account = customer(PLAN_A, "2026-01-01")
    spend(account, 1000, "2026-01-10")
    january = bill(account, "2026-02-01")
    bill(account, "2026-03-01")
    close(account, "2026-03-31")
    bill(account, "2026-04-01")
    uphold(dispute(january, "2026-04-03", 900), "2026-04-10")
    pay(account, "146.84", "2026-04-10")
    bill_monthly(account, "2026-05-01", "2026-06-01")
    assert balance(account) == 0


def test_a_timely_payment_keyed_after_the_final_bill_takes_back_its_late_charge():
    """McLeodUSA §2.9.1. The $1,000 of April 1 was paid on April 25, so no $15 is owed."""
    account = customer(MCLEOD, "2026-03-01")
    spend(account, 1000, "2026-03-10")
    bill_monthly(account, "2026-04-01", "2026-05-01")
    close(account, "2026-05-31")
    bill(account, "2026-06-01")
    pay(account, 1000, "2026-04-25")
    bill_monthly(account, "2026-07-01", "2026-08-01")
    assert balance(account) == 0


def test_an_unpaid_final_bill_bears_its_one_late_charge():
    """DeltaCom §2.8.2(G). 840 + 1.5%, once, is $852.60."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    close(account, "2025-01-31")
    bill_monthly(account, "2025-02-01", "2025-06-01")
    assert balance(account) == usd("852.60")


def test_a_final_bill_paid_late_bears_the_daily_penalty():
    """Minnesota §2.6.2(E). $10,000 due May 1 is paid August 29:
    10,000 × (1.00059^120 − 1) = $733.44."""
    account = carrier(MINNESOTA, "2026-03-01")
    owe(account, 10_000, "2026-03-05")
    close(account, "2026-03-31")
    bill_monthly(account, "2026-04-01", "2026-08-01")
    pay_up(account, "2026-08-29")
    bill_and_pay(account, "2026-09-01", "2026-10-01")
    assert charged(account) == usd("10733.44")


def test_a_carriers_final_bill_paid_late_bears_the_penalty_once():
    """US LEC §2.5.2(E). 1.5% of $10,000 is $150."""
    account = carrier(US_LEC, "2026-03-01")
    owe(account, 10_000, "2026-03-05")
    close(account, "2026-03-31")
    bill_monthly(account, "2026-04-01", "2026-08-01")
    pay_up(account, "2026-08-29")
    bill_and_pay(account, "2026-09-01", "2026-10-01")
    assert charged(account) == usd("10150.00")


def test_a_federal_rate_entered_after_closing_is_billed():
    """Minnesota §6.6, Note 1. 10,000 terminating minutes × 0.005 = $50."""
    account = carrier(MINNESOTA, "2026-03-01")
    carry(account, "2026-03-10", direction="terminating")
    close(account, "2026-03-31")
    bill(account, "2026-04-01")
    federal_rate(account, "0.005")
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("50.00")
