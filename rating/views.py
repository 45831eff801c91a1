from functools import cached_property
from typing import Any

from django.conf import settings
from django.db.models import Count
from django.urls import path
from django_tables2 import LazyPaginator

from accounts.call_detail import GuardsCalls, log_look, log_look_at_all
from accounts.models import Account
from accounts.places import zones_of
from accounts.queries import find_account
from common.files.tabular.report import report_lines
from common.money import from_cents
from common.web.views import DetailPage, ListPage, ProgressPage, action_page, file_page, paged
from rating.actions import calls, sources
from rating.filters import CallFilter, ImportFilter
from rating.intake.rejected_rows import rejected_file
from rating.models import Call, CallImport
from rating.operations.held import IN_DOUBT, is_in_doubt
from rating.queries import all_calls, corrections_of, find_call, held_by_reason, sources_with_news
from rating.store.pricing_again import explain_call
from rating.tables import CallTable, HeldTable, ImportTable, RejectedTable, SourceTable
from rating.trunks import views as trunks


class ImportList(ListPage):
    title = "Call imports"
    permission_required = "rating.view_callimport"
    model = CallImport
    table_class = ImportTable
    filterset_class = ImportFilter
    empty_text = "No calls have been imported. Upload a switch's file to begin."
    buttons = [("Import calls", "upload-calls", "rating.add_callimport")]


class ImportPage(ProgressPage):
    permission_required = "rating.view_callimport"
    model = CallImport
    template_name = "rating/import.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        if self.object.rejected and self.object.is_finished:
            log_look(self.request, None)
        rejected = RejectedTable(self.object.rejected_rows.all(), orderable=False)
        how_read = self.object.reading and report_lines(self.object.reading)
        return super().get_context_data(
            rejected=paged(self.request, rejected), how_read=how_read, **kwargs
        )


class CallList(GuardsCalls, ListPage):
    title = "Calls"
    permission_required = "rating.view_call"
    queryset = all_calls()
    table_class = CallTable
    filterset_class = CallFilter
    # Counting millions of rows would cost more than showing a page of them.
    table_pagination = {"per_page": 50, "paginator_class": LazyPaginator}
    empty_text = "No calls have been imported."

    def whose_calls(self) -> Account | None:
        return find_account(self.request.GET.get("account", "").strip())


class HeldCalls(ListPage):
    title = "Held calls"
    permission_required = "rating.view_call"
    queryset = held_by_reason().annotate(in_doubt=Count("line", filter=IN_DOUBT))
    table_class = HeldTable
    empty_text = "No call is held."
    buttons = [("Rate them again", "rate-held", "rating.change_call")]


class CallPage(GuardsCalls, DetailPage):
    permission_required = "rating.view_call"
    template_name = "rating/call.html"

    @cached_property
    def call(self) -> Call:
        return find_call(self.kwargs["key"])

    def get_object(self, queryset: Any = None) -> Call:
        return self.call

    def whose_calls(self) -> Account | None:
        return Account.objects.filter(pk=self.call.account_id).first()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        call, account = self.call, self.whose_calls()
        return super().get_context_data(
            account=account,
            zone=zones_of(account)(call.answered_at) if account else settings.TIME_ZONE,
            why=explain_call(call),
            is_in_doubt=is_in_doubt(call),
            first_amount=from_cents(call.cents or 0) if corrections_of(call).exists() else None,
            **kwargs,
        )


class SourceList(ListPage):
    title = "Sources"
    permission_required = "rating.view_source"
    queryset = sources_with_news()
    table_class = SourceTable
    empty_text = "Add a source for each switch: its time zone, its dial plan and its drop folder."
    buttons = [("Add a source", "add-source", "rating.change_source")]


class SourcePage(DetailPage):
    permission_required = "rating.view_source"
    queryset = sources_with_news()
    slug_field = "code"
    template_name = "rating/source.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        imports = ImportTable(self.object.imports.all(), empty_text="It has sent nothing yet.")
        return super().get_context_data(
            imports=paged(self.request, imports),
            refused=self.object.files.exclude(error=""),
            **kwargs,
        )


urlpatterns = [
    *trunks.urlpatterns,
    path("sources/", SourceList.as_view(), name="sources"),
    action_page("sources/new/", sources.AddSource, "add-source"),
    path("sources/<slug:key>/", SourcePage.as_view(), name="source"),
    action_page("sources/<slug:key>/change/", sources.ChangeSource, "change-source"),
    action_page("sources/<slug:key>/columns/", sources.MapColumns, "map-columns"),
    action_page("held-calls/write-off/", calls.WriteOffHeldCalls, "write-off-held"),
    action_page("held-calls/release/", calls.ReleaseHeldCalls, "release-held"),
    action_page("quotes/", calls.PriceCall, "price-call"),
    file_page(
        "imports/<int:key>/rejected/",
        "rating.view_callimport",
        rejected_file,
        "rejected-rows",
        log=log_look_at_all,
    ),
    path("imports/", ImportList.as_view(), name="imports"),
    path("imports/<int:key>/", ImportPage.as_view(), name="import"),
    action_page("imports/new/", calls.UploadCalls, "upload-calls"),
    path("calls/", CallList.as_view(), name="calls"),
    path("calls/<key>/", CallPage.as_view(), name="call"),
    path("held-calls/", HeldCalls.as_view(), name="held-calls"),
    action_page("held-calls/rate/", calls.RateHeldCalls, "rate-held"),
]
