"""All that is known of one account, in memory. Composing a bill from it takes no queries."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from accounts.models import Account, Contract
from accounts.queries import nearest_contract
from billing.models import Hold, Invoice, InvoiceLine, Payment, TaxRate
from billing.rules.settlement import Debt, Settlement
from common.db.related import related
from common.models import Company
from common.money import ZERO
from common.periods import Period
from rating.models import PriceBasis
from tariffs.filed.filing import Filings, Offer
from tariffs.models import FederalRate, Office, Tariff


class Usage(NamedTuple):
    day: date
    batch: int
    basis: PriceBasis
    calls: int
    seconds: int
    billed_seconds: int
    cents: int
    surcharge_cents: int
    is_correction: bool


class TierPrice(NamedTuple):
    """What one day's calls of one kind, less surcharges, come to at each volume tier."""

    day: date
    batch: int
    plan_id: int
    call_type: str
    cents_by_tier: dict[Decimal, int]


@dataclass(eq=False)
class Bill:
    invoice: Invoice
    lines: list[InvoiceLine]


@dataclass(frozen=True)
class Setting:
    """What all accounts share."""

    filings: Filings
    company: Company
    taxes: list[TaxRate]
    offices: dict[str, Office]
    federal_rates: list[FederalRate]


@dataclass
class Book:
    account: Account
    setting: Setting
    # Every invoice and credit note, oldest first.
    history: list[Bill] = field(default_factory=list)
    usage: list[Usage] = field(default_factory=list)
    # Sub-accounts' usage on the days that it counts toward this account's commitment.
    pooled_usage: list[Usage] = field(default_factory=list)
    tier_prices: list[TierPrice] = field(default_factory=list)

    @property
    def contracts(self) -> list[Contract]:
        return [contract for contract in related(self.account, "contracts") if contract.period]

    @property
    def live_bills(self) -> list[Bill]:
        """Those not cancelled, in the order of their periods."""
        cancelled = {bill.invoice.cancels_id for bill in self.history} - {None}
        bills = [
            b
            for b in self.history
            if not b.invoice.is_credit_note and b.invoice.pk not in cancelled
        ]
        return sorted(bills, key=lambda bill: bill.invoice.sequence or 0)

    @property
    def is_carrier(self) -> bool:
        return self.account.tariff.kind == Tariff.Kind.ACCESS

    def contract(self, day: date) -> Contract:
        return nearest_contract(self.account, day)

    def offer(self, day: date) -> Offer:
        return self.setting.filings.offer(self.contract(day).plan_id, day)

    def stretches(self, period: Period) -> list[tuple[Period, Contract, Offer]]:
        """The period's days of service, cut wherever the contract, term or revision changes."""
        filings = self.setting.filings
        return [
            (part, contract, filings.offer(contract.plan_id, part.start))
            for contract in self.contracts
            for part in (contract.period & period).split_at(
                [contract.term.end, *filings.change_dates(contract.plan_id)]
            )
        ]

    def standing_payments(self, known_on: date) -> list[Payment]:
        """A returned payment was never made."""
        payments = related(self.account, "payments")
        returned = {payment.reverses_id for payment in payments if payment.date <= known_on}
        return [each for each in payments if each.pk not in returned and not each.reverses_id]

    def present_standing(self, day: date) -> Settlement:
        """With everything recorded, whatever its date, and what may not be collected on `day`."""
        holds = [hold for hold in related(self.account, "holds") if hold.stops_collection(day)]
        return self.settlement(date.max, holds=holds).through(date.max)

    def due_date(self, invoice: Invoice) -> date:
        changes = related(self.account, "due_date_changes")
        return max(
            [
                invoice.due_date,
                *(each.due_date for each in changes if each.invoice_id == invoice.pk),
            ]
        )

    def settlement(self, day: date, *, holds: Iterable[Hold] | None = None) -> Settlement:
        """With the credit notes and returns known on `day`, and not yet played forward.

        Unless others are given, the holds are those that stop late charges on `day`.
        """
        debts: dict[object, Debt] = {}
        for bill in self.history:
            invoice = bill.invoice
            if invoice.is_credit_note:
                if invoice.date > day:
                    continue
                debt = debts[invoice.credits_id]
            else:
                debt = debts[invoice.pk or bill] = Debt(
                    invoice, self.due_date(invoice), defaultdict(lambda: ZERO)
                )
            for line in bill.lines:
                debt.parts[line.category] += line.amount
        if holds is None:
            holds = [
                hold for hold in related(self.account, "holds") if hold.stops_late_charges(day)
            ]
        for hold in holds:
            held = debts[hold.invoice_id].held
            for part, amount in hold.parts.items():
                held[part] = held.get(part, ZERO) + Decimal(amount)
        rule = self.setting.filings.state_rule(self.account.tariff.state, "telecom_paid_first", day)
        return Settlement(
            list(debts.values()),
            self.standing_payments(day),
            telecom_first=bool(rule and rule.value),
        )
