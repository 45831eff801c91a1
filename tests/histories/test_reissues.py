"""What follows a charge when its invoice is cancelled and issued again."""

from billing.operations.credit_notes import cancel_invoice
from tests.histories.scenes import (
    HORIZON,
    MCLEOD,
    US_LEC,
    balance,
    bill,
    bill_monthly,
    bounce,
    carrier,
    close,
    contract_rate,
    credit_line,
    customer,
    day,
    dispute,
    gets_notice,
    is_refused,
    line_of,
    owe,
    past_due,
    pay,
    refund,
    reissue,
    send_notice,
    spend,
    talk,
    talk_monthly,
    uphold,
    usd,
)


def test_a_dispute_still_protects_its_amount_on_the_reissued_invoice():
    """McLeodUSA §2.10.1, §2.11.3(B). Of $500, 300 is paid and 200 is in dispute:
    no notice and no late charge, and the dispute can still be upheld."""
    account = customer(MCLEOD, "2026-03-01")
    spend(account, 500, "2026-03-10")
    invoice = bill(account, "2026-04-01")
    case = dispute(invoice, "2026-04-03", 200)
    pay(account, 300, "2026-04-05")
    reissue(invoice, "2026-04-06")
    bill(account, "2026-05-01")
    assert not gets_notice(account, "2026-05-18")
    assert is_refused(send_notice, account, "2026-05-18")
    bill(account, "2026-06-01")
    assert balance(account) == usd("200.00")
    uphold(case, "2026-06-02")
    bill(account, "2026-07-01")
    assert balance(account) == 0


def test_a_wholly_disputed_invoice_bears_no_late_charge_once_reissued():
    """DeltaCom §2.8.2(C), (G). All $840 is in dispute, and is then credited."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    case = dispute(invoice, "2025-02-05")
    reissue(invoice, "2025-02-06")
    bill_monthly(account, "2025-03-01", "2025-04-01")
    assert balance(account) == usd("840.00")
    assert not gets_notice(account, "2025-04-01")
    uphold(case, "2025-04-10")
    bill(account, "2025-05-01")
    assert balance(account) == 0


def test_reissuing_a_paid_invoice_leaves_the_unpaid_one_overdue():
    """DeltaCom §2.8.2(G). January's $840 was paid; February's was not, and bears 1.5% = $12.60."""
    account = customer(HORIZON, "2025-01-01")
    talk_monthly(account, 10_000, "2025-01-10", "2025-02-10")
    january = bill(account, "2025-02-01")
    pay(account, 840, "2025-02-10", invoice=january)
    bill_monthly(account, "2025-03-01", "2025-04-01")
    reissue(january, "2025-04-10")
    assert past_due(account, "2025-04-10") == usd("840.00")
    assert gets_notice(account, "2025-04-10")
    pay(account, 840, "2025-04-15")
    bill_monthly(account, "2025-05-01", "2025-06-01")
    assert balance(account) == usd("12.60")


def test_a_correction_on_a_reissued_bill_mends_the_charge_beside_it():
    """DeltaCom §2.8.2(G). January's $840 is repriced to $500, which was paid on time.
    Its replacement, issued after the due date, carries both the calls and their credit."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    pay(account, 500, "2025-02-10")
    contract_rate(account, "0.05", "2025-01-01", today="2025-02-10")
    reissue(invoice, "2025-02-28")
    bill_monthly(account, "2025-03-01", "2025-04-01")
    assert balance(account) == 0


def test_a_closed_accounts_reissued_bill_keeps_its_fee_though_the_months_supplement_is_out():
    """DeltaCom §2.8.2(G), §2.26. The final bill has $840 and a returned check's $20.
    After March's supplement of late charges it is reissued, and all $860 is still past due."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    close(account, "2025-01-20")
    bounce(pay(account, 50, "2025-01-22"), "2025-01-25")
    final = bill(account, "2025-02-01")
    bill(account, "2025-03-01")
    assert reissue(final, "2025-03-10").new_charges == usd("860.00")
    assert past_due(account, "2025-03-10") == usd("860.00")


def test_what_was_already_credited_stays_beside_its_correction_when_two_bills_are_reissued():
    """DeltaCom §2.8.2(G). January's $840 is credited $340, and then repriced to $500.
    The $500 is never paid: it stays past due, and bears 1.5% = $7.50."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    credit_line(line_of(bill(account, "2025-02-01"), 840), 340, "2025-02-05")
    contract_rate(account, "0.05", "2025-01-01", today="2025-02-10")
    for invoice in bill(account, "2025-03-01"), bill(account, "2025-04-01"):
        cancel_invoice(invoice=invoice, reason="Wrong address", day=day("2025-04-05"))
    bill(account, "2025-04-05")
    assert (past_due(account, "2025-04-05"), balance(account)) == (usd("507.50"), usd("507.50"))


def test_a_credit_comes_off_the_newest_part_of_a_charge_however_reissues_ordered_them():
    """DeltaCom §2.8.2(G), §2.26. January's $840 bears $6.60, and $6.00 more when $400 bounces.
    A credit of $200 takes back $3.00 of the second, which is not yet due."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    january = bill(account, "2025-02-01")
    check = pay(account, 400, "2025-02-10")
    february = bill(account, "2025-03-01")
    bounce(check, "2025-03-10")
    for invoice in february, bill(account, "2025-04-01"):
        cancel_invoice(invoice=invoice, reason="Wrong address", day=day("2025-04-05"))
    bill(account, "2025-04-05")
    credit_line(line_of(january, 840), 200, "2025-04-06")
    assert past_due(account, "2025-04-10") == usd("646.60")


def test_a_payment_for_a_bill_does_not_go_to_a_bounced_refund_that_only_its_reissue_showed():
    """DeltaCom §2.8.2(C). The $300 names the disputed bill, so the $100 refund stays past due."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    check = pay(account, 940, "2025-02-02")
    refund(account, 100, "2025-02-03")
    pay(account, 300, "2025-02-05", invoice=invoice)
    bounce(check, "2025-02-10")
    dispute(invoice, "2025-02-11")
    assert reissue(invoice, "2025-02-15").past_due == usd("100.00")


def test_a_charge_that_one_reissue_dropped_lends_its_age_to_nothing_in_a_later_reissue():
    """DeltaCom §2.8.2(G), §2.26. A payment keyed late takes $12.60 off February's reissue. When it
    bounces the charge is new, and not yet due, though January is reissued in the same run."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    january, february = bill(account, "2025-02-01"), bill(account, "2025-03-01")
    check = pay(account, 840, "2025-02-25")
    assert reissue(february, "2025-03-03").new_charges == 0
    bounce(check, "2025-03-10")
    reissue(january, "2025-04-01")
    assert (past_due(account, "2025-04-01"), balance(account)) == (usd(840), usd("872.60"))


def test_a_credit_stands_on_a_charge_that_moved_from_a_cancelled_supplement_to_the_final_bill():
    """Work of $200 is billed once, on the reissued final bill, and is credited in full."""
    account = carrier(US_LEC, "2026-01-01")
    close(account, "2026-01-20")
    final = bill(account, "2026-02-01")
    owe(account, 200, "2026-01-15")
    cancel_invoice(invoice=bill(account, "2026-03-01"), reason="Wrong", day=day("2026-03-02"))
    credit_line(line_of(reissue(final, "2026-03-03"), 200), 200, "2026-03-04")
    bill(account, "2026-04-01")
    assert balance(account) == 0


def test_a_credit_does_not_come_off_what_a_reissue_of_an_older_bill_added_since():
    """DeltaCom §2.8.2(G). A check keyed late takes $6.00 off a late charge of $12.60, and bounces.
    The $6.00 comes back on February's reissue, and is not yet due."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    bill(account, "2025-02-01")
    february = bill(account, "2025-03-01")
    check = pay(account, 400, "2025-02-10")
    bill(account, "2025-04-01")
    bounce(check, "2025-04-05")
    assert reissue(february, "2025-04-06").past_due == usd("846.60")
