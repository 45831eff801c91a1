"""What leaving a term, or changing it, costs."""

from accounts.operations.services import end_item
from billing.operations.carriers import accelerate
from tests.histories.scenes import (
    ASPECT,
    HORIZON,
    MAC,
    MINNESOTA,
    TOLL_FREE,
    US_LEC,
    bill_and_pay,
    bill_monthly,
    carrier,
    change_plan,
    charged,
    close,
    customer,
    day,
    disconnect,
    has_service,
    is_refused,
    may_be_refused,
    pay_up,
    send_notice,
    spend,
    suspend,
    talk,
    talk_monthly,
    usd,
    waive,
)


def test_calls_made_after_the_notice_count_toward_the_discontinuance_charge():
    """DeltaCom §2.15.2(A), §2.12. Month 3 is $400, so the commitment is 400 × 12 × 50% = $2,400.
    Six months of $400 meet it, though June's calls came after the closing was keyed."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    talk_monthly(account, 5000, "2025-01-10", "2025-05-10")
    bill_and_pay(account, "2025-02-01", "2025-05-01")
    close(account, "2025-06-30")
    bill_and_pay(account, "2025-06-01")
    talk(account, 5000, "2025-06-10")
    bill_and_pay(account, "2025-07-01", "2025-09-01")
    assert charged(account) == usd("2400.00")


def test_a_closing_keyed_before_the_third_months_calls_owes_the_commitment_they_set():
    """DeltaCom §2.12, §2.15.2(A). $365 a month sets $2,190 a year.
    Calls of 1,095, this year's unmet 1,095, and 2 × 2,190 make $6,570."""
    account = customer(HORIZON, "2025-01-01", term_months=36)
    talk_monthly(account, 5000, "2025-01-10", "2025-02-10")
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    close(account, "2025-03-31")
    talk(account, 5000, "2025-03-10")
    bill_and_pay(account, "2025-04-01", "2025-06-01")
    assert charged(account) == usd("6570.00")


def test_calls_that_arrive_after_a_disconnection_lower_the_discontinuance_charge():
    """DeltaCom §2.15.4(B), §2.15.2(A). Of a $2,400 commitment, 1,200 + 80 is used: 1,120 unmet."""
    account = customer(HORIZON, "2025-01-01", term_months=12)
    talk_monthly(account, 5000, "2025-01-10", "2025-03-10")
    bill_and_pay(account, "2025-02-01", "2025-06-01")
    disconnect(account, "2025-06-17", "fraud")
    bill_and_pay(account, "2025-06-18")
    talk(account, 1000, "2025-06-15")
    bill_and_pay(account, "2025-07-01", "2025-09-01")
    assert charged(account) == usd("2400.00")


def test_releasing_a_number_in_term_owes_its_monthly_charge_to_the_end_of_the_term():
    """DeltaCom §2.15.2(A), "all or any part". The released number owes 3 months served and 9 left;
    the other is billed through June: (12 + 6) × 17.46 = $314.28."""
    numbers = f"{TOLL_FREE} 8005550101"
    account = customer(HORIZON, "2025-01-01", term_months=12, toll_free_numbers=numbers)
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    end_item(item=account.numbers.get(number=TOLL_FREE), last_date=day("2025-03-31"))
    bill_and_pay(account, "2025-04-01", "2025-06-01")
    assert charged(account) == usd("314.28")


def test_signing_again_the_day_before_leaving_does_not_make_leaving_cheaper():
    """DeltaCom §2.15.2(A). Calls of 6 × 365 meet year 1, and the old term has two years left.
    2,190 + 2 × 2,190 + the $10 order (§7.1) = $6,580."""
    account = customer(HORIZON, "2025-01-01", term_months=36)
    talk_monthly(account, 5000, "2025-01-10", "2025-06-10")
    bill_and_pay(account, "2025-02-01", "2025-06-01")
    change_plan(account, "2025-06-29", HORIZON, 36)
    close(account, "2025-06-30")
    bill_and_pay(account, "2025-07-01", "2025-09-01")
    assert charged(account) == usd("6580.00")


def test_only_what_was_really_waived_is_recovered():
    """DeltaCom §2.15.2(A), (B). A $127.44 package is waived from January 1 to March 10:
    2 × 127.44 + 42.48 = 297.36. With 9 months left, 1,146.96, that is $1,444.32."""
    account = customer(ASPECT, "2025-01-01", term_months=12)
    waive(account, "pin-package", "2025-01-01", "2025-04-30")
    has_service(account, "pin-package", "2025-01-01")
    bill_and_pay(account, "2025-02-01", "2025-03-01")
    close(account, "2025-03-10")
    bill_and_pay(account, "2025-03-11", "2025-05-11")
    assert charged(account) == usd("1444.32")


def test_the_minimum_month_is_a_whole_months_charge_in_february_too():
    """DeltaCom §2.1, §2.8.2(B). Ten days of a toll-free number owe one month: $26.20."""
    account = customer(HORIZON, "2025-02-01", toll_free_numbers=TOLL_FREE)
    close(account, "2025-02-10", notice="2025-02-01")
    bill_and_pay(account, "2025-02-11", "2025-04-11")
    assert charged(account) == usd("26.20")


def test_the_satisfaction_guarantee_is_not_for_an_account_suspended_for_nonpayment():
    """SNET §5.3 asks for good standing. Either the waiver is refused, or the fee is billed:
    50% × 2 × 6,000 (§3.8.9), beside $400 of calls."""
    account = customer(MAC, "2026-01-01", term_months=36, commitment=6000)
    spend(account, 400, "2026-01-10")
    bill_monthly(account, "2026-02-01", "2026-03-01")
    send_notice(account, "2026-03-13")
    suspend(account, "2026-03-24")
    if is_refused(close, account, "2026-03-25", waiver="satisfaction-guarantee"):
        close(account, "2026-03-25")
    pay_up(account, "2026-03-25")
    bill_and_pay(account, "2026-04-01", "2026-05-01")
    assert charged(account) >= usd("6400.00")


def test_under_utilization_is_measured_against_the_prorated_commitment():
    """SNET §2.19.2(A). (6,000 × 181 + 12,000 × 184) / 365 = $9,024.66, which $9,500 meets."""
    account = customer(MAC, "2025-01-01", term_months=24, commitment=6000)
    change_plan(account, "2025-07-01", MAC, 24, 12000)
    spend(account, 9500, "2025-08-10")
    bill_and_pay(account, "2025-11-01")
    change_plan(account, "2025-12-01", MAC, 24, 6000)
    bill_and_pay(account, "2025-12-01", "2026-02-01")
    assert charged(account) == usd("9500.00")


def test_under_utilization_counts_calls_made_after_the_change_was_keyed():
    """SNET §2.19.2(A)(2). Calls of 2,500 + 400 leave 3,100 of $6,000 unmet.
    That is owed once: not again when the old year ends."""
    account = customer(MAC, "2025-01-01", term_months=24, commitment=6000)
    spend(account, 2500, "2025-03-10")
    bill_and_pay(account, "2025-06-01")
    change_plan(account, "2025-07-01", MAC, 24, 2400)
    spend(account, 400, "2025-06-20")
    bill_and_pay(account, "2025-07-01", "2026-02-01")
    assert charged(account) == usd("6000.00")


def test_the_rest_of_a_term_is_not_called_due_after_a_government_prohibition():
    """US LEC §2.5.5(F) allows it only after (A) or (B). March and April: 2 × 190 = $380."""
    account = carrier(US_LEC, "2026-03-01", term_months=36)
    has_service(account, "entrance-ds1", "2026-03-01")
    bill_and_pay(account, "2026-04-01")
    disconnect(account, "2026-04-30", "government")
    with may_be_refused():
        accelerate(account=account, day=day("2026-05-01"))
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("380.00")


def test_the_rest_of_a_term_is_not_called_due_after_an_insolvency():
    """Minnesota §2.6.3(G) allows it only after (A) or (B). March and April: 2 × 92.18."""
    account = carrier(MINNESOTA, "2026-03-01", term_months=36, piu=0)
    has_service(account, "entrance-ds1", "2026-03-01")
    bill_and_pay(account, "2026-04-01")
    disconnect(account, "2026-04-30", "insolvency")
    with may_be_refused():
        accelerate(account=account, day=day("2026-05-01"))
    bill_and_pay(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("184.36")
