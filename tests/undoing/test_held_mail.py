"""McLeodUSA gives 30 days from a bill's rendering (§2.8.2), and 30 from its receipt (§2.9.1)."""

import pytest

from billing.documents.invoice_pdf import invoice_pdf
from billing.models import Delivery, Invoice
from billing.operations.delivery import release_mail
from common.models import Company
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
