"""Where the laws stop: outcomes that must stay as they are."""

from accounts.operations.circuit_orders import cancel_circuit_order
from accounts.operations.services import order_work
from billing.operations.carriers import accelerate
from tests.histories.scenes import (
    ASPECT,
    HORIZON,
    MAC,
    MCLEOD,
    MINNESOTA,
    MMC,
    PLAN_A,
    TOLL_FREE,
    US_LEC,
    balance,
    bill,
    bill_and_pay,
    bill_monthly,
    carrier,
    change_plan,
    charged,
    close,
    contract_rate,
    credit_outage,
    customer,
    day,
    decide,
    disconnect,
    dispute,
    gets_notice,
    has_service,
    invoice_dates,
    is_refused,
    may_be_refused,
    may_cut,
    order_circuit,
    pay,
    pay_up,
    refund,
    send_notice,
    spend,
    talk,
    tax,
    uphold,
    usd,
    write_off,
)


def test_calls_that_arrive_beyond_the_limit_on_reaching_back_are_not_charged():
    """McLeodUSA §2.10.1. June 1 reaches 90 days, to March 3: its $20 is billed, March 2's not."""
    account = customer(MCLEOD, "2026-03-01")
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    spend(account, 30, "2026-03-02")
    spend(account, 20, "2026-03-03")
    bill_and_pay(account, "2026-06-01", "2026-07-01")
    assert charged(account) == usd("20.00")


def test_late_calls_bear_no_late_charge_for_the_time_before_they_were_billed():
    """DeltaCom §2.8.2(G). January's $840 is first billed on May 1, and paid within 25 days."""
    account = customer(HORIZON, "2025-01-01")
    bill_monthly(account, "2025-02-01", "2025-04-01")
    talk(account, 10_000, "2025-01-10")
    bill(account, "2025-05-01")
    assert not gets_notice(account, "2025-05-20")
    pay(account, 840, "2025-05-26")
    bill_monthly(account, "2025-06-01", "2025-07-01")
    assert balance(account) == 0


def test_credited_calls_bring_no_new_shortfall():
    """SNET §3.6.2(A). March's $30 less $20 credited stays $10; April owes its own $22.50."""
    account = customer(PLAN_A, "2026-03-01")
    spend(account, 30, "2026-03-10")
    invoice = bill(account, "2026-04-01")
    uphold(dispute(invoice, "2026-04-03", 20), "2026-04-04")
    pay_up(account, "2026-04-10")
    bill_and_pay(account, "2026-05-01")
    assert charged(account) == usd("32.50")


def test_an_outage_credit_does_not_reduce_what_a_notice_asks_for():
    """DeltaCom §2.11.6. The credit goes to March's service. 2 × 191.17 is past due in full."""
    account = customer(ASPECT, "2025-01-01")
    has_service(account, "pin-package", "2025-01-01")
    bill(account, "2025-02-01")
    credit_outage(account, "2025-02-10 08:00", "2025-02-13 08:00")
    bill(account, "2025-03-01")
    assert send_notice(account, "2025-03-10").amount == usd("382.34")


def test_one_outage_is_not_credited_twice():
    """US LEC §2.6.1. Two days of the only port earn 300 × 2/30 once: 3 × 300 − 20."""
    account = carrier(US_LEC, "2026-04-01")
    has_service(account, "port-ds1", "2026-04-01")
    bill_and_pay(account, "2026-05-01")
    credit_outage(account, "2026-05-04 08:00", "2026-05-06 08:00", monthly=300)
    with may_be_refused():
        credit_outage(account, "2026-05-04 08:00", "2026-05-06 08:00", monthly=300)
    bill_and_pay(account, "2026-06-01")
    assert charged(account) == usd("880.00")


def test_the_denied_part_of_a_dispute_bears_its_late_charge():
    """DeltaCom §2.8.2(G). Of $300 withheld, 100 is credited: 200 + 1.5% = $203."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    case = dispute(invoice, "2025-02-05", 300)
    pay(account, 540, "2025-02-20")
    bill(account, "2025-03-01")
    assert balance(account) == usd("300.00")
    decide(case, 100, "2025-03-10")
    bill_monthly(account, "2025-04-01", "2025-05-01")
    assert balance(account) == usd("203.00")


def test_a_payment_goes_to_the_invoice_that_it_names():
    """DeltaCom §2.8.2(G). February's $420 is paid by name and on time. January's $840 is not:
    it bears $12.60, and is what the notice asks for."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    talk(account, 5000, "2025-02-10")
    bill(account, "2025-02-01")
    february = bill(account, "2025-03-01")
    pay(account, 420, "2025-03-05", invoice=february)
    assert send_notice(account, "2025-03-10").amount == usd("840.00")
    bill_monthly(account, "2025-04-01", "2025-05-01")
    assert balance(account) == usd("852.60")


def test_an_unpaid_unregulated_charge_brings_no_notice():
    """McLeodUSA §2.11.4(C). $106 pays the calls and their tax; the vendor's $318 is left."""
    tax(6)
    account = customer(MCLEOD, "2026-03-01")
    spend(account, 100, "2026-03-10")
    fee = "third-party-vendor"
    order_work(account=account, fee_code=fee, day=day("2026-03-12"), unit_price=usd(300))
    bill(account, "2026-04-01")
    pay(account, 106, "2026-04-20")
    bill(account, "2026-05-01")
    assert not gets_notice(account, "2026-05-20")


def test_a_late_fee_per_month_is_taken_in_every_month():
    """SNET §4.2. $1,000 due March 3 bears $15 on April 1, May 1 and June 1; fees bear none."""
    account = customer(MAC, "2026-01-01", term_months=12, commitment=600)
    spend(account, 1000, "2026-01-10")
    bill_monthly(account, "2026-02-01", "2026-06-01")
    assert balance(account) == usd("1045.00")


def test_a_true_overpayment_can_be_refunded():
    """DeltaCom §2.8.1. $100 paid on $84 leaves $16, and no more."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 1000, "2025-01-10")
    bill(account, "2025-02-01")
    pay(account, 100, "2025-02-10")
    assert is_refused(refund, account, 17, "2025-02-11")
    refund(account, 16, "2025-02-11")
    bill_monthly(account, "2025-03-01", "2025-04-01")
    assert balance(account) == 0


def test_a_write_off_ends_a_closed_accounts_late_fees():
    """SNET §4.2. Nothing accrues after the whole balance is written off."""
    account = customer(PLAN_A, "2026-01-01")
    spend(account, 1000, "2026-01-10")
    close(account, "2026-01-31")
    bill_monthly(account, "2026-02-01", "2026-05-01")
    write_off(account, "2026-05-01")
    bill_monthly(account, "2026-06-01", "2026-08-01")
    assert balance(account) == 0


def test_a_closed_account_that_is_settled_gets_no_more_invoices():
    """DeltaCom §2.15.5. The final bill is paid, and nothing else ever happens."""
    account = customer(HORIZON, "2025-01-01", toll_free_numbers=TOLL_FREE, paper_detail="yes")
    close(account, "2025-01-31")
    bill_and_pay(account, "2025-02-01", "2025-05-01")
    assert invoice_dates(account) == ["2025-02-01"]


def test_lowering_a_monthly_commitment_in_mid_cycle_leaves_the_old_one_owed():
    """SNET §2.19.3(A). March owes the whole $500, its $100 of calls included; April owes $50."""
    account = customer(MMC, "2026-01-01", commitment=500)
    bill_and_pay(account, "2026-02-01", "2026-03-01")
    spend(account, 100, "2026-03-05")
    change_plan(account, "2026-03-15", MMC, 0, 50)
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("550.00")


def test_moving_from_a_monthly_to_an_annual_commitment_ends_the_monthly_one():
    """SNET §2.19.3(B). March owes its $100 of calls, and no part of the $500."""
    account = customer(MMC, "2026-01-01", commitment=500)
    bill_and_pay(account, "2026-02-01", "2026-03-01")
    spend(account, 100, "2026-03-05")
    change_plan(account, "2026-03-15", MAC, 12, 600)
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) == usd("100.00")


def test_leaving_an_annual_commitment_owes_half_of_the_later_years_only():
    """SNET §3.8.9(B). $1,000 of calls, and 50% × 2 × 6,000; no shortfall when year 1 would end."""
    account = customer(MAC, "2025-01-01", term_months=36, commitment=6000)
    spend(account, 1000, "2025-03-10")
    bill_and_pay(account, "2025-10-01")
    close(account, "2025-10-14")
    bill_and_pay(account, "2025-11-01", "2026-02-01")
    assert charged(account) == usd("7000.00")


def test_a_negotiated_rate_may_exceed_the_filed_one_where_the_tariff_sets_no_cap():
    """DeltaCom §2.22. 1,000 minutes at the contract's $0.10, though $0.084 is filed."""
    account = customer(HORIZON, "2025-01-01")
    contract_rate(account, "0.10", "2025-01-01", today="2025-01-01")
    talk(account, 1000, "2025-01-10")
    bill(account, "2025-02-01")
    assert charged(account) == usd("100.00")


def test_the_rest_of_a_term_can_be_called_due_after_a_cut_for_nonpayment():
    """Minnesota §2.6.3(G). March to June, and the 8 months left: 12 × 92.18, with late charges."""
    account = carrier(MINNESOTA, "2026-03-01", term_months=12, piu=0)
    has_service(account, "entrance-ds1", "2026-03-01")
    bill_monthly(account, "2026-04-01", "2026-06-01")
    send_notice(account, "2026-06-08")
    disconnect(account, "2026-06-30")
    accelerate(account=account, day=day("2026-07-01"))
    bill_and_pay(account, "2026-07-01", "2026-08-01")
    assert charged(account) >= usd("1106.16")


def test_a_circuit_long_in_service_cannot_be_cancelled_as_an_order():
    """Minnesota §3.2.4(A). Billing commences on the 31st day after the service date at latest."""
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    circuit = order_circuit(account, "entrance-ds1", "2026-03-20", ordered="2026-03-02")
    assert is_refused(cancel_circuit_order, service=circuit, costs=usd(0), day=day("2026-04-30"))


def test_an_account_whose_service_has_ended_cannot_be_cut_off():
    """DeltaCom §2.15.4. Service ended on January 31, so there is nothing to give notice of."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    close(account, "2025-01-31")
    bill_monthly(account, "2025-02-01", "2025-04-01")
    assert not gets_notice(account, "2025-04-10")
    assert not may_cut(account, "2025-04-10", "fraud")
