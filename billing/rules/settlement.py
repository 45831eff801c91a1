"""Which payment paid which invoice. It is worked out afresh, so a back-dated entry just fits."""

import re
from collections import deque
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from billing.models import Category, Invoice, Payment
from common.money import ZERO, total

DISPUTED = "disputed"
SERVICE: tuple[str, ...] = (Category.TELECOM, Category.LOCAL_TAX)
REGULATED: tuple[str, ...] = (*SERVICE, Category.LATE_FEE)
UNDISPUTED: tuple[str, ...] = (*REGULATED, Category.UNREGULATED)
# The order in which money that names no invoice is spent.
ROUNDS = (SERVICE, (Category.LATE_FEE,), (Category.UNREGULATED,), (DISPUTED,))
# As bills print it, or after the word. A check's number is none, nor is part of a date or amount.
INVOICE_NUMBER = re.compile(
    r"(?:check|chk|ck)\W*(?:no\W*)?\d+|inv(?:oice)?s?\W*(?:no\W*)?(\d{1,12})\b|(?<![\w.-])(\d{6,12})\b",
    re.IGNORECASE,
)


def invoices_named(text: str) -> set[int]:
    return {int(each) for found in INVOICE_NUMBER.findall(text) for each in found if each}


def names_open_item(text: str, reference: str) -> bool:
    """Whether the text has that reference as a whole word, and not as a check's number."""
    text = re.sub(r"(?i)\b(?:check|chk|ck)\W*(?:no\W*)?\d+", "", text)
    return bool(re.search(rf"(?i)(?<![\w-]){re.escape(reference)}(?![\w-])", text))


@dataclass(eq=False)
class Debt:
    """What is left of an invoice's charges, by Category and DISPUTED."""

    invoice: Invoice
    due_date: date
    parts: dict[str, Decimal]
    # By category, what is in dispute.
    held: dict[str, Decimal] = field(default_factory=dict)
    paid_by: list[tuple[Payment | Invoice, Decimal]] = field(default_factory=list)
    # The invoice that first showed these charges, if that one was cancelled since.
    first_invoice: Invoice | None = None
    # It was in dispute until this day, and so was paid last.
    withheld_until: date = date.min
    reductions: list[tuple[date, str, Decimal]] = field(default_factory=list)
    # Every issue of the invoice. A payment may name any of them.
    versions: list[Invoice] = field(default_factory=list)

    @property
    def shown_on(self) -> Invoice:
        return self.first_invoice or self.invoice

    @property
    def has_due_date(self) -> bool:
        return self.due_date < date.max

    @property
    def unpaid(self) -> Decimal:
        return total(self.parts.values())

    @property
    def paid_by_each(self) -> list[tuple[Payment | Invoice, Decimal]]:
        """One payment may reach an invoice in parts, the disputed part last."""
        sources = {id(source): source for source, _ in self.paid_by}.values()
        return [(each, total(a for s, a in self.paid_by if s is each)) for each in sources]

    def unpaid_of(self, parts: Iterable[str]) -> Decimal:
        return total(self.parts.get(part, ZERO) for part in parts)

    def unpaid_on(self, day: date, parts: Iterable[str]) -> Decimal:
        """At the end of a day that has been played."""
        parts = list(parts)
        since = (amount for on, part, amount in self.reductions if on > day and part in parts)
        return self.unpaid_of(parts) + total(since)

    def reduce(self, amount: Decimal, parts: Iterable[str], day: date = date.min) -> Decimal:
        """Returns how much of `amount` was used."""
        left = amount
        for part in parts:
            taken = min(left, self.parts.get(part, ZERO))
            if taken > 0:
                self.parts[part] -= taken
                self.reductions.append((day, part, taken))
                left -= taken
        return amount - left


@dataclass
class Money:
    """A payment, or a credit that names no charge."""

    source: Payment | Invoice
    amount: Decimal
    day: date
    # It pays nothing that was shown before this day.
    only_from: date = date.min

    def names(self, debt: Debt) -> bool:
        source = self.source
        if not isinstance(source, Payment) or source.kind != Payment.Kind.PAYMENT:
            return False
        invoices = debt.invoice, debt.shown_on, *debt.versions
        if source.invoice_id:
            return any(each.pk == source.invoice_id for each in invoices)
        if debt.invoice.is_open_item:
            return names_open_item(source.reference, debt.invoice.reference)
        numbers = invoices_named(source.reference)
        return any(each.number in numbers for each in invoices)


class RefundTerms(NamedTuple):
    """For refunded money that turns out not to have been spare."""

    due_date: date
    first_invoice: Invoice | None


def _turn(debt: Debt) -> tuple[date, bool, date]:
    """Of disputed amounts of one age, those since found to be owed are paid first."""
    return debt.shown_on.date, debt.withheld_until == date.min, debt.withheld_until


class Settlement:
    """Plays an account's bills and payments forward, a day at a time.

    Money goes to the invoice that it names; then to regulated service, oldest first; then to late
    charges, unregulated charges and disputed ones. With `telecom_first`, a named invoice's
    unregulated and disputed charges wait their turn too.
    """

    def __init__(
        self,
        debts: list[Debt],
        payments: Iterable[Payment],
        *,
        telecom_first: bool,
        credits: Iterable[Money] = (),
        refunds: Mapping[int, RefundTerms] | None = None,
    ) -> None:
        self._named_parts = REGULATED if telecom_first else (*UNDISPUTED, DISPUTED)
        self._refund_terms = refunds or {}
        events: list[tuple[date, int, Debt | Payment | Money]] = [
            *((debt.shown_on.date, -1, debt) for debt in debts),
            *((money.day, 0, money) for money in credits),
            *((payment.date, payment.pk, payment) for payment in payments),
        ]
        self._events = deque(sorted(events, key=lambda event: event[:2]))
        self._spare: list[Money] = []
        self._open: list[Debt] = []
        # Every debt so far. A reissued or disputed invoice may have several.
        self.items: list[Debt] = []
        # Refunded money that turned out not to be spare.
        self.refunded: list[Debt] = []

    @property
    def debts(self) -> list[Debt]:
        """One for each invoice, due when its oldest unpaid part is."""
        merged: dict[int, Debt] = {}
        for item in sorted(self.items, key=lambda item: (not item.unpaid, item.due_date)):
            debt = merged.setdefault(id(item.invoice), Debt(item.invoice, item.due_date, {}))
            debt.paid_by += item.paid_by
            for own, given in ((debt.parts, item.parts), (debt.held, item.held)):
                for part, amount in given.items():
                    own[part] = own.get(part, ZERO) + amount
        return [merged[each] for each in dict.fromkeys(id(item.invoice) for item in self.items)]

    @property
    def overdrawn(self) -> Decimal:
        return total(debt.unpaid for debt in self.refunded)

    @property
    def spare(self) -> list[Money]:
        return self._spare

    @property
    def credit(self) -> Decimal:
        return total(money.amount for money in self._spare)

    @property
    def balance(self) -> Decimal:
        return total(debt.unpaid for debt in self._open) - self.credit

    def past_due(self, day: date, parts: Iterable[str] = UNDISPUTED) -> Decimal:
        return total(debt.unpaid_of(parts) for debt in self._open if debt.due_date < day)

    def through(self, day: date) -> "Settlement":
        while self._events and self._events[0][0] <= day:
            today, _, event = self._events.popleft()
            if isinstance(event, Debt):
                self._add_debt(event)
            elif isinstance(event, Money):
                self._spare.append(event)
            elif event.effect > 0:
                self._pay_out(event)
            else:
                self._spare.append(Money(event, event.amount, today))
            # All of a day's bills stand before spare money is spent on any.
            if not (self._events and self._events[0][:2] == (today, -1)):
                self._spend(today)
        return self

    def _add_debt(self, debt: Debt) -> None:
        if credit := -total(amount for amount in debt.parts.values() if amount < 0):
            self._spare.append(Money(debt.invoice, credit, debt.shown_on.date))
        debt.parts = {part: amount for part, amount in debt.parts.items() if amount > 0}
        debt.parts[DISPUTED] = total(
            debt.reduce(amount, [part]) for part, amount in debt.held.items()
        )
        self.items.append(debt)
        if debt.unpaid:
            self._open.append(debt)

    def _pay_out(self, payment: Payment) -> None:
        left = payment.amount
        for money in self._spare:
            taken = min(left, money.amount)
            money.amount, left = money.amount - taken, left - taken
        if left:
            due, shown = self._refund_terms.get(payment.pk, (date.max, None))
            debt = Debt(Invoice(date=payment.date), due, {Category.TELECOM: left})
            debt.first_invoice = shown
            self.refunded.append(debt)
            self._open.append(debt)

    def _spend(self, today: date) -> None:
        if not self._spare:
            return
        for money in self._spare if self._open else ():
            debts = [debt for debt in self._open if debt.shown_on.date >= money.only_from]
            named = [debt for debt in debts if money.names(debt)]
            for group, allowed in ((named, self._named_parts), (debts, (*UNDISPUTED, DISPUTED))):
                for parts in ROUNDS:
                    if parts[0] in allowed and money.amount:
                        for debt in sorted(group, key=_turn) if DISPUTED in parts else group:
                            self._pay(debt, money, parts, today)
        self._spare = [money for money in self._spare if money.amount]
        self._open = [debt for debt in self._open if debt.unpaid]

    def _pay(self, debt: Debt, money: Money, parts: tuple[str, ...], today: date) -> None:
        if today < debt.withheld_until:
            parts = UNDISPUTED if DISPUTED in parts else ()
        if used := debt.reduce(money.amount, parts, today):
            debt.paid_by.append((money.source, used))
            money.amount -= used
