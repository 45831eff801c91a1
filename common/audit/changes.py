"""Who changed which field of which record, from the history that the database keeps."""

from typing import Any

import django_tables2 as tables
from django import forms
from django.apps import apps
from django.contrib.auth.mixins import UserPassesTestMixin
from django.db.models import F, OuterRef, QuerySet, Subquery
from django.utils.html import format_html_join
from django.utils.text import capfirst
from django.views.generic import TemplateView
from django_tables2 import LazyPaginator, RequestConfig
from drf_spectacular.utils import OpenApiParameter, extend_schema
from pghistory.models import Event
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from common.audit.change_words import describe
from common.models import Activity
from common.web.api import Listing
from common.web.tables import InstantColumn
from common.web.views import Exports

VERBS = {"insert": "Added", "update": "Changed", "delete": "Deleted"}
FIRST_KIND = "tariffs.revision"


def histories_for(user: Any) -> dict[str, Any]:
    """The history tables of the records that the user may see, by the record's label."""
    found = {}
    for model in apps.get_models():
        if issubclass(model, Event):
            meta = model.pgh_tracked_model._meta  # type: ignore[attr-defined]
            if user.has_perm(f"{meta.app_label}.view_{meta.model_name}"):
                found[meta.label_lower] = model
    return found


class ChangeTable(tables.Table):
    pgh_created_at = InstantColumn("When")
    who = tables.Column(empty_values=(), orderable=False)
    pgh_label = tables.Column("What")
    record = tables.Column(accessor="record_id", verbose_name="Record")
    fields = tables.Column(
        empty_values=(), orderable=False, attrs={"td": {"class": "small text-break wide-cell"}}
    )

    def before_render(self, request: Any) -> None:
        describe([row.record for row in self.paginated_rows])

    def render_who(self, record: Any) -> str:
        return str(record.who)

    def render_record(self, record: Any) -> str:
        return f"{record.record_name} (id {record.record_id})"

    def render_pgh_label(self, value: str) -> str:
        return VERBS[value]

    def render_fields(self, record: Any) -> str:
        return format_html_join("", "<div>{}</div>", ((str(each),) for each in record.changes))

    def value_fields(self, record: Any) -> str:
        return "; ".join(map(str, record.changes))


class ChangeFilter(forms.Form):
    kind = forms.ChoiceField(label="Kind of record", required=False)
    record = forms.CharField(label="Its id", required=False, max_length=18)

    @classmethod
    def of(cls, request: Any) -> "ChangeFilter":
        form = cls({**request.GET.dict(), "kind": request.GET.get("kind") or FIRST_KIND})
        form.fields["kind"].choices = sorted(  # type: ignore[attr-defined]
            (
                (label, capfirst(apps.get_model(label)._meta.verbose_name))
                for label in histories_for(request.user)
            ),
            key=lambda choice: choice[1],
        )
        return form

    def events(self, user: Any) -> QuerySet[Any]:
        model = histories_for(user)[self.cleaned_data["kind"]]
        key = model.pgh_tracked_model._meta.pk.attname
        same = model.objects.filter(**{key: OuterRef(key)}, pk__lt=OuterRef("pk"))
        events = model.objects.select_related("pgh_context").annotate(
            record_id=F(key), earlier=Subquery(same.order_by("-pk").values("pk")[:1])
        )
        if record := self.cleaned_data["record"]:
            events = events.filter(record_id__iexact=record)
        return events.order_by("-pk")


class ChangeList(UserPassesTestMixin, Exports, TemplateView):
    title = "Changed records"
    template_name = "common/list.html"

    def test_func(self) -> bool:
        user = self.request.user
        return user.has_perm("common.view_activity") or user.has_perm("tariffs.change_revision")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        form = ChangeFilter.of(self.request)
        table = tables.Table([], empty_text="Choose a kind of record.")
        if form.is_valid():
            events = form.events(self.request.user)
            table = ChangeTable(events, empty_text="Nothing has been changed.")
        paging = {"per_page": 50, "paginator_class": LazyPaginator}
        RequestConfig(self.request, paginate=paging).configure(table)
        return super().get_context_data(table=table, filter={"form": form}, **kwargs)


class FieldChangeSerializer(serializers.Serializer):
    field = serializers.CharField()
    was = serializers.CharField(allow_null=True, help_text="Null unless the record was updated.")
    value = serializers.CharField()


class ChangeSerializer(serializers.Serializer):
    changed_at = serializers.DateTimeField(source="pgh_created_at")
    who = serializers.CharField()
    what = serializers.ChoiceField(list(VERBS), source="pgh_label")
    record = serializers.CharField(source="record_id")
    record_name = serializers.CharField()
    changes = FieldChangeSerializer(many=True)


@extend_schema(
    parameters=[
        OpenApiParameter("kind", description="Like accounts.account.", default=FIRST_KIND),
        OpenApiParameter("record", description="One record's id."),
    ]
)
class Changes(Listing):
    """The changes to one kind of record, newest first."""

    serializer_class = ChangeSerializer
    permission = "common.view_activity"
    queryset = Activity.objects.none()

    def filter_queryset(self, queryset: Any) -> Any:
        form = ChangeFilter.of(self.request)
        if not form.is_valid():
            raise ValidationError(dict[str, Any](form.errors))
        return form.events(self.request.user)

    def paginate_queryset(self, queryset: Any) -> Any:
        describe(events := super().paginate_queryset(queryset))
        return events
