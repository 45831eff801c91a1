from typing import Any

from django.db.models import Value
from django.shortcuts import get_object_or_404
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.call_detail import LogsLooks
from accounts.filters import AccountRecordFilter
from accounts.models import Account
from billing import filters, models
from billing.actions import runs
from billing.api import serializers
from billing.queries.best_plan import compare_plans
from billing.queries.books import book_with_usage, standing_of
from billing.queries.invoices import invoices_with_lines, records_behind, runs_with_counts
from common.web.api import Listing, Reading, Resource, creates
from rating.api import CallSerializer
from rating.models import Call


class Invoices(Resource):
    queryset = invoices_with_lines()
    serializer_class = serializers.InvoiceSerializer
    filterset_class = filters.InvoiceFilter
    permission = "billing.view_invoice"
    lookup_field = "number"
    lookup_url_kwarg = "key"
    ordering = ("-number",)

    def get_serializer_class(self) -> Any:
        return (
            serializers.InvoiceDetailSerializer
            if self.action == "retrieve"
            else self.serializer_class
        )


class LineRecords(LogsLooks, Listing):
    """The access records behind one line."""

    queryset = Call.objects.none()
    serializer_class = CallSerializer
    permission = "rating.view_call"
    ordering = ("answered_at", "call_import_id", "line")

    def filter_queryset(self, queryset: Any) -> Any:
        line = get_object_or_404(models.InvoiceLine, pk=self.kwargs["key"])
        return records_behind(line).annotate(account=Value(line.invoice.account.number))


@creates(runs.StartBillRun, status=202)
class BillRuns(Resource):
    queryset = runs_with_counts()
    serializer_class = serializers.BillRunSerializer
    filterset_class = filters.RunFilter
    permission = "billing.view_billrun"


class BillRunItems(Listing):
    queryset = models.BillRunItem.objects.select_related("account")
    serializer_class = serializers.BillRunItemSerializer
    filterset_class = filters.RunItemFilter
    permission = "billing.view_billrun"


@creates(runs.MakePrintBatch)
class PrintBatches(Listing):
    queryset = models.PrintBatch.objects.all()
    serializer_class = serializers.PrintBatchSerializer
    permission = "billing.view_printbatch"


class Payments(Resource):
    queryset = models.Payment.recorded.select_related("account", "invoice")
    serializer_class = serializers.PaymentSerializer
    filterset_class = filters.PaymentFilter
    permission = "billing.view_payment"


class Adjustments(Resource):
    queryset = models.Adjustment.objects.select_related("account", "credit_note")
    serializer_class = serializers.AdjustmentSerializer
    filterset_class = filters.AdjustmentFilter
    permission = "billing.view_adjustment"


class Drafts(Resource):
    queryset = models.Draft.objects.select_related("invoice")
    serializer_class = serializers.DraftSerializer
    filterset_class = filters.DraftFilter
    permission = "billing.view_draft"


class DepositEntries(Listing):
    queryset = models.DepositEntry.recorded.select_related("account")
    serializer_class = serializers.DepositEntrySerializer
    filterset_class = AccountRecordFilter
    permission = "billing.view_depositentry"


class DepositDemands(Listing):
    queryset = models.DepositDemand.objects.select_related("account")
    serializer_class = serializers.DepositDemandSerializer
    filterset_class = AccountRecordFilter
    permission = "billing.view_depositdemand"


class Letters(Listing):
    queryset = models.Letter.objects.select_related("account").defer("content")
    serializer_class = serializers.LetterSerializer
    filterset_class = AccountRecordFilter
    permission = "billing.view_letter"


class BankItems(Resource):
    queryset = models.BankItem.objects.all()
    serializer_class = serializers.BankItemSerializer
    filterset_class = filters.BankItemFilter
    permission = "billing.view_bankitem"


class Standing(Reading):
    permission = "billing.view_invoice"

    @extend_schema(responses=serializers.StandingSerializer)
    def get(self, request: Request, key: str) -> Response:
        """The account's balance, what waits for its next bill, and its commitments."""
        book = book_with_usage(get_object_or_404(Account, number=key))
        return Response(
            serializers.StandingSerializer(standing_of(book, timezone.localdate())).data
        )


class BestPlan(Reading):
    permission = "billing.view_invoice"

    @extend_schema(responses=serializers.PlanComparisonSerializer)
    def get(self, request: Request, key: str) -> Response:
        """Recent calls on each plan open to the account: a month's cost, cheapest first."""
        account = get_object_or_404(Account, number=key)
        comparison = compare_plans(account=account, today=timezone.localdate())
        return Response(serializers.PlanComparisonSerializer(comparison).data)
