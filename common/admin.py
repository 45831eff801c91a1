from django.contrib import admin

from common.models import Company
from common.web.admin import NoAddOrDelete


@admin.register(Company)
class CompanyAdmin(NoAddOrDelete, admin.ModelAdmin):
    list_display = ["__str__", "phone", "bills_automatically"]
