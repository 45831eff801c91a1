"""Which payment paid which invoice. It is worked out afresh, so a back-dated entry just fits."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from billing.models import Category, Invoice, Payment
from common.money import ZERO, total

DISPUTED = "disputed"
REGULATED: tuple[str, ...] = (Category.TELECOM, Category.LOCAL_TAX, Category.LATE_FEE)


@dataclass(eq=False)
class Debt:
    """What is left of one invoice, by Category and DISPUTED."""

    invoice: Invoice
    due_date: date
    parts: dict[str, Decimal]
    # By category, what is in dispute.
    held: dict[str, Decimal] = field(default_factory=dict)
    paid_by: list[tuple[Payment | Invoice, Decimal]] = field(default_factory=list)

    @property
    def unpaid(self) -> Decimal:
        return total(self.parts.values())

    @property
    def paid_by_each(self) -> list[tuple[Payment | Invoice, Decimal]]:
        """One payment may reach an invoice in parts, the disputed part last."""
        sources = dict.fromkeys(source for source, _ in self.paid_by)
        return [(each, total(a for s, a in self.paid_by if s == each)) for each in sources]

    def unpaid_of(self, parts: Iterable[str]) -> Decimal:
        return total(self.parts.get(part, ZERO) for part in parts)

    def reduce(self, amount: Decimal, parts: Iterable[str]) -> Decimal:
        """Returns how much of `amount` was used."""
        left = amount
        for part in parts:
            taken = min(left, self.parts.get(part, ZERO))
            if taken > 0:
                self.parts[part] -= taken
                left -= taken
        return amount - left


@dataclass
class _Money:
    source: Payment | Invoice
    amount: Decimal


class Settlement:
    """Plays an account's bills and payments forward, a day at a time.

    Money goes to the invoice that it names, then to the oldest. Disputed amounts are paid last;
    so are unregulated ones, where the state puts telecom charges first.
    """

    def __init__(
        self, debts: list[Debt], payments: Iterable[Payment], *, telecom_first: bool
    ) -> None:
        self._rounds = [REGULATED, (Category.UNREGULATED,), (DISPUTED,)]
        if not telecom_first:
            self._rounds[:2] = [(*REGULATED, Category.UNREGULATED)]
        events: list[tuple[date, int, Debt | Payment]] = [(d.invoice.date, 0, d) for d in debts]
        events += [(payment.date, payment.pk, payment) for payment in payments]
        self._events = deque(event for *_, event in sorted(events, key=lambda event: event[:2]))
        self._spare: deque[_Money] = deque()
        self._open: list[Debt] = []
        self.debts: list[Debt] = []
        # Refunded money that turned out not to be spare.
        self.overdrawn = ZERO

    @property
    def credit(self) -> Decimal:
        return total(money.amount for money in self._spare)

    @property
    def balance(self) -> Decimal:
        return total(debt.unpaid for debt in self._open) + self.overdrawn - self.credit

    def past_due(
        self, day: date, parts: Iterable[str] = (*REGULATED, Category.UNREGULATED)
    ) -> Decimal:
        return total(debt.unpaid_of(parts) for debt in self._open if debt.due_date < day)

    def through(self, day: date) -> "Settlement":
        while self._events:
            event = self._events[0]
            if (event.invoice.date if isinstance(event, Debt) else event.date) > day:
                break
            self._events.popleft()
            if isinstance(event, Debt):
                self._add_debt(event)
            elif event.effect > 0:
                self.overdrawn += event.amount
            else:
                self._spare.append(_Money(event, event.amount))
            self._spend()
        return self

    def _add_debt(self, debt: Debt) -> None:
        credit = -total(amount for amount in debt.parts.values() if amount < 0)
        debt.parts = {part: amount for part, amount in debt.parts.items() if amount > 0}
        credit -= debt.reduce(credit, [part for parts in self._rounds for part in parts])
        if credit:
            self._spare.append(_Money(debt.invoice, credit))
        debt.parts[DISPUTED] = total(
            debt.reduce(amount, [part]) for part, amount in debt.held.items()
        )
        self.debts.append(debt)
        self._open.append(debt)

    def _spend(self) -> None:
        while self._spare:
            money = self._spare[0]
            repaid = min(self.overdrawn, money.amount)
            self.overdrawn -= repaid
            money.amount -= repaid
            named = money.source.invoice_id if isinstance(money.source, Payment) else None
            debts = sorted(self._open, key=lambda debt: named is None or debt.invoice.pk != named)
            for parts in self._rounds:
                for debt in debts:
                    if used := debt.reduce(money.amount, parts):
                        debt.paid_by.append((money.source, used))
                        money.amount -= used
            if money.amount:
                break
            self._spare.popleft()
        self._open = [debt for debt in self._open if debt.unpaid]
