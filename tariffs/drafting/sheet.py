"""A revision as a rate sheet: titled tables of text, for the page, the PDF and the API."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.utils.text import capfirst

from common.errors import Refusal
from common.files import pdf
from common.money import dollars
from common.periods import long_date
from tariffs.drafting.grid import Grid
from tariffs.filed.filing import Filing
from tariffs.filed.rules import TARIFF_RULES, with_unit
from tariffs.models import AccessRate, Fee, RateTable, Tariff
from tariffs.queries import published_filings


@dataclass(frozen=True)
class Part:
    title: str
    columns: list[str]
    rows: list[list[str]]
    note: str = ""


def filing_on(tariff: Tariff, day: date) -> Filing:
    filing = published_filings().in_force(tariff.pk, day)
    if filing is None:
        raise Refusal(f"{tariff} was not in force on {long_date(day)}.", field="date")
    return filing


def rate_sheet(filing: Filing, day: date) -> list[Part]:
    parts = [*map(table_part, filing.tables), *_other_parts(filing, day)]
    return [part for part in parts if part.rows]


def _amount(amount: Decimal | None, otherwise: str = "—") -> str:
    return otherwise if amount is None else dollars(amount)


def table_part(table: RateTable) -> Part:
    grid = Grid.of(table.rates.all())
    return Part(
        f"§{table.section} {table}",
        ["Applies to", *map(capfirst, grid.headings())],
        [[str(capfirst(str(band))), *map(_amount, cells)] for band, cells in grid.rows()],
        f"{table.get_basis_display()}. The first {table.initial_seconds} s, then steps of "
        f"{table.increment_seconds} s."
        + f" At least {table.minimum_seconds} s." * bool(table.minimum_seconds)
        + (f" Ceiling {dollars(table.ceiling)}." if table.ceiling else ""),
    )


def _traffic(rate: AccessRate) -> str:
    words = [rate.get_traffic_display(), rate.direction, "/".join(rate.routes), rate.area]
    words += [rate.tandem_owner and f"{rate.get_tandem_owner_display().lower()} tandem"]
    words += [
        "toll-free" * bool(rate.toll_free),
        "vertical features" * bool(rate.vertical_features),
    ]
    return ", ".join(filter(None, words))


def _fee_name(fee: Fee) -> str:
    term = {True: "in term", False: "out of term", None: ""}[fee.in_term]
    return ", ".join(filter(None, [fee.name, term, fee.customer_class]))


def _other_parts(filing: Filing, day: date) -> Iterator[Part]:
    yield Part(
        "Access rates",
        ["Element", "Traffic", "Per", "Rate", "Section"],
        [
            [r.name, _traffic(r), r.get_unit_display(), _amount(r.rate, "Federal"), r.section]
            for r in filing.access_rates
            if day in r.period
        ],
    )
    yield Part(
        "Charges per call",
        ["Charge", "Plan", "Calls", "Amount", "Section"],
        [
            [x.name, str(x.plan or "All"), ", ".join(x.call_types), dollars(x.amount), x.section]
            for x in filing.call_charges
        ],
    )
    yield Part(
        "Fees",
        ["Fee", "Plan", "When", "Amount", "Section"],
        [
            [
                _fee_name(fee),
                str(fee.plan or "All"),
                fee.get_timing_display(),
                _amount(fee.amount, "At cost")
                + (f", then {dollars(fee.additional_amount)}" if fee.additional_amount else ""),
                fee.section,
            ]
            for fee in filing.fees
        ],
    )
    yield Part(
        "Rate periods",
        ["Period", "Days", "Hours", "On holidays", "Section"],
        [
            [
                str(each),
                " ".join(each.weekdays).title(),
                f"{each.start_time:%H:%M}–{each.end_time:%H:%M}",
                each.holiday_period or "—",
                each.section,
            ]
            for each in filing.windows
        ],
    )
    yield Part(
        f"Holidays in {day.year}",
        ["Holiday", "Date", "Section"],
        [
            [h.name, long_date(h.date), h.section]
            for h in filing.holidays
            if h.date.year == day.year
        ],
    )
    yield Part(
        "Terms",
        ["Term", "Plan", "Value", "Section"],
        [
            [
                TARIFF_RULES[rule.key].meaning,
                str(rule.plan or "All"),
                with_unit(rule.key, rule.text),
                rule.section,
            ]
            for rule in filing.rules
        ],
    )
    yield Part(
        "Waivers of termination charges",
        ["Waiver", "Days of notice", "Section"],
        [[each.name, str(each.notice_days), each.section] for each in filing.waivers],
    )
    yield Part(
        "Grounds for cutting service off",
        ["Ground", "Days of notice", "Section"],
        [
            [
                g.name,
                "Never sufficient" if g.never_sufficient else str(g.notice_days or 0),
                g.section,
            ]
            for g in filing.grounds
        ],
    )


def sheet_pdf(filing: Filing, day: date) -> bytes:
    title = f"{filing.revision}, as of {long_date(day)}"
    document = pdf.Document(title)
    document.begin(title)
    document.heading(f"{filing.revision.tariff}: rate sheet")
    document.add(pdf.text(f"{title}. The filed tariff governs.", pdf.SMALL))
    for part in rate_sheet(filing, day):
        rows = [part.columns, *part.rows]
        weights = [min(max(len(row[n]) for row in part.rows), 45) + 6 for n in range(len(rows[0]))]
        cells = [
            [pdf.text(cell, pdf.CELL_HEADING if row is part.columns else pdf.CELL) for cell in row]
            for row in rows
        ]
        document.need(100)
        document.heading(part.title)
        if part.note:
            document.add(pdf.text(part.note, pdf.SMALL), after=2)
        widths = [pdf.WIDTH * weight / sum(weights) for weight in weights]
        document.add(pdf.figures(cells, widths, header=True), after=14)
    return document.finish()
