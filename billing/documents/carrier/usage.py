"""The tables of usage: its summary, the minutes measured, and what each element charges."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import groupby
from typing import Any, NamedTuple

from billing.composing.access_tally import (
    BEFORE,
    CHARGED,
    FREE,
    LATE,
    NOW,
    UNBILLED,
    Tally,
    placed_by,
)
from billing.documents.carrier.tables import (
    CHARGE,
    MONEY,
    SUBTOTAL,
    TRAFFIC,
    WORDS,
    Column,
    Row,
    Table,
    section,
    sections_cited,
    sums,
    totalled,
)
from billing.documents.carrier.traffic import days_of, is_own, read_traffic
from billing.models import Invoice, InvoiceLine
from common.money import ZERO
from common.periods import Period
from tariffs.filed.access_classes import BLOCKED, SERVICE_CODE, TOLL_FREE, AccessClass
from tariffs.models import Jurisdiction

SHARES = {"intrastate": "Intrastate", "voip": "VoIP", "local": "Local", "interstate": "Interstate"}
OUTCOMES = {CHARGED: "Charged", FREE: "Zero-rated", UNBILLED: "Not billed"}
COUNTS = ("records", "seconds", "minutes")
EARLIER, TOO_LATE = "Earlier periods", "Too late to bill"
# Rows for minutes that have no line.
NO_LINE = {CHARGED: "Nothing due, to the cent", FREE: "Zero-rated", UNBILLED: "Not billed"}
WHERE = [
    Column("office", "Office", WORDS),
    Column("first_date", "From", WORDS),
    Column("last_date", "Through", WORDS),
    Column("placed_by", "Placed by", WORDS),
]
FACTORS = [Column("piu", "PIU %"), Column("pvu", "PVU %")]
SUMMARY_COLUMNS = [
    Column("label", "Type of call", WORDS),
    Column("records", "Calls"),
    Column("minutes", "Minutes"),
    *(Column(key, title) for key, title in OUTCOMES.items()),
    Column("amount", "Charges", MONEY),
]
MINUTE_COLUMNS = [
    Column("label", "Traffic", WORDS),
    *WHERE,
    *(Column(key, key.capitalize()) for key in COUNTS),
    *FACTORS,
    *(Column(key, title) for key, title in SHARES.items()),
]
CHARGE_COLUMNS = [
    Column("label", "Traffic and element", WORDS),
    Column("traffic", "Traffic", WORDS),
    Column("share", "Jurisdiction", WORDS),
    *WHERE,
    Column("unit", "Unit", WORDS),
    Column("measured", "Measured"),
    *FACTORS,
    Column("minutes", "Minutes"),
    Column("quantity", "Quantity"),
    Column("miles", "Miles"),
    Column("billing_percent", "Share %"),
    Column("rate", "Rate", MONEY),
    Column("billed_before", "Billed before", MONEY),
    Column("too_old", "Too old", MONEY),
    Column("amount", "Amount", MONEY),
]
SUMMARY_NOTE = (
    "Minutes are charged, zero-rated or not billed. Those not billed are priced by a federal "
    "tariff, and may be billed later. Charges include those for queries and blocked calls."
)
MINUTES_NOTE = (
    "An office's seconds are rounded up to minutes once a period; each row takes its whole "
    "minutes, and those left go to the largest remainders. PIU is percent interstate. PVU then "
    "divides the rest."
)
CHARGES_NOTE = (
    "Amount = quantity × rate, and × miles × share where those are given, rounded half up. "
    "What other invoices billed for the same days is taken off. Elements whose rate is zero are "
    "left out."
)
EARLIER_NOTE = (
    "Each row prices all of those days' traffic as it is now known. Amount = quantity × rate, and "
    "× miles × share where those are given, less what was billed before or is too old to bill."
)


class Portion(NamedTuple):
    """One jurisdiction's part of one class of traffic, in one unit."""

    office: str
    share: str
    days: Period
    key: str
    measured_as: str
    unit: str


def call_type(key: str, measured_as: str) -> str:
    traffic = AccessClass.parse(key)
    if traffic.event == BLOCKED:
        return "Blocked"
    words = {TOLL_FREE: " toll-free", SERVICE_CODE: " 900 or 700"}.get(traffic.dialed, "")
    return traffic.direction.capitalize() + words + " local" * (measured_as == Jurisdiction.LOCAL)


def _times(sign: int, **counts: Any) -> dict[str, Any]:
    return {key: sign * count for key, count in counts.items() if count is not None}


def _number(figures: dict[str, Any], name: str) -> Decimal | None:
    return None if figures.get(name) is None else Decimal(figures[name])


class UsageTables:
    def __init__(self, invoice: Invoice, lines: list[InvoiceLine]) -> None:
        self.invoice = invoice
        self.lines = [line for line in lines if "measured_as" in line.figures]
        self.tallies, self.unlisted = read_traffic(invoice, lines)
        # A cancellation mirrors its invoice, quantities too.
        self.sign = -1 if invoice.cancels_id else 1

    def summary(self) -> Table:
        """By type of call, with calls, minutes and charges (US LEC §2.5.2(B))."""
        groups = defaultdict(list)
        for label, cells in self._summed():
            groups[label].append(Row(TRAFFIC, label, cells))
        keys = [column.key for column in SUMMARY_COLUMNS[1:]]
        order = sorted(groups, key=lambda label: (label in (EARLIER, TOO_LATE), label))
        rows = [Row(TRAFFIC, x, {"amount": ZERO} | sums(groups[x], *keys)) for x in order]
        return Table("Usage summary", SUMMARY_NOTE, SUMMARY_COLUMNS, totalled(rows, *keys))

    def _summed(self) -> Iterator[tuple[str, dict[str, Any]]]:
        for each in self.tallies:
            sign = self.sign * (-1 if each.count == BEFORE else 1)
            label = self._type_of(each.key, each.measured_as, each.days)
            label = TOO_LATE if each.count == LATE else label
            yield label, _times(sign, records=each.records, minutes=each.minutes)
            for minutes, outcome in each.shares.values():
                yield label, {outcome: sign * minutes}
        for rest in self.unlisted:
            counts = {"records": rest.records, "minutes": rest.minutes, FREE: rest.minutes}
            label = "Uncharged minutes, and all calls" if rest.is_own else EARLIER
            yield label, _times(self.sign, **counts)
        for line in self.lines:
            figures = line.figures
            label = self._type_of(figures["class"], figures["measured_as"], days_of(figures))
            yield label, {"amount": line.amount}

    def _type_of(self, key: str, measured_as: str, days: Period) -> str:
        return call_type(key, measured_as) if is_own(self.invoice, days) else EARLIER

    def minutes(self) -> Table:
        groups: dict[tuple[str, str], list[Row]] = defaultdict(list)
        before: dict[tuple[str, str], list[Row]] = defaultdict(list)
        for each in self.tallies:
            group = each.office, TOO_LATE.lower() if each.count == LATE else str(each.period)
            (before if each.count == BEFORE else groups)[group].append(self._measured(each))
        keys = (*COUNTS, *SHARES)
        for group, rows in before.items():
            less = _times(-1, **sums(rows, *keys))
            groups[group].append(Row(TRAFFIC, "Less those on other invoices", less, _at(group[0])))
        for rest in self.unlisted:
            counts = _times(
                self.sign, records=rest.records, seconds=rest.seconds, minutes=rest.minutes
            )
            label = "Uncharged minutes, and all records" if rest.is_own else "Prior usage"
            when = str(self.invoice.period) if rest.is_own else EARLIER.lower()
            groups[rest.office, when].append(Row(TRAFFIC, label, counts, _at(rest.office)))
        rows = [
            row
            for (office, when), group in sorted(groups.items(), key=lambda item: item[0][0])
            for row in section(f"{office}, {when}", group, *keys, office=office)
        ]
        return Table("Minutes measured", MINUTES_NOTE, MINUTE_COLUMNS, totalled(rows, *keys))

    def _measured(self, tally: Tally) -> Row:
        shares = {name: minutes for name, (minutes, _) in tally.shares.items()}
        cells = _times(self.sign, **{key: getattr(tally, key) for key in COUNTS}, **shares)
        how = tally.factor or _placing(tally.key, tally.measured_as)
        cells |= {"placed_by": how, "piu": tally.piu, "pvu": tally.pvu}
        label = _traffic_label(tally.key, tally.days, tally.period)
        return Row(TRAFFIC, label, cells, _at(tally.office, tally.days))

    def charges(self) -> Table:
        """For the invoice's own period. Every minute has a row, charged or not."""
        portions = self._portions(own=True)
        tallied = {}
        for each in self.tallies:
            if each.count == NOW and is_own(self.invoice, each.days):
                for share in each.shares:
                    at = Portion(
                        each.office, share, each.days, each.key, each.measured_as, "minutes"
                    )
                    tallied[at] = each
        rows = {at: self._priced(at, portions[at], tallied.get(at)) for at in {*portions, *tallied}}
        return Table("Usage charges", CHARGES_NOTE, CHARGE_COLUMNS, _by_office(rows))

    def corrections(self) -> Table:
        rows = {at: self._priced(at, lines) for at, lines in self._portions(own=False).items()}
        return Table(EARLIER, EARLIER_NOTE, CHARGE_COLUMNS, _by_office(rows))

    def _portions(self, *, own: bool) -> dict[Portion, list[InvoiceLine]]:
        found = defaultdict(list)
        for line in self.lines:
            f, days = line.figures, days_of(line.figures)
            if is_own(self.invoice, days) == own:
                at = Portion(f["office"], f["share"], days, f["class"], f["measured_as"], f["unit"])
                found[at].append(line)
        return found

    def _priced(
        self, at: Portion, lines: list[InvoiceLine], tally: Tally | None = None
    ) -> list[Row]:
        """A row for the traffic, and one for each element."""
        context = _at(at.office, at.days) | {"share": SHARES[at.share], "unit": at.unit}
        context["traffic"] = AccessClass.parse(at.key).label
        cells: dict[str, Any] = {"placed_by": _placing(at.key, at.measured_as)}
        # A line that takes a charge back has the figures of the days when it was made.
        standing = [line.figures for line in lines if Decimal(line.figures["quantity"])]
        if tally:
            cells |= _times(self.sign, measured=tally.minutes) | {
                "piu": tally.piu,
                "pvu": tally.pvu,
            }
        elif standing:
            cells |= {name: _number(standing[0], name) for name in ("piu", "pvu")}
            cells["measured"] = self.sign * standing[0]["measured"]
        rows = [self._element(line, context | cells) for line in lines]
        if tally:
            minutes, outcome = tally.shares[at.share]
            if not rows:
                rate = ZERO if outcome == FREE else None
                figures = {"quantity": self.sign * minutes, "rate": rate, "amount": ZERO}
                rows = [Row(CHARGE, NO_LINE[outcome], figures, context | cells)]
            cells["minutes"] = self.sign * minutes
        label = _traffic_label(at.key, at.days, self.invoice.period)
        label += "" if at.unit == "minutes" else f" ({at.unit})"
        return [Row(TRAFFIC, label, cells, context), *rows]

    def _element(self, line: InvoiceLine, context: dict[str, Any]) -> Row:
        figures = line.figures
        quantity, before = Decimal(figures["quantity"]), _number(figures, "billed_before")
        too_old = _number(figures, "out_of_reach")
        if "due" in figures:
            due = Decimal(figures["due"]) if quantity else ZERO
            too_old = due - (before or ZERO) - self.sign * line.amount
        cells = {name: _number(figures, name) for name in ("miles", "billing_percent", "rate")}
        cells |= _times(self.sign, quantity=quantity, billed_before=before, too_old=too_old or None)
        cited = sections_cited(line.citation, self.invoice.parties["tariff"])
        row = Row(CHARGE, f"{figures['element']}, {cited}", cells | {"amount": line.amount})
        if not quantity:
            context = context | dict.fromkeys(("measured", "piu", "pvu"))
        return replace(row, context=context, line=line)


def _at(office: str, days: Period | None = None) -> dict[str, Any]:
    return {"office": office} | ({"first_date": days.start, "last_date": days.last} if days else {})


def _placing(key: str, measured_as: str) -> str:
    how = placed_by(key, measured_as)
    return how[0].upper() + how[1:]


def _traffic_label(key: str, days: Period, whole: Period) -> str:
    return AccessClass.parse(key).label.capitalize() + ("" if days == whole else f", {days}")


def _by_office(portions: dict[Portion, list[Row]]) -> list[Row]:
    rows, keys = [], ("minutes", "amount")
    order = sorted(portions, key=lambda at: (at.office, [*SHARES].index(at.share), at))
    for office, of_office in groupby(order, lambda at: at.office):
        own = []
        for share, group in groupby(of_office, lambda at: SHARES[at.share]):
            found = [row for at in group for row in portions[at]]
            own += section(f"{office}: {share}", found, *keys, office=office, share=share)
        rows += [*own, Row(SUBTOTAL, f"All of {office}", sums(own, *keys), _at(office))]
    return totalled(rows, *keys)
