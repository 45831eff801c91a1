from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.postgres.fields import ArrayField
from django.http import HttpRequest
from django.utils.text import capfirst

from common.models import Company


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


class NoAddOrDelete:
    """For rows that only an operation may make, and nothing may remove."""

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class ReadOnly(NoAddOrDelete):
    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


def read_only_inline(model: type, parent: str, **options: Any) -> Any:
    attributes = {"model": model, "fk_name": parent, **options}
    return type(f"{model.__name__}Inline", (ReadOnly, admin.TabularInline), attributes)


@admin.register(Company)
class CompanyAdmin(NoAddOrDelete, admin.ModelAdmin):
    list_display = ["__str__", "phone", "bills_automatically"]
