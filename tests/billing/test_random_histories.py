from contextlib import suppress
from datetime import timedelta

import pytest
from django.db import transaction
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from accounts.contract_terms import Terms
from accounts.operations.services import assign_number
from billing.operations import changes, payments
from billing.operations.credit_notes import cancel_invoice, credit_lines
from billing.queries.audit import check_books
from billing.queries.due import live_invoices
from billing.queries.invoices import calls_on
from common.errors import Refusal
from common.periods import Period
from tests.builders import D, bill, call, day, load_calls, open_account, pay
from tests.fuzzing import fuzz_examples

START = day("2026-01-01")
PLANS = [
    [Terms("mcleod-residential-2"), Terms("mcleod-switched", 12, D(40)), Terms("mcleod-dedicated")],
    [Terms("snet-plan-a"), Terms("snet-hvc2-mmc", 0, D(50)), Terms("snet-hvc2-mac", 12, D(600))],
    [
        Terms("deltacom-horizon-1", 12, association=True),
        Terms("deltacom-rewards", 12, D(25)),
        Terms("deltacom-horizon-2"),
    ],
]
small = st.integers(0, 5)


class Account(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.savepoint, self.today, self.rows = transaction.savepoint(), START + timedelta(40), []

    def teardown(self):
        transaction.savepoint_rollback(self.savepoint)

    def ago(self, days):
        return max(self.today - timedelta(days), START)

    def pick(self, rows, index):
        rows = list(rows)
        if not rows:
            raise Refusal("There is none yet.")
        return rows[index % len(rows)]

    @initialize(plans=st.sampled_from(PLANS), cycle_day=st.sampled_from([1, 15, 31]))
    def open(self, plans, cycle_day):
        self.plans = plans
        self.account = open_account(
            start=START, cycle_day=cycle_day, toll_free_numbers="8005550100", **vars(plans[0])
        )

    @rule(
        calls=st.lists(st.tuples(st.integers(0, 130), st.integers(0, 9000)), min_size=1, max_size=5)
    )
    def import_calls(self, calls):
        self.rows += [call(str(self.ago(days)), seconds) for days, seconds in calls]
        load_calls(*self.rows[-8:])

    @rule(days=st.sampled_from([0, 9, 31, 45, 170]))
    def run_billing_twice(self, days):
        self.today += timedelta(days)
        for invoice in bill(str(self.today)):
            calls = calls_on(invoice)
            detail = sum(
                c.cents if c.answered_at.date() < invoice.start_date else c.current_cents
                for c in calls
            )
            lines = invoice.lines.filter(figures__has_key="usage").exclude(
                description__startswith="Correction"
            )
            assert detail == 100 * sum(line.amount for line in lines)
        assert bill(str(self.today)) == []

    @rule(cents=st.integers(1, 9000), back=st.integers(0, 20), bounces=st.booleans())
    def pay(self, cents, back, bounces):
        with suppress(Refusal):
            payment = pay(self.account, D(cents) / 100, str(self.ago(back)))
            if bounces:
                payments.return_payment(payment=payment, day=self.today)
            else:
                payments.refund(account=self.account, amount=D("0.50"), day=self.today)

    @rule(index=small, back=st.integers(0, 20))
    def change_plan(self, index, back):
        with suppress(Refusal):
            changes.change_plan(
                account=self.account, terms=self.pick(self.plans[1:], index), day=self.ago(back)
            )
            assign_number(account=self.account, number=f"888555010{index}", start_date=self.today)

    @rule(back=st.integers(0, 80), cents=st.integers(1, 9))
    def rerate(self, back, cents):
        period = Period.through(self.ago(back), self.today)
        with suppress(Refusal):
            changes.negotiate_rate(
                account=self.account,
                call_type="outbound",
                rate=D(cents) / 100,
                period=period,
                reference="R",
                today=self.today,
            )
            assert (
                changes.rerate(account=self.account, period=period, today=self.today).changed == 0
            )

    @rule(index=small, whole=st.booleans())
    def credit(self, index, whole):
        with suppress(Refusal):
            invoice = self.pick(live_invoices(), index)
            options = {"invoice": invoice, "reason": "R", "day": self.today}
            if whole:
                cancel_invoice(**options)
            else:
                credit_lines(
                    amounts={self.pick(invoice.lines.all(), index).pk: D("0.10")}, **options
                )

    @rule()
    def close(self):
        with suppress(Refusal):
            if self.today > START + timedelta(200):
                changes.close_account(
                    account=self.account, last_date=self.today, notice_date=self.today
                )

    @invariant()
    def the_books_agree(self):
        assert check_books() == []


@pytest.mark.django_db
def test_the_books_agree_after_any_history():
    run_state_machine_as_test(
        Account, settings=settings(max_examples=fuzz_examples(5), stateful_step_count=25)
    )
