"""All that an invoice shows of its lines. A retail one has no tables, and only lists them."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from billing.composing.carrier_heading import carrier_heading
from billing.composing.loading import load_book
from billing.documents.carrier.circuits import circuit_table
from billing.documents.carrier.tables import Table, sections_cited
from billing.documents.carrier.usage import UsageTables
from billing.models import Invoice, InvoiceLine
from common.money import ZERO
from common.periods import long_date
from tariffs.models import CustomerClass

NOT_ON_FILE = "Not on file"


@dataclass(frozen=True)
class Statement:
    # Each with its label, its value and the tariff's section.
    terms: list[tuple[str, str | date, str]]
    tables: list[Table]
    # Those in no table.
    other_lines: list[InvoiceLine]

    @property
    def printed_terms(self) -> list[tuple[str, str]]:
        return [
            (f"{label} {cited}".strip(), long_date(value) if isinstance(value, date) else value)
            for label, value, cited in self.terms
        ]

    @property
    def listed_lines(self) -> list[InvoiceLine]:
        """The other lines, and the tables' sums by kind, which together make the invoice."""
        carried: dict[tuple[str, str], Decimal] = defaultdict(lambda: ZERO)
        for table in self.tables:
            for line in table.lines:
                carried[table.title, line.kind] += line.amount
        return [
            InvoiceLine(kind=kind, description=title, amount=amount, citation="From its table")
            for (title, kind), amount in carried.items()
        ] + self.other_lines


def _heading_of(invoice: Invoice, lines: list[InvoiceLine]) -> dict[str, Any]:
    """One that was issued without it is given today's."""
    return invoice.parties.get("carrier") or carrier_heading(
        load_book(invoice.account), invoice, lines
    )


def statement_of(invoice: Invoice) -> Statement:
    lines = list(invoice.lines.all())
    if invoice.account.customer_class != CustomerClass.CARRIER or "tariff" not in invoice.parties:
        return Statement([], [], lines)
    heading, usage = _heading_of(invoice, lines), UsageTables(invoice, lines)
    tables = [usage.summary(), usage.minutes(), usage.charges(), usage.corrections()]
    tables.append(circuit_table(invoice, lines, heading["circuits"]))
    tabled = {line.pk for table in tables for line in table.lines}
    terms: list[tuple[str, str | date, str]] = [
        ("Our OCN", heading["ocn"] or NOT_ON_FILE, ""),
        ("Your CIC", ", ".join(heading["cics"]) or NOT_ON_FILE, ""),
    ]
    terms += [
        (
            label,
            date.fromisoformat(day) + (invoice.pay_by_date - invoice.due_date),
            sections_cited(citation, invoice.parties["tariff"]),
        )
        for label, day, citation in heading["deadlines"]
    ]
    return Statement(
        terms,
        [table for table in tables if table.rows],
        [x for x in lines if x.pk not in tabled and "new_seconds" not in x.figures],
    )
