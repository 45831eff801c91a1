"""A revision as a rate sheet: titled tables of text, for the page, the PDF and the API."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.utils.text import capfirst

from common.errors import Refusal
from common.files import pdf
from common.money import dollars
from common.periods import long_date
from tariffs.drafting.grid import Grid
from tariffs.drafting.rule_wording import label_of
from tariffs.filed.filing import Filing
from tariffs.filed.rules import with_unit
from tariffs.models import (
    AccessRate,
    CallCharge,
    Fee,
    Ground,
    Holiday,
    PeriodWindow,
    RateTable,
    Tariff,
    Waiver,
)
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
        f"from {long_date(rate.first_date)}" if rate.first_date else "",
        f"through {long_date(rate.last_date)}" if rate.last_date else "",
    ]
    return ", ".join(filter(None, words))


def _fee_name(fee: Fee) -> str:
    term = {True: "in term", False: "out of term", None: ""}[fee.in_term]
    return ", ".join(filter(None, [fee.name, term, fee.customer_class]))


def _when(fee: Fee) -> str:
    is_automatic = fee.basis in (Fee.Basis.EACH_ACCOUNT, Fee.Basis.EACH_LINE)
    return fee.get_timing_display() + f", {fee.get_basis_display().lower()}" * is_automatic


def _other_parts(filing: Filing, day: date) -> Iterator[Part]:
    yield access_part(rate for rate in filing.access_rates if day in rate.period)
    yield call_charges_part(filing.call_charges)
    yield fees_part(filing.fees)
    yield periods_part(filing.windows)
    yield holidays_part(filing.holidays, day.year)
    yield _terms_part(filing)
    yield waivers_part(filing.waivers)
    yield grounds_part(filing.grounds)


def access_part(rates: Iterable[AccessRate]) -> Part:
    return Part(
        "Access rates",
        ["Element", "Traffic", "Per", "Rate", "Section"],
        [
            [r.name, _traffic(r), r.get_unit_display(), _amount(r.rate, "Federal"), r.section]
            for r in rates
        ],
    )


def call_charges_part(charges: Iterable[CallCharge]) -> Part:
    return Part(
        "Charges per call",
        ["Charge", "Plan", "Calls", "Amount", "Section"],
        [
            [x.name, str(x.plan or "All"), ", ".join(x.call_types), dollars(x.amount), x.section]
            for x in charges
        ],
    )


def fees_part(fees: Iterable[Fee]) -> Part:
    return Part(
        "Fees",
        ["Fee", "Plan", "When", "Amount", "Section"],
        [
            [
                _fee_name(fee),
                str(fee.plan or "All"),
                _when(fee),
                _amount(fee.amount, "At cost")
                + (f", then {dollars(fee.additional_amount)}" if fee.additional_amount else ""),
                fee.section,
            ]
            for fee in fees
        ],
    )


def periods_part(windows: Iterable[PeriodWindow]) -> Part:
    return Part(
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
            for each in windows
        ],
    )


def holidays_part(holidays: Iterable[Holiday], year: int) -> Part:
    return Part(
        f"Holidays in {year}",
        ["Holiday", "Date", "Section"],
        [[h.name, long_date(h.date), h.section] for h in holidays if h.date.year == year],
    )


def _terms_part(filing: Filing) -> Part:
    return Part(
        "Terms",
        ["Term", "Plan", "Value", "Section"],
        [
            [
                label_of(rule.key),
                str(rule.plan or "All"),
                with_unit(rule.key, rule.text),
                rule.section,
            ]
            for rule in filing.rules
        ],
    )


def waivers_part(waivers: Iterable[Waiver]) -> Part:
    return Part(
        "Waivers of termination charges",
        ["Waiver", "Days of notice", "Section"],
        [[each.name, str(each.notice_days), each.section] for each in waivers],
    )


def grounds_part(grounds: Iterable[Ground]) -> Part:
    return Part(
        "Grounds for cutting service off",
        ["Ground", "Days of notice", "Section"],
        [
            [
                g.name,
                "Never sufficient" if g.never_sufficient else str(g.notice_days or 0),
                g.section,
            ]
            for g in grounds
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
