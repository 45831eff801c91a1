"""Facts that are keyed late or out of their order, and what is undone or reissued around them."""

import pytest

from accounts.operations.contracts import terms_of
from accounts.operations.services import assign_number, order_work
from billing.operations import changes, credit_notes
from billing.operations.payment_slips import undo_write_off
from billing.operations.starting import move_start
from billing.operations.voiding import complete_void, start_void
from disputes.operations.undoing import undo_disconnection
from tests.histories import scenes as s
from tests.histories.scenes import day, usd


def plans(account):
    standing = (each for each in account.contracts.all() if each.period)
    return [(terms_of(each).plan, str(each.start_date), each.end_date) for each in standing]


def test_a_change_keyed_while_a_closing_stands_runs_until_the_one_that_was_set_aside():
    account = s.customer(s.HORIZON, "2026-01-01")
    changes.change_options(account=account, day=day("2026-04-17"), association=True)
    s.close(account, "2026-03-21")
    s.change_plan(account, "2026-02-13", "deltacom-horizon-2")
    changes.withdraw_closing(account=account)
    assert plans(account) == [
        (s.HORIZON, "2026-01-01", day("2026-02-13")),
        ("deltacom-horizon-2", "2026-02-13", day("2026-04-17")),
        ("deltacom-horizon-2", "2026-04-17", None),
    ]


def test_a_change_withdrawn_while_a_closing_stands_leaves_no_day_without_a_plan():
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.change_plan(account, "2026-02-13", "mcleod-dedicated")
    s.close(account, "2026-03-21")
    changes.withdraw_change(contract=account.contracts.last())
    changes.withdraw_closing(account=account)
    assert plans(account) == [(s.MCLEOD, "2026-01-01", None)]


def disconnected_after_leaving():
    account = s.customer(s.PLAN_A, "2026-01-01")
    s.bill_and_pay(account, "2026-02-01", "2026-03-01")
    s.disconnect(account, "2026-03-31", "fraud")
    s.bill_and_pay(account, "2026-04-01")
    s.close(account, "2026-02-28")
    s.bill_and_pay(account, "2026-05-01")
    return account


def test_an_earlier_closing_takes_the_place_of_a_disconnection():
    """SNET's Plan A is at least $22.50 a month: two of them."""
    account = disconnected_after_leaving()
    assert s.charged(account) == usd("45.00")
    assert s.is_refused(s.close, account, "2026-03-31")


def test_withdrawing_that_closing_brings_the_disconnection_back():
    account = changes.withdraw_closing(account=disconnected_after_leaving())
    assert (account.last_service_date, account.closed_for_cause) == (day("2026-03-31"), True)
    s.bill_and_pay(account, "2026-06-01")
    assert s.charged(account) == usd("67.50")


def test_undoing_that_disconnection_leaves_the_closing():
    account = disconnected_after_leaving()
    undo_disconnection(account=account, reason="Slip", day=day("2026-05-02"))
    account.refresh_from_db()
    assert (account.last_service_date, account.service_actions.count()) == (day("2026-02-28"), 0)


def in_term_and_billed_to_june():
    account = s.customer(s.MCLEOD, "2026-01-01", term_months=12, commitment=100)
    s.bill_and_pay(account, "2026-02-01", "2026-06-01")
    return account


@pytest.mark.parametrize(("last", "in_all"), [("2026-01-31", 1200), ("2026-01-15", 1150)])
def test_a_closing_beyond_the_limit_on_reaching_back_owes_the_rest_of_its_term(last, in_all):
    """McLeodUSA §2.5: $100 a month, for the days served and for 11 whole months that are left.

    By §2.10.1 the bills for January to March stand, so what they took counts toward that.
    """
    account = in_term_and_billed_to_june()
    assert "§2.10.1" in " ".join(s.close(account, last).notes)
    s.bill_and_pay(account, "2026-07-01")
    account.settled_points.all().delete()
    s.bill_and_pay(account, "2026-09-01")
    assert s.charged(account) == in_all


def test_withdrawing_so_late_a_closing_gives_its_charge_back():
    """Six months at $100, less March: it was credited in June, and by July is out of reach."""
    account = in_term_and_billed_to_june()
    s.close(account, "2026-01-31")
    s.bill(account, "2026-06-10")
    changes.withdraw_closing(account=account, day=day("2026-06-12"))
    s.bill(account, "2026-06-15")
    s.bill(account, "2026-07-01")
    assert s.charged(account) == 500


def test_the_quote_for_a_change_beyond_that_limit_says_that_its_charge_is_too_old():
    account = in_term_and_billed_to_june()
    quote = s.change_plan(account, "2026-02-01", "mcleod-dedicated")
    assert (quote.charge, "$1,100.00" in " ".join(quote.notes)) == (0, True)


def test_a_change_keyed_while_a_run_of_the_wrong_year_stands_reprices_its_calls(in_april):
    """McLeodUSA §4.2.3: 100 minutes at $0.119."""
    account = s.customer(s.MCLEOD, "2026-03-01")
    s.talk(account, 100, "2026-03-20")
    run = s.bill(account, "2027-04-01").run
    s.change_plan(account, "2026-03-15", "mcleod-dedicated")
    complete_void(start_void(run=run, reason="Wrong year"))
    s.bill(account, "2026-04-10")
    assert s.charged(account) == usd("11.90")


@pytest.mark.parametrize(
    ("first", "then", "orders"), [(s.HORIZON, s.MCLEOD, 0), (s.MCLEOD, s.HORIZON, 20)]
)
def test_an_order_bears_the_charge_of_the_tariff_that_its_day_turns_out_to_be_under(
    first, then, orders
):
    """DeltaCom §7.1 charges $10 for the move and for the number. McLeodUSA charges for neither."""
    account = s.customer(first, "2026-01-01")
    assign_number(account=account, number="3045550177", start_date=day("2026-01-23"))
    s.change_plan(account, "2026-01-14", then)
    lines = s.bill(account, "2026-02-01").lines.filter(kind="one_time")
    assert sum(each.amount for each in lines) == orders


def test_a_fee_whose_tax_a_smaller_shortfall_cancelled_out_is_taxed_all_the_same():
    """McLeodUSA §2.5: $40 a month with or without the $4.95 number, and 6% of that."""
    s.tax(6)
    account = s.customer(s.MCLEOD, "2026-01-01", term_months=12, commitment=40)
    first = s.bill(account, "2026-02-01")
    s.pay_up(account, "2026-02-01")
    assign_number(account=account, number=s.TOLL_FREE, start_date=day("2026-01-01"))
    s.bill_and_pay(account, "2026-03-01")
    s.reissue(first, "2026-03-02")
    assert s.charged(account) == usd("84.80")


def test_a_replacement_takes_a_late_charge_off_the_later_bills_that_carried_it():
    """Minnesota §2.6.2(E). Half was paid on time, and no credit of a late charge pays the rest."""
    account = s.carrier(s.MINNESOTA, "2026-01-01")
    s.owe(account, 2000, "2026-01-10")
    s.close(account, "2026-01-31")
    s.bill(account, "2026-02-01")
    s.owe(account, 10, "2026-01-11")
    extra = s.bill(account, "2026-03-01")
    s.bill_monthly(account, "2026-04-01", "2026-05-01")
    s.pay(account, 1000, "2026-02-20")
    credit_notes.cancel_invoice(invoice=extra, reason="Wrong address", day=day("2026-05-02"))
    s.bill_monthly(account, "2026-05-02", "2026-06-02")
    growth = usd("1.00059")
    late = round(1000 * (growth**91 - 1), 2) + round(10 * (growth**63 - 1), 2)
    assert s.charged(account) == 2010 + late


def test_a_late_charge_that_was_taken_back_pays_nothing_when_its_bill_is_reissued():
    """SNET §4.2. January was paid in time after all, so February's $22.50 is all that is late."""
    account = s.customer(s.PLAN_A, "2026-01-01")
    s.bill_monthly(account, "2026-02-01", "2026-03-01")
    charged_late = s.bill(account, "2026-04-01")
    s.pay(account, "22.50", "2026-03-02")
    s.close(account, "2026-04-10")
    s.bill(account, "2026-04-16")
    s.reissue(charged_late, "2026-04-20")
    assert s.past_due(account, "2026-04-20") == usd("22.50")


def test_undoing_a_write_off_also_undoes_what_a_bounce_wrote_off_again():
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.spend(account, 100, "2026-01-10")
    s.bill(account, "2026-02-01")
    s.write_off(account, "2026-02-10")
    write_off = account.payments.get()
    s.bounce(s.pay(account, 60, "2026-02-12"), "2026-02-18")
    undo_write_off(write_off=write_off, reason="Wrong account")
    assert s.balance(account) == 100


def test_a_charge_keeps_its_age_when_the_start_is_moved_back_within_its_cycle():
    """McLeodUSA §4.2.2: $4.95 for 12 days of 30 was due on March 3."""
    account = s.customer(s.MCLEOD, "2026-01-04")
    assign_number(account=account, number=s.TOLL_FREE, start_date=day("2026-01-20"))
    s.bill(account, "2026-02-01")
    move_start(account=account, start_date=day("2026-01-01"))
    s.bill(account, "2026-03-01")
    assert s.past_due(account, "2026-03-10") == usd("1.98")


def test_a_reissued_late_charge_that_a_payment_had_met_leaves_nothing_for_a_second_run():
    """The payment meets the $15 late charge first, so $15 of the later repairs is paid late."""
    account = s.customer(s.MCLEOD, "2026-01-01")
    repairs = {"account": account, "fee_code": "third-party-vendor", "unit_price": usd(1000)}
    order_work(day=day("2026-01-10"), **repairs)
    s.bill(account, "2026-02-01")
    order_work(day=day("2026-03-05"), **repairs)
    s.close(account, "2026-03-09")
    final = s.bill(account, "2026-03-10")
    s.pay(account, 2000, "2026-03-20")
    s.reissue(final, "2026-04-20")
    assert (s.bill(account, "2026-04-20"), s.charged(account)) == (None, usd("2015.23"))


def test_an_outages_credit_keeps_its_age_when_its_bill_is_reissued():
    """DeltaCom §2.11.6, §2.8.2(G). The credit paid part of this bill, before it fell due."""
    account = s.customer(s.HORIZON, "2026-01-01", toll_free_numbers=s.TOLL_FREE)
    s.credit_outage(account, "2026-01-11 08:00", "2026-01-13 08:00")
    first = s.bill(account, "2026-02-01")
    s.pay_up(account, "2026-02-10")
    s.reissue(first, "2026-02-27")
    assert s.past_due(account, "2026-02-28") == 0
    s.bill(account, "2026-03-01")
    assert not account.invoices.filter(lines__kind="late_fee")


def test_a_reissue_does_not_bring_calls_that_came_too_late_back_into_reach():
    """McLeodUSA §2.10.1. May 13 reaches back to February 12: only the $20 of March is owed."""
    account = s.customer(s.MCLEOD, "2026-01-01")
    s.bill_monthly(account, "2026-02-01", "2026-03-01")
    last = s.bill(account, "2026-04-01")
    s.talk(account, 1000, "2026-01-08")
    s.spend(account, 20, "2026-03-10")
    s.reissue(last, "2026-05-13")
    assert s.charged(account) == 20


def test_a_bill_that_takes_over_a_cancelled_bills_charge_shows_it_as_past_due():
    """Work of February 1 was first shown that day. Its own bill is February's."""
    account = s.carrier(s.US_LEC, "2026-01-01")
    s.owe(account, 100, "2026-02-01")
    first = s.bill(account, "2026-02-01")
    last = s.reissue(first, "2026-03-01")
    assert (last.version, last.new_charges, last.past_due) == (0, 100, 100)


def test_calls_that_a_cancelled_bill_took_in_time_come_back_in_the_same_run():
    account = s.customer(s.MCLEOD, "2026-03-01")
    s.close(account, "2026-03-31")
    final = s.bill(account, "2026-04-01")
    s.spend(account, 20, "2026-03-10")
    extra = s.bill(account, "2026-05-01")
    s.pay_up(account, "2026-05-01")
    credit_notes.cancel_invoice(invoice=final, reason="Wrong address", day=day("2026-06-16"))
    s.reissue(extra, "2026-06-16")
    assert s.charged(account) == 20


def test_two_bills_are_reissued_though_a_closing_that_was_withdrawn_cut_the_second_short():
    account = s.carrier(s.US_LEC, "2026-01-01")
    first = s.bill(account, "2026-02-01")
    s.close(account, "2026-02-20")
    final = s.bill(account, "2026-02-22")
    changes.withdraw_closing(account=account, day=day("2026-02-25"))
    s.bill(account, "2026-03-01")
    credit_notes.cancel_invoice(invoice=first, reason="Wrong address", day=day("2026-03-02"))
    s.reissue(final, "2026-03-02")
    assert account.invoices.filter(version=1).count() == 2


def test_days_billed_ahead_come_back_when_the_account_had_moved_and_closed_before_them():
    """DeltaCom §8.3.2: $26.20 for January. McLeodUSA §4.2.2: $4.95 for February."""
    account = s.customer(s.HORIZON, "2026-01-01", toll_free_numbers=s.TOLL_FREE)
    s.bill_and_pay(account, "2026-02-01", "2026-03-01")
    s.change_plan(account, "2026-02-01", s.MCLEOD)
    s.close(account, "2026-02-28")
    s.bill(account, "2026-03-05")
    assert s.charged(account) == usd("31.15")
