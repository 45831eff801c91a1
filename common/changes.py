"""Who changed which field of which record, from the history that the database keeps."""

from typing import Any

import django_tables2 as tables
from django import forms
from django.apps import apps
from django.contrib.auth.mixins import UserPassesTestMixin
from django.contrib.auth.models import User
from django.db.models import F, OuterRef, Subquery
from django.utils.text import capfirst
from django.views.generic import TemplateView
from django_tables2 import LazyPaginator, RequestConfig
from pghistory.models import Event

from common.tables import InstantColumn
from common.views import Exports

VERBS = {"insert": "Added", "update": "Changed", "delete": "Deleted"}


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
        events = [row.record for row in self.paginated_rows]
        self.names = dict(User.objects.values_list("pk", "username"))
        earlier = [event.earlier for event in events]
        self.earlier = self.data.data.model.objects.in_bulk(earlier)

    def render_who(self, record: Any) -> str:
        user = record.pgh_context and record.pgh_context.metadata.get("user")
        return str(self.names.get(user, "A command or job"))

    def render_pgh_label(self, value: str) -> str:
        return VERBS[value]

    def render_fields(self, record: Any) -> str:
        before = self.earlier.get(record.earlier) if record.pgh_label == "update" else None
        words = []
        for field in record._meta.concrete_fields:
            value = getattr(record, field.attname)
            if field.name.startswith("pgh_") or field.name == "id":
                continue
            if before is None and value not in (None, "", []):
                words.append(f"{field.verbose_name}: {value}")
            elif before and (old := getattr(before, field.attname)) != value:
                words.append(f"{field.verbose_name}: {old} → {value}")
        return "; ".join(words)


class ChangeFilter(forms.Form):
    kind = forms.ChoiceField(label="Kind of record", required=False)
    record = forms.CharField(label="Its id", required=False, max_length=18)


class ChangeList(UserPassesTestMixin, Exports, TemplateView):
    title = "Changed records"
    template_name = "common/list.html"

    def test_func(self) -> bool:
        user = self.request.user
        return user.has_perm("common.view_activity") or user.has_perm("tariffs.change_revision")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        histories = histories_for(self.request.user)
        form = ChangeFilter({"kind": "tariffs.revision", **self.request.GET.dict()})
        form.fields["kind"].choices = sorted(  # type: ignore[attr-defined]
            ((label, capfirst(apps.get_model(label)._meta.verbose_name)) for label in histories),
            key=lambda choice: choice[1],
        )
        table = tables.Table([], empty_text="Choose a kind of record.")
        if form.is_valid() and (model := histories.get(form.cleaned_data["kind"])):
            key = model.pgh_tracked_model._meta.pk.attname
            same = model.objects.filter(**{key: OuterRef(key)}, pk__lt=OuterRef("pk"))
            events = model.objects.select_related("pgh_context").annotate(
                record_id=F(key), earlier=Subquery(same.order_by("-pk").values("pk")[:1])
            )
            if record := form.cleaned_data["record"]:
                events = events.filter(record_id__iexact=record)
            table = ChangeTable(events.order_by("-pk"), empty_text="Nothing has been changed.")
        paging = {"per_page": 50, "paginator_class": LazyPaginator}
        RequestConfig(self.request, paginate=paging).configure(table)
        return super().get_context_data(table=table, filter={"form": form}, **kwargs)
