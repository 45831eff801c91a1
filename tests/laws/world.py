"""Steps many independent histories through one calendar, sharing its imports and bill runs."""

import random
import traceback
from collections import Counter, defaultdict
from contextlib import contextmanager
from datetime import date, timedelta
from decimal import Decimal

from django.db import connection, transaction

from accounts.models import Account
from accounts.operations.importing import import_accounts
from billing.composing.keys import mends_earlier
from billing.models import BillRun, BillRunItem, Invoice, SettledPoint
from billing.operations.runs import complete_run
from billing.operations.settling import rest_closed_accounts
from billing.operations.voiding import complete_void, start_void
from billing.queries.audit import check_books
from billing.queries.due import accounts_due
from tariffs.queries import forget_filings
from tests.fuzzing import TIMES_MORE_IN_CI
from tests.histories import scenes
from tests.laws import office

USUAL_HISTORIES, HISTORIES_A_WORLD = 20, 100
RUN_DAYS = (1, 16)
# On these days a run is given a date so many days ahead.
WRONG_RUNS = {date(2026, 2, 8): 24, date(2026, 4, 22): 12, date(2026, 5, 8): 55}
# On these, closed accounts that owe nothing are marked, so that runs pass them by.
RESTING_DAYS = (date(2026, 5, 2), date(2026, 6, 2))
RETAIL, CARRIERS = ("McLeodUSA", "SNET", "DeltaCom"), ("Minnesota", "US LEC")
TARIFFS = RETAIL + CARRIERS
TAXED_ZIP = "25302"
BOOKS, FAST_PATH = "books", "fast path"
LINE_FIELDS = ("kind", "description", "workings", "amount", "citation")


def days(count):
    return timedelta(days=count)


class History:
    """One example. All that it does follows from its seed, so it can be replayed alone."""

    first_day: date
    last_day: date
    # How long a run with the wrong date stands.
    days_until_void = 0

    def __init__(self, seed):
        self.seed, self.random = seed, random.Random(seed)
        self.tariff = TARIFFS[seed % len(TARIFFS)]
        self.is_carrier = self.tariff in CARRIERS
        self.today, self.log, self.reached = self.first_day, [], set()
        # By property, the first thing that broke it.
        self.breaches = {}
        self.is_stopped = False
        # Rows for the next file of calls.
        self.calls = []
        # How many of them may be held, though they name their account.
        self.unserved_calls = 0

    @classmethod
    def prepare_world(cls):
        """What all accounts share."""
        scenes.place_office(12)

    @classmethod
    def in_world(cls, day, histories):
        """What happens to all accounts on that day, before their steps."""

    @classmethod
    def at_close_of_day(cls, day, histories):
        """And after their steps and any bill run."""

    def account_rows(self):
        raise NotImplementedError

    def open(self, accounts):
        raise NotImplementedError

    def act(self):
        """The day's steps, before any file of calls or bill run."""
        raise NotImplementedError

    def accounts_to_bill(self):
        raise NotImplementedError

    def accounts_to_bill_wrongly(self):
        raise NotImplementedError

    def accounts_to_replay(self):
        """Those whose bills are also worked out with no settled point."""
        return []

    def billed(self, invoices):
        """After each run, with its invoices by account id."""
        raise NotImplementedError

    def account_row(self, name, plan, start, **columns):
        row = {
            "account": f"{name}{self.seed}",
            "name": "Example Customer",
            "class": "carrier" if self.is_carrier else "business",
            "plan": plan,
            "start": str(start),
            "address": "1 Example Street",
            "city": "Example",
            "state": "MN" if self.tariff == "Minnesota" else "WV",
            "zip": "25301",
        }
        return row | (scenes.WIRE_CENTER if self.is_carrier else {}) | columns

    def chance(self, probability):
        return self.random.random() < probability

    def note(self, words):
        self.log.append(f"{self.today} {words}")

    def expect(self, holds, properties, words):
        if not holds:
            self.note(f"!! {words}")
            for each in properties:
                self.breaches.setdefault(each, f"{self.today} {words}")

    def attempt(self, method, *arguments):
        """A step that raises ends its history alone, and breaks every property."""
        if not self.is_stopped:
            try:
                method(*arguments)
            except Exception:
                self.stop(traceback.format_exc(limit=-4))

    def stop(self, words):
        self.expect(False, [None], words)
        self.is_stopped = True

    def forget(self):
        """Only the verdict outlives the world."""
        kept = ("seed", "tariff", "log", "reached", "breaches")
        self.__dict__ = {name: getattr(self, name) for name in kept}


def play(kind, seeds):
    """The histories of those seeds, each with what it reached and what it broke."""
    histories = [kind(seed) for seed in seeds]
    for start in range(0, len(histories), HISTORIES_A_WORLD):
        with rolled_back():
            World(kind, histories[start : start + HISTORIES_A_WORLD]).play()
    forget_filings()
    return histories


@contextmanager
def rolled_back():
    """Autovacuum cannot see a world's rows, so it is kept from telling the planner of none."""
    tables = ", ".join(connection.introspection.table_names())
    with connection.cursor() as cursor:
        cursor.execute(f"VACUUM {tables}")
        with transaction.atomic():
            cursor.execute(f"LOCK {tables} IN SHARE UPDATE EXCLUSIVE MODE")
            yield
            transaction.set_rollback(True)


class World:
    def __init__(self, kind, histories):
        self.kind, self.histories = kind, histories
        kind.prepare_world()
        rows = {each: each.account_rows() for each in histories}
        file = scenes.table([row for each in rows.values() for row in each])
        import_accounts(file=file, name="accounts.csv")
        accounts = {each.number: each for each in Account.objects.select_related("tariff")}
        self.owners, self.wrong_runs = {}, {}
        for history, its_rows in rows.items():
            own = [accounts[row["account"]] for row in its_rows]
            self.owners |= dict.fromkeys(own, history)
            history.attempt(history.open, own)

    @property
    def living(self):
        return [each for each in self.histories if not each.is_stopped]

    def play(self):
        first, last = self.kind.first_day, self.kind.last_day
        for day in (first + days(count) for count in range((last - first).days + 1)):
            self.kind.in_world(day, self.living)
            # While some cancelled invoices await their replacements.
            if day == office.MONTH_CLOSED:
                self.prove_books()
                office.close_march()
            for history in self.living:
                history.today = day
                history.attempt(history.act)
            if day.day in RUN_DAYS and day > first:
                self.load_calls()
                self.bill(day)
            if day in WRONG_RUNS:
                self.bill_wrongly(day)
            if day in self.wrong_runs:
                self.void(self.wrong_runs[day])
            if day in RESTING_DAYS:
                rest_closed_accounts(today=day)
            self.kind.at_close_of_day(day, self.living)
        self.prove_books()
        for history in self.histories:
            history.forget()

    def load_calls(self):
        rows = [row for history in self.living for row in history.calls]
        if rows:
            result = scenes.load_calls(*rows)
            assert result.rated + result.held == len(rows)
            unserved = sum(history.unserved_calls for history in self.living)
            assert result.held <= unserved + sum(not row["account"] for row in rows)
        for history in self.histories:
            history.calls, history.unserved_calls = [], 0

    def bill(self, day):
        wanted = [each.pk for history in self.living for each in history.accounts_to_bill()]
        replayed = [each for history in self.living for each in history.accounts_to_replay()]
        due = self.due(wanted, day)
        # A closed account is replayed even if the fast path finds nothing left to bill.
        closed = Account.objects.filter(pk__in=wanted, end_date__lte=day)
        worth_replaying = {*due, *closed.values_list("pk", flat=True)}
        replayed = [each for each in replayed if each.pk in worth_replaying]
        slowly = self.replay(replayed, day)
        invoices = defaultdict(list)
        run = self.run(due, day)
        for invoice in run.invoices.order_by("number").prefetch_related("lines"):
            invoices[invoice.account_id].append(invoice)
        billed = list(invoices)
        for account in replayed:
            self.compare(account, invoices[account.pk], slowly.get(account.pk, []))
        for history in self.living:
            history.attempt(history.billed, invoices)
        for invoice in self.run(self.due(billed, day), day).invoices.select_related("account"):
            self.owners[invoice.account].expect(False, [BOOKS], "A second run billed again")

    def bill_wrongly(self, day):
        wanted = [x.pk for history in self.living for x in history.accounts_to_bill_wrongly()]
        typed = day + days(WRONG_RUNS[day])
        run = self.run(self.due(wanted, typed), typed)
        self.wrong_runs[day + days(self.kind.days_until_void)] = run
        for account in Account.objects.filter(invoices__run=run).distinct():
            self.owners[account].note(f"billed by a run dated {typed}")
            self.owners[account].reached.add("run voided")

    def void(self, run):
        complete_void(start_void(run=run, reason="Wrong date"))
        for item in run.items.select_related("account"):
            self.owners[item.account].note("that run is voided")
            if item.status == "kept":
                self.owners[item.account].stop(item.reason)

    def due(self, account_ids, day):
        return accounts_due(Account.objects.filter(pk__in=account_ids), day)

    def run(self, due, day, *, is_preview=False):
        """`plan_run` takes one account or all, and each history chooses its own days."""
        run = BillRun.objects.create(date=day, cutoff_date=day, is_preview=is_preview)
        if due:
            BillRunItem.objects.bulk_create(BillRunItem(run=run, account_id=pk) for pk in due)
            for item in complete_run(run).items.filter(status="set_aside"):
                self.owners[item.account].stop(f"{item.account.number}: {item.reason}")
        return run

    def replay(self, accounts, day):
        if not accounts:
            return {}
        with transaction.atomic():
            SettledPoint.objects.filter(account__in=accounts).delete()
            run = self.run([each.pk for each in accounts], day, is_preview=True)
            lines = dict(run.items.values_list("account", "lines"))
            transaction.set_rollback(True)
        return lines

    def compare(self, account, invoices, replayed):
        history = self.owners[account]
        lines = [line for invoice in invoices for line in invoice.lines.all()]
        fast = Counter(tuple(getattr(x, name) for name in LINE_FIELDS) for x in lines)
        slow = Counter(
            tuple(Decimal(x[name]) if name == "amount" else x[name] for name in LINE_FIELDS)
            for x in replayed or []
        )
        words = f"Only the fast path bills {[*fast - slow]}; only the replay, {[*slow - fast]}"
        history.expect(fast == slow, [FAST_PATH], words)
        history.reached.add("replayed")
        if any(mends_earlier(x) and x.category != "late_fee" for x in lines):
            history.reached.add("replayed a correction")

    def prove_books(self):
        for words in check_books():
            named = [h for a, h in self.owners.items() if f"{a.number} " in words.replace(":", " ")]
            for history in named or self.histories:
                history.expect(False, [BOOKS], words)


def live_invoices(account):
    bills = Invoice.objects.filter(account=account, cancellation=None).exclude(kind="credit_note")
    return list(bills.order_by("sequence"))


def judge(histories, name, *, reaching, rarely=()):
    """Fails with the shortest history that broke the property, or if the draw was too tame.

    Some history must reach each state named; the rare ones, only in a draw as large as CI's.
    """
    broken = [each for each in histories if each.breaches.keys() & {name, None}]
    if broken:
        shortest = min(broken, key=lambda each: len(each.log))
        breach = shortest.breaches.get(name) or shortest.breaches[None]
        seeds = ",".join(str(each.seed) for each in broken)
        raise AssertionError(
            "\n".join(
                [
                    f"{len(broken)} of {len(histories)} histories break {name}: FUZZ_SEEDS={seeds}",
                    f"Seed {shortest.seed}: {breach}",
                    *shortest.log,
                ]
            )
        )
    reached = Counter(state for each in histories for state in each.reached)
    counts = {state: reached[state] for state in (*reaching, *rarely)}
    print(f"{name}: {len(histories)} histories, reaching {counts}")
    # A few seeds are a replay, and need not reach everything.
    if len(histories) >= USUAL_HISTORIES:
        assert {each.tariff for each in histories} == set(TARIFFS)
        wanted = counts if len(histories) >= USUAL_HISTORIES * TIMES_MORE_IN_CI else reaching
        assert [state for state in wanted if not reached[state]] == []
