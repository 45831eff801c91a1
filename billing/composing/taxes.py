"""A charge is taxed as on the bill that it belongs on, and a credit returns the tax taken."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter
from itertools import accumulate

from accounts.places import Place
from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.charged import Charged, Levy
from billing.composing.earlier_system import billed_in_advance
from billing.composing.lines import days_of
from billing.composing.tax_lines import tax_line, untaxed_entry
from billing.composing.tax_parts import (
    Part,
    Terms,
    is_interstate,
    round_down,
    taxed_parts,
    untaxed_parts,
)
from billing.models import Category, Invoice, InvoiceLine, LineKind, TaxExemption, TaxRate
from billing.models.taxes import TaxLevel
from common.db.related import related
from common.errors import Refusal
from common.money import ZERO, total
from common.periods import ONE_DAY, Period, add_months
from tariffs.models import CustomerClass, Tariff

# The sequence of the last bill of the system that an account moved in from.
EARLIER_SYSTEM = -1


@dataclass
class _Tally:
    """One levy's account. Its bases are in dollars, lines or bills, as its terms say."""

    terms: Terms
    # Whether a retroactive rate has changed the terms since it was billed.
    is_restated: bool = False
    owed_base: Decimal = ZERO
    # What of that this bill adds.
    own_base: Decimal = ZERO
    taken_base: Decimal = ZERO
    untaxed_base: Decimal = ZERO
    taken: Decimal = ZERO
    positions: list[int] = field(default_factory=list)
    # The other levies that this bill adds to its base.
    on: list[Levy] = field(default_factory=list)
    is_own: bool = False
    # Of universal service's base, taxed or exempt, the monthly fees' share.
    owed_shared: Decimal = ZERO
    own_shared: Decimal = ZERO
    noted_shared: Decimal = ZERO


def tax_lines(
    book: Book, lines: list[InvoiceLine], day: date, *, has_days: bool
) -> list[InvoiceLine]:
    """`lines` have their positions. A flat tax is taken only by a bill for some days of service.

    What exemptions keep from being taxed is noted on the lines' invoice.
    """
    bill = next((each for each in book.history if each.lines is lines), None)
    if bill is None:
        sequence = max((each.invoice.sequence or 0 for each in book.history), default=0) + 1
        bill = Bill(Invoice(sequence=sequence, date=day, start_date=day, end_date=day), lines)
    has_taxes = book.setting.taxes or any(
        each.invoice.untaxed or any(line.kind == LineKind.TAX for line in each.lines)
        for each in book.history
    )
    return _Taxing(book, bill, _earlier_systems_bill(book)).lines(has_days) if has_taxes else []


def _earlier_systems_bill(book: Book) -> list[Bill]:
    """Its advance charges with their taxes, once a bill of ours has changed one of them."""
    day = book.account.moved_in_date
    if (
        book.horizon
        or not day
        or not any(
            "billed_before" in line.figures and keys.scope_of(line) == f"{keys.MONTHLY}:{day}"
            for bill in book.history
            for line in bill.lines
        )
    ):
        return []
    invoice = Invoice(sequence=EARLIER_SYSTEM, date=day, start_date=day, end_date=day)
    bill = Bill(invoice, billed_in_advance(book))
    for position, line in enumerate(bill.lines, start=1):
        line.position = position
    bill.lines += _Taxing(replace(book, history=[]), bill).lines(has_days=False)
    return [bill]


def tax_day(book: Book, invoice: Invoice) -> date:
    """The bill's first date. One that came a month late or more is taxed as if on time."""
    day = book.first_version(invoice).date
    return invoice.end_date if invoice.period and day >= add_months(invoice.end_date, 1) else day


class _Taxing:
    def __init__(self, book: Book, bill: Bill, elsewhere: Sequence[Bill] = ()) -> None:
        self.book, self.bill = book, bill
        self.earlier = [
            b for b in (*elsewhere, *book.live_bills, *book.credit_notes) if b is not bill
        ]
        self.invoices = {
            b.invoice.sequence: b.invoice
            for b in (*elsewhere, *book.history, bill)
            if b.invoice.sequence
        }
        # A credit note, or a bill that others still follow, takes only its own lines' taxes.
        self.is_whole = not (bill.invoice.is_credit_note or book.awaits_reissue)
        self.tallies: dict[Levy, _Tally] = {}
        # The levies that were taken on each line, and on each other levy.
        self.marks: dict[Bill, dict[int, list[Levy]]] = {}
        self.takers: dict[Levy, list[Levy]] = defaultdict(list)
        self.in_force: dict[tuple[int, int | None], list[TaxRate]] = {}
        self.retroactive = {tax.name for tax in book.setting.taxes if tax.is_retroactive}

    def lines(self, has_days: bool) -> list[InvoiceLine]:
        for bill in self.earlier:
            self._read(bill)
        self._count_charges()
        self._drop_settled()
        self._count_units(has_days)
        lines, self.bill.invoice.untaxed = [], []
        for name in self._names():
            for place in dict.fromkeys(each.place for each in self.tallies if each.name == name):
                levies = [each for each in self.tallies if (each.name, each.place) == (name, place)]
                taxed, untaxed = self._settle(levies)
                self._pass_on(levies, taxed)
                if taxed:
                    lines.append(tax_line(taxed, self.bill.invoice, self._first_date))
                if untaxed:
                    self.bill.invoice.untaxed.append(untaxed_entry(untaxed))
        return lines

    def _read(self, bill: Bill) -> None:
        taxed, untaxed = list(taxed_parts(bill)), list(untaxed_parts(bill.invoice))
        marks = self.marks[bill] = defaultdict(list)
        # A levy that an exemption moved stands on both sides, and marks its lines once.
        for part in ({p.levy: p for p in untaxed} | {p.levy: p for p in taxed}).values():
            self.tallies.setdefault(part.levy, _Tally(part.terms)).terms = part.terms
            for position in part.positions:
                marks[position].append(part.levy)
            for other in part.on:
                self.takers[other] = [*dict.fromkeys([*self.takers[other], part.levy])]
        for part in taxed:
            self.tallies[part.levy].taken_base += part.base
            self.tallies[part.levy].taken += part.amount
        for part in untaxed:
            self.tallies[part.levy].untaxed_base += part.base
        for part in (*taxed, *untaxed):
            if part.terms.is_usf:
                self.tallies[part.levy].noted_shared += _shared_in(part, bill)

    def _count_charges(self) -> None:
        for bill in self.earlier:
            for line in (each for each in bill.lines if each.kind != LineKind.TAX):
                for levy in self._with_retroactive(self.marks[bill][line.position], line, bill):
                    tally = self.tallies[levy]
                    tally.owed_base += tally.terms.base_of(line, line.amount)
                    tally.owed_shared += tally.terms.shared_of(line)
        mends = any(line.credits or keys.mends_earlier(line) for line in self.bill.lines)
        charged = Charged([*self.earlier, self.bill] if mends else [])
        for line in self.bill.lines:
            for levy in self._levies(line, charged):
                tally = self.tallies[levy]
                base = tally.terms.base_of(line, line.amount)
                tally.owed_base += base
                tally.own_base += base
                tally.owed_shared += tally.terms.shared_of(line)
                tally.own_shared += tally.terms.shared_of(line)
                tally.positions.append(line.position)
                tally.is_own = True

    def _drop_settled(self) -> None:
        """A short book sees only a part of the levies of the bills before its horizon."""
        for levy in [each for each in self.tallies if each.sequence not in self.invoices]:
            assert not self.tallies.pop(levy).is_own

    def _count_units(self, has_days: bool) -> None:
        """For the taxes by the bill and by the line."""
        own = self.bill.invoice.sequence if has_days else None
        flat: dict[Levy, Decimal] = defaultdict(lambda: ZERO)
        for tax in self._in_force(own) if own else ():
            if tax.per_bill or tax.per_line:
                levy = self._levy(tax, own or 0, Category.TELECOM)
                tally = self.tallies[levy]
                flat[levy] += tax.per_bill
                tally.terms, tally.is_own = replace(tally.terms, per_bill=flat[levy]), True
        bills = (b.invoice for b in (*self.earlier, self.bill) if not b.invoice.is_credit_note)
        billed = {each.sequence: each for each in bills if each.period}
        for sequence in billed if self.retroactive and self.is_whole else ():
            for tax in self._in_force(sequence):
                if tax.per_line and tax.is_retroactive:
                    self._levy(tax, sequence or 0, Category.TELECOM)
        moved = self._moved_since(billed) if self.is_whole and self.book.account.has_moved else {}
        counts_lines = any(tally.terms.per_line for tally in self.tallies.values())
        counts = _line_counts(self.book, billed.values()) if counts_lines else {}
        for levy, tally in self.tallies.items():
            if not levy.percent:
                counted = tally.taken_base + tally.untaxed_base
                if tally.terms.per_line:
                    lines = counts.get(levy.sequence, 0)
                    tally.owed_base = Decimal(min(lines, tally.terms.most_lines or lines))
                else:
                    tally.owed_base = Decimal(1) if tally.is_own else counted
                if levy.place and levy.sequence in moved:
                    is_owed = levy in moved[levy.sequence]
                    units = tally.owed_base if tally.terms.per_line else Decimal(1)
                    tally.owed_base = units if is_owed else ZERO
                tally.own_base = tally.owed_base - counted if tally.is_own else ZERO

    def _moved_since(self, billed: dict[int | None, Invoice]) -> dict[int, list[Levy]]:
        """The flat taxes of the bills whose place has changed since they were issued."""
        return {
            sequence: [
                self._levy(tax, sequence, Category.TELECOM)
                for tax in self._in_force(sequence)
                if tax.place and not tax.percent
            ]
            for sequence, invoice in billed.items()
            if sequence and any(invoice.period.last in days for days in self.book.places.restated)
        }

    def _names(self) -> list[str]:
        """Each tax after those that it is taken on."""
        order: TopologicalSorter[str] = TopologicalSorter({levy.name: () for levy in self.tallies})
        for levy, takers in self.takers.items():
            for taker in takers:
                order.add(taker.name, levy.name)
        for tax in self.book.setting.taxes:
            if tax.also_taxes:
                order.add(tax.name, *tax.also_taxes)
        try:
            return list(order.static_order())
        except CycleError as error:
            names = " and ".join(sorted(set(error.args[1])))
            raise Refusal(f"{names} would each be taken on the other. Mend their rates.") from None

    def _settle(self, levies: list[Levy]) -> tuple[list[Part], list[Part]]:
        """What this bill adds to one tax, and to what is exempt from it."""
        taxed, untaxed = [], []
        # A cap is on all of one bill's levies together.
        used: dict[int, Decimal] = defaultdict(lambda: ZERO)
        for levy in levies:
            tally = self.tallies[levy]
            terms, exemption = tally.terms, self._exemption(levy)
            base, spared = self._changes(tally, is_exempt=exemption is not None)
            amount = ZERO
            if base or tally.is_restated or (terms.most_per_bill and self.is_whole):
                owed = terms.tax(levy, tally.taken_base + base, used[levy.sequence])
                amount = owed - tally.taken
            used[levy.sequence] += tally.taken + amount
            part = Part(levy, terms, base, amount, tally.positions, tally.on)
            if terms.is_usf:
                unnoted = tally.owed_shared - tally.noted_shared
                part = replace(part, shared=unnoted if self.is_whole else tally.own_shared)
            if is_shown := bool(amount or (base and (tally.is_own or spared))):
                taxed.append(part)
                part = replace(part, shared=ZERO)
            # An account with no lines is noted too, so that a back-dated number is still charged.
            # So are lines that cancel out, so that a change to one of them is taxed as it was.
            is_noted = exemption or (terms.per_line and not base)
            if spared or (tally.is_own and is_noted) or (tally.positions and not is_shown):
                certificate = exemption.certificate if exemption else ""
                untaxed.append(replace(part, base=spared, amount=ZERO, certificate=certificate))
        return _within_factor(taxed), untaxed

    def _changes(self, tally: _Tally, *, is_exempt: bool) -> tuple[Decimal, Decimal]:
        """What this bill adds to the levy's taxed base, and to its untaxed one."""
        if self.is_whole:
            taxed = ZERO if is_exempt else tally.owed_base
            return taxed - tally.taken_base, tally.owed_base - taxed - tally.untaxed_base
        if tally.own_base < 0:
            # A credit goes the way that its charge went.
            is_exempt = not tally.taken_base and (is_exempt or bool(tally.untaxed_base))
        return (ZERO, tally.own_base) if is_exempt else (tally.own_base, ZERO)

    def _pass_on(self, levies: list[Levy], parts: list[Part]) -> None:
        """Adds a tax to the bases of those that are taken on it."""
        added = {part.levy: part.amount for part in parts}
        for levy in levies:
            taken, amount = self.tallies[levy].taken, added.get(levy, ZERO)
            for taker in self._takers(levy) if taken or amount else ():
                tally = self.tallies[taker]
                tally.owed_base += taken + amount
                tally.own_base += amount
                tally.is_own |= bool(amount)
                if amount or taker not in self.takers[levy]:
                    tally.on.append(levy)

    def _takers(self, levy: Levy) -> list[Levy]:
        """As with a charge: those that were taken on it, or else those in force for its bill."""
        is_new = not (self.tallies[levy].taken or self.takers[levy])
        if not (is_new or self.retroactive):
            return self.takers[levy]
        in_force = self._in_force(levy.sequence, self._place_of_levy(levy))
        table = [tax for tax in in_force if is_new or tax.is_retroactive]
        kept = [each for each in self.takers[levy] if each.name not in {t.name for t in table}]
        category = Category.TELECOM if levy.category == Category.LOCAL_TAX else levy.category
        return kept + [
            self._levy(tax, levy.sequence, category)
            for tax in table
            if tax.percent and levy.name in tax.also_taxes
        ]

    def _with_retroactive(self, levies: list[Levy], line: InvoiceLine, bill: Bill) -> list[Levy]:
        if not self.retroactive or line.taxed_as == LineKind.OPENING:
            return levies
        home = levies[0].sequence if levies else self._home(line, bill)
        if home not in self.invoices:
            return levies
        again = [tax for tax in self._in_force(home, self._place(line, home)) if tax.is_retroactive]
        kept = [each for each in levies if each.name not in {tax.name for tax in again}]
        return kept + self._by_table(again, line, home)

    def _levies(self, line: InvoiceLine, charged: Charged) -> list[Levy]:
        """Those of the line that it changes, or else those in force for its own bill."""
        if line.taxed_as == LineKind.OPENING:
            return []
        origin = None
        if line.credits:
            origin = next((b, x) for b in self.marks for x in b.lines if x.pk == line.credits.pk)
        elif keys.mends_earlier(line):
            charges = [each.charge for each in charged.by_bill[self.bill] if each.line is line]
            entries = (e for each in charges for e in charged.by_charge[each])
            others = (e for e in entries if e.bill is not self.bill)
            origin = next(((e.bill, e.line) for e in others if self._is_alike(e.line, line)), None)
        if origin:
            bill, first = origin
            return self._with_retroactive(self.marks[bill][first.position], first, bill)
        home = self._home(line, self.bill)
        return self._by_table(self._in_force(home, self._place(line, home)), line, home)

    def _tariff(self, line: InvoiceLine) -> Tariff | None:
        """For an account that has moved, the one that the line is charged under."""
        if self.book.account.has_moved and line.plan_id:
            return self.book.setting.filings.plans[line.plan_id].tariff
        return None

    def _is_alike(self, first: InvoiceLine, line: InvoiceLine) -> bool:
        """In the cycle of a move, one charge may have a part at each address."""
        was, now = self._tariff(first), self._tariff(line)
        return not (was and now) or was.serves_the_same(now)

    def _place(self, line: InvoiceLine, home: int) -> Place | None:
        """None is its bill's own."""
        if (tariff := self._tariff(line)) is None:
            return None
        days = days_of(line)
        return self.book.places.under(tariff, days.start if days else self.invoices[home].end_date)

    def _place_of_levy(self, levy: Levy) -> Place | None:
        if not (levy.place and self.book.account.has_moved):
            return None
        return next(
            (
                place
                for place in self.book.places.standing
                for tax in self._in_force(levy.sequence, place)
                if (tax.name, tax.place) == (levy.name, levy.place)
            ),
            None,
        )

    def _home(self, line: InvoiceLine, bill: Bill) -> int:
        """The bill that would have carried the line, had its facts been known in time."""
        key = keys.charge_key(line) if line.key else ""
        day, family = keys.day_of(key), keys.family_of(key)
        if (days := days_of(line)) is not None:
            in_advance = self.book.offer(days.start).get("monthly_charges") == "advance"
            day = days.start - ONE_DAY * in_advance
        elif family in (keys.YEAR, keys.LEAVING) and day:
            day -= ONE_DAY
        elif family == keys.ONCE and "is_for_future" not in line.figures:
            day = date.fromisoformat(line.figures["date"]) if "date" in line.figures else None
        if day and self.book.horizon and day < self.book.horizon.start:
            return min(self.invoices) - 1
        own = bill.invoice.sequence or max(self.invoices)
        covering = (
            n for n, each in self.invoices.items() if each.period and day and day < each.end_date
        )
        return min([own, *covering])

    def _in_force(self, sequence: int | None, place: Place | None = None) -> list[TaxRate]:
        """A bill's own place is where the service was on its last day."""
        assert sequence
        invoice = self.invoices[sequence]
        place = place or self.book.places.on(invoice.period.last)
        if (key := (sequence, place.id)) not in self.in_force:
            day = tax_day(self.book, invoice)
            self.in_force[key] = [
                tax for tax in self.book.setting.taxes if _applies(tax, self.book, place, day)
            ]
        return self.in_force[key]

    def _by_table(self, taxes: list[TaxRate], line: InvoiceLine, home: int) -> list[Levy]:
        return [self._levy(tax, home, line.category) for tax in taxes if _is_taken_on(tax, line)]

    def _levy(self, tax: TaxRate, home: int, category: str) -> Levy:
        # A tax on a late or unregulated charge is one too, and so can never end service.
        if category == Category.TELECOM and tax.level == TaxLevel.LOCAL:
            category = Category.LOCAL_TAX
        levy = Levy(home, tax.name, tax.percent, tax.place, str(category))
        if levy not in self.tallies:
            self.tallies[levy] = _Tally(Terms.of(tax))
        elif tax.is_retroactive and self.is_whole and self.tallies[levy].terms != Terms.of(tax):
            self.tallies[levy].terms, self.tallies[levy].is_restated = Terms.of(tax), True
        return levy

    def _exemption(self, levy: Levy) -> TaxExemption | None:
        """The one that covers it as things now stand, whenever that was recorded or ended."""
        if not (exemptions := related(self.book.account, "tax_exemptions")):
            return None
        day = tax_day(self.book, self.invoices[levy.sequence])
        named = (t for t in self.book.setting.taxes if (t.name, t.place) == (levy.name, levy.place))
        level = self.tallies[levy].terms.level or next((tax.level for tax in named), "")
        covering = (
            each
            for each in exemptions
            if day in each.period and each.level in ("", level) and each.tax_name in ("", levy.name)
        )
        return next(covering, None)

    def _first_date(self, sequence: int) -> date:
        return self.book.first_version(self.invoices[sequence]).date


def _shared_in(part: Part, bill: Bill) -> Decimal:
    """A part from before this was stored counts the fees on its own bill."""
    if part.shared is not None:
        return part.shared
    return total(part.terms.shared_of(x) for x in bill.lines if x.position in part.positions)


def _applies(tax: TaxRate, book: Book, place: Place, day: date) -> bool:
    account = book.account
    # Access is furnished in its tariff's state, wherever its bill goes.
    state = account.tariff.state if book.is_carrier else place.state
    is_local = state == place.state
    is_end_user = not (book.is_carrier or account.customer_class == CustomerClass.CARRIER)
    return (
        day in tax.period
        and tax.state in ("", state)
        and (not tax.city or (is_local and tax.city.casefold() == place.city.casefold()))
        and (not tax.zip_codes or (is_local and place.zip[:5] in tax.zip_codes))
        and tax.customer_class in ("", account.customer_class)
        and (is_end_user or not tax.is_usf)
    )


def _is_taken_on(tax: TaxRate, line: InvoiceLine) -> bool:
    if not (tax.percent and line.taxed_as in tax.kinds):
        return False
    if not tax.is_usf:
        return tax.jurisdiction in ("", line.jurisdiction)
    is_shared = bool(tax.interstate_share) and line.taxed_as == LineKind.RECURRING
    return line.category == Category.TELECOM and (is_shared or is_interstate(line))


def _within_factor(parts: list[Part]) -> list[Part]:
    """47 CFR 54.712 holds for each bill, so none may catch up what another rounded down."""
    if not any(part.terms.is_usf for part in parts):
        return parts
    lawful = max(round_down(total(part.base * part.levy.percent / 100 for part in parts)), ZERO)
    if (excess := total(part.amount for part in parts) - lawful) > 0:
        most = max(parts, key=lambda part: part.amount - part.base * part.levy.percent / 100)
        parts = [replace(p, amount=p.amount - excess) if p is most else p for p in parts]
    return [part for part in parts if part.base or part.amount]


def _line_counts(book: Book, invoices: Iterable[Invoice]) -> dict[int | None, int]:
    """By bill, the most lines in service at once. Two bills of one cycle count a line once."""
    counts, starts = {}, dict[Period, date]()
    for each in sorted(invoices, key=lambda invoice: invoice.start_date):
        start = starts.setdefault(each.cycle, each.start_date)
        through, before = Period(start, each.end_date), Period(start, each.start_date)
        counts[each.sequence] = _most_at_once(book, through) - _most_at_once(book, before)
    return counts


def _most_at_once(book: Book, days: Period) -> int:
    changes: Counter[date] = Counter()
    days &= book.account.service_period
    for number in related(book.account, "numbers") if days else ():
        if (held := number.period & days) and not number.is_toll_free:
            changes.update({held.start: 1, held.end: -1})
    return max(accumulate(changes[day] for day in sorted(changes)), default=0)
