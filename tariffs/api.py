from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from common.api import Resource
from tariffs.models import Plan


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


router = SimpleRouter()
router.register("plans", Plans, "api-plan")
urlpatterns = router.urls
