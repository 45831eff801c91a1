"""A slip in a closed month is undone in the open one."""

import pytest

from billing.operations.changes import withdraw_closing
from billing.operations.deposits import take_deposit
from billing.operations.payment_slips import correct_payment, undo_write_off
from tests.builders import command
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import close_books, every_report, month, rows, through, totals
from tests.reports.test_ties import assert_tied
from tests.undoing.books import bills_of
from tests.undoing.test_slips import held, owing

pytestmark = pytest.mark.usefixtures("in_april")
CLOSED_DAYS = through("2026-01-01", "2026-03-20")


def test_the_closed_days_stay_as_they_were_and_the_customer_never_had_the_slips():
    paid, written_off, billed, twin = (owing() for _ in range(4))
    typo = s.pay(paid, "10.95", "2026-02-10")
    s.pay(twin, "109.50", "2026-02-10")
    s.write_off(written_off, "2026-02-12")
    s.talk(billed, 100, "2026-02-10")
    s.bill(billed, "2026-03-15")
    close_books("2026-03")
    before = every_report(CLOSED_DAYS)

    correct_payment(payment=typo, amount=usd("109.50"), reason="Typo")
    undo_write_off(write_off=written_off.payments.get(), reason="Wrong customer")
    command("void_bill_run", "--date", "2026-03-15")

    assert every_report(CLOSED_DAYS) == before
    assert_tied(month("2026-04"))
    assert totals("revenue", "2026-04")["Total"] == -usd("21.90") - usd("1.64")
    note = "Posted Apr 1, 2026: its month was closed"
    assert rows("cash", "2026-04") == [
        [day("2026-02-10"), "Check", note, usd("109.50"), usd("10.95"), usd("98.55")]
    ]
    assert [s.balance(each) for each in (written_off, billed)] == [usd("109.50")] * 2
    for each in (paid, twin):
        s.bill(each, "2026-04-01")
    assert bills_of(paid) == bills_of(twin)


def test_a_deposit_applied_in_a_closed_month_is_held_again():
    account = owing()
    take_deposit(account=account, amount=usd(90), day=day("2026-01-01"), monthly_estimate=usd(500))
    s.close(account, "2026-02-28")
    s.bill(account, "2026-03-01")
    close_books("2026-03")
    withdraw_closing(account=account)
    assert held(account) == totals("deposits", "2026-04")["Held"] == 90
    for period in (CLOSED_DAYS, month("2026-04")):
        assert_tied(period)
