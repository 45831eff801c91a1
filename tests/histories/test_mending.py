"""Credits, disputes and corrections that meet on one charge."""

import pytest
from django.db import connection

from billing.models import Hold, TaxRate
from billing.operations.credit_notes import cancel_invoice
from billing.operations.deposits import bounce_deposit, demand_deposit, take_deposit
from billing.operations.exemptions import exempt_from_tax
from billing.queries.audit import check_books
from billing.queries.books import book_with_usage
from billing.queries.deposits import DepositStanding
from common.errors import Refusal
from tariffs.models import StateRule
from tests.histories.scenes import (
    HORIZON,
    MCLEOD,
    PLAN_A,
    TOLL_FREE,
    balance,
    bill,
    bill_and_pay,
    bill_monthly,
    bounce,
    charged,
    close,
    contract_rate,
    credit_line,
    customer,
    day,
    dispute,
    dispute_last_call,
    gets_notice,
    invoice_dates,
    line_of,
    may_cut,
    past_due,
    pay,
    refund,
    reissue,
    send_notice,
    spend,
    talk,
    tax,
    uphold,
    usd,
    write_off,
)


def march_at_219(minutes=1000):
    account = customer(MCLEOD, "2026-03-01")
    talk(account, minutes, "2026-03-10")
    return account, bill(account, "2026-04-01")


def test_an_overcharge_that_is_repriced_and_not_yet_on_a_bill_stops_the_cut():
    """McLeodUSA §2.11.3. The $100 that was right has been paid."""
    account, _ = march_at_219()
    pay(account, 100, "2026-04-15")
    send_notice(account, "2026-05-13")
    assert may_cut(account, "2026-05-21")
    contract_rate(account, "0.10", "2026-03-01", today="2026-05-20")
    assert not may_cut(account, "2026-05-21")
    assert past_due(account, "2026-05-21") == 0


def test_a_dispute_upheld_after_the_repricing_gives_nothing_more():
    account, invoice = march_at_219()
    case = dispute(invoice, "2026-04-03", 119)
    pay(account, 100, "2026-04-15")
    contract_rate(account, "0.10", "2026-03-01", today="2026-04-20")
    bill(account, "2026-05-01")
    uphold(case, "2026-05-05")
    bill(account, "2026-06-01")
    assert (charged(account), balance(account)) == (usd("100.00"), 0)


def test_a_credited_call_is_not_repriced_but_the_others_are():
    """Of two $219 calls one is credited. The other falls to 1,000 × 0.10."""
    account, invoice = march_at_219(2000)
    uphold(dispute_last_call(invoice, "2026-04-03"), "2026-04-04")
    contract_rate(account, "0.10", "2026-03-01", today="2026-04-10")
    pay(account, 100, "2026-04-15")
    bill_monthly(account, "2026-05-01", "2026-06-01")
    assert charged(account) == usd("100.00")


def test_a_credited_call_stays_free_when_its_price_rises():
    """DeltaCom §2.22. Of two $84 calls one is credited. The other rises to $100."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 2000, "2025-01-10")
    uphold(dispute_last_call(bill(account, "2025-02-01"), "2025-02-03"), "2025-02-04")
    contract_rate(account, "0.10", "2025-01-01", today="2025-02-10")
    pay(account, 84, "2025-02-15")
    bill_and_pay(account, "2025-03-01", "2025-04-01")
    assert charged(account) == usd("100.00")


def test_a_credit_outlives_the_reissue_of_its_invoice():
    """$219 less $19, with 6% tax."""
    tax(6)
    account, invoice = march_at_219()
    credit_line(line_of(invoice, 219), 19, "2026-04-03")
    reissue(invoice, "2026-04-06")
    bill_and_pay(account, "2026-04-07", "2026-05-07")
    assert charged(account) == usd("212.00")


def test_a_wholly_credited_month_is_not_refunded_again_on_closing():
    """DeltaCom §8.3.2. February is credited, so only January's $26.20 is owed."""
    account = customer(HORIZON, "2025-01-01", toll_free_numbers=TOLL_FREE)
    invoice = bill(account, "2025-02-01")
    credit_line(invoice.lines.last(), "26.20", "2025-02-03")
    close(account, "2025-02-10")
    bill_and_pay(account, "2025-02-11", "2025-04-11")
    assert charged(account) == usd("26.20")


def test_a_dispute_is_not_credited_while_its_invoice_awaits_its_replacement():
    _, invoice = march_at_219()
    case = dispute(invoice, "2026-04-03", 119)
    cancel_invoice(invoice=invoice, reason="Wrong address", day=day("2026-04-04"))
    with pytest.raises(Refusal, match="Run billing first"):
        uphold(case, "2026-04-05")


def test_what_a_reissue_adds_is_as_new_as_the_reissue():
    """DeltaCom §2.8.2(G). Of 84 + 168, only the first was shown in February, and is late."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 1000, "2025-01-10")
    invoice = bill(account, "2025-02-01")
    talk(account, 2000, "2025-01-11")
    reissue(invoice, "2025-02-27")
    assert past_due(account, "2025-02-27") == 84
    assert balance(account) == 252 + usd("1.26")


def test_late_calls_are_taxed_as_their_own_month_was():
    """DeltaCom §2.24. January's $84 at 6%, though it is billed after the rise to 7%."""
    tax(6, before="2025-02-15")
    tax(7, since="2025-02-15")
    account = customer(HORIZON, "2025-01-01")
    bill(account, "2025-02-01")
    talk(account, 1000, "2025-01-10")
    bill(account, "2025-03-01")
    assert charged(account) == usd("89.04")


def test_an_exemption_recorded_late_returns_the_tax():
    tax(6)
    account, _ = march_at_219()
    facts = {"level": "", "tax_name": "", "certificate": "On file", "last_date": None}
    exempt_from_tax(account=account, first_date=day("2026-03-01"), **facts)
    bill_monthly(account, "2026-05-01", "2026-05-01")
    assert charged(account) == usd("219.00")


def test_a_tax_reaches_issued_bills_only_when_it_is_marked_as_retroactive():
    """DeltaCom §2.24. 6% of $84, once."""
    account = customer(HORIZON, "2025-01-01")
    talk(account, 1000, "2025-01-10")
    bill_and_pay(account, "2025-02-01")
    tax(6)
    bill_and_pay(account, "2025-03-01")
    assert charged(account) == 84
    TaxRate.objects.update(is_retroactive=True)
    bill_and_pay(account, "2025-04-01", "2025-05-01")
    assert charged(account) == usd("89.04")


def test_the_tax_on_a_late_charge_never_ends_service():
    tax(50, kinds=["late_fee"])
    account = customer(MCLEOD, "2026-03-01")
    spend(account, 1000, "2026-03-10")
    bill(account, "2026-04-01")
    pay(account, 1000, "2026-05-10")
    bill_monthly(account, "2026-06-01", "2026-08-01")
    assert balance(account) == usd("22.50")
    assert not gets_notice(account, "2026-08-11")


def test_a_closed_account_gets_one_supplementary_invoice_a_month():
    account = customer(PLAN_A, "2026-01-01")
    close(account, "2026-01-31")
    bill_and_pay(account, "2026-02-01")
    for used, billed in (("10", "02-05"), ("11", "02-20"), ("12", "03-01")):
        spend(account, 30, f"2026-01-{used}")
        bill_and_pay(account, f"2026-{billed}")
    assert invoice_dates(account) == ["2026-02-01", "2026-02-05", "2026-03-01"]
    assert charged(account) == 90


def test_a_recovery_that_bounces_is_written_off_again():
    account, _ = march_at_219()
    close(account, "2026-03-31")
    write_off(account, "2026-04-20")
    bounce(pay(account, 219, "2026-06-10"), "2026-06-15")
    bill_monthly(account, "2026-07-01", "2026-08-01")
    assert balance(account) == 0


def test_a_bounced_deposit_earns_no_interest_and_is_owed_again():
    """McLeodUSA §2.7."""
    rate = {"key": "deposit_interest_percent", "text": "5", "citation": "Sample"}
    StateRule.objects.create(state="WV", effective_date=day("2026-01-01"), **rate)
    account = customer(MCLEOD, "2026-01-01")
    amounts = {"account": account, "amount": usd(150), "monthly_estimate": usd(100)}
    demand_deposit(day=day("2026-01-01"), **amounts)
    bounce_deposit(entry=take_deposit(day=day("2026-01-02"), **amounts), day=day("2026-02-20"))
    standing = DepositStanding(book_with_usage(account), day("2026-03-01"))
    assert (standing.held, standing.interest_owed(), standing.overdue) == (0, 0, 150)


def test_equal_refunds_and_deposits_need_their_own_references():
    account = customer(MCLEOD, "2026-01-01")
    pay(account, 100, "2026-01-02")
    deposit = {"account": account, "amount": usd(20), "monthly_estimate": usd(100)}
    for once in (
        lambda: refund(account, 10, "2026-01-03"),
        lambda: take_deposit(day=day("2026-01-03"), **deposit),
    ):
        once()
        with pytest.raises(Refusal, match="recorded already"):
            once()


def test_the_books_notice_an_open_dispute_without_its_hold():
    _, invoice = march_at_219()
    hold = dispute(invoice, "2026-04-03", 119).hold
    Hold.objects.update(lines={})
    assert ["is open on $119.00" in each for each in check_books()] == [True]
    hold.save()


def test_the_books_notice_a_credit_beyond_its_charge(monkeypatch):
    account, invoice = march_at_219()
    with connection.cursor() as cursor:
        cursor.execute("SAVEPOINT sound")
        monkeypatch.setattr("billing.operations.credit_notes.check_creditable", lambda *_: None)
        monkeypatch.setattr("billing.composing.charged.Charged.net", lambda *_: usd(1000))
        credit_line(line_of(invoice, 219), 300, "2026-04-03")
        monkeypatch.undo()
        words = "“Outbound calls” is credited $81.00 beyond what was charged."
        assert check_books() == [f"Account {account.number}: {words}"]
        cursor.execute("ROLLBACK TO SAVEPOINT sound")
