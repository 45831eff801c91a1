"""What a customer rightly owes: a plain model of the laws and the tariffs' payment clauses.

It uses nothing of the product's, and rounds nothing.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

ZERO = Decimal(0)
# In the order that money which names no invoice is spent.
SERVICE, LATE, UNREGULATED, DISPUTED = "service", "late", "unregulated", "disputed"
LATE_SHARE = Decimal("0.015")
DAILY_FACTOR = Decimal("1.00059")


@dataclass(frozen=True)
class Clauses:
    """Days are counted from a bill's date; receipt is five days after it."""

    due_days: int
    late_method: str
    free_days: int
    returned_check: int
    dispute_days: int
    notice_days: int
    # How long a dispute may hold its amount, and how long a disputed bill is safe from a cut.
    hold_days: int = 9999
    safe_days: int = 0


CLAUSES = {
    # §2.8.2, §2.9.1, §2.10.1, §2.11.3
    "McLeodUSA": Clauses(30, "once", 35, 0, 90, 5, safe_days=45),
    # §2.10, §2.13.5, §4.2, §4.3
    "SNET": Clauses(30, "monthly", 30, 15, 65, 5),
    # §2.8.1(D), §2.8.2(C), (G), §2.15.4(A), §2.26
    "DeltaCom": Clauses(25, "once", 25, 20, 60, 5),
    # §2.6.2(A), (E) to (H), §2.6.3(A)
    "Minnesota": Clauses(30, "daily", 30, 50, 95, 10, hold_days=90),
    # §2.5.2(B), (E), (F), (I), §2.5.5(A)
    "US LEC": Clauses(5, "once", 28, 20, 50, 5),
}


@dataclass(eq=False)
class Charge:
    kind: str
    # Before its discount and its tax, as are all amounts about it.
    price: Decimal
    kept: Decimal = Decimal(1)
    is_taxed: bool = False
    tax: Decimal = ZERO
    # The day of the bill that first showed it, and that bill's place among the account's.
    shown: date | None = None
    bill: int | None = None
    # [moment, amount] of each credit, and of each fall in its price. A credit dates from the
    # complaint; a fall, from the bill that carried it.
    credits: list = field(default_factory=list)
    falls: list = field(default_factory=list)
    dispute: "Dispute | None" = None
    # For a late charge, the day or the bill that it is on; for a returned check's fee, the check.
    cause: object = None

    def left(self):
        """A fall that comes after a credit is the same overcharge, and is not given again."""
        room = [amount for _, amount in self.falls]
        left = self.price - sum(room)
        for moment, amount in sorted(self.credits, reverse=True):
            for index, (fell, _) in enumerate(self.falls):
                same = min(amount, room[index]) if fell > moment else ZERO
                amount, room[index] = amount - same, room[index] - same
            left -= amount
        return max(left, ZERO)

    def with_tax(self, amount):
        return amount * self.kept * (1 + self.tax)


@dataclass
class Dispute:
    # What is still withheld, or was until it was denied.
    amount: Decimal
    moment: int
    # The first day on which it is owed again, and on which it may be collected.
    end: date
    safe_until: date
    is_open: bool = True


@dataclass(eq=False)
class Money:
    """A payment, a credit that names no charge, or if negative a refund."""

    day: date
    amount: Decimal
    bill: int | None = None
    bounced: date | None = None


@dataclass(eq=False)
class Debt:
    kind: str
    amount: Decimal
    arises: date
    due: date
    # None until a bill has shown it.
    last_free_day: date | None
    bill: int | None = None
    # Until then it is paid as a disputed amount is.
    withheld_until: date = date.min
    # What its late charge is known by, even if its due date is moved.
    cause: date | None = None
    paid: list = field(default_factory=list)

    def unpaid(self, day=date.max):
        return self.amount - sum(amount for on, amount in self.paid if on <= day)


class Owed:
    def __init__(self, tariff):
        self.clauses, self.is_west_virginia = CLAUSES[tariff], tariff != "Minnesota"
        self.charges, self.money = [], []
        # By day, the first bill of each run; and the days on which that one was a replacement.
        self.bills, self.reissue_days = {}, set()
        # By bill, a due date that was moved to the day of its bank debit.
        self.due_dates = {}
        # (day, amount) of each late charge taken back, and what of those was on cancelled bills.
        self.taken_back, self.revived = [], ZERO

    def charged(self, *kinds):
        shown = (x for x in self.charges if x.shown and x.kind in kinds)
        return sum(each.with_tax(each.left()) for each in shown)

    def past_due(self, today, kinds, *, before=None, to_collect=False):
        debts = self._settle(self._debts(today, to_collect), to_collect and self.is_west_virginia)
        return sum(x.unpaid() for x in debts if x.kind in kinds and x.due < (before or today))

    def undisputed(self, today):
        debts = self._settle(self._debts(today, to_collect=True))
        return sum(each.unpaid() for each in debts if each.kind != DISPUTED)

    def _debts(self, today, to_collect=False):
        debts = []
        for charge in sorted((x for x in self.charges if x.shown), key=lambda x: x.shown):
            left, dispute = charge.left(), charge.dispute
            held = min(dispute.amount, left) if dispute else ZERO
            debts.append(self._debt(charge, left - held))
            if held:
                debts.append(debt := self._debt(charge, held))
                debt.withheld_until = dispute.end
                if today < dispute.end or (to_collect and today < dispute.safe_until):
                    debt.kind = DISPUTED
        return debts

    def _debt(self, charge, amount):
        due, free = (
            charge.shown + timedelta(each)
            for each in (self.clauses.due_days, self.clauses.free_days)
        )
        moved = self.due_dates.get(charge.bill, date.min)
        dates = charge.shown, max(due, moved), max(free, moved)
        return Debt(charge.kind, charge.with_tax(amount), *dates, charge.bill, cause=free)

    def _settle(self, debts, service_first=False):
        """Law 4. A payment that bounced was never made."""
        money = sorted((x for x in self.money if not x.bounced), key=lambda each: each.day)
        spare = {}
        for day in sorted({each.arises for each in debts} | {each.day for each in money}):
            self._spend(spare, debts, day, service_first)
            for each in (x for x in money if x.day == day):
                if each.amount > 0:
                    spare[each] = each.amount
                else:
                    debts += self._refund(each, spare)
                    debts.sort(key=lambda debt: debt.arises)
                self._spend(spare, debts, day, service_first)
        return debts

    def _refund(self, refund, spare):
        """What was refunded and turns out not to have been spare is due from the bounce.

        If nothing bounced, it is due with the next bill.
        """
        short = -refund.amount
        for each, amount in spare.items():
            spare[each], short = max(amount - short, ZERO), max(short - amount, ZERO)
        bounces = [x.bounced for x in self.money if x.bounced and x.day <= refund.day <= x.bounced]
        shown = next((x for x in self.bills if x >= min(bounces, default=refund.day)), None)
        due = min(bounces, default=shown + timedelta(self.clauses.due_days) if shown else date.max)
        free = shown and shown + timedelta(self.clauses.free_days)
        bill = self.bills.get(shown)
        last_free = free and max(free, self.due_dates.get(bill, date.min))
        # Payments name only first issues, and this one's did not show the refund.
        named = None if shown in self.reissue_days else bill
        return [Debt(SERVICE, short, refund.day, due, last_free, named, cause=free)]

    def _spend(self, spare, debts, day, service_first):
        def turn(debt, money):
            kind = DISPUTED if day < debt.withheld_until else debt.kind
            rank = (SERVICE, LATE, UNREGULATED, DISPUTED).index(kind)
            # 150 CSR 6-2.1.a: when service is at stake, only regulated charges go by name.
            is_named = money.bill and money.bill == debt.bill and not (service_first and rank > 1)
            # Of disputed amounts of one age, the one that is first found to be owed.
            among = debt.arises, debt.kind == DISPUTED, debt.withheld_until
            return not is_named, rank, among if kind == DISPUTED else ()

        for money in [each for each in spare if spare[each]]:
            for debt in sorted((x for x in debts if x.arises <= day), key=lambda x: turn(x, money)):
                if amount := min(spare[money], debt.unpaid()):
                    debt.paid.append((day, amount))
                    spare[money] -= amount

    def late_charges(self, today):
        """All that are earned by today, by the bill or the month that each is on."""
        method, debts, earned = self.clauses.late_method, self._debts(today), {}
        for debt in debts:
            # A withheld amount bears one late charge, and makes no later bill late.
            if method == "once" and debt.withheld_until > debt.last_free_day:
                debt.withheld_until = date.max
        for debt in self._settle(debts):
            free = debt.last_free_day
            if debt.kind in (LATE, DISPUTED) or not free or free >= today:
                continue
            if method == "once":
                found = {debt.cause: debt.unpaid(free) * LATE_SHARE}
            elif method == "monthly":
                firsts = (date(today.year, month, 1) for month in range(1, today.month + 1))
                found = {day: debt.unpaid(day) * LATE_SHARE for day in firsts if day > free}
            else:
                parts = [(on, x) for on, x in [*debt.paid, (today, debt.unpaid())] if on > free]
                grown = (x * (DAILY_FACTOR ** (on - free).days - 1) for on, x in parts)
                found = {debt.cause: sum(grown)}
            for cause, amount in found.items():
                earned[cause] = earned.get(cause, ZERO) + amount
        return earned

    def take_back_late_charges(self, today):
        """Returns those that are earned and not yet shown."""
        earned = self.late_charges(today)
        for charge in self.charges:
            if charge.kind == LATE:
                price = min(charge.price, earned.get(charge.cause, ZERO))
                self.taken_back.append((today, charge.price - price))
                charge.price = price
                earned[charge.cause] = earned.get(charge.cause, ZERO) - charge.price
        return {cause: amount for cause, amount in earned.items() if amount > 0}

    def show_late_charges(self, today, bill):
        # What is taken back frees money for other debts, which may lower theirs.
        self.take_back_late_charges(today)
        for cause, amount in self.take_back_late_charges(today).items():
            self.charges.append(Charge(LATE, amount, shown=today, bill=bill, cause=cause))
