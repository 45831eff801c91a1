"""Reads what an invoice measured. Those of the first format kept only what bore a line."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from billing.composing.access_tally import CHARGED, FREE, NOW, UNBILLED, Tally
from billing.models import Invoice, InvoiceLine
from common.periods import Period
from tariffs.models import Jurisdiction


@dataclass(frozen=True)
class Unlisted:
    """An office's totals on an invoice of the first format."""

    office: str
    is_own: bool
    records: int
    seconds: int
    # Those of the invoice's own period that no line shows, since they bore no charge.
    minutes: int | None


def days_of(figures: dict[str, Any]) -> Period:
    return Period.through(*(date.fromisoformat(figures[e]) for e in ("first_date", "last_date")))


def is_own(invoice: Invoice, days: Period) -> bool:
    return bool(days & invoice.period)


def read_traffic(invoice: Invoice, lines: list[InvoiceLine]) -> tuple[list[Tally], list[Unlisted]]:
    offices = [line for line in lines if "new_seconds" in line.figures]
    if not offices or any("traffic" in line.figures for line in offices):
        return [Tally.read(each) for x in offices for each in x.figures.get("traffic", ())], []
    tallies = list(_from_lines(invoice, lines))
    return tallies, [_unlisted(line, tallies) for line in offices]


def _from_lines(invoice: Invoice, lines: list[InvoiceLine]) -> Iterator[Tally]:
    groups = defaultdict(list)
    for figures in (line.figures for line in lines):
        if figures.get("unit") == "minutes" and is_own(invoice, days := days_of(figures)):
            groups[figures["class"], figures["measured_as"], days].append(figures)
    for (key, measured_as, days), group in groups.items():
        minutes, piu, pvu = group[0]["measured"], Decimal(group[0]["piu"]), Decimal(group[0]["pvu"])
        inside, voip = minutes * (1 - Fraction(piu) / 100), Fraction(pvu) / 100
        parts = {"intrastate": inside * (1 - voip), "voip": inside * voip}
        parts["interstate"] = minutes - inside
        if measured_as == Jurisdiction.LOCAL:
            parts = {"local": Fraction(minutes)}
        outcomes = {each["share"]: UNBILLED for each in group}
        outcomes |= {each["share"]: CHARGED for each in group if each["rate"]}
        shares = Tally.footed({k: (n, outcomes.get(k, FREE)) for k, n in parts.items() if n})
        yield Tally(
            NOW, key, measured_as, invoice.period, days, None, None, minutes, piu, pvu, "", shares
        )


def _unlisted(line: InvoiceLine, tallies: list[Tally]) -> Unlisted:
    office, seconds = line.figures["office"], line.figures["new_seconds"]
    records = int(line.workings.split()[0].replace(",", ""))
    if not line.description.endswith("traffic measured"):
        return Unlisted(office, False, records, seconds, None)
    listed = sum(each.minutes or 0 for each in tallies if each.office == office)
    return Unlisted(office, True, records, seconds, -(-seconds // 60) - listed)
