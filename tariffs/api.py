from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from common.api import Listing, Resource, action_route, creates
from tariffs import actions
from tariffs.models import Office, Plan


class PlanSerializer(serializers.ModelSerializer):
    tariff: serializers.Field = serializers.StringRelatedField()

    class Meta:
        model = Plan
        fields = ["code", "name", "tariff", "section"]


class Plans(Resource):
    queryset = Plan.objects.select_related("tariff")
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


@creates(actions.SaveOffice)
class Offices(Listing):
    queryset = Office.objects.all()
    serializer_class = OfficeSerializer
    permission = "tariffs.view_office"
    ordering = ("code",)


router = SimpleRouter()
router.register("plans", Plans, "api-plan")
router.register("offices", Offices, "api-office")
urlpatterns = [
    *router.urls,
    action_route("offices/import/", actions.ImportOffices, OfficesSavedSerializer),
]
