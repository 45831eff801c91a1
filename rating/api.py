from typing import Any

from django.db.models import OuterRef, Subquery
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from accounts.call_detail import LogsLooks, log_look, log_look_at_all
from accounts.models import Account
from common.money import RATE_PLACES
from common.web.api import Amount, Listing, Resource, action_route, creates, file_route
from common.web.table_import import FileReadingSerializer
from rating.actions import calls, sources
from rating.filters import CallFilter, ImportFilter
from rating.intake.rejected_rows import rejected_file
from rating.models import Call, CallImport, RejectedRow, Source
from rating.queries import CALL_REFERENCE, all_calls, calls_ever, find_call, held_by_reason
from rating.store.pricing_again import explain_call
from rating.trunks import api as trunks


class ImportSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api-import-detail")
    percent_done = serializers.IntegerField()
    reading = FileReadingSerializer(allow_null=True)
    vars()["source"] = serializers.SlugRelatedField(
        slug_field="code", read_only=True, allow_null=True
    )

    class Meta:
        model = CallImport
        exclude = [
            "stored_until",
            "attempts",
            "created_by",
            "path",
            "header",
            "last_line",
            "columns",
        ]


class RejectedRowSerializer(serializers.ModelSerializer):
    class Meta:
        model = RejectedRow
        fields = ["call_import", "line", "problem", "raw"]


class StepSerializer(serializers.Serializer):
    vars()["label"] = serializers.CharField()
    arithmetic = serializers.CharField()
    amount = serializers.DecimalField(None, RATE_PLACES)
    section = serializers.CharField()


class ExplanationSerializer(serializers.Serializer):
    plan = serializers.CharField()
    revision = serializers.CharField()
    conditions = serializers.ListField(child=serializers.CharField())
    seconds = serializers.IntegerField()
    billed_seconds = serializers.IntegerField()
    timing = serializers.CharField()
    steps = StepSerializer(many=True)
    unrounded = serializers.DecimalField(None, RATE_PLACES)
    rounding = serializers.CharField()
    amount = Amount()
    citation = serializers.CharField()


class CallSerializer(serializers.Serializer):
    id = serializers.CharField(source="reference")
    account = serializers.CharField(allow_null=True)
    call_id = serializers.CharField()
    vars()["from"] = serializers.CharField(source="from_number")
    to = serializers.CharField(source="to_number")
    answered_at = serializers.DateTimeField()
    seconds = serializers.IntegerField()
    type = serializers.CharField(source="call_type")
    account_code = serializers.CharField(allow_null=True)
    status = serializers.CharField()
    reason = serializers.CharField(allow_null=True)
    billed_seconds = serializers.IntegerField(source="current_billed_seconds", allow_null=True)
    amount = Amount(allow_null=True)
    call_import = serializers.IntegerField(source="call_import_id")
    line = serializers.IntegerField(source="file_line")


class ExplainedCallSerializer(CallSerializer):
    explanation = serializers.SerializerMethodField()

    @extend_schema_field(ExplanationSerializer(allow_null=True))
    def get_explanation(self, call: Call) -> Any:
        why = explain_call(call)
        return why and ExplanationSerializer(why).data


class OutcomesSerializer(serializers.Serializer):
    rated = serializers.IntegerField()
    not_billable = serializers.IntegerField()
    held = serializers.IntegerField()


@creates(calls.UploadCalls, status=202)
class Imports(Resource):
    queryset = CallImport.objects.select_related("source")
    serializer_class = ImportSerializer
    filterset_class = ImportFilter
    permission = "rating.view_callimport"


class RejectedRows(LogsLooks, Listing):
    queryset = RejectedRow.objects.all()
    serializer_class = RejectedRowSerializer
    filterset_fields = ["call_import"]
    permission = "rating.view_callimport"
    ordering = ("pk",)


ITS_ACCOUNT = Subquery(Account.objects.filter(pk=OuterRef("account_id")).values("number"))


class Calls(LogsLooks, Resource):
    queryset = all_calls().annotate(account=ITS_ACCOUNT)
    serializer_class = CallSerializer
    filterset_class = CallFilter
    permission = "rating.view_call"
    lookup_url_kwarg = "key"
    lookup_value_regex = CALL_REFERENCE
    ordering = ("-answered_at", "call_import_id", "line")

    def get_object(self) -> Call:
        call = find_call(self.kwargs["key"], calls_ever().annotate(account=ITS_ACCOUNT))
        log_look(self.request, Account.objects.filter(pk=call.account_id).first())
        return call

    def get_serializer_class(self) -> type[serializers.Serializer]:
        return ExplainedCallSerializer if self.action == "retrieve" else CallSerializer

    @extend_schema(parameters=[OpenApiParameter("key", str, "path", description="The call's id.")])
    def retrieve(self, *args: Any, **kwargs: Any) -> Any:
        """One call, with why it cost what it did."""
        return super().retrieve(*args, **kwargs)


class SourceSerializer(serializers.ModelSerializer):
    account = serializers.CharField(source="account.number", default=None, allow_null=True)

    class Meta:
        model = Source
        exclude = ["id"]


class HeldCauseSerializer(serializers.Serializer):
    reason = serializers.CharField()
    calls = serializers.IntegerField()
    oldest = serializers.DateTimeField()


class PricedCallSerializer(serializers.Serializer):
    status = serializers.CharField()
    billed_seconds = serializers.IntegerField(allow_null=True)
    amount = Amount(allow_null=True)
    citation = serializers.CharField(allow_null=True)
    reason = serializers.CharField(allow_null=True)


@creates(sources.AddSource)
class Sources(Resource):
    queryset = Source.objects.select_related("account")
    serializer_class = SourceSerializer
    permission = "rating.view_source"
    lookup_field = "code"
    lookup_value_regex = r"[\w-]+"
    ordering = ("code",)


class HeldCauses(Listing):
    queryset = held_by_reason()
    serializer_class = HeldCauseSerializer
    permission = "rating.view_call"
    ordering = ("reason",)


router = SimpleRouter()
router.register("sources", Sources, "api-source")
router.register("held-calls", HeldCauses, "api-held-cause")
router.register("imports", Imports, "api-import")
router.register("rejected-rows", RejectedRows, "api-rejected-row")
router.register("calls", Calls, "api-call")
urlpatterns = [
    *router.urls,
    *trunks.urlpatterns,
    action_route("sources/<slug:key>/change/", sources.ChangeSource, SourceSerializer, status=200),
    action_route("sources/<slug:key>/columns/", sources.MapColumns, SourceSerializer, status=200),
    action_route("held-calls/write-off/", calls.WriteOffHeldCalls, OutcomesSerializer, status=200),
    action_route("held-calls/release/", calls.ReleaseHeldCalls, OutcomesSerializer, status=200),
    action_route("quotes/", calls.PriceCall, PricedCallSerializer, status=200, quote_only=True),
    file_route(
        "imports/<int:key>/rejected/",
        "rating.view_callimport",
        "application/octet-stream",
        rejected_file,
        log=log_look_at_all,
    ),
    action_route("held-calls/rate/", calls.RateHeldCalls, OutcomesSerializer, status=200),
]
