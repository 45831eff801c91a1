"""Records that stand outside revisions."""

from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from common.errors import Refusal
from common.periods import Period
from common.web.admin import ChoiceLists, RatesAsFiled, price
from tariffs.admin import reading
from tariffs.admin.filing import starting
from tariffs.filed.promotion_limits import check_promotion
from tariffs.models import (
    AreaCode,
    FederalRate,
    Office,
    Plan,
    Promotion,
    RateCenter,
    StateHoliday,
    StateRule,
    Tariff,
)
from tariffs.operations.offices import save_office
from tariffs.queries import published_filings


class FixedOnceMade(admin.ModelAdmin):
    fixed_fields: tuple[str, ...] = ()

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return self.fixed_fields if obj else ()


@admin.register(Tariff)
class TariffAdmin(FixedOnceMade):
    list_display = ["__str__", "legal_name", "kind", "state", "is_hidden", "read"]
    list_editable = ["is_hidden"]
    fixed_fields = Tariff.FIXED_FIELDS

    def get_urls(self) -> list[Any]:
        return [*reading.PAGES, *starting.PAGES, *super().get_urls()]

    def read(self, tariff: Tariff) -> str:
        return format_html(
            '<a href="{}">Rate sheet</a>', reverse("admin:rate-sheet", args=[tariff.pk])
        )


@admin.register(Plan)
class PlanAdmin(FixedOnceMade):
    list_display = ["code", "name", "tariff", "section"]
    list_filter = ["tariff"]
    search_fields = ["code", "name"]
    fixed_fields = ("code", "tariff")


class PromotionForm(forms.ModelForm):
    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if self.errors or "tariff" not in values:
            return values
        tariff = values["tariff"]
        filing = published_filings().in_force(tariff.pk, values["first_date"])
        if filing is None:
            raise ValidationError({"first_date": f"{tariff} is not in force then."})
        if unknown := set(values["fee_codes"]) - {fee.code for fee in filing.fees}:
            raise ValidationError({"fee_codes": f"No such fee: {', '.join(sorted(unknown))}."})
        others = [other.period for other in tariff.promotions.all()]
        try:
            check_promotion(
                Period.through(values["first_date"], values["last_date"]), others, filing
            )
        except Refusal as refusal:
            raise ValidationError({"last_date": str(refusal)}) from None
        return values


@admin.register(Promotion)
class PromotionAdmin(FixedOnceMade):
    form = PromotionForm
    list_display = ["name", "tariff", "percent", "first_date", "last_date", "approval"]
    fixed_fields = ("tariff", "fee_codes", "percent", "first_date", "last_date")


@admin.register(StateRule)
class StateRuleAdmin(admin.ModelAdmin):
    list_display = ["state", "key", "text", "effective_date", "citation", "confirmed"]
    list_display_links = ["key"]
    list_filter = ["confirmed", "state"]


@admin.register(StateHoliday)
class StateHolidayAdmin(admin.ModelAdmin):
    list_display = ["date", "name", "state"]
    list_filter = ["state"]
    date_hierarchy = "date"


@admin.register(AreaCode)
class AreaCodeAdmin(admin.ModelAdmin):
    list_display = ["code", "state"]
    search_fields = ["code", "state"]


@admin.register(RateCenter)
class RateCenterAdmin(admin.ModelAdmin):
    list_display = ["npa_nxx", "name", "v", "h"]
    search_fields = ["npa_nxx", "name"]


@admin.register(Office)
class OfficeAdmin(FixedOnceMade):
    list_display = ["code", "v", "h", "area"]
    search_fields = ["code"]
    fixed_fields = ("code",)

    def save_model(self, request: HttpRequest, obj: Office, form: Any, change: bool) -> None:
        obj.pk = save_office(office=obj.code, v=obj.v, h=obj.h, area=obj.area).pk

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        # Stored records name their office by its code.
        return False


@admin.register(FederalRate)
class FederalRateAdmin(ChoiceLists, RatesAsFiled, admin.ModelAdmin):
    list_display = [
        "name",
        "tariff",
        "direction",
        "routes",
        price("rate"),
        "unit",
        "first_date",
        "last_date",
    ]
    list_filter = ["tariff"]
