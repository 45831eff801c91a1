"""Only the switch is changed here. Codes are sent, and logins ended, from an account's page."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from common.errors import Refusal
from common.web.admin import ReadOnly
from portal.models import Code, Login, Portal
from portal.operations.switch import checked_address, set_portal


class PortalForm(forms.ModelForm):
    address = forms.URLField(required=False, max_length=200, assume_scheme="https")

    def clean(self) -> None:
        if not self.errors:
            try:
                checked_address(**self.cleaned_data)
            except Refusal as refusal:
                self.add_error(refusal.field, str(refusal))


@admin.register(Portal)
class PortalAdmin(admin.ModelAdmin):
    form = PortalForm
    list_display = ["__str__", "is_on", "address"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request) and not Portal.objects.exists()

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Portal, form: Any, change: bool) -> None:
        obj.pk = set_portal(is_on=obj.is_on, address=obj.address).pk


@admin.register(Login)
class LoginAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["email", "account", "created_at", "signed_in_at", "ended_at"]
    search_fields = ["email", "account__number"]
    exclude = ["hashed"]


@admin.register(Code)
class CodeAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["__str__", "account", "method", "created_at", "used_at", "is_withdrawn"]
    search_fields = ["account__number"]
    exclude = ["seed", "digest"]
