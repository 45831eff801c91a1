from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from accounts.api import account_number
from accounts.filters import AccountRecordFilter
from billing.models import Invoice
from billing.queries.due import standing_open_items
from common.web.api import Amount, Listing, Resource, action_route, creates
from common.web.table_import import FileReadingSerializer
from conversion import actions
from conversion.models import ComparedBill, Comparison, Load
from conversion.queries import comparisons_with_totals


class LoadSerializer(serializers.ModelSerializer):
    created_by = serializers.CharField(allow_null=True)
    backed_out_by = serializers.CharField(allow_null=True)
    totals = serializers.DictField(source="totals_by_name", child=serializers.CharField())

    class Meta:
        model = Load
        exclude = ["account_ids", "record_ids", "after_number"]


class LoadedSerializer(serializers.Serializer):
    load = LoadSerializer()
    reading = FileReadingSerializer()


class OpenItemSerializer(serializers.ModelSerializer):
    account = account_number()
    amount = Amount(source="new_charges")
    late_charged = serializers.BooleanField(source="is_late_charged")

    class Meta:
        model = Invoice
        fields = ["number", "account", "reference", "date", "due_date", "amount", "late_charged"]


class ComparedBillSerializer(serializers.ModelSerializer):
    account = serializers.CharField(source="number")

    class Meta:
        model = ComparedBill
        fields = ["account", "theirs", "ours", "difference", "note", "lines"]


class ComparisonSerializer(serializers.ModelSerializer):
    date = serializers.DateField(source="run.date")
    theirs, ours, difference = Amount(), Amount(), Amount()
    bills = ComparedBillSerializer(many=True, help_text="Largest difference first.")

    class Meta:
        model = Comparison
        fields = "__all__"


class Loads(Resource):
    queryset = Load.objects.select_related("created_by", "backed_out_by")
    serializer_class = LoadSerializer
    permission = "conversion.view_load"


class OpenItems(Listing):
    """Their numbers serve wherever an invoice's does: to pay, dispute or change a due date."""

    queryset = standing_open_items().select_related("account")
    serializer_class = OpenItemSerializer
    filterset_class = AccountRecordFilter
    permission = "billing.view_invoice"


@creates(actions.CompareBills)
class Comparisons(Resource):
    queryset = comparisons_with_totals().prefetch_related("bills")
    serializer_class = ComparisonSerializer
    permission = "conversion.view_comparison"


router = SimpleRouter()
router.register("loads", Loads, "api-load")
router.register("open-items", OpenItems, "api-open-item")
router.register("comparisons", Comparisons, "api-comparison")
urlpatterns = [
    *router.urls,
    action_route("open-item-imports/", actions.ImportOpenItems, LoadedSerializer),
    action_route("service-imports/", actions.ImportServices, LoadedSerializer),
    action_route("exemption-imports/", actions.ImportExemptions, LoadedSerializer),
    action_route("contact-imports/", actions.ImportContacts, LoadedSerializer),
    action_route("loads/<int:key>/back-out/", actions.BackOutLoad, LoadSerializer, status=200),
]
