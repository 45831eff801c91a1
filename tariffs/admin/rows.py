"""The rows of a revision: editable in a draft, read-only once it is published."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from common.money import dollars
from common.web.admin import ChoiceLists, RatesAsFiled, price
from tariffs.admin import grids
from tariffs.models import (
    AccessRate,
    CallCharge,
    Fee,
    Ground,
    Holiday,
    PeriodWindow,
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

    def get_queryset(self, request: HttpRequest) -> Any:
        related = ["plan"] if hasattr(self.model, "plan") else []
        return super().get_queryset(request).select_related("revision__tariff", *related)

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
    list_display = [
        "name",
        "section",
        "notice_days",
        "in_working_days",
        "never_sufficient",
        "revision",
    ]
