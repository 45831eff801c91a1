from datetime import date
from typing import Any

from django.http import HttpResponseBase
from django.urls import path
from django.utils import timezone
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from billing.models import MonthClosing, MonthReopening
from billing.queries.closings import first_open_date
from common.jobs.handing_over import wants_job
from common.jobs.serializers import PREFER_A_JOB, JobSerializer, answer_with_job
from common.web.api import Amount, Listing, Reading, action_route, creates
from reports import actions
from reports.filters import ReportDates, ReportFigure, ReportPaging, cleaned
from reports.models import LedgerCode
from reports.queries.catalogue import find_report
from reports.views.report_pages import journal_file

DATES = [OpenApiParameter(name, date) for name in ReportDates.base_fields]
PAGING = [
    OpenApiParameter(name, int, description="With neither, every row is given.")
    for name in ReportPaging.base_fields
]
FIGURE = [
    OpenApiParameter(name, str, required=True, description=field.help_text)
    for name, field in ReportFigure.base_fields.items()
]


def _texts(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), **options)


class ReportSerializer(serializers.Serializer):
    columns = _texts()
    rows = serializers.ListField(child=_texts())
    totals = _texts(help_text="Of all pages.")
    row_keys = _texts(required=False, help_text="By which each row's records are asked for.")
    count = serializers.IntegerField(required=False, help_text="The rows of all pages.")
    is_closed = serializers.BooleanField(required=False)


class ReportRecordSerializer(serializers.Serializer):
    date = serializers.DateField()
    account = serializers.CharField()
    description = serializers.CharField()
    amount = Amount()
    invoice = serializers.IntegerField(allow_null=True)


class ReportRecordsSerializer(serializers.Serializer):
    records = ReportRecordSerializer(many=True)
    count = serializers.IntegerField()
    total = Amount()


class MonthReopeningSerializer(serializers.ModelSerializer):
    class Meta:
        model = MonthReopening
        fields = ["closing", "reason", "created_at"]


class MonthClosingSerializer(serializers.ModelSerializer):
    outstanding = _texts(help_text="What the checklist still showed.")
    reopening = MonthReopeningSerializer(allow_null=True)

    class Meta:
        model = MonthClosing
        fields = ["id", "month", "outstanding", "created_at", "reopening"]


class MonthCheckSerializer(serializers.Serializer):
    name = serializers.CharField()
    count = serializers.IntegerField()
    examples = _texts()


class MonthChecklistSerializer(serializers.Serializer):
    month = serializers.DateField()
    checks = MonthCheckSerializer(many=True)
    books_agree = serializers.BooleanField()


class LedgerCodeSerializer(serializers.ModelSerializer):
    ledger_account = serializers.CharField()

    class Meta:
        model = LedgerCode
        fields = "__all__"


class Reports(Reading):
    permission = "billing.view_ledgerentry"

    @extend_schema(
        parameters=[*DATES, *PAGING, PREFER_A_JOB],
        responses={200: ReportSerializer, 202: JobSerializer},
    )
    def get(self, request: Request, key: str) -> HttpResponseBase:
        """aging, revenue, tax, journal, trial-balance, journal-summary, cash, deposits, unearned
        or form-499."""
        report, asked = find_report(key), request.query_params
        period = ReportDates(asked).period(timezone.localdate(), by_year=report.by_year)
        part = ReportPaging(asked).part()
        if wants_job(request):
            return answer_with_job(request, report.title)
        table = report.table(period)
        rows = table.rows[part]
        answer = {
            "columns": table.columns,
            "rows": rows,
            "totals": table.totals,
            "row_keys": [row.key for row in rows],
            "count": len(table.rows),
            "is_closed": period.end <= first_open_date(),
        }
        return Response(ReportSerializer(answer).data)


class ReportRecords(Reading):
    permission = "billing.view_ledgerentry"

    @extend_schema(parameters=[*FIGURE, *DATES, *PAGING], responses=ReportRecordsSerializer)
    def get(self, request: Request, key: str) -> Response:
        """What adds up to one figure of a report."""
        report, asked = find_report(key), request.query_params
        period = ReportDates(asked).period(timezone.localdate(), by_year=report.by_year)
        part, figure = ReportPaging(asked).part(), cleaned(ReportFigure(asked))
        rows, total = report.records(period, figure["row"], figure["column"])
        answer = {"records": rows[part], "count": len(rows), "total": total}
        return Response(ReportRecordsSerializer(answer).data)


class JournalFile(Reading):
    permission = "billing.view_ledgerentry"

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(parameters=DATES, responses={(200, "text/csv"): OpenApiTypes.BINARY})
    def get(self, request: Request) -> HttpResponseBase:
        """The journal summary as one entry, for an accounting package to import."""
        return journal_file(request.query_params)


@creates(actions.CloseMonth)
class MonthClosings(Listing):
    queryset = MonthClosing.objects.select_related("reopening")
    serializer_class = MonthClosingSerializer
    permission = "billing.view_monthclosing"


@creates(actions.SetLedgerCode)
class LedgerCodes(Listing):
    queryset = LedgerCode.objects.all()
    serializer_class = LedgerCodeSerializer
    permission = "billing.view_ledgerentry"


router = SimpleRouter()
router.register("month-closings", MonthClosings, "api-month-closing")
router.register("ledger-codes", LedgerCodes, "api-ledger-code")

urlpatterns = [
    *router.urls,
    path("reports/journal-summary/file/", JournalFile.as_view()),
    path("reports/<slug:key>/", Reports.as_view()),
    path("reports/<slug:key>/records/", ReportRecords.as_view()),
    action_route(
        "month-closings/checklist/",
        actions.CloseMonth,
        MonthChecklistSerializer,
        status=200,
        quote_only=True,
    ),
    action_route("month-closings/reopen/", actions.ReopenMonth, MonthReopeningSerializer),
    action_route(
        "ledger-codes/<int:key>/remove/", actions.RemoveLedgerCode, LedgerCodeSerializer, status=200
    ),
]
