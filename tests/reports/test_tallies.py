"""A report read from the day's totals must equal the same report summed from the ledger."""

from contextlib import closing
from decimal import Decimal

import pytest
from django.db import connection, transaction

from billing.operations.payment_slips import correct_payment
from reports.models import DayTotal, Tally
from reports.operations.totals import add_up_new_entries
from reports.queries.catalogue import REPORTS
from tariffs.models import Plan
from tests.histories import scenes as s
from tests.processes import connect
from tests.reports.scenes import close_books, rows, through, totals

pytestmark = pytest.mark.django_db
SUMMED = [report for report in REPORTS.values() if not report.is_snapshot]


def figures(*periods):
    tables = [report.fresh_table(period) for report in SUMMED for period in periods]
    return [([(x.key, *x) for x in each.rows], len(each.rows), each.totals) for each in tables]


def from_the_ledger(*periods):
    with transaction.atomic():
        Tally.objects.all().delete()
        found = figures(*periods)
        transaction.set_rollback(True)
    return found


def test_what_is_posted_after_a_tally_counts_once_whatever_its_date():
    s.tax(5)
    account, whole = s.customer(s.HORIZON, "2026-02-01"), through("2026-02-01", "2026-04-30")
    s.spend(account, 200, "2026-02-10")
    s.bill(account, "2026-03-01")
    slip = s.pay(account, 500, "2026-03-05")
    for step in (
        lambda: correct_payment(payment=slip, amount=Decimal(50), reason="A slip"),
        lambda: s.pay(account, 7, "2026-03-05"),
        lambda: s.pay(account, 11, "2026-03-02"),
        lambda: (close_books("2026-03"), s.pay(account, 13, "2026-03-03")),
        lambda: s.bill(account, "2026-04-01"),
    ):
        add_up_new_entries()
        step()
        assert figures(whole) == from_the_ledger(whole)
    add_up_new_entries()
    assert figures(whole) == from_the_ledger(whole)
    assert totals("cash", whole)["Net"] == 50 + 7 + 11 + 13
    # It is the tallies that are read.
    DayTotal.objects.all().delete()
    assert totals("cash", whole)["Net"] == 0


def test_a_renamed_plan_is_reported_under_its_new_name_at_once():
    account = s.customer(s.HORIZON, "2026-02-01")
    s.spend(account, 200, "2026-02-10")
    s.bill(account, "2026-03-01")
    add_up_new_entries()
    before = Tally.objects.count()
    Plan.objects.filter(code=s.HORIZON).update(name="Renamed")
    assert [row[1] for row in rows("revenue", "2026-03")] == ["Renamed"]
    add_up_new_entries()
    assert ([row[1] for row in rows("revenue", "2026-03")], Tally.objects.count()) == (
        ["Renamed"],
        before,
    )


def test_nothing_is_tallied_while_another_transaction_is_posting():
    with closing(connect(connection.settings_dict["NAME"])) as poster:
        poster.execute("BEGIN; LOCK billing_ledgerentry IN ROW EXCLUSIVE MODE")
        add_up_new_entries()
        assert not Tally.objects.exists()
        poster.execute("ROLLBACK")
    add_up_new_entries()
    assert Tally.objects.exists()
