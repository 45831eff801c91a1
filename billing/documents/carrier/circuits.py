"""The table of circuits: each one's monthly and installation charges, under its id."""

import re
from collections import defaultdict
from decimal import Decimal
from fractions import Fraction
from typing import Any

from billing.composing.access_tally import shown
from billing.documents.carrier.tables import (
    CHARGE,
    MONEY,
    WORDS,
    Column,
    Row,
    Table,
    section,
    sections_cited,
    totalled,
)
from billing.models import Invoice, InvoiceLine, LineKind

COLUMNS = [
    Column("label", "Circuit and charge", WORDS),
    Column("circuit", "Circuit", WORDS),
    Column("office", "Office", WORDS),
    Column("quantity", "Quantity"),
    Column("rate", "Rate", MONEY),
    Column("percent", "Intrastate %"),
    Column("days", "Days of 30"),
    Column("billed_before", "Billed before", MONEY),
    Column("too_old", "Too old", MONEY),
    Column("amount", "Amount", MONEY),
]
NOTE = (
    "Amount = quantity × rate, and × the intrastate percentage and days over 30 where those are "
    "given, less what was billed before. A quantity of miles is at our share of the route."
)
# A fee's line keeps its arithmetic only in its workings, in every release.
ARITHMETIC = re.compile(
    r"(?:^|\()(?:(?P<quantity>[\d,.]+) × \$(?P<rate>[\d,.]+)|\$(?P<monthly>[\d,.]+) a month)"
    r"(?: × (?P<percent>[\d.]+)% intrastate)?(?: × (?P<days>[\d/]+)/30)?"
)
DUE = re.compile(r"\$([\d,.]+) is due")


def circuit_table(
    invoice: Invoice, lines: list[InvoiceLine], circuits: dict[str, list[str]]
) -> Table:
    groups = defaultdict(list)
    for line in lines:
        # An unregulated charge stays in the list, where it is marked so.
        if (where := circuits.get(str(line.position))) and not line.is_unregulated:
            cited = sections_cited(line.citation, invoice.parties["tariff"])
            cells = {"amount": line.amount} | _figures(line, -1 if invoice.cancels_id else 1)
            context = {"circuit": where[0], "office": where[1]}
            row = Row(CHARGE, f"{line.description}, {cited}", cells, context, line)
            groups[where[0], where[1]].append(row)
    rows = [
        row
        for (circuit, office), group in sorted(groups.items())
        for row in section(
            f"{circuit} to {office}" if office else circuit, group, "amount", circuit=circuit
        )
    ]
    return Table("Circuits", NOTE, COLUMNS, totalled(rows, "amount"))


def _decimal(text: str) -> Decimal:
    return Decimal(text.replace(",", ""))


def _figures(line: InvoiceLine, sign: int) -> dict[str, Any]:
    cells: dict[str, Any] = {}
    before = Decimal(line.figures.get("billed_before", 0))
    corrected = DUE.match(line.workings)
    barred = Decimal(line.figures.get("out_of_reach", 0))
    due = _decimal(corrected[1]) if corrected else sign * line.amount + barred
    if found := ARITHMETIC.search(line.workings):
        cells["quantity"] = sign * _decimal(found["quantity"] or "1")
        cells["rate"] = _decimal(found["rate"] or found["monthly"])
        cells["percent"] = found["percent"] and Decimal(found["percent"])
        cells["days"] = found["days"] and shown(Fraction(found["days"]))
    elif corrected or (not line.workings and line.taxed_as == LineKind.ONE_TIME and due > 0):
        cells |= {"quantity": sign, "rate": due} if due else {"quantity": 0}
    else:
        # A credit note's or a promotion's line is a plain amount.
        return cells
    too_old = due - before - sign * line.amount
    return cells | {"billed_before": sign * before or None, "too_old": sign * too_old or None}
