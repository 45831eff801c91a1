from decimal import Decimal
from functools import cache
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.options import BaseModelAdmin
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.http import HttpRequest
from django.utils.text import capfirst

from common.money import RATE_PLACES, as_filed, dollars


class ChoiceLists:
    """Shows a list of choices as tick boxes."""

    def formfield_for_dbfield(self, db_field: Any, request: Any, **kwargs: Any) -> Any:
        if isinstance(db_field, ArrayField) and db_field.base_field.choices:
            return forms.MultipleChoiceField(
                label=capfirst(db_field.verbose_name),
                choices=db_field.base_field.choices,
                initial=db_field.get_default(),
                required=not db_field.blank,
                widget=forms.CheckboxSelectMultiple,
            )
        return super().formfield_for_dbfield(db_field, request, **kwargs)  # type: ignore[misc]


class _RateInput(forms.DecimalField):
    def prepare_value(self, value: Any) -> Any:
        return f"{as_filed(value):f}" if isinstance(value, Decimal) else value


@cache
def price(field: str) -> Any:
    """Stands for a rate that is only shown."""

    @admin.display(description=field.replace("_", " "), ordering=field)
    def price(row: models.Model) -> str:
        return "-" if (amount := getattr(row, field)) is None else dollars(amount)

    return price


class RatesAsFiled(BaseModelAdmin):
    """Shows each rate without the seven places that are stored."""

    def formfield_for_dbfield(self, db_field: Any, request: Any, **kwargs: Any) -> Any:
        if db_field.name in self._rates():
            kwargs["form_class"] = _RateInput
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        shown = self._only_shown(request, obj)
        fields = super().get_fields(request, obj)
        return [shown.get(each, each) for each in fields if each not in shown.values()]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        shown = self._only_shown(request, obj)
        return [*super().get_readonly_fields(request, obj), *shown.values()]

    def _only_shown(self, request: HttpRequest, obj: Any) -> dict[Any, Any]:
        if obj is None or self.has_change_permission(request, obj):
            return {}
        return {name: price(name) for name in self._rates()}

    def _rates(self) -> list[str]:
        fields = self.model._meta.concrete_fields
        return [f.name for f in fields if getattr(f, "decimal_places", None) == RATE_PLACES]


class NoAddOrDelete:
    """For rows that only an operation may make, and nothing may remove."""

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class ReadOnly(NoAddOrDelete):
    # These are the long tables, and a search would count every row a second time.
    show_full_result_count = False
    list_per_page = 50

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


def read_only_inline(model: type, parent: str, **options: Any) -> Any:
    attributes = {"model": model, "fk_name": parent, **options}
    return type(
        f"{model.__name__}Inline", (ReadOnly, RatesAsFiled, admin.TabularInline), attributes
    )
