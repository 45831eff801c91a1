from collections.abc import Sequence
from itertools import chain, compress
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.contrib.auth.mixins import PermissionRequiredMixin
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponseBase, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views import View

from billing.queries.closings import first_open_date
from common.errors import Refusal
from common.files import spreadsheets
from common.jobs.handing_over import can_hand_over, hand_over, job_of
from common.jobs.progress import counted
from common.periods import Period
from common.web.long_sheets import long_download
from reports.filters import ROWS_A_PAGE, ReportDates, ReportFigure, cleaned
from reports.operations.preparing import prepare_report
from reports.queries.catalogue import REPORTS, Report, find_report
from reports.queries.frozen import frozen_table
from reports.queries.journal_summary import import_file_rows
from reports.queries.prepared import find_prepared, has_many_accounts
from reports.queries.shapes import Table

# With more rows than this, a worker makes the file.
LARGE_DOWNLOAD = 5000


class Cell(NamedTuple):
    value: Any
    is_figure: bool
    is_count: bool
    # Of its records.
    url: str


def dates_of(period: Period) -> dict[str, Any]:
    return {"first_date": period.start, "last_date": period.last}


def journal_file(asked: QueryDict) -> HttpResponseBase:
    period = ReportDates(asked).period(timezone.localdate())
    name = f"journal-entry-{period.last}"
    return spreadsheets.download(import_file_rows(period), name=name, format="csv")


class ReadsLedger(PermissionRequiredMixin, View):
    permission_required = "billing.view_ledgerentry"


class ReportPage(ReadsLedger):
    def get(self, request: HttpRequest, key: str) -> HttpResponseBase:
        report, form = find_report(key), ReportDates(request.GET)
        context: dict[str, Any] = {"report": report, "reports": REPORTS, "key": key, "form": form}
        if not form.is_valid():
            return render(request, "reports/report.html", context)
        period = form.period(timezone.localdate(), by_year=report.by_year)
        is_file = request.GET.get("format") in spreadsheets.FORMATS
        if job_of(request) and not is_file:
            prepare_report(report=report, period=period, now=timezone.now())
            return redirect(f"{request.path}?{urlencode(dates_of(period))}")
        prepared = None
        if report.is_slow and has_many_accounts() and not report.is_ready(period):
            if not (is_file or "again" in request.GET):
                prepared = find_prepared(key, period.last, now=timezone.now())
            if not prepared and can_hand_over(request):
                return redirect(hand_over(request, report.title))
        table = frozen_table(prepared, report.labels) if prepared else report.table(period)
        if is_file:
            name = f"{key}-{period.last}"
            return _file(request, report.title, name, table.columns, table.rows, table.totals)
        context |= _shown(report, table, period, request.GET.get("page"))
        return render(request, "reports/report.html", context | {"prepared": prepared})


def _file(
    request: HttpRequest, title: str, name: str, heading: list[str], rows: Sequence[Any], *last: Any
) -> HttpResponseBase:
    format = request.GET["format"]
    if len(rows) > LARGE_DOWNLOAD and can_hand_over(request):
        return redirect(hand_over(request, f"{title}, as {format}"))
    every = chain([heading], counted(rows, "Rows", len(rows)), last)
    return long_download(every, count=len(rows), name=name, format=format)


def _shown(report: Report, table: Table, period: Period, number: str | None) -> dict[str, Any]:
    # On screen, a column that no row uses would only push the total out of sight.
    shown = [True, *table.used[1:-1], True]
    records = f"{reverse('report-records', args=[report.key])}?{urlencode(dates_of(period))}"

    def cells(row: list[Any], key: str = "") -> list[Cell]:
        every = (
            Cell(
                value,
                n >= report.labels,
                column in report.counts,
                key and f"{records}&{urlencode({'row': key, 'column': column})}",
            )
            for n, (column, value) in enumerate(zip(table.columns, row, strict=True))
        )
        return list(compress(every, shown))

    page = Paginator(table.rows, ROWS_A_PAGE).get_page(number)
    return {
        "columns": cells(table.columns),
        "form": ReportDates(dates_of(period)),
        "is_closed": period.end <= first_open_date(),
        "page": page,
        "rows": [cells(row, row.key) for row in page],
        "totals": list(compress(table.totals, shown)),
        "total_cells": cells(table.totals),
    }


class RecordsPage(ReadsLedger):
    """What adds up to one figure."""

    def get(self, request: HttpRequest, key: str) -> HttpResponseBase:
        report = find_report(key)
        try:
            period = ReportDates(request.GET).period(timezone.localdate(), by_year=report.by_year)
            figure = cleaned(ReportFigure(request.GET))
        except Refusal as refusal:
            raise Http404(str(refusal)) from refusal
        records = report.records(period, figure["row"], figure["column"])
        if request.GET.get("format") in spreadsheets.FORMATS:
            heading = ["Date", "Account", "Description", figure["column"], "Invoice"]
            title, name = f"{report.title}: {figure['column']}", f"{key}-records-{period.last}"
            return _file(request, title, name, heading, records.rows)
        context = {
            "report": report,
            "period": period,
            "column": figure["column"],
            "is_count": figure["column"] in report.counts,
            "dates": urlencode(dates_of(period)),
            "page": Paginator(records.rows, ROWS_A_PAGE).get_page(request.GET.get("page")),
            "total": records.total,
        }
        return render(request, "reports/records.html", context)


class JournalFile(ReadsLedger):
    def get(self, request: HttpRequest) -> HttpResponseBase:
        try:
            return journal_file(request.GET)
        except Refusal as refusal:
            raise Http404(str(refusal)) from refusal
