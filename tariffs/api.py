from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils import timezone
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from common.errors import Refusal
from common.web.api import Listing, Reading, Resource, action_route, creates
from common.web.table_import import FileReadingSerializer
from tariffs import actions
from tariffs.drafting.sheet import filing_on, rate_sheet
from tariffs.drafting.yaml_download import yaml_download
from tariffs.filters import PrefixRateFilter
from tariffs.models import Office, Plan, PrefixRate, PriceList, Revision, Tariff
from tariffs.queries import filings_of, find_revision


class PlanSerializer(serializers.ModelSerializer):
    tariff: serializers.Field = serializers.StringRelatedField()
    first_revision = serializers.IntegerField(source="first_revision.number")
    first_date = serializers.DateField(source="first_revision.effective_date")

    class Meta:
        model = Plan
        fields = ["code", "name", "tariff", "section", "first_revision", "first_date"]


class Plans(Resource):
    """Those that a published revision has."""

    queryset = Plan.objects.exclude(first_revision=None).select_related("tariff", "first_revision")
    serializer_class = PlanSerializer
    permission = "tariffs.view_plan"
    lookup_field = "code"
    lookup_value_regex = r"[\w-]+"
    ordering = ("code",)


class OfficeSerializer(serializers.ModelSerializer):
    office = serializers.CharField(source="code")

    class Meta:
        model = Office
        fields = ["office", "v", "h", "area"]


class OfficesSavedSerializer(serializers.Serializer):
    saved = serializers.IntegerField()
    reading = FileReadingSerializer()


@creates(actions.SaveOffice)
class Offices(Listing):
    queryset = Office.objects.all()
    serializer_class = OfficeSerializer
    permission = "tariffs.view_office"
    ordering = ("code",)


class RevisionSerializer(serializers.ModelSerializer):
    class Meta:
        model = Revision
        fields = ["number", "effective_date", "note", "is_correction", "published_at"]


class TariffSerializer(serializers.ModelSerializer):
    revisions = RevisionSerializer(many=True)

    class Meta:
        model = Tariff
        exclude = ["id"]


class Tariffs(Resource):
    queryset = Tariff.objects.prefetch_related("revisions")
    serializer_class = TariffSerializer
    permission = "tariffs.view_tariff"
    lookup_field = "code"
    lookup_value_regex = r"[\w-]+"
    ordering = ("code",)


class SheetPartSerializer(serializers.Serializer):
    title = serializers.CharField()
    note = serializers.CharField()
    columns = serializers.ListField(child=serializers.CharField())
    rows = serializers.ListField(child=serializers.ListField(child=serializers.CharField()))


class AsOfSerializer(serializers.Serializer):
    date = serializers.DateField(required=False)


class RateSheet(Reading):
    permission = "tariffs.view_tariff"

    @extend_schema(parameters=[AsOfSerializer], responses=SheetPartSerializer(many=True))
    def get(self, request: Request, key: str) -> Response:
        """The tariff as it stood on a date; today if none is given."""
        asked = AsOfSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        day = asked.validated_data.get("date") or timezone.localdate()
        filing = filing_on(get_object_or_404(Tariff, code=key), day)
        return Response(SheetPartSerializer(rate_sheet(filing, day), many=True).data)


class WhichRevisionSerializer(serializers.Serializer):
    revision = serializers.IntegerField(required=False, help_text="Its number.")


class TariffFile(Reading):
    permission = "tariffs.view_revision"

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        # The file has one type, whatever the client says it accepts.
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        parameters=[WhichRevisionSerializer],
        responses={(200, "application/yaml"): OpenApiTypes.OBJECT},
    )
    def get(self, request: Request, key: str) -> HttpResponse:
        """The whole tariff as YAML; its latest published revision if none is given."""
        asked = WhichRevisionSerializer(data=request.query_params)
        asked.is_valid(raise_exception=True)
        try:
            revision = find_revision(key, asked.validated_data.get("revision"))
        except Refusal as refusal:
            raise NotFound(str(refusal)) from None
        return yaml_download(filings_of([revision])[0])


class TariffImportedSerializer(serializers.Serializer):
    tariff = serializers.CharField(source="draft.tariff.code")
    draft = RevisionSerializer()
    notes = serializers.ListField(child=serializers.CharField())
    obstacles = serializers.ListField(
        child=serializers.CharField(), help_text="Why the draft cannot be published yet."
    )


class PriceListSerializer(serializers.ModelSerializer):
    tariff = serializers.CharField(source="tariff.code", default=None, allow_null=True)
    prefixes = serializers.IntegerField()
    reading = FileReadingSerializer(allow_null=True)

    class Meta:
        model = PriceList
        exclude = ["created_by"]


class PrefixRateSerializer(serializers.ModelSerializer):
    class Meta:
        model = PrefixRate
        exclude = ["id"]


class AreaCodeReportSerializer(serializers.Serializer):
    codes = serializers.IntegerField()
    in_service = serializers.IntegerField()
    changed = serializers.IntegerField()
    reading = FileReadingSerializer()


@creates(actions.LoadPriceList)
class PriceLists(Resource):
    queryset = PriceList.objects.select_related("tariff")
    serializer_class = PriceListSerializer
    permission = "tariffs.view_pricelist"


class PrefixRates(Listing):
    queryset = PrefixRate.objects.all()
    serializer_class = PrefixRateSerializer
    filterset_class = PrefixRateFilter
    permission = "tariffs.view_pricelist"
    ordering = ("pk",)


router = SimpleRouter()
router.register("tariffs", Tariffs, "api-tariff")
router.register("price-lists", PriceLists, "api-price-list")
router.register("prefix-rates", PrefixRates, "api-prefix-rate")
router.register("plans", Plans, "api-plan")
router.register("offices", Offices, "api-office")
urlpatterns = [
    *router.urls,
    path("tariffs/<slug:key>/rate-sheet/", RateSheet.as_view()),
    path("tariffs/<slug:key>/yaml/", TariffFile.as_view()),
    action_route("tariff-imports/", actions.ImportTariff, TariffImportedSerializer),
    action_route("area-codes/import/", actions.ImportAreaCodes, AreaCodeReportSerializer),
    action_route("rate-centers/import/", actions.ImportRateCenters, OfficesSavedSerializer),
    action_route("offices/import/", actions.ImportOffices, OfficesSavedSerializer),
]
