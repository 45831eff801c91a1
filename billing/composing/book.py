"""All that is known of one account, in memory. Composing a bill from it takes no queries."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from accounts.models import Account, Contract
from accounts.places import Places
from accounts.queries import nearest_contract
from billing.composing.horizon import Horizon
from billing.models import BillRun, Delivery, Hold, Invoice, InvoiceLine, Payment, TaxRate
from billing.rules.settlement import Settlement
from common.db.related import related
from common.models import Company
from common.periods import ONE_DAY, Period, cycles_touching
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
    # What a bill would carry today. It is never issued.
    is_forecast: bool = False


@dataclass(frozen=True)
class Setting:
    """What all accounts share."""

    filings: Filings
    company: Company
    taxes: list[TaxRate]
    offices: dict[str, Office]
    federal_rates: list[FederalRate]
    # The first day after the latest month whose calls are archived.
    archived_until: date = date.min

    @cached_property
    def held_runs(self) -> frozenset[int]:
        """The ids of those whose mail is held."""
        return frozenset(BillRun.objects.filter(mail_is_held=True).values_list("pk", flat=True))

    @cached_property
    def sent_before_hold(self) -> frozenset[int]:
        """The ids of those runs' invoices that went out all the same."""
        sent = Delivery.objects.filter(invoice__run__in=self.held_runs).exclude(sent_at=None)
        return frozenset(sent.values_list("invoice", flat=True))


@dataclass
class Book:
    account: Account
    setting: Setting
    # The open items that stand, then every invoice and credit note, oldest first.
    history: list[Bill] = field(default_factory=list)
    usage: list[Usage] = field(default_factory=list)
    # Sub-accounts' usage on the days that it counts toward this account's commitment.
    pooled_usage: list[Usage] = field(default_factory=list)
    tier_prices: list[TierPrice] = field(default_factory=list)
    # By reference, what each call that a credit note names costs now, if that has changed.
    repriced_calls: dict[str, int] = field(default_factory=dict)
    # Billed periods that end by this day are not worked out again.
    settled_date: date = date.min
    # Open items that were backed out, and what reversed them.
    backed_out: list[Invoice] = field(default_factory=list)
    # Set in a short book, whose history and payments begin there.
    horizon: Horizon | None = None
    # The live bills, with the history that they were picked from.
    _live: tuple[list[Bill], list[Bill]] = field(default_factory=lambda: ([], []), repr=False)

    @property
    def payments(self) -> list[Payment]:
        payments: list[Payment] = related(self.account, "payments")
        return [x for x in payments if x.date >= self.horizon.day] if self.horizon else payments

    @property
    def contracts(self) -> list[Contract]:
        return [contract for contract in related(self.account, "contracts") if contract.period]

    @property
    def live_bills(self) -> list[Bill]:
        """Those not cancelled, in the order of their periods."""
        if self._live[0] != self.history:
            cancelled = {bill.invoice.cancels_id for bill in self.history} - {None}
            bills = [
                b
                for b in self.history
                if not (b.invoice.is_credit_note or b.invoice.is_open_item)
                and b.invoice.pk not in cancelled
            ]
            self._live = [*self.history], sorted(bills, key=lambda b: b.invoice.sequence or 0)
        return [*self._live[1]]

    @property
    def open_items(self) -> list[Bill]:
        return [bill for bill in self.history if bill.invoice.is_open_item]

    @property
    def owed_bills(self) -> list[Bill]:
        """All that can be paid, disputed or credited."""
        return self.open_items + self.live_bills

    @property
    def credit_notes(self) -> list[Bill]:
        """Those that give back part of a charge. A cancellation only mirrors its invoice."""
        return [b for b in self.history if b.invoice.is_credit_note and not b.invoice.cancels_id]

    @property
    def awaits_reissue(self) -> bool:
        live = {bill.invoice.sequence or 0 for bill in self.live_bills}
        return any(
            (sequence := bill.invoice.sequence)
            and sequence not in live
            and (bill.invoice.period or sequence < max(live, default=0))
            for bill in self.history
        )

    def first_version(self, invoice: Invoice) -> Invoice:
        return [*self.versions(invoice), invoice][0]

    def versions(self, invoice: Invoice) -> list[Invoice]:
        """The invoice, and the cancelled ones that it replaces."""
        if not invoice.version:
            return [invoice]
        return [b.invoice for b in self.history if b.invoice.sequence == invoice.sequence]

    def periods(self, *later: tuple[Period, Period]) -> list[tuple[Period, Period]]:
        """Each period billed, and then the `later` ones, with its cycle.

        Days that a moved start added come first. A cycle that a withdrawn closing cut is one.
        """
        billed = [(b.invoice.period, b.invoice.cycle) for b in self.live_bills]
        known = [each for each in (*billed, *later) if each[0]]
        if known and not self.horizon and (start := self.first_billable_date) < known[0][0].start:
            missed, day = Period(start, known[0][0].start), known[0][1].start.day
            known[:0] = [(cycle & missed, cycle) for cycle in cycles_touching(missed, day)]
        joined: list[tuple[Period, Period]] = []
        for period, cycle in known:
            if joined and joined[-1][1] == cycle:
                period = Period(joined.pop()[0].start, period.end)
            joined.append((period, cycle))
        return joined

    def periods_through(self, end: date) -> list[tuple[Period, Period]]:
        """Those billed, and those before `end` that are still to be."""
        billed = self.periods()
        rest = Period(billed[-1][0].end if billed else self.first_billable_date, date.max)
        cycles = cycles_touching(Period(rest.start, end), self.account.cycle_day)
        return self.periods(*((cycle & rest, cycle) for cycle in cycles))

    @property
    def earlier_periods(self) -> list[tuple[Period, Period]]:
        """Those that an earlier system billed, cut as we would have."""
        account = self.account
        days = Period(account.start_date, account.earliest_billable_date)
        return [(cycle & days, cycle) for cycle in cycles_touching(days, account.cycle_day)]

    @property
    def first_billable_date(self) -> date:
        first_contract = self.contract(self.account.start_date)
        in_force = self.setting.filings.first_date(first_contract.plan_id)
        return max(self.account.service_period.start, self.account.earliest_billable_date, in_force)

    @property
    def suspensions(self) -> list[Period]:
        """From each suspension until the day of its restoration. `disputes` records them."""
        actions = related(self.account, "service_actions")
        return [
            Period.between(
                action.date, following and following.date + ONE_DAY * (following.kind != "restore")
            )
            for action, following in pairwise([*actions, None])
            if action and action.kind == "suspend"
        ]

    @cached_property
    def places(self) -> Places:
        return Places.of(self.account)

    @property
    def is_carrier(self) -> bool:
        return self.account.tariff.kind == Tariff.Kind.ACCESS

    def contract(self, day: date) -> Contract:
        return nearest_contract(self.account, day)

    def offer(self, day: date) -> Offer:
        return self.setting.filings.offer(self.contract(day).plan_id, day)

    def stretches(self, period: Period) -> list[tuple[Period, Contract, Offer]]:
        """The period's days of service, cut wherever the contract, term or revision changes."""
        filings, period = self.setting.filings, period & self.account.service_period
        return [
            (part, contract, filings.offer(contract.plan_id, part.start))
            for contract in self.contracts
            for part in (contract.period & period).split_at(
                [contract.term.end, *filings.change_dates(contract.plan_id)]
            )
        ]

    def standing_payments(self, known_on: date) -> list[Payment]:
        """A returned payment was never made."""
        payments = self.payments
        returned = {payment.reverses_id for payment in payments if payment.date <= known_on}
        return [each for each in payments if each.pk not in returned and not each.reverses_id]

    def present_standing(self, day: date) -> Settlement:
        """With everything recorded, whatever its date, and what may not be collected on `day`."""
        return self.settlement(date.max, holds=self.holds_on_collection(day)).through(date.max)

    def holds_on_collection(self, day: date) -> list[Hold]:
        return [hold for hold in related(self.account, "holds") if hold.stops_collection(day)]

    def _is_held(self, invoice: Invoice) -> bool:
        return bool(
            invoice.run_id
            and invoice.run_id in self.setting.held_runs
            and invoice.pk not in self.setting.sent_before_hold
        )

    def _sent_instead(self, invoice: Invoice) -> Invoice | None:
        """The first reissue of it that is not held."""
        later = (
            each
            for each in (bill.invoice for bill in self.history)
            if each.pk and each.sequence == invoice.sequence and each.version > invoice.version
        )
        return next((each for each in later if not self._is_held(each)), None)

    def is_unseen(self, invoice: Invoice) -> bool:
        """Whether its mail is held, and that of any reissue too."""
        return self._is_held(invoice) and not self._sent_instead(invoice)

    def _held_until(self, invoice: Invoice) -> date:
        """A held bill is no older than the reissue that went in its place, or else the latest."""
        if not self._is_held(invoice):
            return invoice.date
        if reissue := self._sent_instead(invoice):
            return self.rendered_date(reissue)
        return max([invoice.date, *(bill.invoice.date for bill in self.history[-1:])])

    def rendered_date(self, invoice: Invoice) -> date:
        """What the days to pay or dispute it count from: its date, unless its mail was held."""
        changes = (
            x for x in related(self.account, "due_date_changes") if x.invoice_id == invoice.pk
        )
        return max([self._held_until(invoice), *filter(None, (x.rendered_date for x in changes))])

    def due_date(self, invoice: Invoice) -> date:
        changes = related(self.account, "due_date_changes")
        return max(
            [
                invoice.due_date + (self._held_until(invoice) - invoice.date),
                *(each.due_date for each in changes if each.invoice_id == invoice.pk),
            ]
        )

    def settlement(self, day: date, *, holds: Iterable[Hold] | None = None) -> Settlement:
        """With the invoices, credit notes and returns known on `day`, and not yet played forward.

        Unless others are given, the holds are those that stop late charges on `day`.
        """
        # Imported here: it works on books.
        from billing.composing.debts import settlement_of

        return settlement_of(self, day, holds=holds)
