from django.contrib import admin

from common.web.admin import ReadOnly
from rating.models import CallImport


@admin.register(CallImport)
class CallImportAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["name", "created_at", "status", "rows", "amount"]
    list_filter = ["status", "format"]
