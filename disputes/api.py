from django.urls import path
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from accounts.filters import AccountRecordFilter
from billing.api.undoing import UndoingSerializer
from common.web.api import Listing, Reading, Resource, action_route, file_route
from disputes import downloads, filters, models
from disputes import serializers as out
from disputes.actions import collection, disputes
from disputes.actions.undoing import UndoDisconnection
from disputes.operations.queue import refresh_queue

ANY_FILE = "application/octet-stream"


class Disputes(Resource):
    queryset = models.Dispute.objects.select_related(
        "account", "invoice", "credit_note"
    ).prefetch_related("notes")
    serializer_class = out.DisputeSerializer
    filterset_class = filters.DisputeFilter
    permission = "disputes.view_dispute"


class Complaints(Resource):
    queryset = models.Complaint.objects.select_related("account")
    serializer_class = out.ComplaintSerializer
    filterset_class = filters.ComplaintFilter
    permission = "disputes.view_complaint"


class Notices(Resource):
    queryset = models.Notice.objects.select_related("account")
    serializer_class = out.NoticeSerializer
    filterset_class = filters.NoticeFilter
    permission = "disputes.view_notice"


class NoticeBatches(Listing):
    queryset = models.NoticeBatch.objects.defer("content").prefetch_related("notices")
    serializer_class = out.NoticeBatchSerializer
    permission = "disputes.view_notice"


class Arrangements(Listing):
    queryset = models.Arrangement.objects.select_related("account")
    serializer_class = out.ArrangementSerializer
    filterset_class = AccountRecordFilter
    permission = "disputes.view_arrangement"


class ServiceActions(Listing):
    queryset = models.ServiceAction.recorded.select_related("account")
    serializer_class = out.ServiceActionSerializer
    filterset_class = AccountRecordFilter
    permission = "disputes.view_serviceaction"


class Tasks(Reading):
    permission = "disputes.view_notice"

    @extend_schema(responses=out.TaskSerializer(many=True))
    def get(self, request: Request) -> Response:
        """The work queue, soonest first."""
        tasks = refresh_queue(today=timezone.localdate())
        return Response(out.TaskSerializer(tasks, many=True).data)


router = SimpleRouter()
router.register("disputes", Disputes, "api-dispute")
router.register("complaints", Complaints, "api-complaint")
router.register("notices", Notices, "api-notice")
router.register("notice-batches", NoticeBatches, "api-notice-batch")
router.register("arrangements", Arrangements, "api-arrangement")
router.register("service-actions", ServiceActions, "api-service-action")
urlpatterns = [
    *router.urls,
    path("tasks/", Tasks.as_view()),
    action_route("notice-batches/new/", collection.SendDueNotices, out.NoticeBatchSerializer),
    file_route(
        "notice-batches/<int:key>/pdf/",
        "disputes.view_notice",
        "application/pdf",
        downloads.notice_batch_file,
    ),
    file_route(
        "notices/<int:key>/pdf/", "disputes.view_notice", "application/pdf", downloads.notice_file
    ),
    file_route(
        "dispute-notes/<int:key>/file/",
        "disputes.view_dispute",
        ANY_FILE,
        downloads.attachment_file,
    ),
    file_route(
        "complaints/register/<slug:key>/",
        "disputes.view_complaint",
        ANY_FILE,
        downloads.register_file,
    ),
    action_route("invoices/<int:key>/disputes/", disputes.OpenDispute, out.DisputeSerializer),
    action_route("disputes/<int:key>/notes/", disputes.AddNote, out.NoteSerializer),
    action_route(
        "disputes/<int:key>/resolve/", disputes.ResolveDispute, out.DisputeSerializer, status=200
    ),
    action_route(
        "accounts/<str:key>/complaints/", disputes.RecordComplaint, out.ComplaintSerializer
    ),
    action_route(
        "complaints/<int:key>/status/",
        disputes.UpdateComplaint,
        out.ComplaintSerializer,
        status=200,
    ),
    action_route("accounts/<str:key>/notices/", collection.DraftNotice, out.NoticeSerializer),
    action_route(
        "notices/<int:key>/send/", collection.SendNotice, out.NoticeSerializer, status=200
    ),
    action_route(
        "notices/<int:key>/withdraw/", collection.WithdrawNotice, out.NoticeSerializer, status=200
    ),
    action_route(
        "accounts/<str:key>/arrangements/", collection.ArrangePayment, out.ArrangementSerializer
    ),
    action_route(
        "invoices/<int:key>/due-date/", collection.ChangeDueDate, out.DueDateChangeSerializer
    ),
    action_route(
        "accounts/<str:key>/cut-off/check/",
        collection.CheckCutOff,
        out.VerdictSerializer,
        status=200,
        quote_only=True,
    ),
    action_route("accounts/<str:key>/cut-off/", collection.CutOff, out.ServiceActionSerializer),
    action_route("accounts/<str:key>/restore/", collection.Restore, out.ServiceActionSerializer),
    action_route("accounts/<str:key>/undo-disconnection/", UndoDisconnection, UndoingSerializer),
]
