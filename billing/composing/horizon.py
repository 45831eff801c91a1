"""What stands for an account's older bills and payments, so that they need not be read."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from billing.models import Invoice, Payment
from billing.rules.settlement import Debt, Money
from common.db.rows import from_values


class OldDebt(NamedTuple):
    # It has the fields of INVOICE, and no run, since its mail is not held. Others are deferred.
    invoice: Invoice
    due_date: date
    parts: dict[str, Decimal]
    withheld_until: date


class Outcome(NamedTuple):
    """Of a bill, or of an earlier system's open item."""

    billed_date: date
    due_date: date
    is_late: bool
    is_open_item: bool


INVOICE = ("id", "number", "sequence", "kind", "reference", "is_late_charged", "date", "due_date")


@dataclass(frozen=True)
class Horizon:
    # The date of the first bill that is read. Nothing dated before it is.
    day: date
    # The first day of that bill's period, and the first day after it. A later bill may change the
    # days from `open_from` without the older bills, since none of them has a line for those.
    start: date
    open_from: date
    first_number: int
    balance: Decimal
    # The new charges of the last bill that is not read.
    last_charges: Decimal
    # The date of the last payment that is not read.
    last_paid: date
    debts: list[OldDebt]
    spare: list[Money]
    # Of the older debts, the numbers of those whose own late charge may still change.
    running: frozenset[int]
    # The keys of the one-time charges that are done with.
    once: frozenset[str]
    # The facts that the older credit notes make.
    notes: list[tuple[date, int]]
    # Of the older bills from that day on. They are kept only once there has been a deposit.
    outcomes: list[Outcome]
    outcomes_from: date

    def fresh_debts(self) -> list[Debt]:
        return [
            Debt(invoice, due_date, dict(parts), withheld_until=until, versions=[invoice])
            for invoice, due_date, parts, until in self.debts
        ]

    def fresh_money(self) -> list[Money]:
        return [Money(each.source, each.amount, each.day, each.only_from) for each in self.spare]

    def has_settled_late_charge(self, subject: str) -> bool:
        """`subject` is an invoice's number, or the day of a monthly check."""
        if not subject.isdigit():
            return subject < str(self.day)
        is_kept = Invoice.is_later(int(subject), self.first_number - 1)
        return not (is_kept or int(subject) in self.running)

    def stored(self) -> dict[str, Any]:
        return vars(self) | {
            "debts": [
                [[getattr(invoice, name) for name in INVOICE], *rest]
                for invoice, *rest in self.debts
            ],
            "spare": [[x.amount, x.day, x.only_from, _naming(x.source)] for x in self.spare],
            "running": sorted(self.running),
            "once": sorted(self.once),
        }

    @classmethod
    def read(cls, stored: dict[str, Any]) -> "Horizon":
        day = date.fromisoformat
        invoices = {values[0]: _invoice(values) for values, *_ in stored["debts"]}
        return cls(
            day=day(stored["day"]),
            start=day(stored["start"]),
            open_from=day(stored["open_from"]),
            first_number=stored["first_number"],
            balance=Decimal(stored["balance"]),
            last_charges=Decimal(stored["last_charges"]),
            last_paid=day(stored["last_paid"]),
            debts=[
                OldDebt(
                    invoices[pk], day(due), {k: Decimal(v) for k, v in parts.items()}, day(until)
                )
                for (pk, *_), due, parts, until in stored["debts"]
            ],
            spare=[
                Money(Payment(**naming), Decimal(amount), day(on), day(only_from))
                for amount, on, only_from, naming in stored["spare"]
            ],
            running=frozenset(stored["running"]),
            once=frozenset(stored["once"]),
            notes=[(day(on), pk) for on, pk in stored["notes"]],
            outcomes=[Outcome(day(on), day(due), *rest) for on, due, *rest in stored["outcomes"]],
            outcomes_from=day(stored["outcomes_from"]),
        )


def _invoice(values: list[Any]) -> Invoice:
    dates = map(date.fromisoformat, values[-2:])
    return from_values(Invoice, (*INVOICE, "run_id"), [*values[:-2], *dates, None])


def _naming(source: Payment | Invoice) -> dict[str, Any]:
    """What lets spare money name an invoice."""
    if isinstance(source, Invoice):
        return {}
    return {name: getattr(source, name) for name in ("kind", "invoice_id", "reference")}
