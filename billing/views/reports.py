from itertools import compress

from django.contrib.auth.mixins import PermissionRequiredMixin
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils import timezone
from django.views import View

from billing.forms import ReportDates
from billing.queries.reports import REPORTS, find_report
from common.files import spreadsheets

ROWS_A_PAGE = 200


class ReportPage(PermissionRequiredMixin, View):
    permission_required = "billing.view_ledgerentry"

    def get(self, request: HttpRequest, key: str) -> HttpResponseBase:
        report, form = find_report(key), ReportDates(request.GET)
        context = {"report": report, "reports": REPORTS, "key": key, "form": form}
        if form.is_valid():
            period = form.period(timezone.localdate())
            rows = report.rows_for(period)
            totals = report.totals(rows)
            if (format := request.GET.get("format", "")) in spreadsheets.FORMATS:
                return spreadsheets.download(
                    [report.columns, *rows, totals], name=f"{key}-{period.last}", format=format
                )
            # On screen, a kind of amount that no row has would only push the total out of sight.
            shown = [
                n < report.labels or n == len(totals) - 1 or not rows or any(row[n] for row in rows)
                for n in range(len(totals))
            ]
            rows = [list(compress(row, shown)) for row in rows]
            context |= {
                "columns": list(compress(report.columns, shown)),
                "form": ReportDates({"first_date": period.start, "last_date": period.last}),
                "page": Paginator(rows, ROWS_A_PAGE).get_page(request.GET.get("page")),
                "totals": list(compress(totals, shown)),
            }
        return render(request, "billing/report.html", context)
