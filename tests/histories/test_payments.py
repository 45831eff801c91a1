"""Where payments go, and what is late."""

from accounts.operations.services import order_work
from tests.histories.scenes import (
    HORIZON,
    MAC,
    MCLEOD,
    PLAN_A,
    US_LEC,
    balance,
    bill,
    bill_and_pay,
    bill_monthly,
    bounce,
    carrier,
    charged,
    close,
    customer,
    day,
    deny,
    dispute,
    gets_notice,
    is_refused,
    owe,
    past_due,
    pay,
    pay_by_file,
    refund,
    send_notice,
    spend,
    talk,
    talk_monthly,
    tax,
    usd,
    write_off,
)


def test_a_withheld_late_charge_never_becomes_unpaid_service():
    """McLeodUSA §2.9.1, §2.11.3. March's $1,000 is paid late, and its $15 never.
    Each later $1,000 is paid on time, naming no invoice: no notice, and no further charge."""
    account = customer(MCLEOD, "2026-03-01")
    spend(account, 1000, "2026-03-10")
    bill_monthly(account, "2026-04-01", "2026-05-01")
    pay(account, 1000, "2026-05-10")
    spend(account, 1000, "2026-05-10")
    bill(account, "2026-06-01")
    pay(account, 1000, "2026-06-10")
    spend(account, 1000, "2026-06-10")
    bill(account, "2026-07-01")
    pay(account, 1000, "2026-07-10")
    bill(account, "2026-08-01")
    assert not gets_notice(account, "2026-08-11")
    bill(account, "2026-09-01")
    assert balance(account) == usd("15.00")


def test_a_late_charge_is_not_taken_on_a_late_charge_by_way_of_the_next_bill():
    """DeltaCom §2.8.2(G). January's $840 is paid late: $12.60. The next three are paid on time."""
    account = customer(HORIZON, "2025-01-01")
    talk_monthly(account, 10_000, "2025-01-10", "2025-04-10")
    bill(account, "2025-02-01")
    pay(account, 840, "2025-02-28")
    for month in ("03", "04", "05"):
        bill(account, f"2025-{month}-01")
        pay(account, 840, f"2025-{month}-15")
    bill(account, "2025-06-01")
    assert balance(account) == usd("12.60")
    assert not gets_notice(account, "2025-06-09")


def test_one_withheld_amount_bears_one_late_charge():
    """US LEC §2.5.2(E). $2,000 is withheld in a dispute that is denied: 1.5% once, $30.
    Each later bill was paid in time, by a payment whose reference names it."""
    account = carrier(US_LEC, "2026-03-01")
    owe(account, 10_000, "2026-03-05")
    invoice = bill(account, "2026-04-01")
    case = dispute(invoice, "2026-04-08", 2000)
    pay_by_file(account, 8000, "2026-04-10", f"Invoice {invoice.label}")
    for used, billed in (("04", "05"), ("05", "06"), ("06", "07")):
        owe(account, 10_000, f"2026-{used}-15")
        invoice = bill(account, f"2026-{billed}-01")
        pay_by_file(account, 10_000, f"2026-{billed}-10", f"Invoice {invoice.label}")
    bill(account, "2026-08-01")
    deny(case, "2026-08-20")
    pay(account, 2000, "2026-08-25")
    bill_monthly(account, "2026-09-01", "2026-10-01")
    assert balance(account) == usd("30.00")


def test_a_final_bill_does_not_take_the_months_late_fee_a_second_time():
    """SNET §4.2, "per month". April 1 takes 1.5% of $1,000; the final bill of April 3 none."""
    account = customer(MAC, "2026-01-01", term_months=12, commitment=600)
    spend(account, 1000, "2026-01-10")
    bill_monthly(account, "2026-02-01", "2026-04-01")
    close(account, "2026-04-02", notice="2026-04-02")
    bill_and_pay(account, "2026-04-03", "2026-06-03")
    assert charged(account) == usd("1015.00")


def test_money_refunded_from_a_check_that_bounces_is_demanded():
    """SNET §2.13.5. $1,000 is paid on $100, and $900 refunded. The check bounces on April 12.
    By May 12 both the 100 and the 900 are past due."""
    account = customer(PLAN_A, "2026-03-01")
    spend(account, 100, "2026-03-10")
    bill(account, "2026-04-01")
    check = pay(account, 1000, "2026-04-05")
    refund(account, 900, "2026-04-07")
    bounce(check, "2026-04-12")
    bill(account, "2026-05-01")
    assert send_notice(account, "2026-05-12").amount == usd("1000.00")


def test_money_refunded_from_a_check_that_bounces_ages_from_the_bounce():
    """DeltaCom §2.8.2(G). $840 is paid on $84, and $756 refunded. The check bounces on
    February 20. On the 25th the bill is not yet due, but the $756 is past due."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 1000, "2025-01-10")
    bill(account, "2025-02-01")
    check = pay(account, 840, "2025-02-10")
    refund(account, 756, "2025-02-12")
    bounce(check, "2025-02-20")
    assert past_due(account, "2025-02-25") == usd("756.00")


def test_paying_a_written_off_debt_leaves_no_credit():
    """DeltaCom §2.8.1. The customer pays exactly what was written off: nothing is owed to them."""
    tax(6)
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    close(account, "2025-01-31")
    bill_monthly(account, "2025-02-01", "2025-05-01")
    debt = write_off(account, "2025-05-01")
    pay(account, debt, "2025-06-10")
    bill(account, "2025-07-01")
    assert balance(account) == 0
    assert is_refused(refund, account, 1, "2025-07-02")


def test_money_freed_from_a_late_charge_counts_on_the_bill_that_takes_it_back():
    """DeltaCom §2.8.2(G). January's $840 was paid on time, but keyed after its $12.60 was billed.
    The $12.60 that was paid then goes to February's $840 of equipment: 1.5% × 827.40 = $12.41."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    bill(account, "2025-02-01")
    order_work(account=account, fee_code="equipment", day=day("2025-02-10"), unit_price=usd(840))
    bill(account, "2025-03-01")
    pay(account, 840, "2025-02-20")
    pay(account, "12.60", "2025-03-05")
    assert bill(account, "2025-04-01").new_charges == usd("12.41") - usd("12.60")


def test_a_bill_shows_as_past_due_what_a_payment_of_its_own_day_left_unpaid():
    """The $100 goes to the new $100 of calls, so the older $100 of repairs is still unpaid."""
    account = customer(MCLEOD, "2026-01-01")
    order_work(
        account=account, fee_code="third-party-vendor", day=day("2026-01-10"), unit_price=usd(100)
    )
    bill(account, "2026-02-01")
    bill(account, "2026-03-01")
    spend(account, 100, "2026-03-10")
    pay(account, 100, "2026-04-01")
    assert bill(account, "2026-04-01").past_due == past_due(account, "2026-04-01") == 100
