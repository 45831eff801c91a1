from django.contrib import admin

from common.web.admin import ReadOnly
from conversion.models import Load


@admin.register(Load)
class LoadAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["id", "kind", "file_name", "created_at", "backed_out_at"]
    exclude = ["account_ids", "record_ids"]
