from typing import Any, cast

from django import forms
from django.contrib import admin, messages
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html_join

from common.errors import Refusal
from tariffs.models import REVISION_ROWS, Revision, Tariff
from tariffs.operations.revisions import publish, refuse_second_draft, start_draft


class RevisionForm(forms.ModelForm):
    def clean_tariff(self) -> Tariff:
        try:
            refuse_second_draft(self.cleaned_data["tariff"])
        except Refusal as refusal:
            raise ValidationError(str(refusal)) from None
        return cast(Tariff, self.cleaned_data["tariff"])


@admin.register(Revision)
class RevisionAdmin(admin.ModelAdmin):
    form = RevisionForm
    list_display = ["__str__", "note", "published_at", "contents"]
    list_filter = ["tariff"]
    list_select_related = ["tariff"]
    actions = ["publish_drafts"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        entered = ["tariff", "effective_date", "note", "is_correction"]
        return entered + self.get_readonly_fields(request, obj)[1:]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["tariff", "contents", "drafted_by", "published_by", "published_at"] if obj else []

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request) and (obj is None or obj.is_draft)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request) and (obj is None or obj.is_draft)

    def save_model(self, request: HttpRequest, obj: Revision, form: Any, change: bool) -> None:
        if change:
            obj.save()
        else:
            obj.pk = start_draft(**form.cleaned_data, user=cast(User, request.user)).pk
            obj.refresh_from_db()

    @admin.display(description="Contents")
    def contents(self, revision: Revision) -> str:
        return format_html_join(
            " · ",
            '<a href="{}?revision__id__exact={}">{}</a>',
            (
                (
                    reverse(f"admin:tariffs_{model._meta.model_name}_changelist"),
                    revision.pk,
                    model._meta.verbose_name_plural,
                )
                for model in REVISION_ROWS
            ),
        )

    @admin.action(description="Publish the selected drafts", permissions=["change"])
    def publish_drafts(self, request: HttpRequest, drafts: QuerySet[Revision]) -> None:
        for draft in drafts:
            try:
                revision = publish(
                    revision=draft, now=timezone.now(), user=cast(User, request.user)
                )
            except Refusal as refusal:
                messages.error(request, f"{draft} was not published. {refusal}")
            else:
                messages.success(request, f"Published {revision}.")
