"""A charge is taxed as on the bill that it belongs on, and a credit returns the tax taken."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.charged import Charged, Levied, Levy, levies_by_position, levies_of
from billing.composing.lines import days_of
from billing.models import Category, Invoice, InvoiceLine, LineKind, TaxRate
from billing.models.taxes import TaxLevel
from common.db.related import related
from common.money import ZERO, dollars, percent_of, plain, total
from common.periods import ONE_DAY, add_months, long_date


@dataclass
class _Tally:
    citation: str = ""
    owed_base: Decimal = ZERO
    taken_base: Decimal = ZERO
    taken: Decimal = ZERO
    positions: list[int] = field(default_factory=list)


def tax_lines(
    book: Book, lines: list[InvoiceLine], day: date, *, has_days: bool
) -> list[InvoiceLine]:
    """`lines` have their positions. A flat tax is taken only by a bill for some days of service."""
    bill = next((each for each in book.history if each.lines is lines), None)
    if bill is None:
        sequence = max((each.invoice.sequence or 0 for each in book.history), default=0) + 1
        bill = Bill(Invoice(sequence=sequence, date=day, start_date=day, end_date=day), lines)
    has_taxes = book.setting.taxes or any(
        line.kind == LineKind.TAX for each in book.history for line in each.lines
    )
    return _Taxing(book, bill).lines(has_days) if has_taxes else []


def tax_day(book: Book, invoice: Invoice) -> date:
    """The bill's first date. One that came a month late or more is taxed as if on time."""
    day = book.first_version(invoice).date
    return invoice.end_date if invoice.period and day >= add_months(invoice.end_date, 1) else day


class _Taxing:
    def __init__(self, book: Book, bill: Bill) -> None:
        self.book, self.bill = book, bill
        self.earlier = [b for b in (*book.live_bills, *book.credit_notes) if b is not bill]
        self.marks = {each: levies_by_position(each) for each in book.history if each is not bill}
        self.invoices = {
            b.invoice.sequence: b.invoice for b in (*book.history, bill) if b.invoice.sequence
        }
        self.tallies: dict[Levy, _Tally] = defaultdict(_Tally)
        self.in_force: dict[int, list[TaxRate]] = {}
        self.retroactive = {tax.name for tax in book.setting.taxes if tax.is_retroactive}

    def lines(self, has_days: bool) -> list[InvoiceLine]:
        for bill in self.earlier:
            self._count_earlier(bill)
        mends = any(line.credits or keys.mends_earlier(line) for line in self.bill.lines)
        charged = Charged([*self.earlier, self.bill] if mends else [])
        for line in self.bill.lines:
            for levy in self._levies(line, charged):
                self.tallies[levy].owed_base += line.amount
                self.tallies[levy].positions.append(line.position)
        # A credit note, or a bill that others still follow, takes only its own lines' taxes.
        is_whole = not (self.bill.invoice.is_credit_note or self.book.awaits_reissue)
        parts = []
        for levy, tally in self.tallies.items():
            if not (is_whole or tally.positions):
                continue
            owed = ZERO if self._is_exempt_since(levy) else tally.owed_base
            if not is_whole:
                own = total(self.bill.lines[n - 1].amount for n in tally.positions)
                owed = tally.taken_base + (own if owed == tally.owed_base else ZERO)
            if owed != tally.taken_base:
                amount = percent_of(owed, levy.percent) - tally.taken
                parts.append(Levied(levy, owed - tally.taken_base, amount, tally.positions))
        sequence = self.bill.invoice.sequence
        for tax in self._in_force(sequence) if has_days and sequence else ():
            if tax.per_bill:
                levy = self._levy(tax, sequence or 0, Category.TELECOM)
                parts.append(Levied(levy, ZERO, tax.per_bill, []))
        return list(self._merged(parts))

    def _count_earlier(self, bill: Bill) -> None:
        for line in bill.lines:
            if line.kind == LineKind.TAX:
                for part in levies_of(line):
                    tally = self.tallies[part.levy]
                    tally.citation = tally.citation or line.citation
                    tally.taken_base += part.base
                    tally.taken += part.amount
            else:
                for levy in self._with_retroactive(self.marks[bill][line.position], line, bill):
                    self.tallies[levy].owed_base += line.amount

    def _with_retroactive(self, levies: list[Levy], line: InvoiceLine, bill: Bill) -> list[Levy]:
        if not self.retroactive or line.taxed_as == LineKind.OPENING:
            return levies
        home = levies[0].sequence if levies else self._home(line, bill)
        again = [tax for tax in self._in_force(home) if tax.is_retroactive]
        kept = [each for each in levies if each.name not in {tax.name for tax in again}]
        return kept + self._by_table(again, line, home)

    def _levies(self, line: InvoiceLine, charged: Charged) -> list[Levy]:
        """Those of the line that it changes, or else those in force for its own bill."""
        origin = None
        if line.credits:
            origin = next((b, x) for b in self.marks for x in b.lines if x.pk == line.credits.pk)
        elif keys.mends_earlier(line):
            charges = [each.charge for each in charged.by_bill[self.bill] if each.line is line]
            entries = (e for each in charges for e in charged.by_charge[each])
            origin = next(((e.bill, e.line) for e in entries if e.bill is not self.bill), None)
        if origin:
            bill, first = origin
            return self._with_retroactive(self.marks[bill][first.position], first, bill)
        home = self._home(line, self.bill)
        return self._by_table(self._in_force(home), line, home)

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
        own = bill.invoice.sequence or max(self.invoices)
        covering = (
            n for n, each in self.invoices.items() if each.period and day and day < each.end_date
        )
        return min([own, *covering])

    def _in_force(self, sequence: int | None) -> list[TaxRate]:
        assert sequence
        if sequence not in self.in_force:
            day = tax_day(self.book, self.invoices[sequence])
            self.in_force[sequence] = [
                tax for tax in self.book.setting.taxes if _applies(tax, self.book, day)
            ]
        return self.in_force[sequence]

    def _by_table(self, taxes: list[TaxRate], line: InvoiceLine, home: int) -> list[Levy]:
        return [
            self._levy(tax, home, line.category)
            for tax in taxes
            if tax.percent
            and line.taxed_as in tax.kinds
            and tax.jurisdiction in ("", line.jurisdiction)
        ]

    def _levy(self, tax: TaxRate, home: int, category: str) -> Levy:
        # A tax on a late or unregulated charge is one too, and so can never end service.
        if category == Category.TELECOM and tax.level == TaxLevel.LOCAL:
            category = Category.LOCAL_TAX
        place = " ".join(filter(None, [tax.city, tax.state]))
        levy = Levy(home, tax.name, tax.percent, place, str(category))
        self.tallies[levy].citation = tax.citation
        return levy

    def _is_exempt_since(self, levy: Levy) -> bool:
        """Whether an exemption, though recorded later, covers it."""
        if not related(self.book.account, "tax_exemptions"):
            return False
        day = tax_day(self.book, self.invoices[levy.sequence])
        named = (tax for tax in self.book.setting.taxes if tax.name == levy.name)
        return any(_is_exempt(tax, self.book, day) for tax in named)

    def _merged(self, parts: list[Levied]) -> Iterator[InvoiceLine]:
        """One line for each tax and rate."""
        groups = defaultdict(list)
        for part in parts:
            if part.amount or part.positions:
                groups[part.levy.name, part.levy.percent, part.levy.place].append(part)
        for (name, percent, place), group in groups.items():
            sign = -1 if self.bill.invoice.is_credit_note else 1
            yield InvoiceLine(
                kind=LineKind.TAX,
                taxed_as=LineKind.TAX,
                description=name,
                workings=self._workings(percent, group) if percent else "",
                amount=total(part.amount for part in group),
                citation=self.tallies[group[0].levy].citation,
                category=group[0].levy.category,
                figures={
                    "percent": percent,
                    "base": sign * total(part.base for part in group),
                    "positions": sorted({n for part in group for n in part.positions}),
                    "place": place,
                    "parts": [
                        {"sequence": levy.sequence, "category": levy.category}
                        | {"base": base, "amount": amount, "positions": positions}
                        for levy, base, amount, positions in group
                    ],
                },
            )

    def _workings(self, percent: Decimal, group: list[Levied]) -> str:
        bases: dict[int, Decimal] = defaultdict(lambda: ZERO)
        for part in group:
            bases[part.levy.sequence] += part.base
        if self.bill.invoice.is_credit_note:
            return f"{plain(percent)}% of {dollars(-total(bases.values()))}"
        return f"{plain(percent)}% of " + ", and of ".join(
            dollars(base)
            + (
                ""
                if sequence == self.bill.invoice.sequence
                else f" that belongs on the bill of {long_date(self._first_date(sequence))}"
            )
            for sequence, base in sorted(bases.items(), reverse=True)
        )

    def _first_date(self, sequence: int) -> date:
        return self.book.first_version(self.invoices[sequence]).date


def _applies(tax: TaxRate, book: Book, day: date) -> bool:
    account = book.account
    # Access is furnished in its tariff's state, wherever its bill goes.
    state = account.tariff.state if book.is_carrier else account.state
    is_local = state == account.state
    return (
        day in tax.period
        and tax.state in ("", state)
        and (not tax.city or (is_local and tax.city.casefold() == account.city.casefold()))
        and (not tax.zip_codes or (is_local and account.zip[:5] in tax.zip_codes))
        and tax.customer_class in ("", account.customer_class)
        and not _is_exempt(tax, book, day)
    )


def _is_exempt(tax: TaxRate, book: Book, day: date) -> bool:
    return any(
        day in each.period and each.level in ("", tax.level) and each.tax_name in ("", tax.name)
        for each in related(book.account, "tax_exemptions")
    )
