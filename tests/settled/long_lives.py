"""Accounts that live for over a year, mostly quietly, and now and then have their past changed."""

import random
from datetime import date, timedelta
from decimal import Decimal

from accounts.operations import carriers, services
from billing.models import DueDateChange, Invoice, InvoiceLine, Payment, TaxExemption
from billing.operations import credit_notes, deposits, payment_slips
from disputes.models import Dispute
from tests.histories import scenes

START = date(2026, 1, 1)
PLANS = [
    (scenes.MCLEOD, {}),
    (scenes.PLAN_A, {}),
    (scenes.HORIZON, {"term_months": 24}),
    (scenes.MINNESOTA, {}),
    (scenes.US_LEC, {}),
    (scenes.MAC, {"term_months": 24, "commitment": 2400}),
    (scenes.MMC, {"commitment": 50}),
    (scenes.ASPECT, {}),
    (scenes.MCLEOD, {"term_months": 24, "commitment": 100}),
]
# The day of the month on which a customer pays, and what share of the balance.
HABITS = [(12, 1), (12, 1), (28, 1), (12, Decimal("0.6")), (12, Decimal("1.3")), (12, 0), (5, None)]
EVENTS = []


def event(function):
    EVENTS.append(function)
    return function


class Life:
    def __init__(self, seed):
        self.seed, self.random = seed, random.Random(seed)
        plan, terms = PLANS[seed % len(PLANS)]
        self.pay_day, self.share = self.random.choice(HABITS)
        self.is_carrier = plan in (scenes.MINNESOTA, scenes.US_LEC)
        self.has_late_files = self.random.random() < 0.4
        start = str(START + timedelta(self.random.choice([0, 0, 11])))
        if self.is_carrier:
            state = "MN" if plan == scenes.MINNESOTA else "WV"
            self.account = scenes.carrier(plan, start, state=state)
        else:
            numbers = {"numbers": f"30455{seed:05}", "toll_free_numbers": f"88855{seed:05}"}
            self.account = scenes.customer(plan, start, **numbers, **terms)
        self.log, self.calls, self.today = [], [], START + timedelta(11)
        with scenes.may_be_refused():
            deposit(self)

    def act(self, today):
        self.today = today
        self.account.refresh_from_db()
        if today.day == 20 and not self.account.end_date:
            self.talk(today)
            if self.has_late_files and today > START + timedelta(45):
                self.talk(today - timedelta(25))
        if today.day == self.pay_day:
            self.pay()
        if today > START + timedelta(40) and self.random.random() < 0.07:
            chosen = self.random.choice(EVENTS)
            with scenes.may_be_refused():
                chosen(self)
                self.log.append(f"{today} {chosen.__name__}")

    def talk(self, day):
        minutes = self.random.randint(20, 900)
        self.calls.append(
            scenes.access_record(self.account, day, minutes)
            if self.is_carrier
            else scenes.call(self.account, day, minutes * 60)
        )

    def pay(self):
        balance, last = scenes.balance(self.account), self.invoices()[:1]
        if self.share is None:
            # A month behind.
            amount = balance - sum(each.new_charges for each in last)
        else:
            amount = round(balance * self.share, 2)
        if amount > 0:
            named = {"invoice": last[0]} if last and self.random.random() < 0.3 else {}
            scenes.pay(self.account, amount, str(self.today), **named)

    def some_day(self):
        """Mostly long past."""
        return max(self.today - timedelta(self.random.choice([0, 20, 50, 85, 200])), START)

    def invoices(self):
        live = Invoice.objects.filter(account=self.account, cancellation=None)
        return list(live.exclude(sequence=None).order_by("-sequence"))

    def pick(self, rows):
        if not (rows := list(rows)):
            raise scenes.Refusal("There is none.")
        return self.random.choice(rows)

    def some_line(self):
        lines = InvoiceLine.objects.filter(invoice=self.pick(self.invoices()[:4]), amount__gt=2)
        return self.pick(lines.exclude(kind="tax"))

    def some_payment(self):
        return self.pick(self.account.payments.filter(kind=Payment.Kind.PAYMENT, reversal=None))


@event
def late_calls(life):
    if not life.account.end_date:
        life.talk(max(life.some_day(), life.account.start_date))


@event
def back_dated_payment(life):
    scenes.pay(life.account, life.random.randint(5, 90), str(life.some_day()))


@event
def bounce(life):
    scenes.bounce(life.some_payment(), str(life.today))


@event
def corrected_payment(life):
    payment_slips.correct_payment(payment=life.some_payment(), reason="Slip", amount=Decimal(7))


@event
def refund(life):
    scenes.refund(life.account, 3, str(life.today))


@event
def write_off(life):
    if scenes.balance(life.account) > 0:
        scenes.write_off(life.account, str(life.today))


@event
def credit(life):
    scenes.credit_line(life.some_line(), 2, str(life.today))


@event
def adjustment(life):
    scenes.adjust(life.account, life.random.choice([-9, 14]), str(life.some_day()))


@event
@event
def dispute(life):
    if case := life.account.disputes.filter(status=Dispute.Status.OPEN).first():
        scenes.decide(case, life.random.choice([0, case.amount]), str(life.today))
    else:
        line = life.some_line()
        scenes.dispute(line.invoice, str(life.today), 2, line=line, late_reason="Fair")


@event
def reissue(life):
    invoice = life.pick(life.invoices()[:4])
    credit_notes.cancel_invoice(invoice=invoice, reason="Wrong address", day=life.today)


@event
def later_due_date(life):
    invoice = life.pick(life.invoices()[:3])
    due_date = invoice.due_date + timedelta(life.random.choice([4, 45]))
    DueDateChange.objects.create(account=life.account, invoice=invoice, due_date=due_date)


@event
def contract_rate(life):
    if life.is_carrier:
        carriers.set_interconnection(
            account=life.account, start_date=life.some_day(), wire_center_v=5560
        )
    else:
        scenes.contract_rate(life.account, "0.05", str(life.some_day()), today=str(life.today))


@event
def work(life):
    day = life.random.choice([life.some_day(), life.today + timedelta(70)])
    fees = ["third-party-vendor", "equipment", "expedite", "special-construction"]
    for fee in fees:
        with scenes.may_be_refused():
            services.order_work(account=life.account, fee_code=fee, day=day, unit_price=Decimal(30))


@event
def outage(life):
    day = life.some_day() - timedelta(3)
    scenes.credit_outage(life.account, f"{day} 08:00", f"{day + timedelta(2)} 08:00")


@event
def another_line(life):
    number = f"540{life.seed:04}{len(life.log):03}"
    services.assign_number(account=life.account, number=number, start_date=life.some_day())


@event
def exemption(life):
    TaxExemption.objects.create(account=life.account, certificate="1", start_date=life.some_day())


@event
def deposit(life):
    amount = Decimal(40)
    deposits.take_deposit(
        account=life.account, amount=amount, day=life.today, monthly_estimate=amount
    )


@event
def closing(life):
    if not life.account.end_date:
        scenes.close(life.account, str(life.today + timedelta(life.random.choice([0, 100]))))
