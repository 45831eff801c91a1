from typing import Any, cast

from django import forms
from django.contrib import admin, messages
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html, format_html_join

from common.errors import Refusal
from tariffs.admin.filing.fees import edit_fees
from tariffs.admin.filing.plans import edit_plans
from tariffs.admin.filing.rates import list_rates
from tariffs.admin.filing.rules import edit_rules
from tariffs.admin.filing.starting import export_file
from tariffs.admin.filing.steps import path_context
from tariffs.admin.pages import admin_page, show
from tariffs.drafting.differences import Symbols, differences
from tariffs.drafting.sheet import rate_sheet
from tariffs.models import REVISION_ROWS, Revision, Tariff
from tariffs.operations.revisions import (
    publish,
    refuse_second_draft,
    start_draft,
)
from tariffs.queries import authors_of, filing_and_predecessor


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
    list_display = ["__str__", "note", "published_at", "review"]
    list_filter = ["tariff"]
    list_select_related = ["tariff"]
    actions = ["publish_drafts"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        entered = ["tariff", "effective_date", "note", "is_correction"]
        return entered + self.get_readonly_fields(request, obj)[1:]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return (
            ["tariff", "review", "contents", "drafted_by", "published_by", "published_at"]
            if obj
            else []
        )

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

    def response_add(self, request: HttpRequest, obj: Revision, *args: Any, **kwargs: Any) -> Any:
        return redirect("admin:revision-plans", obj.pk)

    def get_urls(self) -> list[Any]:
        views = {
            "plans": edit_plans,
            "rates": list_rates,
            "fees": edit_fees,
            "rules": edit_rules,
            "review": self.read,
            "yaml": export_file,
        }
        pages = (
            admin_page(f"<int:key>/{name}/", view, "tariffs.view_revision", f"revision-{name}")
            for name, view in views.items()
        )
        return [*pages, *super().get_urls()]

    def read(self, request: HttpRequest, key: int) -> HttpResponse:
        revision = get_object_or_404(Revision, pk=key)
        if request.method == "POST":
            if not request.user.has_perm("tariffs.change_revision"):
                raise PermissionDenied
            self._publish(request, revision, request.POST.get("as_read", ""))
            return redirect(request.path)
        filing, before = filing_and_predecessor(revision)
        return show(
            request,
            "review",
            str(revision),
            before=before and before.revision,
            differences=differences(before, filing),
            symbols=Symbols.of(filing)._asdict(),
            tables=filing.tables,
            sheet=[] if before else rate_sheet(filing, revision.effective_date),
            contents=self.contents(revision),
            is_author=revision.is_draft and request.user.pk in authors_of(revision),
            **path_context(filing, "review"),
        )

    @admin.display(description="Review")
    def review(self, revision: Revision) -> str:
        url = reverse("admin:revision-review", args=[revision.pk])
        return format_html('<a href="{}">Changes, impact and approval</a>', url)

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
            self._publish(request, draft, None)

    def _publish(self, request: HttpRequest, draft: Revision, as_read: str | None) -> None:
        user = cast(User, request.user)
        try:
            revision = publish(revision=draft, now=timezone.now(), user=user, as_read=as_read)
        except Refusal as refusal:
            messages.error(request, f"{draft} was not published. {refusal}")
        else:
            messages.success(request, f"Published {revision}.")
