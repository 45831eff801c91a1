from django.contrib import admin
from django.http import HttpRequest

from billing.models import (
    DepositEntry,
    Invoice,
    InvoiceLine,
    LedgerEntry,
    Payment,
    Posting,
    TaxExemption,
    TaxRate,
    Undoing,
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
    readonly_fields = ["account", "level", "tax_name", "start_date"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        """One is recorded on the account's page, where a second person can be asked."""
        return False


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


@admin.register(DepositEntry)
class DepositEntryAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["date", "account", "kind", "amount", "reference"]
    search_fields = ["account__number"]


@admin.register(Undoing)
class UndoingAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["created_at", "account", "kind", "summary", "created_by"]
    search_fields = ["account__number"]
