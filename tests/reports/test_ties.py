"""Each report against the ledger, and each figure against its records, over random histories."""

import random
from collections import defaultdict
from datetime import timedelta

import pytest

from billing.models import Payment, Posting
from billing.operations import credit_notes, deposits, voiding
from billing.operations.payment_slips import correct_payment
from billing.queries.closings import first_open_date, standing_closings
from billing.queries.due import live_invoices
from common.periods import Period, add_months
from reports.queries.catalogue import REPORTS
from tests.fuzzing import fuzz_examples
from tests.histories import scenes as s
from tests.histories.scenes import day, usd
from tests.reports.scenes import close_books, every_report, reopen, rows, totals

pytestmark = pytest.mark.django_db
START, MONTHS, STEPS_A_MONTH = day("2026-01-01"), 4, 9


class History:
    def __init__(self, seed):
        self.random, self.today, self.closed = random.Random(seed), START, {}
        s.tax(5)
        s.tax(2, name="City tax", city="Charleston")
        self.accounts = [
            s.customer(s.HORIZON, str(START), cycle_day=15, toll_free_numbers=s.TOLL_FREE),
            s.customer(s.MCLEOD, str(START)),
        ]
        for account in self.accounts:
            s.talk(account, 900, str(START))
        deposits.take_deposit(account=account, amount=usd(90), day=START, monthly_estimate=usd(500))

    def live(self):
        for month in range(1, MONTHS + 1):
            for step in range(STEPS_A_MONTH):
                self.today = add_months(START, month) + timedelta(3 * step)
                if step == 1:
                    self.close(add_months(START, month - 1))
                for account in self.accounts if step in (0, 5) else ():
                    s.bill(account, str(self.today))
                on = max(self.today - timedelta(self.random.choice([0, 5, 25, 45])), START)
                with s.may_be_refused():
                    self.act(self.random.choice(self.accounts), on)

    def close(self, month):
        if self.closed and self.random.random() < 0.3:
            reopen(f"{self.closed.popitem()[0].start:%Y-%m}")
        elif month >= first_open_date():
            close_books(f"{month:%Y-%m}")
            for period in (each.period for each in standing_closings()):
                if period not in self.closed:
                    self.closed[period] = every_report(period)

    def act(self, account, on):
        pick, amount = self.random.choice, usd(self.random.randint(100, 9000)) / 100
        invoices = list(live_invoices().filter(account=account))
        paid = list(account.payments.filter(kind=Payment.Kind.PAYMENT))
        match pick(
            [
                "pay",
                "pay",
                "card",
                "bounce",
                "refund",
                "write off",
                "deposit",
                "return deposit",
                "credit",
                "credit",
                "cancel",
                "cancel",
                "talk",
                "correct",
                "void",
                "close",
            ]
        ):
            case "pay":
                s.pay(account, amount * pick([1, 5]), str(on), method=pick(["check", "bank"]))
            case "card":
                s.pay(account, amount, str(on), method="card", card_fee=usd(5))
            case "bounce" if paid:
                s.bounce(pick(paid), str(on))
            case "refund":
                s.refund(account, 1, str(on))
            case "write off" if s.balance(account) > 0:
                s.write_off(account, str(on))
            case "deposit":
                deposits.take_deposit(
                    account=account, amount=amount, day=on, monthly_estimate=usd(500)
                )
            case "return deposit":
                deposits.return_deposit(
                    account=account, day=on, early=True, by_check=pick([True, False])
                )
            case "credit" if invoices and (lines := list(pick(invoices).lines.all())):
                s.credit_line(lines[0], 1, str(on))
            case "cancel" if invoices:
                credit_notes.cancel_invoice(invoice=pick(invoices), reason="Wrong", day=on)
            case "correct" if paid:
                correct_payment(payment=pick(paid), amount=amount, reason="Typo")
            case "void" if invoices:
                voiding.complete_void(voiding.start_void(run=invoices[0].run, reason="Wrong"))
            case "talk" if not type(account).objects.get(pk=account.pk).end_date:
                s.talk(account, int(amount) * 10, str(on))
            case "close" if self.today > add_months(START, 3):
                s.close(account, str(self.today))


def ledger(period):
    sums = defaultdict(int)
    for code, on, amount in Posting.objects.values_list("ledger_account", "entry__date", "amount"):
        sums[code] += amount if on in period else 0
    return sums


def assert_tied(period):
    moved, stands = ledger(period), ledger(Period(START, period.end))
    earned = -sum(amount for code, amount in moved.items() if code.startswith("4"))
    held, journal = totals("deposits", period), totals("journal", period)
    assert totals("aging", period)["Balance"] == stands["1100"]
    assert totals("revenue", period)["Total"] == earned
    assert totals("tax", period)["Tax billed"] == -moved["2100"]
    assert totals("cash", period)["Net"] == moved["1000"]
    assert (held["Held"], held["Unclaimed"]) == (-stands["2200"], -stands["2250"])
    assert totals("form-499", period)["Whole year"] == earned - moved["6000"]
    assert journal["Debit"] == journal["Credit"] == totals("trial-balance", period)["Debits"]
    summary = defaultdict(int)
    for code, _, _, debit, credit in rows("journal-summary", period):
        summary[code] += debit - credit
    balances = {row[0]: row[5] - row[6] for row in rows("trial-balance", period)}
    for shown, posted in ((summary, moved), (balances, stands)):
        assert {k: v for k, v in shown.items() if v} == {k: v for k, v in posted.items() if v}
    # Nothing can be unearned that was not billed as a monthly charge.
    assert 0 <= totals("unearned", period)["Unearned"] <= -stands["4100"]


def assert_each_figure_is_its_records(period):
    for key, report in REPORTS.items():
        for row in rows(key, period)[: 2 if key == "journal" else None]:
            for column, figure in list(zip(report.columns, row, strict=True))[report.labels :]:
                if figure:
                    records, total = report.records(period, row.key, column)
                    assert sum(each.amount for each in records) == total == figure, (key, column)


@pytest.mark.parametrize("seed", range(fuzz_examples(1)))
def test_every_report_ties_to_the_ledger_after_any_history(seed):
    history = History(seed)
    history.live()
    months = [Period(add_months(START, n), add_months(START, n + 1)) for n in range(MONTHS + 1)]
    for period in (*months[1:], Period(START + timedelta(40), START + timedelta(80))):
        assert_tied(period)
    for period in (months[2], months[-1]):
        assert_each_figure_is_its_records(period)
    assert history.closed
    assert {period: every_report(period) for period in history.closed} == history.closed
