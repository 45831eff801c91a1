"""One account's life with money: simple charges, and all that can happen to them afterwards.

Each step goes to the product and to the model of `owed`, and each month's bill must agree with it.
"""

from collections import Counter, defaultdict
from datetime import date
from decimal import Decimal
from itertools import count

from accounts.models import Account
from billing.models import InvoiceLine
from disputes.operations import notices
from tests.autopay import banking
from tests.conversion.moving import open_item
from tests.histories import scenes
from tests.laws import debits, office, steps
from tests.laws.facts import TAKE_DEPOSITS
from tests.laws.owed import LATE, SERVICE, UNREGULATED, Charge, Money, Owed
from tests.laws.world import TAXED_ZIP, WRONG_RUNS, History, days

# With no monthly charge, and no minimum that can fall due within a year.
PLANS = {
    "McLeodUSA": {"plan": scenes.MCLEOD},
    "SNET": {"plan": scenes.MAC, "term_months": 12, "commitment": 600},
    "DeltaCom": {"plan": scenes.HORIZON},
    "Minnesota": {"plan": scenes.MINNESOTA},
    "US LEC": {"plan": scenes.US_LEC},
}
# The price of a call of so many minutes: McLeodUSA §4.2, SNET §3.8.7(B), DeltaCom §8.3.
PRICES = {
    "McLeodUSA": lambda minutes: minutes * Decimal("0.219"),
    "SNET": lambda minutes: round(Decimal("0.0354") + (minutes * 60 - 18) * Decimal("0.00197"), 2),
    "DeltaCom": lambda minutes: minutes * Decimal("0.084"),
}
TAX_RISES = date(2026, 4, 20)
FEDERAL_RATE, FEDERAL_RATE_ENTERED = Decimal("0.005"), date(2026, 5, 31)
DAILY_JOB = date(2026, 5, 20)
LAST_CHARGES, LAST_STEP = date(2026, 6, 1), date(2026, 6, 30)
EARLIER_START, EARLIER_BILL = date(2025, 10, 1), date(2025, 12, 15)
STEPS_A_LIFE = 9


def tax_on(day):
    return Decimal("0.08") if day >= TAX_RISES else Decimal("0.06")


class Life(History):
    first_day, last_day = date(2026, 1, 1), date(2026, 8, 1)
    NOT_BILLED = 10**9

    @classmethod
    def prepare_world(cls):
        super().prepare_world()
        banking.company()
        scenes.tax(6, before=str(TAX_RISES), state="", zip_codes=[TAXED_ZIP])
        scenes.tax(8, since=str(TAX_RISES), state="", zip_codes=[TAXED_ZIP])

    @classmethod
    def in_world(cls, day, histories):
        debits.settle(day, histories)
        if day == FEDERAL_RATE_ENTERED:
            for account in Account.objects.filter(tariff__state="MN")[:1]:
                scenes.federal_rate(account, FEDERAL_RATE, direction="terminating")
        if day == office.CORRECTED_ON:
            office.correct_mcleod()
            office.rerate_corrections(day)
        if day == DAILY_JOB:
            notices.draft_due_notices(today=day)

    @classmethod
    def at_close_of_day(cls, day, histories):
        debits.send(day, histories)

    def __init__(self, seed):
        super().__init__(seed)
        self.owed, self.moment = Owed(self.tariff), count().__next__
        self.is_taxed, self.is_residential = self.chance(0.5), self.chance(0.3)
        self.has_discount = self.tariff == "DeltaCom" and self.chance(0.5)
        # The product's handles on the model's charges and payments.
        self.keys, self.talk, self.cases, self.checks, self.plain_bills = {}, {}, {}, {}, {}
        self.waiting, self.late_file, self.federal = {}, None, None
        self.cancelled, self.goodwill, self.supplements = set(), 0, Counter()
        self.last_day_served, self.notice_day, self.written_off = date.max, None, None
        self.agenda, self.last_bill = defaultdict(list), 0
        for _ in range(STEPS_A_LIFE):
            self.later(self.random.randint(32, (LAST_STEP - self.first_day).days), Life.any_step)
        if self.chance(0.7):
            self.later(self.random.randint(45, 140), steps.close)
        self.is_debited, self.debits_sent = False, []
        if self.chance(0.15):
            self.later(self.random.randint(10, 90), steps.start_debits)
        self.has_moved_in, self.deposit = self.chance(0.25), 0
        if self.has_moved_in and self.tariff in TAKE_DEPOSITS and self.chance(0.6):
            self.deposit = Decimal(self.random.randint(30, 400))
        self.wrong_run_day = self.random.choice([*WRONG_RUNS, *[date.min] * 12])

    def later(self, wait, action):
        if self.today + days(wait) <= LAST_STEP:
            self.agenda[self.today + days(wait)].append(action)

    @property
    def is_closed(self):
        return self.today > self.last_day_served

    def balance(self):
        paid = sum(each.amount for each in self.owed.money if not each.bounced)
        return self.owed.charged(SERVICE, LATE, UNREGULATED) - paid

    def margin(self):
        """The product rounds each line to the cent, and the model does not.

        And while a late charge awaits its reissue, its money pays service a month's share sooner.
        """
        rounding = Decimal("0.03") + Decimal("0.005") * len(self.owed.charges)
        return rounding + ("reissued" in self.reached) * self.owed.charged(LATE) * Decimal("0.02")

    def account_rows(self):
        columns = PLANS[self.tariff] | {"association": "yes" if self.has_discount else ""}
        columns |= {"zip": TAXED_ZIP} if self.is_taxed else {}
        columns |= {"class": "residential"} if self.is_residential and not self.is_carrier else {}
        if self.has_moved_in:
            columns |= {"billing_start": str(self.first_day)}
            columns |= (
                {"deposit": self.deposit, "deposit_date": "2025-12-10"} if self.deposit else {}
            )
        self.note(str(columns))
        start = EARLIER_START if self.has_moved_in else self.first_day
        return [self.account_row("L", start=start, **columns)]

    def open(self, accounts):
        (self.account,) = accounts
        if self.has_moved_in:
            kind = self.random.choice([SERVICE, SERVICE, UNREGULATED])
            charge = Charge(kind, Decimal(self.random.randint(40, 400)), shown=EARLIER_BILL)
            self.note(f"open item of ${charge.price}, {kind}")
            unregulated = "yes" if kind == UNREGULATED else ""
            item = open_item(self.account, charge.price, EARLIER_BILL, unregulated=unregulated)
            self.owed.charges.append(charge)
            self.keys[charge] = item.lines.get().key
            self.reached.add("moved in")

    def act(self):
        if self.today == office.CORRECTED_ON:
            self.follow_correction()
        if self.today == DAILY_JOB:
            self.check_daily_job()
        if self.today.day == 1 and self.first_day < self.today <= LAST_CHARGES:
            self.use_service()
        for action in self.agenda.pop(self.today, ()):
            if not self.written_off:
                action(self)

    def price_of(self, minutes, day):
        is_corrected = self.today >= office.CORRECTED_ON and day >= office.CORRECTED_SINCE
        if self.tariff == "McLeodUSA" and is_corrected:
            return minutes * office.CORRECTED_RATE
        return PRICES[self.tariff](minutes)

    def follow_correction(self):
        for charge, (day, minutes) in self.talk.items():
            now = charge.price - sum(amount for _, amount in charge.falls)
            if (fall := now - self.price_of(minutes, day)) > 0:
                self.note(f"the filed rate is corrected: bill {charge.bill} falls by ${fall}")
                charge.falls.append([self.NOT_BILLED, fall])
                self.reached.update(["filing corrected", "rerated"])

    def any_step(self):
        choices = dict(steps.STEPS)
        while choices:
            (step,) = self.random.choices(list(choices), list(choices.values()))
            if step(self) is not False:
                return
            del choices[step]

    def add_charge(self, charge, key, day):
        self.owed.charges.append(charge)
        self.waiting[charge] = key, day

    def use_service(self):
        """Last month's calls and work, keyed just before its bill. A file may be a month late."""
        if self.late_file:
            self.load(self.late_file)
            self.reached.add("late file after closing" if self.is_closed else "late file")
        day = (self.today - days(1)).replace(day=self.random.randint(6, 28))
        self.late_file = None
        if day > self.last_day_served or self.written_off:
            return
        if self.is_carrier or self.chance(0.25):
            steps.order(self, day)
        if self.tariff == "Minnesota" and self.today.month == 2:
            # Minnesota §6.6, Note 1: these wait for a federal rate.
            self.calls.append(scenes.access_record(self.account, day, direction="terminating"))
            self.federal = day
        if not self.is_carrier and self.chance(0.85):
            if self.today < LAST_CHARGES and self.chance(0.2):
                self.late_file = day
            else:
                self.load(day)

    def load(self, day):
        minutes = self.random.choice([250, 500, 750, 1000])
        self.note(f"{minutes} minutes of {day}")
        self.calls.append(scenes.call(self.account, day, minutes * 60))
        kept = Decimal("0.97" if self.has_discount else 1)  # DeltaCom §4.10
        charge = Charge(SERVICE, self.price_of(minutes, day), kept, is_taxed=True)
        self.talk[charge] = day, minutes
        self.add_charge(charge, None, day)

    def accounts_to_bill(self):
        is_final_due = self.is_closed and self.today - self.last_day_served <= days(15)
        return [self.account] if self.today.day == 1 or self.cancelled or is_final_due else []

    def accounts_to_bill_wrongly(self):
        return [self.account] if self.today == self.wrong_run_day else []

    def accounts_to_replay(self):
        return [self.account] if self.seed % 3 == 0 else []

    def billed(self, by_account):
        invoices, owed = by_account[self.account.pk], self.owed
        if self.deposit and self.is_closed and self.accounts_to_bill():
            self.note(f"the deposit of ${self.deposit} is applied")
            owed.money.append(Money(self.today, self.deposit))
            self.deposit = 0
            self.reached.add("deposit applied")
        for invoice in invoices:
            late = sum(x.amount for x in invoice.lines.all() if "late" in x.key)
            self.note(
                f"bill {invoice.sequence}.{invoice.version} ({invoice.kind}) "
                f"${invoice.new_charges}, late ${late}, past due ${invoice.past_due}"
            )
            if invoice.kind == "supplementary" and not invoice.version:
                self.supplements[self.today.month] += 1
                self.reached.add("supplementary invoice")
        if invoices:
            owed.bills[self.today] = invoices[0].sequence
            if invoices[0].version:
                owed.reissue_days.add(self.today)
            self.show_charges(invoices)
        # A cancelled supplementary invoice that would now be empty is not replaced.
        self.cancelled = set()
        has_late_lines = any(x.category == "late_fee" for i in invoices for x in i.lines.all())
        if not self.written_off and (has_late_lines or self.today.day == 1):
            owed.show_late_charges(self.today, invoices[-1].sequence if invoices else None)
        if self.today.day == 1:
            self.compare(invoices)
            self.write_off()

    def show_charges(self, invoices):
        """The invoices say only where each charge stands. The model says what it comes to."""
        latest = invoices[-1]
        if len(invoices) == 1 and not latest.version:
            self.plain_bills[latest.sequence] = latest
        for invoice in invoices:
            if invoice.version:
                # It may have taken on newer charges, so naming it would be ambiguous.
                self.plain_bills.pop(invoice.sequence, None)
        if self.federal and self.today > FEDERAL_RATE_ENTERED:
            self.owed.charges.append(
                Charge(SERVICE, 10_000 * FEDERAL_RATE, shown=self.today, bill=latest.sequence)
            )
            self.reached.update(["federal rate after closing"] if self.is_closed else [])
            self.federal = None
        for charge in self.owed.charges:
            if not charge.shown:
                self.show(charge, invoices)
        self.last_bill = max(self.last_bill, *(each.sequence for each in invoices))
        for charge in self.talk if latest.sequence == self.last_bill else ():
            for fall in charge.falls:
                fall[0] = min(fall[0], self.moment())

    def show(self, charge, invoices):
        if charge not in self.waiting:
            # A returned check's fee.
            for invoice in invoices:
                if any(charge.cause in x.description for x in invoice.lines.all()):
                    charge.shown, charge.bill = self.today, invoice.sequence
            return
        charge.shown = self.today
        key, day = self.waiting.pop(charge)
        if self.is_taxed:
            # As on the bill of its own month.
            its_own = self.account.invoices.filter(sequence=day.month, undoing=None)
            home = its_own.order_by("number").first()
            charge.tax = tax_on(home.date if home else self.today)
        for invoice in invoices:
            for line in invoice.lines.all():
                is_its_calls = line.key.startswith(f"calls:{day.replace(day=1)}")
                if line.key == key or (not key and is_its_calls):
                    charge.bill, self.keys[charge] = invoice.sequence, line.key

    def laws_at_stake(self):
        """Law 4 bears on every bill, and the others once their subjects have come up."""
        reached = self.reached
        return [
            *["law 2"] * bool(reached & {"credit", "rerated", "credit that names no charge"}),
            *["law 3"] * bool(reached & {"dispute", "reissued"}),
            "law 4",
            *["law 5"] * self.is_closed,
        ]

    def compare(self, invoices):
        owed, billed = self.owed, Counter()
        for category, amount in InvoiceLine.objects.filter(
            invoice__account=self.account
        ).values_list("category", "amount"):
            billed["late charges" if category == "late_fee" else "charges"] += amount
        unshown = [each for each in owed.charges if not each.shown]
        expected = {
            "charges": owed.charged(SERVICE, UNREGULATED) - self.goodwill,
            "late charges": owed.charged(LATE),
        }
        self.expect(
            not (unshown or (self.federal and self.today > FEDERAL_RATE_ENTERED)),
            self.laws_at_stake(),
            "A charge reached no bill",
        )
        if invoices and not self.written_off:
            billed["past due"] = invoices[-1].past_due
            expected["past due"] = owed.past_due(self.today, [SERVICE, LATE, UNREGULATED])
        for what, amount in expected.items():
            # Late charges that come back after a reissue may be the newer ones, not yet due.
            slack = owed.charged(LATE) * (what == "past due" and "reissued" in self.reached)
            # Those that a cancelled bill took back may be earned after all, at their first age.
            older = owed.revived * (what == "past due")
            is_right = -slack - self.margin() <= billed[what] - amount <= older + self.margin()
            words = f"{what}: ${billed[what]}, where the model has ${amount:.2f}"
            self.expect(is_right, self.laws_at_stake(), words)
        self.expect(max(self.supplements.values(), default=0) <= 1, ["law 5"], "Two supplements")
        if any(each.kind == LATE and each.shown == self.today for each in owed.charges):
            self.reached.add("late charge after closing" if self.is_closed else "late charge")
        self.reached.update(self.laws_at_stake())

    def write_off(self):
        """Of a closed account's whole balance, which the customer then pays after all."""
        if self.written_off and self.written_off[1] == self.today.month - 1:
            self.note("the written-off debt is paid")
            scenes.pay(self.account, self.written_off[0], str(self.today))
            self.reached.add("write-off recovered")
        if self.written_off:
            balance = scenes.balance(self.account)
            self.expect(balance == 0, ["law 4", "law 5"], f"${balance} after a write-off")
        elif (
            self.is_closed
            and not (self.cases or self.late_file or self.federal or self.is_debited)
            and self.today.month in (6, 7)
            and self.balance() > 1
            and self.chance(0.4)
        ):
            self.note("write-off")
            self.written_off = scenes.write_off(self.account, str(self.today)), self.today.month

    def check_daily_job(self):
        """It drafts a notice once $5 of service is ten days past due."""
        due = steps.collectable(self, [SERVICE], before=self.today - days(9))
        if self.account.notices.filter(status="draft").exists():
            is_right = due >= steps.LEAST_TO_COLLECT - self.margin() and not self.is_closed
            self.expect(is_right, [steps.CUT_OFF], f"A notice was drafted for ${due:.2f}")
            self.reached.add("notice drafted")
