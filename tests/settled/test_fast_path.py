"""Whatever is read from a settled point equals what a replay of the whole life gives."""

from collections import Counter, defaultdict
from contextlib import contextmanager
from datetime import timedelta
from decimal import Decimal

import pytest
import time_machine
from django.db import connection, transaction

from accounts.models import Account
from billing.composing.loading import OF_CARRIERS, RELATED
from billing.models import Change, OpenDebt, SettledPoint, TaxRate
from billing.operations.runs import complete_run, plan_run
from billing.queries.audit import check_books
from billing.queries.balances import by_month, total_receivable
from billing.queries.books import book_with_usage, each_book, recent_book, standing_of
from billing.queries.closed import at_rest
from billing.queries.deposits import DepositStanding
from common.periods import ONE_DAY, Period, add_months, recent_months
from disputes.operations.queue import refresh_queue
from disputes.queries.case import Case
from disputes.queries.work_queue import work_queue
from reports.queries.catalogue import REPORTS
from reports.queries.trend import trend
from tariffweb.running.daily import run_daily
from tests.fuzzing import fuzz_seeds
from tests.histories import scenes
from tests.settled.long_lives import START, Life

pytestmark = pytest.mark.django_db
MONTHS, USUAL_LIVES = 14, 12
ACTING_DAYS = (5, 12, 16, 20, 28)
HEADING = ("kind", "sequence", "previous_balance", "payments", "adjustments", "past_due", "balance")
LINE = ("key", "kind", "description", "workings", "amount", "category", "figures")


@contextmanager
def with_no_shortcuts():
    with transaction.atomic():
        SettledPoint.objects.all().delete()
        OpenDebt.objects.all().delete()
        Change.objects.bulk_create(
            Change(account_id=pk, subject=Change.Subject.OPEN_DEBTS)
            for pk in Account.objects.values_list("pk", flat=True)
        )
        yield
        transaction.set_rollback(True)


def billed(day):
    run, found = complete_run(plan_run(bill_date=day)), defaultdict(list)
    assert list(run.items.filter(status="set_aside").values_list("reason", flat=True)) == []
    for invoice in run.invoices.order_by("number").prefetch_related("lines"):
        found[invoice.account_id].append([getattr(invoice, name) for name in HEADING])
        found[invoice.account_id] += ([getattr(x, f) for f in LINE] for x in invoice.lines.all())
    for item in run.items.filter(invoice_count__gt=0):
        found[item.account_id].append([item.usual_amount])
    return found


def at_the_desk(book, day):
    standing, case = standing_of(book, day), Case(book, day)
    return [
        *(standing.balance, standing.past_due, standing.unbilled_usage, standing.next_bill_date),
        [(each.invoice.pk, each.due_date, each.unpaid) for each in standing.debts if each.unpaid],
        [(each.required, each.used) for each in standing.commitments],
        [(each.description, each.amount) for each in standing.waiting_lines],
        case.amount_to_demand("nonpayment"),
        case.paid_since(START),
        DepositStanding(book, day).prompt_bills,
    ]


def snapshots(day):
    period = Period.through(day, day)
    return [list(map(list, REPORTS[key].table(period).rows)) for key in ("aging", "unearned")]


def tasks(rows):
    return Counter((x.due_date, x.account and x.account.pk, x.title, x.url) for x in rows)


def check_run(lives, day, reached):
    reached["at rest"] += len(at_rest(Account.objects.all(), day))
    for book in each_book(Account.objects.all(), short_on=day):
        if horizon := book.horizon:
            states = {"short": 1, "old debts": horizon.debts, "spare money": horizon.spare}
            states |= {"old one-time charges": horizon.once, "a short carrier": book.is_carrier}
            reached.update(name for name, holds in states.items() if holds)
        elif len(book.live_bills) > 3:
            reached["moved back"] += 1
    with with_no_shortcuts():
        slowly = billed(day)
    quickly = billed(day)
    for life in lives:
        pk = life.account.pk
        assert quickly[pk] == slowly[pk], (day, life.seed, life.log)


def check_desk(lives, day):
    for life in lives:
        if (life.seed + day.month) % 3 == 0:
            short = recent_book(life.account, day, usage_since=day)
            whole = book_with_usage(life.account)
            assert at_the_desk(short, day) == at_the_desk(whole, day), (day, life.seed, life.log)
    month_end = day.replace(day=1) - ONE_DAY
    quickly = snapshots(day), snapshots(month_end), tasks(refresh_queue(today=day))
    with with_no_shortcuts():
        assert quickly == (snapshots(day), snapshots(month_end), tasks(work_queue(day))), day


def change_taxes(month):
    if month == 0:
        scenes.tax(6, state="", kinds=["usage", "recurring", "one_time", "late_fee"])
        TaxRate.objects.create(
            name="911", citation="Sample", level="local", per_line=Decimal(2), start_date=START
        )
    elif month == 8:
        scenes.tax(1, name="Late levy", since=str(add_months(START, 3)), is_retroactive=True)


def test_long_lives_are_billed_shown_aged_and_watched_as_a_full_replay_would():
    lives, reached = [Life(seed) for seed in fuzz_seeds(USUAL_LIVES)], Counter()
    for month in range(MONTHS):
        change_taxes(month)
        first = add_months(START, month)
        for day in (first + timedelta(each - 1) for each in ACTING_DAYS):
            with time_machine.travel(f"{day} 17:00+00:00"):
                if day.day == ACTING_DAYS[-1]:
                    # So that the day's steps find the stored tasks and debts up to date.
                    run_daily(today=day)
                for life in lives:
                    life.act(day)
        if rows := [row for life in lives for row in life.calls]:
            scenes.load_calls(*rows)
        for life in lives:
            life.calls = []
        if month > 2:
            check_desk(lives, day)
        check_run(lives, add_months(first, 1), reached)
    assert check_books() == []
    months = recent_months(day)
    assert trend(months) == (*by_month(months), total_receivable())
    print(dict(reached))
    if len(lives) >= USUAL_LIVES:
        assert all(reached[x] for x in ("short", "old debts", "a short carrier", "moved back"))


def test_every_table_that_a_book_reads_notes_its_changes():
    # These two bear only on a new bill's heading.
    names = {*RELATED, *OF_CARRIERS, "invoices", "payments"} - {"joint_users", "trunk_groups"}
    read = {Account._meta.get_field(name).related_model._meta.db_table for name in names}
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT tgrelid::regclass::text FROM pg_trigger WHERE tgname = 'note_change'"
        )
        assert read - {table for (table,) in cursor.fetchall()} == {SettledPoint._meta.db_table}
