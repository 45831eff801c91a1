from django.contrib import admin

from billing.models import (
    DepositEntry,
    Invoice,
    InvoiceLine,
    LedgerEntry,
    MonthClosing,
    MonthReopening,
    Payment,
    Posting,
    TaxExemption,
    TaxRate,
)
from common.web.admin import ChoiceLists, ReadOnly, read_only_inline


@admin.register(TaxRate)
class TaxRateAdmin(ChoiceLists, admin.ModelAdmin):
    list_display = [
        "name",
        "level",
        "state",
        "city",
        "percent",
        "per_bill",
        "start_date",
        "end_date",
        "is_retroactive",
    ]
    list_filter = ["level", "state"]


@admin.register(TaxExemption)
class TaxExemptionAdmin(admin.ModelAdmin):
    list_display = ["account", "level", "tax_name", "certificate", "start_date", "end_date"]
    autocomplete_fields = ["account"]


@admin.register(Invoice)
class InvoiceAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["number", "kind", "account", "date", "new_charges"]
    search_fields = ["number", "account__number"]
    inlines = [
        read_only_inline(
            InvoiceLine, "invoice", fields=["kind", "description", "amount", "citation"]
        )
    ]


@admin.register(Payment)
class PaymentAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "kind", "amount", "reference"]
    search_fields = ["account__number", "reference"]


@admin.register(LedgerEntry)
class LedgerEntryAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "description"]
    search_fields = ["account__number"]
    inlines = [read_only_inline(Posting, "entry")]


@admin.register(MonthClosing)
class MonthClosingAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["__str__", "created_at", "created_by"]
    inlines = [read_only_inline(MonthReopening, "closing")]


@admin.register(DepositEntry)
class DepositEntryAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "kind", "amount", "reference"]
    search_fields = ["account__number"]
