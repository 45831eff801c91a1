"""A charge keeps its dispute, its credit and its age when a date or a rate is corrected."""

from datetime import date

import pytest

from accounts.operations.details import change_details
from accounts.operations.services import end_item
from billing.models import InvoiceLine
from billing.operations import changes
from billing.operations.adjustments import decide_adjustment, request_adjustment
from billing.operations.credit_notes import cancel_invoice
from billing.operations.deposits import bounce_deposit, take_deposit
from billing.operations.starting import move_start
from common.errors import Refusal
from common.periods import Period
from disputes.operations.notices import change_due_date
from tests.histories.scenes import (
    HORIZON,
    MAC,
    MCLEOD,
    MINNESOTA,
    PLAN_A,
    TOLL_FREE,
    US_LEC,
    balance,
    bill,
    bill_and_pay,
    bill_monthly,
    call,
    carrier,
    carry,
    change_plan,
    charged,
    close,
    credit_line,
    customer,
    day,
    deny,
    dispute,
    gets_notice,
    load_calls,
    owe,
    past_due,
    pay,
    pay_up,
    refund,
    reissue,
    spend,
    talk,
    talk_monthly,
    uphold,
    usd,
    write_off,
)


def first(invoice, kind):
    return invoice.lines.filter(kind=kind).first()


def late_charges(account):
    lines = InvoiceLine.objects.filter(invoice__account=account, key__startswith="late|")
    return sum(line.amount for line in lines)


def move_last_change(account, to):
    changes.move_change(contract=account.contracts.order_by("start_date").last(), day=day(to))


def agree_rate(account, rate):
    changes.negotiate_rate(
        account=account,
        call_type="access",
        rate=usd(rate),
        period=Period(day("2026-03-01"), date.max),
        reference="Contract 7",
        today=day("2026-04-10"),
    )


@pytest.fixture
def left_in_term():
    """SNET §2.19.2: half of two later years of $6,000."""
    account = customer(MAC, "2025-01-01", term_months=36, commitment=6000)
    bill_and_pay(account, "2025-06-01")
    close(account, "2025-06-30")
    return account, bill(account, "2025-07-01")


def test_a_disputed_leaving_charge_stays_disputed_when_the_last_day_is_corrected(left_in_term):
    account, final = left_in_term
    case = dispute(final, "2025-07-05", line=first(final, "termination"))
    close(account, "2025-06-27")
    bill_monthly(account, "2025-08-01", "2025-10-01")
    assert past_due(account, "2025-10-02") == late_charges(account) == 0
    uphold(case, "2025-10-03")
    bill(account, "2025-11-01")
    assert balance(account) == 0


def test_a_credited_leaving_charge_is_not_billed_again_however_often_it_moves(left_in_term):
    account, final = left_in_term
    credit_line(first(final, "termination"), 6000, "2025-07-05")
    for last, run in (("2025-06-27", "2025-08-01"), ("2025-06-30", "2025-09-01")):
        close(account, last)
        bill(account, run)
        assert charged(account) == 0


def test_an_unpaid_leaving_charge_keeps_its_age_when_it_moves(left_in_term):
    account, _ = left_in_term
    bill_monthly(account, "2025-08-01", "2025-10-01")
    before = late_charges(account)
    close(account, "2025-06-27")
    bill(account, "2025-11-01")
    assert late_charges(account) == before + usd(90)


def test_a_credit_for_a_withdrawn_closing_does_not_pay_for_leaving_a_year_later(left_in_term):
    """The first year's $6,000 shortfall, and half of the third year."""
    account, final = left_in_term
    credit_line(first(final, "termination"), 6000, "2025-07-05")
    changes.withdraw_closing(account=account)
    bill_and_pay(account, "2025-08-01")
    bill_and_pay(account, "2026-06-01")
    close(account, "2026-06-30")
    bill_and_pay(account, "2026-07-01")
    assert charged(account) == usd(9000)


def test_a_disputed_under_utilization_charge_follows_its_change():
    account = customer(MAC, "2025-01-01", term_months=24, commitment=6000)
    bill_and_pay(account, "2025-06-01")
    change_plan(account, "2025-06-20", MAC, 24, 2400)
    invoice = bill(account, "2025-07-01")
    dispute(invoice, "2025-07-05", line=first(invoice, "termination"))
    move_last_change(account, "2025-06-15")
    bill_monthly(account, "2025-08-01", "2025-09-01")
    assert not gets_notice(account, "2025-09-15")


def test_a_disputed_charge_for_a_number_follows_its_release():
    account = customer(HORIZON, "2025-01-01", term_months=12, toll_free_numbers=TOLL_FREE)
    bill_and_pay(account, "2025-02-01")
    end_item(item=account.numbers.get(), last_date=day("2025-02-14"))
    invoice = bill(account, "2025-03-01")
    dispute(invoice, "2025-03-03", line=first(invoice, "termination"))
    end_item(item=account.numbers.get(), last_date=day("2025-02-10"))
    bill_monthly(account, "2025-04-01", "2025-05-01")
    assert not gets_notice(account, "2025-05-12")


def test_a_disputed_shortfall_follows_its_year():
    account = customer(MAC, "2025-01-01", term_months=12, commitment=6000)
    dispute(bill(account, "2026-01-01"), "2026-01-05")
    move_start(account=account, start_date=day("2025-01-06"))
    bill_monthly(account, "2026-02-01", "2026-03-01")
    assert not gets_notice(account, "2026-03-16")


def test_a_credited_order_charge_is_not_billed_again_when_the_change_moves():
    account = customer(HORIZON, "2025-01-01", term_months=12)
    bill(account, "2025-02-01")
    change_plan(account, "2025-02-10", HORIZON, 36)
    credit_line(first(bill(account, "2025-03-01"), "one_time"), 10, "2025-03-02")
    move_last_change(account, "2025-02-12")
    bill(account, "2025-04-01")
    assert charged(account) == 0


@pytest.mark.parametrize("is_disputed", [True, False])
@pytest.mark.parametrize("corrected", ["start", "cycle day"])
def test_calls_reissued_after_their_period_changed_keep_their_credit(corrected, is_disputed):
    """10,000 minutes at $0.084 are $840, of which $340 is wrong and $500 is paid."""
    account = customer(HORIZON, "2025-01-05")
    talk(account, 10_000, "2025-01-20")
    invoice = bill(account, "2025-02-01")
    if is_disputed:
        case = dispute(invoice, "2025-02-05", 340)
    else:
        credit_line(first(invoice, "usage"), 340, "2025-02-05")
    if corrected == "start":
        move_start(account=account, start_date=day("2025-01-08"))
    else:
        change_details(account=account, cycle_day=15)
    reissue(invoice, "2025-02-06")
    pay(account, 500, "2025-02-10")
    bill(account, "2025-03-15")
    assert not gets_notice(account, "2025-03-28")
    if is_disputed:
        uphold(case, "2025-03-29")
    bill(account, "2025-04-15")
    assert balance(account) == 0


@pytest.mark.parametrize(
    ("starts", "owed"),
    [
        (["2025-02-09"], "69.87"),
        (["2025-02-09", "2025-02-03"], "101.31"),
        (["2025-01-20", "2025-02-15"], "90.83"),
    ],
)
def test_a_start_moved_within_its_first_cycle_bills_each_day_once(starts, owed):
    """DeltaCom §8.3.2: 20, 26 or 14 thirtieths of $26.20 for February, then months billed ahead."""
    account = customer(HORIZON, "2025-02-15", toll_free_numbers=TOLL_FREE)
    bill_and_pay(account, "2025-03-01")
    for start, run in zip(starts, ["2025-04-01", "2025-05-01"], strict=False):
        move_start(account=account, start_date=day(start))
        bill_and_pay(account, run)
    assert charged(account) == usd(owed)


def test_disputed_access_stays_disputed_under_an_individual_case_rate():
    account = carrier(MINNESOTA, "2026-03-01", piu=0)
    carry(account, "2026-03-10")
    case = dispute(bill(account, "2026-04-01"), "2026-04-05")
    agree_rate(account, "0.05")
    bill_monthly(account, "2026-05-01", "2026-06-01")
    assert past_due(account, "2026-06-15") == 0
    uphold(case, "2026-07-02")
    bill(account, "2026-08-01")
    assert balance(account) == 0


def test_unpaid_access_keeps_its_age_under_an_individual_case_rate():
    """1.5% of 10,000 minutes at $0.04."""
    account = carrier(US_LEC, "2026-03-01")
    carry(account, "2026-03-10")
    bill_monthly(account, "2026-04-01", "2026-05-01")
    agree_rate(account, "0.04")
    bill(account, "2026-06-01")
    assert late_charges(account) == usd(6)


def test_minutes_that_arrive_late_are_no_part_of_an_earlier_dispute():
    account = carrier(US_LEC, "2026-03-01")
    carry(account, "2026-03-10", 100)
    dispute(bill(account, "2026-04-01"), "2026-04-05")
    carry(account, "2026-03-11")
    late = bill(account, "2026-05-01")
    assert past_due(account, "2026-06-15") == late.new_charges > 450


def test_time_given_to_pay_outlives_a_second_reissue():
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    second = reissue(bill(account, "2025-02-01"), "2025-02-03")
    change_due_date(invoice=second, due_date=day("2025-04-15"), reason="Hardship")
    reissue(second, "2025-02-10")
    bill(account, "2025-03-01")
    assert late_charges(account) == 0
    assert not gets_notice(account, "2025-03-12")


def test_a_payment_stays_with_its_invoice_through_a_second_reissue():
    """Only January's $840 is late."""
    account = customer(HORIZON, "2025-01-01")
    talk_monthly(account, 10_000, "2025-01-10", "2025-02-10")
    bill(account, "2025-02-01")
    second = reissue(bill(account, "2025-03-01"), "2025-03-02")
    pay(account, 840, "2025-03-05", invoice=second)
    reissue(second, "2025-03-10")
    bill(account, "2025-04-01")
    assert late_charges(account) == usd("12.60")


@pytest.mark.parametrize("new_last_day", ["2025-03-31", None])
def test_a_closing_changed_beyond_the_limit_on_reaching_back_bills_the_term_once(new_last_day):
    """McLeodUSA §2.5: twelve months of $500, as minimums or for leaving."""
    account = customer(MCLEOD, "2025-01-01", term_months=12, commitment=500)
    close(account, "2025-02-28")
    bill_and_pay(account, "2025-03-01")
    if new_last_day:
        close(account, new_last_day)
    else:
        changes.withdraw_closing(account=account)
    bill_and_pay(account, "2025-06-10")
    bill_and_pay(account, "2026-01-01")
    assert charged(account) == usd(6000)


def test_a_waived_late_charge_is_not_given_back_again_when_its_dispute_is_upheld():
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    january, february = bill(account, "2025-02-01"), bill(account, "2025-03-01")
    credit_line(first(february, "late_fee"), "12.60", "2025-03-03")
    uphold(dispute(january, "2025-03-03"), "2025-03-10")
    bill(account, "2025-04-01")
    assert balance(account) == 0


@pytest.mark.parametrize("plan", [HORIZON, PLAN_A])
def test_a_dispute_denied_after_a_write_off_brings_no_late_charge(plan):
    account = customer(plan, "2026-01-01")
    talk(account, 10_000, "2026-01-10") if plan == HORIZON else spend(account, 1000, "2026-01-10")
    close(account, "2026-01-31")
    case = dispute(bill(account, "2026-02-01"), "2026-02-10", 400)
    bill_monthly(account, "2026-03-01", "2026-05-01")
    write_off(account, "2026-05-10")
    deny(case, "2026-05-20")
    bill_monthly(account, "2026-06-01", "2026-07-01")
    assert balance(account) == 0


def test_nothing_is_refunded_while_a_cancelled_invoice_awaits_its_replacement():
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    pay_up(account, "2025-02-02")
    cancel_invoice(invoice=invoice, reason="Wrong address", day=day("2025-02-06"))
    with pytest.raises(Refusal, match="awaits its replacement"):
        refund(account, 840, "2025-02-07")


def test_a_credit_that_awaits_approval_follows_its_line_to_the_replacement(django_user_model):
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    asked = {"amount": usd(-300), "reason": "Test calls", "line": first(invoice, "usage")}
    waiting = request_adjustment(account=account, day=day("2025-02-03"), user=None, **asked)
    reissue(invoice, "2025-02-04")
    supervisor = django_user_model.objects.create(username="supervisor")
    decide_adjustment(adjustment=waiting, approve=True, day=day("2025-02-05"), user=supervisor)
    assert balance(account) == usd(540)


def test_a_closing_that_is_put_off_takes_up_the_calls_of_its_new_days():
    """Two months of $26.20, and 2,000 minutes at $0.084."""
    account = customer(HORIZON, "2025-01-01", toll_free_numbers=TOLL_FREE)
    bill_and_pay(account, "2025-02-01")
    close(account, "2025-02-10")
    load_calls(call(account, "2025-02-15", 60_000), call(None, "2025-02-16", 60_000, to=TOLL_FREE))
    close(account, "2025-02-28")
    bill_and_pay(account, "2025-03-01")
    assert charged(account) == usd("220.40")


def test_a_deposit_that_bounces_after_the_final_bill_took_it_is_owed_again():
    """McLeodUSA §2.7. Of $100 in calls, the $30 that cleared pays its part."""
    account = customer(MCLEOD, "2026-01-20")
    given = {"account": account, "day": day("2026-01-25"), "monthly_estimate": usd(100)}
    take_deposit(amount=usd(30), **given)
    bad = take_deposit(amount=usd(120), **given)
    spend(account, 100, "2026-01-26")
    close(account, "2026-01-31")
    bill(account, "2026-02-01")
    bounce_deposit(entry=bad, day=day("2026-02-03"))
    assert balance(account) == usd(70)


def test_a_write_off_takes_back_no_late_charge_that_a_reissue_gathered():
    """The credit of a late charge was cancelled with its bill, so it does not lower the charge."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 10_000, "2025-01-10")
    january = bill(account, "2025-02-01")
    close(account, "2025-02-28")
    final = bill(account, "2025-03-01")
    credit_line(first(january, "usage"), 400, "2025-03-05")
    cancel_invoice(invoice=bill(account, "2025-04-01"), reason="Wrong", day=day("2025-04-02"))
    reissue(final, "2025-04-03")
    write_off(account, "2025-04-04")
    bill(account, "2025-05-01")
    assert (late_charges(account), balance(account)) == (usd("6.60"), 0)


def test_money_paid_toward_two_disputes_of_one_bill_goes_to_the_one_that_is_lost():
    """US LEC §2.5.2. Two claims of $420 cover the bill, and $420 is paid on time.
    One is denied. Nothing was late and nothing is past due, since the other is still open."""
    account = carrier(US_LEC, "2026-01-01")
    owe(account, 420, "2026-01-10")
    owe(account, 420, "2026-01-12")
    invoice = bill(account, "2026-02-01")
    lost, _ = (dispute(invoice, "2026-02-03", 420, line=x) for x in invoice.lines.all())
    pay(account, 420, "2026-02-05")
    deny(lost, "2026-03-10")
    bill(account, "2026-04-01")
    assert (past_due(account, "2026-04-01"), balance(account)) == (0, usd(420))
