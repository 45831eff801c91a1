"""Requests that wait for a second person, and the undoing of slips."""

import django_filters
from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from accounts.filters import AccountRecordFilter
from billing.actions import runs, undoing
from billing.api.serializers import AccountRecordSerializer, BillRunSerializer
from billing.models import RateCorrection, RateCorrectionItem, Undoing
from billing.queries.rate_corrections import corrections_with_counts
from common.approvals.deciding import DecideRequest, WithdrawRequest
from common.approvals.serializers import ApprovalSerializer
from common.models import Approval
from common.web.api import Amount, Listing, Resource, action_route


class ApprovalFilter(django_filters.FilterSet):
    account = django_filters.CharFilter(lookup_expr="iexact")

    class Meta:
        model = Approval
        fields = ["account", "status"]


class Approvals(Resource):
    queryset = Approval.objects.select_related("requested_by", "decided_by").defer("file_content")
    serializer_class = ApprovalSerializer
    filterset_class = ApprovalFilter
    permission = "common.view_approval"


class UndoingSerializer(AccountRecordSerializer):
    class Meta:
        model = Undoing
        fields = ["id", "account", "kind", "summary", "reason", "run", "created_at"]


class Undoings(Resource):
    queryset = Undoing.objects.select_related("account")
    serializer_class = UndoingSerializer
    filterset_class = AccountRecordFilter
    permission = "billing.view_undoing"


class RateCorrectionSerializer(serializers.ModelSerializer):
    accounts = serializers.IntegerField()
    waiting = serializers.IntegerField()
    corrected = serializers.IntegerField()
    set_aside = serializers.IntegerField()
    difference = Amount()

    class Meta:
        model = RateCorrection
        fields = "__all__"


class RateCorrections(Resource):
    queryset = corrections_with_counts()
    serializer_class = RateCorrectionSerializer
    permission = "billing.view_ratecorrection"


class RateCorrectionItemSerializer(AccountRecordSerializer):
    class Meta:
        model = RateCorrectionItem
        fields = ["correction", "account", "status", "reason", "calls_changed", "difference"]


class RateCorrectionItemFilter(AccountRecordFilter):
    correction = django_filters.NumberFilter("correction_id")

    class Meta:
        model = RateCorrectionItem
        fields = ["correction", "account", "status"]


class RateCorrectionItems(Listing):
    queryset = RateCorrectionItem.objects.select_related("account")
    serializer_class = RateCorrectionItemSerializer
    filterset_class = RateCorrectionItemFilter
    permission = "billing.view_ratecorrection"


router = SimpleRouter()
router.register("approvals", Approvals, "api-approval")
router.register("undoings", Undoings, "api-undoing")
router.register("rate-corrections", RateCorrections, "api-rate-correction")
router.register("rate-correction-items", RateCorrectionItems, "api-rate-correction-item")

routes = [
    *router.urls,
    action_route("approvals/<int:key>/decide/", DecideRequest, ApprovalSerializer, status=200),
    action_route("approvals/<int:key>/withdraw/", WithdrawRequest, ApprovalSerializer, status=200),
    action_route("bill-runs/<int:key>/void/", undoing.VoidBillRun, BillRunSerializer, status=200),
    action_route(
        "bill-runs/<int:key>/release-mail/", runs.ReleaseMail, BillRunSerializer, status=200
    ),
    action_route("payments/<int:key>/correct/", undoing.CorrectPayment, UndoingSerializer),
    action_route("payments/<int:key>/undo-write-off/", undoing.UndoWriteOff, UndoingSerializer),
    action_route(
        "rate-corrections/<int:key>/retry/",
        undoing.RetryCorrection,
        RateCorrectionSerializer,
        status=200,
    ),
]
