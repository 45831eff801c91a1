from typing import Any

from django.conf import settings
from django.urls import path
from django_tables2 import LazyPaginator

from accounts.models import Account
from common.money import from_cents
from common.views import DetailPage, ListPage, ProgressPage, action_page, paged
from rating import actions
from rating.explaining import explain_call
from rating.filters import CallFilter, ImportFilter
from rating.models import Call, CallImport
from rating.queries import all_calls, corrections_of, find_call, held_by_reason
from rating.tables import CallTable, HeldTable, ImportTable, RejectedTable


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
        rejected = RejectedTable(self.object.rejected_rows.all(), orderable=False)
        return super().get_context_data(rejected=paged(self.request, rejected), **kwargs)


class CallList(ListPage):
    title = "Calls"
    permission_required = "rating.view_call"
    queryset = all_calls()
    table_class = CallTable
    filterset_class = CallFilter
    # Counting millions of rows would cost more than showing a page of them.
    table_pagination = {"per_page": 50, "paginator_class": LazyPaginator}
    empty_text = "No calls have been imported."


class HeldCalls(ListPage):
    title = "Held calls"
    permission_required = "rating.view_call"
    queryset = held_by_reason()
    table_class = HeldTable
    empty_text = "No call is held."
    buttons = [("Rate them again", "rate-held", "rating.change_call")]


class CallPage(DetailPage):
    permission_required = "rating.view_call"
    template_name = "rating/call.html"

    def get_object(self, queryset: Any = None) -> Call:
        return find_call(self.kwargs["key"])

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        call = self.object
        account = Account.objects.filter(pk=call.account_id).first()
        return super().get_context_data(
            account=account,
            zone=account.time_zone if account else settings.TIME_ZONE,
            why=explain_call(call),
            first_amount=from_cents(call.cents) if corrections_of(call).exists() else None,
            **kwargs,
        )


urlpatterns = [
    path("imports/", ImportList.as_view(), name="imports"),
    path("imports/<int:key>/", ImportPage.as_view(), name="import"),
    action_page("imports/new/", actions.UploadCalls, "upload-calls"),
    path("calls/", CallList.as_view(), name="calls"),
    path("calls/<key>/", CallPage.as_view(), name="call"),
    path("held-calls/", HeldCalls.as_view(), name="held-calls"),
    action_page("held-calls/rate/", actions.RateHeldCalls, "rate-held"),
]
