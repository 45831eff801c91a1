"""Read-only: the admin offers no way round `may_cut_off`."""

from django.contrib import admin

from common.web.admin import ReadOnly
from disputes.models import Arrangement, Complaint, Dispute, Notice, ServiceAction


@admin.register(Arrangement, Complaint, Dispute, Notice, ServiceAction)
class RecordAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["__str__", "account"]
    list_select_related = ["account"]
    search_fields = ["account__number", "account__name"]
