from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from common.models import Company, KeptMap
from common.web.admin import NoAddOrDelete


@admin.register(Company)
class CompanyAdmin(NoAddOrDelete, admin.ModelAdmin):
    list_display = ["__str__", "phone", "bills_automatically"]


@admin.register(KeptMap)
class KeptMapAdmin(admin.ModelAdmin):
    """A map is made and changed on an import's page. Deleting it here forgets it."""

    list_display = ["__str__", "kind", "saved_at", "created_by"]
    list_filter = ["kind"]
    exclude = ["signature"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
