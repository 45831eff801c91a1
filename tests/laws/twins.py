"""One set of facts, told to two accounts. Both must come to the same total.

The tidy twin is told each fact on its day, and is billed on time. The messy one is told them early
or late, in any order, between missed bill runs, reissues, late files and second thoughts.
"""

from collections import Counter, deque
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from accounts.models import Account
from billing.models import InvoiceLine, Payment
from billing.operations import credit_notes, payments
from billing.queries.invoices import calls_on
from common.errors import Refusal
from tariffs.models import StateRule
from tests.histories import scenes
from tests.laws import facts, office, second_thoughts
from tests.laws.slips import SLIPS
from tests.laws.world import BOOKS, TARIFFS, TAXED_ZIP, WRONG_RUNS, History, days, live_invoices

LAST_FACT, LAST_KEYING, JUDGED = date(2026, 4, 25), date(2026, 5, 31), date(2026, 7, 1)
FEDERAL_RATE_ENTERED = date(2026, 4, 20)
# McLeodUSA §2.10.1 reaches back 90 days. A fact this late, with one run missed, is inside that.
MCLEOD_LATEST = 25
MCLEOD_TOO_OLD = 125
SURCHARGED_ZIP = "25303"
SAME_TOTAL = ("law 1", "law 6")
CENT = Decimal("0.01")


@dataclass(eq=False)
class Twin:
    name: str
    serial: int
    account: Account
    # The day on which each fact is to be keyed, and what keying it returned.
    schedule: dict = field(default_factory=dict)
    results: dict = field(default_factory=dict)
    # What it had been charged, late charges apart, and had on deposit, after each run.
    shown: list = field(default_factory=list)
    charged: Decimal = Decimal(0)
    # Of that, for calls: late ones may take a shortfall's place, and are then first shown later.
    used: Decimal = Decimal(0)
    missed_a_run: bool = False

    def number(self, prefix):
        return number(prefix, self.serial)

    def totals(self):
        """Charges, taxes and late charges; and the customer's money, wherever it stands."""
        found = Counter(money=self.deposit())
        for line in InvoiceLine.objects.filter(invoice__account=self.account):
            what = "tax" if line.kind == "tax" else "charges"
            what = line.description if line.description in (office.PER_LINE, office.USF) else what
            found["late_fee" if line.category == "late_fee" else what] += line.amount
            found["plan fees"] |= "|each-" in line.key
        # Interest runs until the final bill, whenever that is.
        paid = self.account.payments.exclude(kind=Payment.Kind.INTEREST)
        found["money"] -= sum(each.effect for each in paid)
        return found

    def deposit(self):
        return sum(each.effect for each in self.account.deposit_entries.all())


def number(prefix, serial):
    return f"{prefix}{2_000_000 + serial}"


class Twins(History):
    first_day, last_day = date(2026, 1, 1), date(2026, 8, 1)
    days_until_void = 5

    @classmethod
    def prepare_world(cls):
        super().prepare_world()
        office.enter_surcharges(SURCHARGED_ZIP)
        scenes.tax(6, state="", zip_codes=[TAXED_ZIP, SURCHARGED_ZIP], also_taxes=[office.USF])
        scenes.price_list()
        office.file_deltacom_plan_fees()
        StateRule.objects.filter(key="deposit_interest_percent").update(text="2")

    @classmethod
    def in_world(cls, day, histories):
        if day == FEDERAL_RATE_ENTERED:
            for account in Account.objects.filter(tariff__state="MN")[:1]:
                scenes.federal_rate(account, "0.005", direction="terminating")
        if day == office.CORRECTED_ON:
            office.correct_mcleod(with_plan_fees=True)
        if day == office.CORRECTED_ON + days(3):
            office.rerate_corrections(day)

    def __init__(self, seed):
        super().__init__(seed)
        random = self.random
        self.terms = random.choice(facts.PLANS[self.tariff])
        self.start = self.first_day + days(random.choice([0, 0, 9, 20]))
        self.is_cancelled_order = self.chance(0.08)
        if self.is_cancelled_order:
            self.start = date(2026, 3, 10)
        elif self.terms.term_months and self.chance(0.35):
            # So that a contract year ends among the facts.
            self.start = date(2025, 3, 1) + days(random.randrange(75))
        self.billing_start = None
        if not self.is_cancelled_order and self.chance(0.2 if self.start.year > 2025 else 0.6):
            self.start = min(self.start, date(2025, 9, 1) + days(random.randrange(60)))
            self.billing_start = self.first_day + days(random.choice([0, 0, 14]))
        self.keyed_start, self.start_corrected_on = self.start, self.first_day
        if not (self.billing_start or self.is_cancelled_order) and self.chance(0.2):
            self.keyed_start += days(random.choice([-25, -6, 3, 11]))
            self.start_corrected_on = self.day_between(date(2026, 1, 5), date(2026, 2, 14))
        self.move, self.later_tariff = None, self.tariff
        self.closing, self.last_fact_day = None, LAST_FACT
        if self.is_cancelled_order or self.chance(0.45):
            last = date(2026, 2, 5) + days(random.randrange(25 if self.is_cancelled_order else 80))
            self.closing, self.last_fact_day = facts.closing_fact(last), last
        self.taken_days, self.facts = {self.start}, []
        for draw in () if self.is_cancelled_order else facts.DRAWS:
            self.facts += draw(self)
        self.facts += filter(None, [self.closing])
        # A punctual history keys only its payments late, so that late charges can be compared.
        self.is_punctual = self.chance(0.25)
        self.cancel_days = [self.day_between(date(2026, 2, 1), LAST_KEYING) for _ in range(2)]
        # What each cancelled bill charged, and how many replacements charged something else.
        self.cancelled, self.regrouped = {}, 0
        self.wavering, self.wavers_from = None, date.max
        self.waver_day = self.day_between(date(2026, 1, 10), self.last_fact_day - days(1))
        self.waver_day = max(self.waver_day, self.start_corrected_on + days(1))
        self.wrong_run_day = random.choice([*WRONG_RUNS, *[date.min] * 7])
        self.credit, self.has_deposit = None, any(each.kind == "deposit" for each in self.facts)

    def tariff_on(self, day):
        return self.later_tariff if self.move and day >= self.move.day else self.tariff

    def day_between(self, first, last):
        return first + days(self.random.randint(0, (last - first).days))

    def some_day(self):
        """Of service. The edges of cycles are likelier than the rest."""
        first = max(self.start, self.billing_start or self.first_day)
        day = self.day_between(first, self.last_fact_day)
        return max(day.replace(day=1), first) if self.chance(0.2) else day

    def free_day(self):
        """One with no other change of terms: of two on one day, the later entry would win."""
        if (day := self.some_day()) in self.taken_days:
            return None
        self.taken_days.add(day)
        return day

    def changes_through(self, day):
        return [each for each in self.facts if each.terms and each.day <= day]

    def account_rows(self):
        terms = self.terms
        columns = {
            "cycle_day": self.random.choice([1, 1, 15, 31]),
            "zip": self.random.choice(["25301", TAXED_ZIP, SURCHARGED_ZIP]),
            "term_months": terms.term_months,
            "commitment": terms.commitment or "",
            "association": "yes" if terms.association else "",
            "long_distance_only": "yes" if terms.long_distance_only else "",
        }
        if self.billing_start:
            columns |= self.brought_columns()
        self.note(f"{facts.words_of(terms)} from {self.start}, {columns}")
        has_line = self.chance(0.5)
        rows = [
            self.account_row("T", terms.plan, self.start, **columns),
            self.account_row("M", terms.plan, self.keyed_start, **columns),
        ]
        for serial, row in enumerate(() if self.is_carrier else rows, start=2 * self.seed):
            row["toll_free_numbers"] = number("800", serial)
            row["numbers"] = number("681", serial) if has_line else ""
        return rows

    def brought_columns(self):
        self.reached.add("moved in")
        columns = {"billing_start": str(self.billing_start)}
        if self.terms.term_months and not self.is_carrier:
            columns["commitment_used"] = self.random.choice([0, 150, 900])
        if self.tariff in facts.TAKE_DEPOSITS and self.chance(0.6):
            self.has_deposit = True
            columns |= {"deposit": self.random.randint(30, 400), "deposit_date": "2025-12-10"}
        return columns

    def open(self, accounts):
        self.tidy = Twin("tidy", 2 * self.seed, accounts[0])
        self.messy = Twin("messy", 2 * self.seed + 1, accounts[1])
        self.tidy.schedule = {each: each.day for each in self.facts}
        self.messy.schedule = {each: self.messy_day(each) for each in self.facts}
        if self.closing and self.chance(0.5):
            aside = second_thoughts.set_aside(self)
            self.messy.schedule = {aside: self.first_day + days(2)} | self.messy.schedule
            self.reached.add("set aside")
        self.slips = dict.fromkeys((slip(self, self.messy) for slip in SLIPS), self.first_day)
        is_early = self.start == self.first_day and not (self.is_punctual or self.move)
        if self.tariff == "McLeodUSA" and is_early and self.chance(0.5):
            # Never told to the tidy twin: it is too late to charge for them.
            old = facts.calls_fact(self, self.start + days(self.random.randrange(20)))
            self.messy.schedule[old] = old.day + days(MCLEOD_TOO_OLD)
            self.reached.add("calls beyond reach")

    def messy_day(self, fact):
        if self.is_punctual and fact.kind != "payment":
            return fact.day
        latest = MCLEOD_LATEST if "McLeodUSA" in (self.tariff, self.later_tariff) else 90
        delay = self.random.randint(-40 if fact.is_foreseeable else 0, latest)
        return min(max(fact.day + days(delay), self.first_day + days(3)), LAST_KEYING)

    def is_past_closing(self, twin, day):
        return self.closing in twin.results and day > self.closing.day

    def is_in_doubt(self, twin, day):
        return twin is self.messy and day + days(1) >= self.wavers_from

    def must_wait(self, twin, fact):
        """Nothing is built on a start or a change that is in doubt. Calls come all the same."""
        is_early = fact.day <= max(self.start, self.keyed_start)
        if twin is self.messy and is_early and self.today < self.start_corrected_on:
            return True
        return fact.kind != "calls" and self.is_in_doubt(twin, fact.day)

    def may_key(self, twin, fact):
        return all(each in twin.results for each in fact.after)

    def key(self, twin, fact, how=""):
        if twin is self.messy:
            self.note(f"{fact} {how}")
            if any(each.day > fact.day for each in twin.results):
                self.reached.add("keyed out of order")
            if self.today - fact.day > days(31):
                self.reached.add("late file" if fact.kind == "calls" else "keyed into billed days")
            if office.is_closed(fact.day, on=self.today):
                self.reached.add("dated into a closed month")
        twin.results[fact] = fact.key(twin)
        return twin.results[fact]

    def act(self):
        self.slip()
        self.waver()
        for twin in (self.tidy, self.messy):
            for fact, day in twin.schedule.items():
                is_due = day <= self.today and fact not in twin.results
                if is_due and not self.must_wait(twin, fact) and self.may_key(twin, fact):
                    self.key(twin, fact)
        if self.today in self.cancel_days:
            self.cancel_an_invoice()
        if self.today == JUDGED + days(1):
            self.credit_any_line()

    def slip(self):
        for slip in self.slips:
            while self.slips[slip] <= self.today:
                self.slips[slip] = next(slip, date.max)

    def waver(self):
        if self.today == self.waver_day:
            day = max(self.today, self.start) + days(self.random.randint(2, 35))
            while day in self.taken_days:
                day += days(1)
            # Each tariff tries each kind first in turn.
            kinds = deque(second_thoughts.WAVERINGS)
            kinds.rotate(-(self.seed // len(TARIFFS)))
            for kind in kinds:
                self.wavering = kind(self, self.messy, day)
                if next(self.wavering, "does not apply") is None:
                    self.wavers_from = day
                    last = min(day - days(1), self.today + days(MCLEOD_LATEST))
                    self.undo_day = self.day_between(self.today + days(1), last)
                    if day + days(MCLEOD_LATEST) <= LAST_KEYING and self.chance(0.4):
                        self.undo_day = day + days(self.random.randint(8, MCLEOD_LATEST))
                        self.reached.add("undone after its day")
                    break
        elif self.wavers_from < date.max and self.today == self.undo_day:
            next(self.wavering, None)
            self.wavers_from = date.max

    def cancel_an_invoice(self):
        invoices = live_invoices(self.messy.account)
        invoices = [each for each in invoices if self.today - each.date <= days(90)]
        # Not while the run with the wrong date stands.
        if invoices and max(each.date for each in invoices) <= self.today:
            invoice = self.random.choice(invoices[-4:])
            self.note(f"cancel bill {invoice.sequence} ({invoice.period})")
            credit_notes.cancel_invoice(invoice=invoice, reason="Wrong address", day=self.today)
            self.cancelled[invoice.sequence] = self.charges_on(invoice)
            self.messy.charged -= self.cancelled[invoice.sequence]
            self.messy.used -= self.calls_billed_on(invoice)
            self.reached.add("reissued")

    def charges_on(self, invoice):
        return sum(x.amount for x in invoice.lines.all() if x.category != "late_fee")

    def calls_billed_on(self, invoice):
        return sum(x.amount for x in invoice.lines.all() if x.key.startswith("calls:"))

    def accounts_to_bill(self):
        messy, is_mid_month = self.messy, self.today.day > 1
        if is_mid_month and self.today > LAST_KEYING:
            return []
        may_miss = not (self.is_punctual or messy.missed_a_run or self.today > LAST_KEYING)
        messy.missed_a_run = may_miss and self.chance(0.3)
        return [self.tidy.account, *([] if messy.missed_a_run else [messy.account])]

    def accounts_to_bill_wrongly(self):
        return [self.messy.account] if self.today == self.wrong_run_day else []

    def accounts_to_replay(self):
        return [self.messy.account]

    def billed(self, invoices):
        for twin in (self.tidy, self.messy):
            for invoice in invoices[twin.account.pk]:
                twin.charged += self.charges_on(invoice)
                twin.used += self.calls_billed_on(invoice)
                if twin is self.messy:
                    self.note(
                        f"bill {invoice.sequence}.{invoice.version} ({invoice.kind}, "
                        f"{invoice.period}) ${invoice.new_charges}"
                    )
                    self.check_call_detail(invoice)
                    if invoice.version and invoice.sequence in self.cancelled:
                        was = self.cancelled[invoice.sequence]
                        self.regrouped += was != self.charges_on(invoice)
            twin.shown.append((twin.charged, twin.used, self.has_deposit and twin.deposit()))
        if self.today == JUDGED:
            self.compare_totals()
        elif self.today == self.last_day and self.credit:
            self.check_credit()

    def check_call_detail(self, invoice):
        lines = [x for x in invoice.lines.all() if "usage" in x.figures]
        if lines:
            invoice.account = self.messy.account
            listed = sum(
                each.cents if each.answered_at.date() < invoice.start_date else each.current_cents
                for each in calls_on(invoice)
            )
            billed = sum(x.amount for x in lines if not x.description.startswith("Correction"))
            self.expect(listed == 100 * billed, [BOOKS], f"${billed} billed, {listed}¢ listed")

    def compare_totals(self):
        tidy, messy = self.tidy.totals(), self.messy.totals()
        assert self.messy.schedule.keys() <= self.messy.results.keys()
        is_same = all(tidy[each] == messy[each] for each in ("charges", "money", office.PER_LINE))
        # Tax is rounded on each bill, and the twins' bills are cut differently.
        is_same &= abs(tidy["tax"] - messy["tax"]) <= 3 * CENT
        # Each line of USF is rounded down, and no later bill may catch that up (47 CFR 54.712).
        if usf_gap := abs(tidy[office.USF] - messy[office.USF]):
            is_same &= usf_gap <= len(live_invoices(self.messy.account)) * CENT
        # A late charge cannot run before an amount was first shown.
        if self.tidy.shown == self.messy.shown:
            # Each invoice's is rounded, and a replacement may take charges from the next bill.
            is_same &= abs(tidy["late_fee"] - messy["late_fee"]) <= self.regrouped * CENT
            self.reached.update(["late charges compared"] if tidy["late_fee"] else [])
        if not is_same:
            self.expect(False, SAME_TOTAL, f"tidy {dict(tidy)}, messy {dict(messy)}")
            self.log += self.differences()
        if self.is_cancelled_order:
            self.reached.add("order cancelled")
            self.expect(not tidy["charges"], ["law 6"], f"A cancelled order owes {dict(tidy)}")
        self.reached.update(each.kind for each in self.facts)
        self.reached.update(x for x in (office.PER_LINE, office.USF, "plan fees") if tidy[x])
        if self.messy.account.rate_corrections.filter(calls_changed__gt=0).exists():
            self.reached.add("filing corrected")
        if self.has_deposit and not self.messy.deposit():
            self.reached.add("deposit applied")
        self.gap = tidy["charges"] - messy["charges"]

    def differences(self):
        sums = Counter()
        for sign, twin in ((-1, self.tidy), (1, self.messy)):
            for line in InvoiceLine.objects.filter(invoice__account=twin.account):
                sums[line.key.partition("|")[0] or line.kind] += sign * line.amount
        return [f"    messy has {amount:+} under {key}" for key, amount in sums.items() if amount]

    def credit_any_line(self):
        """Last of all, part of any line at all is credited, and may then be reissued."""
        invoices = live_invoices(self.messy.account)[-3:]
        lines = InvoiceLine.objects.filter(invoice__in=invoices, amount__gte=1)
        if not (lines := list(lines.exclude(kind="tax").exclude(category="late_fee"))):
            return
        line = self.random.choice(lines)
        amount = self.random.choice([Decimal("0.10"), round(line.amount / 2, 2), line.amount])
        self.note(f"credit ${amount} of {line}")
        same = {"invoice": line.invoice, "reason": "Error", "day": self.today}
        try:
            note = credit_notes.credit_lines(amounts={line.pk: amount}, **same)
        except Refusal as refusal:
            # A later bill has given some of it back.
            self.expect("left to credit" in str(refusal), ["law 2"], str(refusal))
            return
        self.credit = -sum(x.amount for x in note.lines.all() if x.kind != "tax")
        self.expect(self.credit <= amount, ["law 2"], f"${self.credit} was given for ${amount}")
        if scenes.balance(self.messy.account) <= -1:
            payments.refund(account=self.messy.account, amount=Decimal("0.50"), day=self.today)
        if self.chance(0.4) and self.today - line.invoice.date <= days(90):
            self.note("and cancel that bill")
            credit_notes.cancel_invoice(**same)

    def check_credit(self):
        gap = self.tidy.totals()["charges"] - self.messy.totals()["charges"] - self.gap
        # DeltaCom §2.12: credited usage stops setting the commitment.
        may_lower_more = "DeltaCom" in (self.tariff, self.later_tariff) and gap > self.credit
        words = f"A credit of ${self.credit} lowered the total by ${gap}"
        self.expect(gap == self.credit or may_lower_more, ["law 2"], words)
        self.reached.add("any line credited")
