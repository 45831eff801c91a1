from django.contrib import admin

from common.web.admin import ReadOnly
from reports.models import LedgerCode


@admin.register(LedgerCode)
class LedgerCodeAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["ledger_account", "tax_name", "place", "code", "name"]
