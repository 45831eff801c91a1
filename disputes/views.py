from typing import Any

from django.contrib import messages
from django.contrib.auth.mixins import PermissionRequiredMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path, reverse
from django.utils import timezone
from django.views import View
from django.views.generic import TemplateView

from billing.queries.invoices import invoice_of
from common.web.views import DetailPage, Exports, ListPage, action_page, file_page, paged
from disputes import downloads, filters, tables
from disputes.actions import collection, disputes
from disputes.actions.undoing import UndoDisconnection
from disputes.models import Complaint, Dispute, Notice, NoticeBatch
from disputes.operations.queue import refresh_queue
from rating.queries import find_call


class WorkQueue(PermissionRequiredMixin, Exports, TemplateView):
    title = "Work queue"
    permission_required = "disputes.view_notice"
    template_name = "common/list.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        table = tables.TaskTable(
            refresh_queue(today=timezone.localdate()), empty_text="No deadline is running."
        )
        return super().get_context_data(table=paged(self.request, table), **kwargs)


class DisputeList(ListPage):
    title = "Disputes"
    permission_required = "disputes.view_dispute"
    queryset = Dispute.objects.select_related("account", "invoice")
    table_class = tables.DisputeTable
    filterset_class = filters.DisputeFilter
    empty_text = "There are no disputes. Open one from an invoice, a line or a call."


class DisputePage(DetailPage):
    permission_required = "disputes.view_dispute"
    model = Dispute
    template_name = "disputes/dispute.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        lines = self.object.invoice.lines.filter(pk__in=self.object.lines)
        notes = self.object.notes.defer("content").select_related("created_by")
        return super().get_context_data(lines=lines, notes=notes, **kwargs)


class DisputeCall(PermissionRequiredMixin, View):
    """Finds the invoice that a call is on, and goes on to its dispute form."""

    permission_required = "disputes.add_dispute"

    def get(self, request: HttpRequest, key: str) -> HttpResponse:
        call = find_call(key)
        if invoice := invoice_of(call):
            return redirect(f"{reverse('open-dispute', args=[invoice.number])}?calls={key}")
        messages.info(request, "This call has not been billed, so it cannot be disputed yet.")
        return redirect(call)


class NoticeList(ListPage):
    title = "Disconnection notices"
    permission_required = "disputes.view_notice"
    queryset = Notice.objects.select_related("account")
    table_class = tables.NoticeTable
    filterset_class = filters.NoticeFilter
    empty_text = "There are no notices. The daily job drafts them for overdue accounts."
    buttons = [
        ("Batches sent", "notice-batches", "disputes.view_notice"),
        ("Send all due notices", "send-due-notices", "disputes.add_notice"),
    ]


class NoticeBatchList(ListPage):
    title = "Batches of notices"
    permission_required = "disputes.view_notice"
    queryset = NoticeBatch.objects.defer("content")
    table_class = tables.NoticeBatchTable
    empty_text = "No batch has been sent."
    buttons = [("Send all due notices", "send-due-notices", "disputes.add_notice")]


class ComplaintList(ListPage):
    title = "Complaints"
    permission_required = "disputes.view_complaint"
    template_name = "disputes/complaints.html"
    queryset = Complaint.objects.select_related("account")
    table_class = tables.ComplaintTable
    filterset_class = filters.ComplaintFilter
    empty_text = "There are no complaints. Record one from the account's page."


urlpatterns = [
    path("tasks/", WorkQueue.as_view(), name="tasks"),
    path("disputes/", DisputeList.as_view(), name="disputes"),
    path("disputes/<int:key>/", DisputePage.as_view(), name="dispute"),
    path("notices/", NoticeList.as_view(), name="notices"),
    path("notice-batches/", NoticeBatchList.as_view(), name="notice-batches"),
    action_page("notice-batches/new/", collection.SendDueNotices, "send-due-notices"),
    file_page(
        "notice-batches/<int:key>/pdf/",
        "disputes.view_notice",
        downloads.notice_batch_file,
        "notice-batch-pdf",
    ),
    path("complaints/", ComplaintList.as_view(), name="complaints"),
    file_page(
        "notices/<int:key>/pdf/", "disputes.view_notice", downloads.notice_file, "notice-pdf"
    ),
    file_page(
        "dispute-notes/<int:key>/file/",
        "disputes.view_dispute",
        downloads.attachment_file,
        "attachment",
    ),
    file_page(
        "complaints/register/<slug:key>/",
        "disputes.view_complaint",
        downloads.register_file,
        "complaint-register",
    ),
    action_page("invoices/<int:key>/disputes/", disputes.OpenDispute, "open-dispute"),
    action_page("disputes/<int:key>/notes/", disputes.AddNote, "add-note"),
    action_page("disputes/<int:key>/resolve/", disputes.ResolveDispute, "resolve-dispute"),
    action_page("accounts/<key>/complaints/", disputes.RecordComplaint, "record-complaint"),
    action_page("complaints/<int:key>/status/", disputes.UpdateComplaint, "update-complaint"),
    action_page("accounts/<key>/notices/", collection.DraftNotice, "draft-notice"),
    action_page("notices/<int:key>/send/", collection.SendNotice, "send-notice"),
    action_page("notices/<int:key>/withdraw/", collection.WithdrawNotice, "withdraw-notice"),
    action_page("accounts/<key>/arrangements/", collection.ArrangePayment, "arrange-payment"),
    action_page("invoices/<int:key>/due-date/", collection.ChangeDueDate, "change-due-date"),
    action_page("accounts/<key>/cut-off/check/", collection.CheckCutOff, "check-cut-off"),
    action_page("accounts/<key>/cut-off/", collection.CutOff, "cut-off"),
    action_page("accounts/<key>/restore/", collection.Restore, "restore"),
    action_page("accounts/<key>/undo-disconnection/", UndoDisconnection, "undo-disconnection"),
    path("calls/<key>/dispute/", DisputeCall.as_view(), name="dispute-call"),
]
