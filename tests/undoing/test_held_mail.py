"""McLeodUSA gives 30 days from a bill's rendering (§2.8.2), and 30 from its receipt (§2.9.1)."""

import pytest

from billing.documents.invoice_pdf import invoice_pdf
from billing.models import Delivery, Invoice
from billing.operations.delivery import hold_mail, release_mail
from billing.queries.audit import check_books
from common.models import Company
from common.periods import Period
from reports.operations.closing import close_month
from reports.queries.catalogue import REPORTS
from tests.builders import pdf_text
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.undoing.test_slips import owing

pytestmark = pytest.mark.usefixtures("in_april")


@pytest.fixture
def held():
    """Dated February 1."""
    Company.objects.update_or_create(pk=1, defaults={"holds_mail": True})
    return owing().invoices.get()


@pytest.mark.parametrize(("paid", "late"), [("2026-03-27", 0), ("2026-03-28", "1.64")])
def test_the_late_charge_counts_from_the_release(held, paid, late):
    release_mail(run=held.run, day=day("2026-02-20"))
    s.pay_up(held.account, paid)
    assert s.bill(held.account, "2026-04-01").new_charges == usd(late)


def test_no_notice_comes_before_the_due_date_that_the_released_bill_prints(held):
    account = held.account
    assert not s.gets_notice(account, "2026-04-01")
    release_mail(run=held.run, day=day("2026-04-01"))
    printed = pdf_text(invoice_pdf(Invoice.objects.get()))
    assert ("due by May 1, 2026" in printed, "Mar 3, 2026" in printed) == (True, False)
    assert (s.past_due(account, "2026-05-01"), s.gets_notice(account, "2026-05-01")) == (0, False)
    assert s.gets_notice(account, "2026-05-12")


def test_a_later_bill_takes_no_late_charge_on_one_that_is_still_held(held):
    april = s.bill(held.account, "2026-04-01")
    assert (april.new_charges, april.past_due) == (0, 0)


def test_a_bill_that_went_out_before_the_hold_keeps_its_dates(held):
    Delivery.objects.update(sent_at="2026-02-01 12:00Z")
    assert s.bill(held.account, "2026-04-01").lines.get(kind="late_fee").amount == usd("1.64")
    release_mail(run=held.run)
    assert not held.account.due_date_changes.exists()


def test_the_time_to_dispute_counts_from_the_release():
    """SNET allows 60 days from receipt."""
    Company.objects.update_or_create(pk=1, defaults={"holds_mail": True})
    invoice = s.bill(s.customer(s.PLAN_A, "2026-01-01"), "2026-02-01")
    release_mail(run=invoice.run, day=day("2026-03-01"))
    assert s.is_refused(s.dispute, invoice, "2026-05-06")
    assert not s.is_refused(s.dispute, invoice, "2026-05-05")


def aged(on):
    """Not yet due, and then by 30 days."""
    (row,) = REPORTS["aging"].table(Period.through(day(on), day(on))).rows
    return list(row[2:6])


def test_a_held_bill_is_not_yet_due_on_any_page(held, signed_in):
    client = signed_in("Supervisor")
    assert aged("2026-04-10") == [usd("109.50"), 0, 0, 0]
    assert "Mail held" in client.get(held.account.get_absolute_url()).text
    assert "Its mail is held" in client.get(held.get_absolute_url()).text
    release_mail(run=held.run, day=held.date)
    assert aged("2026-04-10") == [0, 0, usd("109.50"), 0]
    assert check_books() == []


def test_a_release_leaves_the_aging_of_a_closed_month_alone(held):
    close_month(month=day("2026-03-01"), today=day("2026-04-10"))
    release_mail(run=held.run)
    assert aged("2026-03-20") == [usd("109.50"), 0, 0, 0]


def test_holding_a_run_from_before_the_settled_point_reaches_aging_and_the_next_bill():
    first = owing().invoices.get()
    s.bill_monthly(first.account, "2026-03-01", "2026-07-01")
    hold_mail(run=first.run)
    assert check_books() == []
    assert aged("2026-07-01") == [usd("109.50"), 0, 0, usd("1.64")]
    assert s.bill(first.account, "2026-08-01").new_charges == usd("-1.64")


def test_a_held_bill_that_is_cancelled_falls_due_from_the_release_of_its_reissue(held):
    account, again = held.account, s.reissue(held, "2026-02-05")
    release_mail(run=again.run, day=day("2026-02-20"))
    Company.objects.update(holds_mail=False)
    assert (s.past_due(account, "2026-03-22"), s.past_due(account, "2026-03-23")) == (0, 109.5)
    assert s.bill(account, "2026-04-01").new_charges == usd("1.64")
    release_mail(run=held.run, day=day("2026-04-20"))
    assert s.bill(account, "2026-05-01").new_charges == 0
    assert check_books() == []
