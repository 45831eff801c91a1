"""The rows of a revision: editable in a draft, read-only once it is published."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html

from common.money import dollars
from common.web.admin import ChoiceLists, RatesAsFiled, price
from tariffs.admin import grids
from tariffs.admin.filing.steps import step_url
from tariffs.models import (
    AccessRate,
    CallCharge,
    Fee,
    Ground,
    Holiday,
    PeriodWindow,
    Plan,
    Rate,
    RateTable,
    Revision,
    Rule,
    Waiver,
)

REVISION_FILTERS: Any = ["revision__tariff", "revision"]


class DraftsOnly:
    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return _in_draft(obj) and super().has_change_permission(request, obj)  # type: ignore[misc]

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return _in_draft(obj) and super().has_delete_permission(request, obj)  # type: ignore[misc]


def _in_draft(row: Any) -> bool:
    return row is None or row.pk is None or row.revision.is_draft


class RowAdmin(DraftsOnly, ChoiceLists, RatesAsFiled, admin.ModelAdmin):
    change_form_template = "admin/tariffs/row_change_form.html"
    list_filter = REVISION_FILTERS
    ordering = ["-revision", "pk"]
    # The step of filing that lists these rows, to which a form opened from there returns.
    step = "rates"

    def response_post_save_add(self, request: HttpRequest, obj: Any) -> Any:
        return self._to_step(request, obj) or super().response_post_save_add(request, obj)

    def response_post_save_change(self, request: HttpRequest, obj: Any) -> Any:
        return self._to_step(request, obj) or super().response_post_save_change(request, obj)

    def _to_step(self, request: HttpRequest, row: Any) -> HttpResponse | None:
        return redirect(step_url(self.step, row.revision_id)) if "guided" in request.GET else None

    def get_form(self, request: HttpRequest, obj: Any = None, *args: Any, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, obj, *args, **kwargs)
        revision = str(obj.revision_id if obj else request.GET.get("revision", ""))
        if "plan" in form.base_fields and "guided" in request.GET and revision.isdecimal():
            form.base_fields["plan"].queryset = Plan.objects.filter(tariff__revisions=int(revision))
        return form

    def get_queryset(self, request: HttpRequest) -> Any:
        related = ["plan"] if hasattr(self.model, "plan") else []
        return super().get_queryset(request).select_related("revision__tariff", *related)

    def get_prepopulated_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return {"code": ["name"]} if obj is None and hasattr(self.model, "code") else {}

    def formfield_for_dbfield(self, db_field: Any, request: Any, **kwargs: Any) -> Any:
        if db_field.name == "revision":
            return forms.ModelChoiceField(
                Revision.objects.filter(published_at=None), help_text="Only a draft can change."
            )
        return super().formfield_for_dbfield(db_field, request, **kwargs)


class RateInline(DraftsOnly, RatesAsFiled, admin.TabularInline):
    model = Rate
    extra = 0
    formfield_overrides = {
        models.SlugField: {"widget": forms.TextInput({"size": 8})},
        models.CharField: {"widget": forms.TextInput({"size": 8})},
        models.DecimalField: {"widget": forms.TextInput({"size": 10})},
    }

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return _in_draft(obj) and super().has_add_permission(request, obj)


@admin.register(RateTable)
class RateTableAdmin(RowAdmin):
    list_display = [
        "__str__",
        "section",
        "rates",
        "initial_seconds",
        "increment_seconds",
        "revision",
    ]
    search_fields = ["plan__code", "plan__name", "section"]
    inlines = [RateInline]

    def get_queryset(self, request: HttpRequest) -> Any:
        return super().get_queryset(request).prefetch_related("rates")

    def get_urls(self) -> list[Any]:
        return [*grids.PAGES, *super().get_urls()]

    def rates(self, table: RateTable) -> str:
        values = sorted({rate.initial_rate for rate in table.rates.all()})
        span = " to ".join(dict.fromkeys(map(dollars, values[:1] + values[-1:]))) or "None"
        return format_html('<a href="{}">{}</a>', reverse("admin:rate-grid", args=[table.pk]), span)


@admin.register(CallCharge)
class CallChargeAdmin(RowAdmin):
    list_display = ["name", "plan", price("amount"), "trigger", "section", "revision"]


@admin.register(Fee)
class FeeAdmin(RowAdmin):
    step = "fees"
    list_display = [
        "name",
        "code",
        "plan",
        price("amount"),
        "timing",
        "in_term",
        "section",
        "revision",
    ]
    list_filter = [*REVISION_FILTERS, "timing", ("review_note", admin.EmptyFieldListFilter)]
    search_fields = ["name", "code", "section"]


@admin.register(Rule)
class RuleAdmin(RowAdmin):
    step = "rules"
    list_display = ["key", "text", "plan", "section", "reading", "revision"]
    search_fields = ["key", "section"]


@admin.register(PeriodWindow)
class PeriodWindowAdmin(RowAdmin):
    list_display = ["__str__", "weekdays", "start_time", "end_time", "holiday_period", "revision"]


@admin.register(Holiday)
class HolidayAdmin(RowAdmin):
    list_display = ["name", "date", "section", "revision"]
    date_hierarchy = "date"


@admin.register(Waiver)
class WaiverAdmin(RowAdmin):
    step = "rules"
    list_display = ["name", "section", "notice_days", "revision"]


@admin.register(AccessRate)
class AccessRateAdmin(RowAdmin):
    list_display = [
        "name",
        "traffic",
        "direction",
        "routes",
        price("rate"),
        "unit",
        "section",
        "review_note",
        "revision",
    ]


@admin.register(Ground)
class GroundAdmin(RowAdmin):
    step = "rules"
    list_display = [
        "name",
        "section",
        "notice_days",
        "in_working_days",
        "never_sufficient",
        "revision",
    ]
