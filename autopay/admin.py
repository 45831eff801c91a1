from django.contrib import admin

from autopay.models import Authority, Debit, DebitFile
from common.web.admin import ReadOnly


@admin.register(Authority)
class AuthorityAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["__str__", "account", "authorized_date", "end_date"]
    list_select_related = ["account"]
    search_fields = ["account__number"]


@admin.register(Debit)
class DebitAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "kind", "status", "amount", "trace"]
    list_select_related = ["account"]
    list_filter = ["status", "kind"]
    search_fields = ["account__number", "trace"]


@admin.register(DebitFile)
class DebitFileAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["__str__", "settlement_date", "status", "count", "amount"]
