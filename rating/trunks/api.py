from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from accounts.models import TrunkGroup
from common.web.api import Listing, action_route
from common.web.table_import import FileReadingSerializer
from rating.actions.trunk_groups import ImportTrunkGroups, RemoveTrunkGroup, SaveTrunkGroup
from rating.trunks.filters import MinutesFilter, TrunkGroupFilter
from rating.trunks.minutes import minutes_by_day


class TrunkGroupSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    trunk_group = serializers.CharField()
    cic = serializers.CharField()
    account = serializers.CharField(source="account.number", default=None, allow_null=True)
    office = serializers.CharField(allow_null=True)
    route = serializers.CharField()
    tandem_owner = serializers.CharField()
    direction = serializers.CharField()
    vars()["source"] = serializers.CharField()
    start = serializers.DateField(source="start_date")
    last_date = serializers.DateField(allow_null=True)


class TrunkMappingSerializer(serializers.Serializer):
    saved = serializers.IntegerField()
    rated = serializers.IntegerField(help_text="Of the records that were held.")
    not_billable = serializers.IntegerField()
    held = serializers.IntegerField()
    moved = serializers.IntegerField(help_text="Records rated before, and now changed.")


class TrunkGroupsSavedSerializer(TrunkMappingSerializer):
    reading = FileReadingSerializer()


class TrunkMinutesSerializer(serializers.Serializer):
    day = serializers.DateField()
    trunk_group = serializers.CharField()
    account = serializers.CharField(source="carrier")
    records = serializers.IntegerField()
    minutes = serializers.DecimalField(None, 1)
    intrastate = serializers.DecimalField(None, 1)
    interstate = serializers.DecimalField(None, 1)
    local = serializers.DecimalField(None, 1)
    by_factor = serializers.DecimalField(None, 1, source="unknown")


class TrunkGroups(Listing):
    queryset = TrunkGroup.objects.select_related("account", "office")
    serializer_class = TrunkGroupSerializer
    filterset_class = TrunkGroupFilter
    permission = "rating.view_source"


class TrunkMinutes(Listing):
    queryset = minutes_by_day()
    serializer_class = TrunkMinutesSerializer
    filterset_class = MinutesFilter
    permission = "rating.view_source"
    ordering = ("-day", "trunk_group", "carrier")


router = SimpleRouter()
router.register("trunk-groups", TrunkGroups, "api-trunk-group")
router.register("trunk-minutes", TrunkMinutes, "api-trunk-minutes")
urlpatterns = [
    *router.urls,
    action_route("trunk-groups/map/", SaveTrunkGroup, TrunkMappingSerializer, status=200),
    action_route("trunk-groups/import/", ImportTrunkGroups, TrunkGroupsSavedSerializer),
    action_route(
        "trunk-groups/<int:key>/remove/", RemoveTrunkGroup, TrunkMappingSerializer, status=200
    ),
]
