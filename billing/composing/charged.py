"""What has been billed, sorted by charge. A charge outlives any one invoice."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from billing.composing import keys
from billing.composing.book import Bill, Book
from billing.composing.successors import successors_of
from billing.models import InvoiceLine, LineKind
from common.money import ZERO, apportion, total
from tariffs.models import CallType

TOLL = (CallType.OUTBOUND, CallType.TOLL_FREE, CallType.CARD, CallType.CONFERENCE)


class Levy(NamedTuple):
    """One tax on the charges that belong on one bill, whichever bill showed them."""

    sequence: int
    name: str
    percent: Decimal
    place: str
    category: str

    @property
    def charge(self) -> str:
        return f"tax|{self.sequence}:{self.name}:{self.percent:.4f}:{self.place}:{self.category}"


class Levied(NamedTuple):
    """One part of a tax line."""

    levy: Levy
    base: Decimal
    amount: Decimal
    positions: list[int]


def levies_of(line: InvoiceLine) -> Iterator[Levied]:
    place = line.figures.get("place", "")
    for part in line.figures["parts"]:
        percent = Decimal(part.get("percent", line.figures.get("percent", 0)))
        levy = Levy(part["sequence"], line.description, percent, place, part["category"])
        yield Levied(levy, Decimal(part["base"]), Decimal(part["amount"]), part["positions"])


class Entry(NamedTuple):
    """What one line adds to one charge. A discount or a credit may be shared among several."""

    bill: Bill
    line: InvoiceLine
    charge: str
    category: str
    amount: Decimal

    @property
    def is_discount(self) -> bool:
        return _is_usage_discount(self.line) or ":waived-" in self.line.key


def _is_usage_discount(line: InvoiceLine) -> bool:
    return keys.family_of(line.key) == keys.BY_USAGE and line.taxed_as == LineKind.USAGE


def _calls_discounted(discount: InvoiceLine, charge: str) -> bool:
    kind, _, subject = discount.key.partition("|")[2].partition(":")
    types = [subject.partition(":")[2]] if kind == "tier" else TOLL
    start = keys.day_of(discount.key)
    assert start
    return charge in (keys.calls_key(start, each, discount.jurisdiction) for each in types)


def discountable(line: InvoiceLine) -> Decimal:
    return line.amount - Decimal(line.figures.get("surcharges", 0))


class Charged:
    def __init__(self, bills: list[Bill], successors: Mapping[str, str] | None = None) -> None:
        self.successors = successors or {}
        self.by_charge: dict[str, list[Entry]] = defaultdict(list)
        self.by_bill: dict[Bill, list[Entry]] = defaultdict(list)
        for bill in bills:
            self._add_bill(bill)

    @classmethod
    def of(cls, book: Book) -> "Charged":
        return cls([*book.owed_bills, *book.credit_notes], successors_of(book.history))

    def _add_bill(self, bill: Bill) -> None:
        shared = []
        for line in bill.lines:
            if line.kind == LineKind.TAX:
                for levy, _, amount, _ in levies_of(line):
                    self._add(Entry(bill, line, levy.charge, levy.category, amount))
            elif _is_usage_discount(line) or "mends" in line.figures:
                shared.append(line)
            elif line.key or line.amount:
                self._add(Entry(bill, line, self.charge_of(line), line.category, line.amount))
        for line in shared:
            bases = self._bases(bill, line)
            shares = apportion(line.amount, [abs(discountable(each.line)) for each in bases])
            for base, share in zip(bases, shares, strict=False):
                self._add(Entry(bill, line, base.charge, base.category, share))
            if not bases:
                self._add(Entry(bill, line, self.charge_of(line), line.category, line.amount))

    def _add(self, entry: Entry) -> None:
        self.by_charge[entry.charge].append(entry)
        self.by_bill[entry.bill].append(entry)

    def _bases(self, bill: Bill, line: InvoiceLine) -> list[Entry]:
        """The charges that a discount is on, or that an outage's credit mends."""
        if scopes := line.figures.get("mends"):
            charges = [each for each in self.by_charge if each.partition("|")[0] in scopes]
        else:
            charges = [each for each in self.by_charge if _calls_discounted(line, each)]
        entries = [e for each in charges for e in self.by_charge[each] if not e.is_discount]
        own = [each for each in entries if each.bill is bill and not scopes]
        return own or [each for each in entries if each.amount > 0]

    def net(self, charge: str) -> Decimal:
        return total(each.amount for each in self.by_charge.get(charge, ()))

    def charge_of(self, line: InvoiceLine) -> str:
        charge = keys.charge_key(line) if line.key else f"line|{line.pk}"
        return self.successors.get(charge, charge)

    def adds_traffic(self, entry: Entry) -> bool:
        """Whether an access line bills more minutes or records than the last under its key."""
        entries = self.by_charge[entry.charge]
        before = [e.line for e in entries[: entries.index(entry)] if e.line.key == entry.line.key]
        measured = [x.figures["measured"] for x in (*before, entry.line) if "measured" in x.figures]
        return entry.amount > 0 and len(measured) > 1 and measured[-1] > measured[-2]

    def kept_share(self, charge: str) -> Decimal:
        """What is left of a dollar of the charge after its discounts, which spare surcharges."""
        entries = [e for e in self.by_charge.get(charge, ()) if not e.bill.invoice.is_credit_note]
        discounts = total(each.amount for each in entries if each.is_discount)
        gross = total(
            discountable(each.line)
            for each in entries
            if not each.is_discount
            if keys.family_of(each.line.key) != keys.GIVEN and "mends" not in each.line.figures
        )
        return max(1 + discounts / gross, ZERO) if discounts and gross > 0 else Decimal(1)
