"""The activity log, as a page and in the API."""

import django_filters
import django_tables2 as tables
from django.urls import path
from django_tables2 import LazyPaginator
from rest_framework import serializers

from common.models import Activity
from common.web.api import Listing
from common.web.filters import DateFilter
from common.web.tables import InstantColumn
from common.web.views import ListPage


class ActivityFilter(django_filters.FilterSet):
    account = django_filters.CharFilter(label="Account", lookup_expr="iexact")
    user = django_filters.CharFilter("user__username", "iexact", label="User")
    action = django_filters.CharFilter(label="Action", lookup_expr="icontains")
    first_date = DateFilter("created_at", "date__gte", label="From")
    last_date = DateFilter("created_at", "date__lte", label="Through")


class ActivityTable(tables.Table):
    created_at = InstantColumn()
    user = tables.Column("Who")
    action = tables.Column()
    subject = tables.Column("On")
    values = tables.Column("Entered", orderable=False, attrs={"td": {"class": "small text-break"}})

    def render_values(self, value: dict[str, str]) -> str:
        return "; ".join(f"{name.replace('_', ' ')}: {text}" for name, text in value.items())


class ActivityList(ListPage):
    title = "Activity"
    permission_required = "common.view_activity"
    queryset = Activity.objects.select_related("user")
    table_class = ActivityTable
    filterset_class = ActivityFilter
    table_pagination = {"per_page": 50, "paginator_class": LazyPaginator}
    empty_text = "Each action that staff or an integration take will be listed here."
    buttons = [
        ("Looks at call detail", "call-detail-looks", "accounts.view_calldetaillook"),
        ("Changed records", "changes", "common.view_activity"),
    ]


class ActivitySerializer(serializers.ModelSerializer):
    user = serializers.CharField(allow_null=True)

    class Meta:
        model = Activity
        fields = "__all__"


class Activities(Listing):
    queryset = Activity.objects.select_related("user")
    serializer_class = ActivitySerializer
    filterset_class = ActivityFilter
    permission = "common.view_activity"


pages = [path("activity/", ActivityList.as_view(), name="activity")]
api = [path("activity/", Activities.as_view({"get": "list"}))]
