"""A credit mends the charge that it is about."""

from accounts.operations.services import order_work
from billing.operations.carriers import refund_overpayment
from tests.histories.scenes import (
    ASPECT,
    HORIZON,
    MCLEOD,
    MINNESOTA,
    US_LEC,
    adjust,
    balance,
    bill,
    bill_and_pay,
    bill_monthly,
    carrier,
    carry,
    charged,
    close,
    contract_rate,
    credit_outage,
    customer,
    day,
    dispute,
    dispute_last_call,
    federal_rate,
    gets_notice,
    has_service,
    is_refused,
    line_of,
    past_due,
    pay,
    pay_up,
    place_office,
    send_notice,
    spend,
    talk,
    talk_monthly,
    tax,
    uphold,
    usd,
)


def test_an_overcharge_put_right_by_repricing_brings_no_notice_and_no_late_charge():
    """McLeodUSA §2.10.1, §2.11.3. March was billed at $219; the contract makes it 1,000 × 0.10,
    which was paid on time. April's $120 is not due until May 31."""
    account = customer(MCLEOD, "2026-03-01")
    talk(account, 1000, "2026-03-10")
    bill(account, "2026-04-01")
    pay(account, 100, "2026-04-15")
    contract_rate(account, "0.10", "2026-03-01", today="2026-04-15")
    talk(account, 1200, "2026-04-10")
    bill(account, "2026-05-01")
    assert not gets_notice(account, "2026-05-13")
    assert is_refused(send_notice, account, "2026-05-13")
    pay(account, 120, "2026-05-25")
    bill_monthly(account, "2026-06-01", "2026-07-01")
    assert balance(account) == 0


def test_a_credit_that_names_no_charge_goes_against_the_oldest_debt():
    """McLeodUSA §2.11.3. $60 paid and $40 credited settle March's $100."""
    account = customer(MCLEOD, "2026-03-01")
    spend(account, 100, "2026-03-10")
    bill(account, "2026-04-01")
    pay(account, 60, "2026-04-15")
    adjust(account, -40, "2026-04-15")
    spend(account, 100, "2026-04-10")
    bill(account, "2026-05-01")
    assert not gets_notice(account, "2026-05-13")
    pay(account, 100, "2026-05-25")
    bill_monthly(account, "2026-06-01", "2026-07-01")
    assert balance(account) == 0


def test_an_overcharge_upheld_in_a_dispute_is_not_given_back_again_by_repricing():
    """McLeodUSA §2.10.1. $219 was billed where 1,000 × 0.10 was due: $119 comes back once."""
    account = customer(MCLEOD, "2026-03-01")
    talk(account, 1000, "2026-03-10")
    invoice = bill(account, "2026-04-01")
    uphold(dispute(invoice, "2026-04-03", 119), "2026-04-10")
    contract_rate(account, "0.10", "2026-03-01", today="2026-04-10")
    pay(account, 100, "2026-04-15")
    bill_monthly(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("100.00")


def test_credited_calls_do_not_set_the_annual_commitment():
    """DeltaCom §2.12, "actual toll usage". With $800 credited, month 3 is $80 like the others.
    The commitment is 80 × 12 × 50% = 480, and 12 × 80 = $960 meets it."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    talk_monthly(account, 1000, "2025-01-10", "2025-12-10")
    talk(account, 10_000, "2025-03-15")
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    invoice = bill(account, "2025-04-01")
    uphold(dispute(invoice, "2025-04-05", 800), "2025-04-06")
    pay_up(account, "2025-04-07")
    bill_and_pay(account, "2025-12-01", "2026-02-01")
    assert charged(account) == usd("960.00")


def test_a_credited_call_comes_back_less_its_association_discount():
    """DeltaCom §4.10. Each of two $84 calls cost 81.48 + 6% tax = $86.37. One is credited."""
    tax(6)
    account = customer(HORIZON, "2025-01-01", association="yes")
    talk(account, 2000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    uphold(dispute_last_call(invoice, "2025-02-05"), "2025-02-06")
    pay_up(account, "2025-02-10")
    bill_and_pay(account, "2025-03-01", "2025-04-01")
    assert charged(account) == usd("86.37")


def test_a_credited_call_comes_back_at_the_tier_that_it_was_billed_at():
    """McLeodUSA §5.7. 600 minutes were billed at $0.12, and 200 are credited: 400 × 0.12 = $48."""
    account = customer("mcleod-residential-2", "2026-03-01", kind="residential")
    talk(account, 400, "2026-03-10")
    talk(account, 200, "2026-03-11")
    invoice = bill(account, "2026-04-01")
    uphold(dispute_last_call(invoice, "2026-04-03"), "2026-04-04")
    pay_up(account, "2026-04-10")
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("48.00")


def test_an_outage_credit_on_a_final_bill_does_not_reduce_the_outstanding_balance():
    """DeltaCom §2.11.6. January and February, 2 × 191.17, stay past due in full."""
    account = customer(ASPECT, "2025-01-01")
    has_service(account, "pin-package", "2025-01-01")
    bill(account, "2025-02-01")
    credit_outage(account, "2025-02-10 08:00", "2025-02-13 08:00")
    close(account, "2025-02-28")
    bill(account, "2025-03-01")
    assert past_due(account, "2025-03-02") == usd("382.34")


def test_a_credited_access_charge_is_not_billed_again_when_a_federal_rate_arrives():
    """Minnesota §2.6.2(G), §6.5. Of $500.03, switching's 252.60 is credited.
    The federal rate adds 10,000 terminating minutes × 0.0007 = 7.00, and nothing else."""
    account = carrier(MINNESOTA, "2026-03-01")
    carry(account, "2026-03-20", route="direct")
    carry(account, "2026-03-20", route="direct", direction="terminating")
    invoice = bill(account, "2026-04-01")
    uphold(dispute(invoice, "2026-04-05", line=line_of(invoice, "252.60")), "2026-04-10")
    pay_up(account, "2026-04-15")
    federal_rate(account, "0.0007", direction="terminating", first_date=day("2026-03-16"))
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("254.43")


def test_miles_credited_in_a_dispute_are_not_credited_again_when_the_office_is_corrected():
    """Minnesota §6.5(B). 12 miles were billed for 7: 10,000 × 5 × 0.00522 = $261, of 1,160.03."""
    account = carrier(MINNESOTA, "2026-03-01")
    carry(account, "2026-03-10")
    invoice = bill(account, "2026-04-01")
    uphold(dispute(invoice, "2026-04-05", 261), "2026-04-10")
    pay_up(account, "2026-04-15")
    place_office(7)
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("899.03")


def test_no_late_charge_stays_on_miles_that_were_never_owed():
    """Minnesota §2.6.2(E). The carrier paid 1,160.03 − 261 on time, which was all that it owed."""
    account = carrier(MINNESOTA, "2026-03-01")
    carry(account, "2026-03-10")
    bill(account, "2026-04-01")
    pay(account, "899.03", "2026-04-20")
    bill_monthly(account, "2026-05-01", "2026-06-01")
    place_office(7)
    bill_monthly(account, "2026-07-01", "2026-08-01")
    assert balance(account) == 0


def test_an_overpayment_earns_interest_though_a_later_bill_is_open():
    """Minnesota §2.6.7. $500 is held from April 5 to June 5, compounded monthly:
    500 × (1 + 30 × 0.00059)(1 + 31 × 0.00059) − 500 = 18.16. 3 × 1,160.03 − 518.16 = $2,961.93."""
    account = carrier(MINNESOTA, "2026-03-01")
    carry(account, "2026-03-10")
    carry(account, "2026-04-10")
    carry(account, "2026-05-10")
    invoice = bill(account, "2026-04-01")
    pay_up(account, "2026-04-05")
    bill_and_pay(account, "2026-05-01")
    bill(account, "2026-06-01")
    uphold(dispute(invoice, "2026-06-02", 500), "2026-06-05")
    paid, refunded = day("2026-04-05"), day("2026-06-05")
    refund_overpayment(account=account, amount=usd(500), paid_date=paid, day=refunded)
    pay_up(account, "2026-06-10")
    bill_and_pay(account, "2026-07-01", "2026-08-01")
    assert charged(account) == usd("2961.93")


def test_an_outage_is_credited_no_more_than_the_months_charge():
    """US LEC §2.6.1. All 31 days of May earn $3,130, not 31/30 of it. April and June are owed."""
    account = carrier(US_LEC, "2026-04-01")
    has_service(account, "entrance-ds3", "2026-04-01")
    bill_and_pay(account, "2026-05-01")
    credit_outage(account, "2026-05-01 00:00", "2026-06-01 00:00")
    bill_and_pay(account, "2026-06-01")
    assert charged(account) == usd("6260.00")


def test_two_circuits_out_at_overlapping_times_are_each_credited():
    """US LEC §2.6.1. The port earns 300 × 2/30 and the entrance 190 × 3/30: 3 × 490 − 39."""
    account = carrier(US_LEC, "2026-04-01")
    has_service(account, "port-ds1", "2026-04-01")
    has_service(account, "entrance-ds1", "2026-04-01")
    bill_and_pay(account, "2026-05-01")
    credit_outage(account, "2026-05-04 08:00", "2026-05-06 08:00", monthly=300)
    credit_outage(account, "2026-05-05 08:00", "2026-05-08 08:00", monthly=190)
    bill_and_pay(account, "2026-06-01")
    assert charged(account) == usd("1431.00")


def test_a_bill_that_carries_a_credit_can_be_disputed():
    """DeltaCom §2.8.2(C). $840 less $24 of goodwill; $100 more is credited in a dispute."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    adjust(account, -24, "2025-01-20")
    invoice = bill(account, "2025-02-01")
    uphold(dispute(invoice, "2025-02-05", 100), "2025-02-06")
    assert balance(account) == usd("716.00")


def test_a_dispute_holds_only_the_tax_of_what_is_left_of_its_charge():
    """McLeodUSA §2.10.1. The disputed $219 of calls is repriced to $100, which holds $6 of tax.
    The $300 of work and all $18 of its tax are past due."""
    tax(6)
    account = customer(MCLEOD, "2026-03-01")
    talk(account, 1000, "2026-03-10")
    fee = "non-routine-installation"
    order_work(account=account, fee_code=fee, day=day("2026-03-12"), unit_price=usd(300))
    invoice = bill(account, "2026-04-01")
    dispute(invoice, "2026-04-03", line=line_of(invoice, 219))
    contract_rate(account, "0.10", "2026-03-01", today="2026-04-10")
    bill(account, "2026-05-01")
    assert past_due(account, "2026-05-02") == usd("318.00")
