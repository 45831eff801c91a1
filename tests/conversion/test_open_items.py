"""Open items are debts like any other, but neither revenue nor invoices of ours."""

import pytest

from billing.models import Invoice, Posting
from billing.operations.credit_notes import cancel_invoice
from billing.queries.books import debt_of
from common.errors import Refusal
from common.periods import Period
from conversion.operations.open_items import load_open_items
from disputes.models import Dispute
from reports.queries.catalogue import REPORTS
from tests.conversion.moving import open_item, sent
from tests.histories import scenes as s
from tests.histories.scenes import day, usd

SO_FAR = Period.through(day("2020-01-01"), day("2026-03-10"))


def moved_in(plan=s.MCLEOD):
    return s.customer(plan, "2024-01-01", billing_start="2026-03-01")


def test_they_come_with_their_age_untaxed_and_not_as_revenue():
    s.tax(6)
    account = moved_in()
    open_item(account, 100, "2025-12-01", late_charged="yes")
    open_item(account, 30, "2026-03-01", "OLD-2")
    assert REPORTS["aging"].rows_for(SO_FAR)[0][2:] == [30, 0, 0, 100, 0, 0, 130]
    assert REPORTS["revenue"].rows_for(SO_FAR) == []
    assert set(Posting.objects.values_list("ledger_account", flat=True)) == {"1100", "3000"}
    s.pay(account, 20, "2026-03-05")
    first = s.bill(account, "2026-04-01")
    assert (first.number, first.previous_balance, first.payments) == (1, 130, 20)
    assert (first.new_charges, first.past_due, first.balance) == (0, 110, 110)


def test_one_that_is_loaded_late_joins_the_next_previous_balance_once():
    account = moved_in()
    s.bill(account, "2026-04-01")
    open_item(account, 50, "2026-03-01", late_charged="yes")
    s.bill(account, "2026-06-01")
    assert list(Invoice.objects.order_by("number").values_list("previous_balance", "payments")) == [
        (0, 0),
        (50, 0),
        (50, 0),
    ]
    with pytest.raises(Refusal, match="Give the credit as an adjustment"):
        open_item(account, -5, "2026-03-01", "CR-1")


@pytest.mark.parametrize(
    ("reference", "left"),
    [("Check 7 inv 5302", [80, 0, 9]), ("Check 5302", [30, 50, 9]), ("153020", [30, 50, 9])],
)
def test_a_payment_goes_to_the_one_that_it_names_or_else_the_oldest_regulated(reference, left):
    account = moved_in()
    unregulated = open_item(account, 9, "2025-12-01", "5002", unregulated="yes")
    items = (
        open_item(account, 80, "2026-01-01", "5102"),
        open_item(account, 50, "2026-02-01", "5302"),
    )
    s.pay(account, 50, "2026-03-05", reference=reference)
    assert [debt_of(each).unpaid for each in (*items, unregulated)] == left


@pytest.mark.parametrize(
    ("plan", "columns", "charged"),
    [
        (s.MCLEOD, {}, "3.00"),  # Once, 1.5% (§2.9.1)
        (s.MCLEOD, {"late_charged": "yes"}, "0"),
        (s.MCLEOD, {"disputed": "yes"}, "0"),
        (s.MMC, {"late_charged": "yes"}, "6.00"),  # 1.5% a month (SNET §4.2)
    ],
)
def test_late_charges_follow_the_tariff(plan, columns, charged):
    level = {"commitment": 50} if plan == s.MMC else {}
    account = s.customer(plan, "2026-02-01", billing_start="2026-03-01", **level)
    open_item(account, 200, "2026-02-01", **columns)
    s.bill_monthly(account, "2026-04-01", "2026-05-01")
    late = Posting.objects.filter(ledger_account="4500")
    assert -sum(each.amount for each in late) == usd(charged)


def test_daily_interest_that_the_earlier_system_took_is_not_taken_again():
    account = s.carrier(s.MINNESOTA, "2024-01-01", billing_start="2026-03-01")
    open_item(account, 1000, "2025-06-01", late_charged="yes")
    # 0.059% a day (§2.6.2(E)), compounded over March.
    assert s.bill(account, "2026-04-01").new_charges == usd("18.45")


def test_a_dispute_on_one_holds_collection_and_its_credit_returns_no_tax():
    s.tax(6, is_retroactive=True)
    account = moved_in()
    item = open_item(account, 200, "2026-01-01", disputed="yes")
    assert not s.gets_notice(account, "2026-03-15")
    s.decide(Dispute.objects.get(), 120, "2026-03-20")
    assert debt_of(item).unpaid == 80
    assert s.gets_notice(account, "2026-03-31")
    first = s.bill(account, "2026-04-01")
    assert (first.previous_balance, first.adjustments, first.payments) == (200, -120, 0)
    assert first.new_charges == usd("1.20")


def test_one_can_be_disputed_credited_and_written_off_here_but_not_cancelled():
    account = moved_in()
    item = open_item(account, 100, "2026-03-01")
    s.bill(account, "2026-04-01")
    s.uphold(s.dispute(item, "2026-04-02", 30), "2026-04-03")
    s.credit_line(item.lines.get(), 20, "2026-04-03")
    with pytest.raises(Refusal, match=r"Only \$50.00"):
        s.credit_line(item.lines.get(), 51, "2026-04-03")
    with pytest.raises(Refusal, match="cannot be issued again"):
        cancel_invoice(invoice=item, reason="Wrong", day=day("2026-04-03"))
    assert s.write_off(account, "2026-04-04") == 50
    assert s.bill(account, "2026-05-01").balance == 0


@pytest.mark.parametrize("written", ["-12.50", "($12.50)", "12.50-", "12.50 CR", "-$12.50"])
def test_a_credit_is_read_as_ledgers_print_it_and_pays_the_first_bill(written):
    account = moved_in(s.PLAN_A)
    open_item(account, written, "2026-02-01")
    assert debt_of(s.bill(account, "2026-04-01")).unpaid == 10


def test_every_bad_row_is_named_and_nothing_is_loaded():
    account = moved_in()
    good = {"account": account.number, "reference": "A", "date": "2026-02-01", "amount": 5}
    changes = [
        {},
        {},
        {"account": "X9"},
        {"due_date": "2026-01-01"},
        {"amount": -5, "disputed": "y"},
    ]
    with pytest.raises(Refusal) as refusal:
        load_open_items(file=sent(*(good | each for each in changes)))
    assert str(refusal.value).splitlines()[1:] == [
        f"Line 3, reference: {account.number} has the open item A already.",
        "Line 4, account: There is no account X9.",
        "Line 5, due_date: It is due before its date, 2026-02-01.",
        "Line 6, disputed: A credit cannot be in dispute.",
    ]
    assert not Invoice.with_open_items.exists()
