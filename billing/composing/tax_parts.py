"""What a bill keeps of each levy, so that later bills and credits change it on the same terms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from decimal import ROUND_FLOOR, Decimal
from typing import Any

from billing.composing.book import Bill
from billing.composing.charged import Levy
from billing.models import Invoice, InvoiceLine, LineKind, TaxRate
from common.money import ZERO, percent_of, total
from tariffs.models import Jurisdiction


def round_down(amount: Decimal) -> Decimal:
    return amount.quantize(ZERO, ROUND_FLOOR)


def is_interstate(line: InvoiceLine) -> bool:
    return line.jurisdiction in (Jurisdiction.INTERSTATE, Jurisdiction.INTERNATIONAL)


@dataclass(frozen=True)
class Terms:
    """The fields of a TaxRate, besides its percentage, as they were when it was levied."""

    citation: str = ""
    level: str = ""
    per_bill: Decimal = ZERO
    per_line: Decimal = ZERO
    most_lines: int = 0
    most_per_bill: Decimal = ZERO
    is_usf: bool = False
    interstate_share: Decimal = ZERO

    @classmethod
    def of(cls, tax: TaxRate) -> "Terms":
        return cls.read({each.name: getattr(tax, each.name) for each in fields(cls)})

    @classmethod
    def read(cls, stored: dict[str, Any]) -> "Terms":
        return cls(**{k: type(getattr(cls, k))(value) for k, value in stored.items() if value})

    def stored(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value}

    def base_of(self, line: InvoiceLine, amount: Decimal) -> Decimal:
        """How much of this amount of a taxed line is in the base."""
        is_shared = self.is_usf and not is_interstate(line)
        return amount * self.interstate_share / 100 if is_shared else amount

    def shared_of(self, line: InvoiceLine) -> Decimal:
        """How much of a taxed line is interstate by the stated share alone."""
        return self.base_of(line, line.amount) if self.is_usf and not is_interstate(line) else ZERO

    def tax(self, levy: Levy, base: Decimal, used: Decimal = ZERO) -> Decimal:
        """`used` is what the same bill's other levies have taken of the cap."""
        if not levy.percent:
            amount = round_down(base * (self.per_line or self.per_bill))
        elif self.is_usf:
            amount = round_down(base * levy.percent / 100)
        else:
            amount = percent_of(base, levy.percent)
        return min(amount, max(self.most_per_bill - used, ZERO)) if self.most_per_bill else amount


@dataclass(frozen=True)
class Part:
    """What one bill adds to one levy."""

    levy: Levy
    terms: Terms
    # In dollars for a percentage; otherwise a count of lines or of bills.
    base: Decimal
    amount: Decimal
    # The bill's lines, and the other levies, that it is taken on.
    positions: list[int]
    on: list[Levy]
    certificate: str = ""
    # For universal service, the monthly fees' share of the base. Early parts did not keep it.
    shared: Decimal | None = None

    def stored(self) -> dict[str, Any]:
        levy = self.levy
        return {
            "sequence": levy.sequence,
            "category": levy.category,
            "percent": levy.percent,
            **({"base": self.base} if levy.percent else {"base": ZERO, "count": int(self.base)}),
            "amount": self.amount,
            "positions": self.positions,
            "terms": self.terms.stored(),
            **({} if self.shared is None else {"shared": self.shared}),
            **({"on": [list(each) for each in self.on]} if self.on else {}),
        }


def _parts(name: str, citation: str, figures: dict[str, Any]) -> Iterator[Part]:
    for part in figures["parts"]:
        percent = Decimal(part.get("percent", figures.get("percent", 0)))
        levy = Levy(part["sequence"], name, percent, figures.get("place", ""), part["category"])
        amount = Decimal(part["amount"])
        # A part from before terms were kept is a plain percentage, or one amount per bill.
        terms = part.get("terms") or {"citation": citation, "per_bill": 0 if percent else amount}
        base = Decimal(part["base"] if percent else part.get("count", 1))
        on = [Levy(n, tax, Decimal(rate), *rest) for n, tax, rate, *rest in part.get("on", ())]
        shared = Decimal(part["shared"]) if "shared" in part else None
        yield Part(levy, Terms.read(terms), base, amount, part["positions"], on, shared=shared)


def taxed_parts(bill: Bill) -> Iterator[Part]:
    for line in bill.lines:
        if line.kind == LineKind.TAX:
            yield from _parts(line.description, line.citation, line.figures)


def untaxed_parts(invoice: Invoice) -> Iterator[Part]:
    for entry in invoice.untaxed:
        yield from _parts(entry["name"], entry["citation"], entry)


def mirrored(untaxed: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """For the note that cancels an invoice. No later bill reads its parts."""
    return [
        entry
        | {name: ZERO - Decimal(entry[name]) for name in ("base", "shared") if name in entry}
        | {"lines": -entry["lines"], "parts": []}
        for entry in untaxed
    ]


def taxes_borne(amounts: Iterable[tuple[Bill, InvoiceLine, Decimal]]) -> dict[Levy, Decimal]:
    """The taxes that these amounts of these billed lines bear, with the taxes on those."""
    bases: dict[Levy, Decimal] = defaultdict(lambda: ZERO)
    parts: dict[Levy, Part] = {}
    for bill, line, amount in amounts:
        for part in taxed_parts(bill):
            parts.setdefault(part.levy, part)
            taken_on = part.positions.count(line.position)
            bases[part.levy] += taken_on * part.terms.base_of(line, amount)
    borne: dict[Levy, Decimal] = {}
    # A bill lists each tax after those that it is taken on.
    for levy, part in parts.items():
        if base := bases[levy] + total(borne.get(each, ZERO) for each in part.on):
            borne[levy] = part.terms.tax(levy, base)
            if part.terms.most_per_bill:
                borne[levy] = max(part.amount - part.terms.tax(levy, part.base - base), ZERO)
    return borne
