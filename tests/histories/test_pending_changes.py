"""What has not yet taken effect can be set aside."""

from accounts.operations.circuit_orders import cancel_circuit_order, change_service_date
from tests.histories.scenes import (
    HORIZON,
    MAC,
    MCLEOD,
    MINNESOTA,
    MMC,
    TOLL_FREE,
    bill,
    bill_and_pay,
    bill_monthly,
    carrier,
    change_plan,
    charged,
    close,
    customer,
    day,
    disconnect,
    gets_notice,
    may_cut,
    order_circuit,
    send_notice,
    spend,
    talk,
    usd,
)


def test_an_order_cancelled_before_activation_owes_no_minimum_fee():
    """McLeodUSA §2.12.1 charges only the costs incurred, and there were none."""
    account = customer(MCLEOD, "2026-06-01", term_months=36, commitment=500)
    close(account, "2026-05-15", notice="2026-05-15")
    bill_monthly(account, "2026-06-01", "2026-08-01")
    assert charged(account) == 0


def test_an_order_cancelled_before_installation_owes_no_monthly_charges():
    """DeltaCom §2.15.1 charges only installation and costs, and a toll-free number has neither."""
    account = customer(HORIZON, "2025-03-01", term_months=36, toll_free_numbers=TOLL_FREE)
    close(account, "2025-02-20")
    bill_monthly(account, "2025-03-01", "2025-05-01")
    assert charged(account) == 0


def test_a_cancellation_sets_aside_a_renewal_that_has_not_begun():
    """SNET §2.11, §3.8.9(A). $6,500 met the only year's MAC, so leaving is free."""
    account = customer(MAC, "2025-01-01", term_months=12, commitment=6000)
    spend(account, 6500, "2025-03-10")
    bill_and_pay(account, "2025-12-01")
    change_plan(account, "2026-01-01", MAC, 36, 6000)
    close(account, "2025-12-20", notice="2025-12-20")
    bill_and_pay(account, "2026-01-01", "2026-03-01")
    assert charged(account) == usd("6500.00")


def test_a_cancellation_sets_aside_next_months_lower_commitment():
    """SNET §2.11, §2.19.3(A). March's $600 meets the $500, and April's $200 never begins."""
    account = customer(MMC, "2026-01-01", commitment=500)
    bill_and_pay(account, "2026-02-01", "2026-03-01")
    spend(account, 600, "2026-03-05")
    change_plan(account, "2026-04-01", MMC, 0, 200)
    close(account, "2026-03-20", notice="2026-03-20")
    bill_and_pay(account, "2026-04-01", "2026-06-01")
    assert charged(account) == usd("600.00")


def test_a_disconnection_sets_aside_the_charge_for_a_change_that_never_came():
    """SNET §2.19.2(A)(2). The MAC was to fall on April 1, and service ended on March 24.
    Only the $500 of calls is owed."""
    account = customer(MAC, "2026-01-01", term_months=24, commitment=6000)
    spend(account, 500, "2026-01-10")
    bill_and_pay(account, "2026-02-01", "2026-03-01")
    change_plan(account, "2026-04-01", MAC, 24, 2400)
    disconnect(account, "2026-03-24", "fraud")
    bill_and_pay(account, "2026-04-01", "2026-06-01")
    assert charged(account) == usd("500.00")


def test_a_closing_set_for_later_does_not_stop_collection():
    """DeltaCom §2.15.4(A)(1). $800 due on February 26 is unpaid in May: five days' notice."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    talk(account, 10_000, "2025-01-10")
    bill(account, "2025-02-01")
    close(account, "2025-12-31", notice="2025-02-01")
    bill_monthly(account, "2025-03-01", "2025-05-01")
    assert gets_notice(account, "2025-05-12")
    send_notice(account, "2025-05-12")
    assert may_cut(account, "2025-05-20")


def test_a_closing_set_for_later_does_not_stop_a_cut_for_fraud():
    """DeltaCom §2.15.4(B)(1) needs no notice, and the account is in service until December."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    close(account, "2025-12-31", notice="2025-02-01")
    assert may_cut(account, "2025-05-12", "fraud")


def test_an_access_order_not_accepted_can_be_cancelled_within_30_days_of_its_date():
    """Minnesota §3.2.4(A), (B). Due March 20, cancelled March 25: the $50 order, $40 of costs."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    circuit = order_circuit(account, "entrance-ds1", "2026-03-20", ordered="2026-03-02")
    cancel_circuit_order(service=circuit, costs=usd(40), day=day("2026-03-25"))
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("90.00")


def test_an_access_order_can_be_put_off_on_its_due_date():
    """Minnesota §3.2.4(A), §6.1. The $50 order, the $100 change, $181 to install,
    and April 16 through May, 46.09 + 92.18, make $469.27."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    circuit = order_circuit(account, "entrance-ds1", "2026-03-20", ordered="2026-03-02")
    change_service_date(service=circuit, start_date=day("2026-04-16"), day=day("2026-03-20"))
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("469.27")
