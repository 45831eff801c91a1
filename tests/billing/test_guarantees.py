"""What the database itself upholds. These tests commit."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pghistory
import pytest
from django.db import DatabaseError, connection, transaction

from billing.models import Invoice, InvoiceLine, LedgerAccount, LedgerEntry, Payment, Posting
from billing.operations.ledger import post
from billing.operations.runs import complete_run, plan_run
from billing.queries.audit import check_books
from common.audit.history import without_triggers
from rating.models import Call
from tests.builders import bill, call, day, load_calls, open_account, pay

pytestmark = pytest.mark.usefixtures("committing")


def at_once(*jobs):
    barrier = Barrier(len(jobs))

    def run(job):
        barrier.wait()
        try:
            return job()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


def test_the_past_cannot_be_edited_or_unbalanced():
    account = open_account()
    load_calls(call())
    (invoice,) = bill("2026-04-01")
    pay(account, 1, "2026-04-02")
    for edit in (
        lambda: Invoice.objects.update(new_charges=0),
        lambda: InvoiceLine.objects.update(description="Other"),
        lambda: invoice.lines.create(position=9, kind="usage", amount=1),
        lambda: Payment.objects.update(amount=2),
        lambda: Posting.objects.all().delete(),
        lambda: LedgerEntry.objects.first().postings.create(ledger_account="1000", amount=1),
        lambda: Call.objects.update(cents=0),
    ):
        with pytest.raises(DatabaseError), transaction.atomic():
            edit()
    assert check_books() == []


def test_two_imports_and_two_bill_runs_at_once_charge_once():
    for n in range(20):
        open_account(account=f"A{n}")
    rows = [call(account=f"A{n % 20}") for n in range(400)]

    def run():
        return complete_run(plan_run(bill_date=day("2026-04-01")))

    first, second, *runs = at_once(lambda: load_calls(*rows), lambda: load_calls(*rows), run, run)
    assert sorted([first.rated, second.rated]) == [0, 400]
    assert sum(each.invoices.count() for each in runs) == 20
    assert not any(each.items.filter(status="set_aside") for each in runs)
    bill("2026-05-01")
    assert sum(each.new_charges for each in Invoice.objects.all()) == 88


def test_a_young_ledger_is_not_read_whole_for_each_posting():
    account, amounts = open_account(), {LedgerAccount.CASH: 1, LedgerAccount.RECEIVABLE: -1}
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("ANALYZE billing_ledgerentry; SET CONSTRAINTS ALL IMMEDIATE")
        for count in (10, 2000):
            entries = [LedgerEntry(date=day("2026-04-01"), account=account) for _ in range(count)]
            post((entry, amounts) for entry in entries)
        cursor.execute("SELECT pg_stat_get_xact_tuples_returned('billing_ledgerentry'::regclass)")
        assert cursor.fetchone()[0] < 100_000


def test_triggers_find_their_settings_after_a_transaction_has_overridden_them():
    with transaction.atomic(), pghistory.context(user=1), without_triggers("tariffs.Rate:frozen"):
        open_account()
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT current_setting('pgtrigger.ignore')::text[], "
            "current_setting('pghistory.context_metadata')::jsonb = '{}', "
            "current_setting('pghistory.context_id')::uuid IS NOT NULL"
        )
        assert cursor.fetchone() == ([], True, True)
