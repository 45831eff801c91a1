"""For looking things up. Changes go through the pages, which check them."""

from django.contrib import admin

from accounts.models import (
    Account,
    BillAddress,
    Closing,
    Contact,
    Contract,
    FactorAudit,
    FactorReport,
    Interconnection,
    JointUser,
    NegotiatedRate,
    NumberAssignment,
    Service,
    ServiceAddress,
    ServiceOrder,
    TrunkGroup,
)
from common.web.admin import ReadOnly, read_only_inline


@admin.register(Account)
class AccountAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["number", "name", "customer_class", "tariff", "start_date", "end_date"]
    list_filter = ["tariff", "customer_class"]
    search_fields = ["number", "name"]
    inlines = [
        read_only_inline(model, "account")
        for model in (
            *(Contract, NumberAssignment, Service, ServiceOrder, NegotiatedRate, Closing),
            *(FactorReport, FactorAudit, Interconnection, JointUser, TrunkGroup),
            *(Contact, BillAddress, ServiceAddress),
        )
    ]
