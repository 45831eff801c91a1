"""A user's own jobs, as pages and in the API. Nobody sees another's."""

import re
from typing import Any, cast

import django_tables2 as tables
from django.contrib.messages import DEFAULT_TAGS
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import redirect
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.permissions import IsAuthenticated

from common.jobs import parts
from common.jobs.serializers import JobSerializer
from common.models import Job
from common.web.api import Resource
from common.web.tables import InstantColumn, StatusColumn
from common.web.views import ListPage, ProgressPage


def _result(request: HttpRequest, job: Job) -> HttpResponseBase:
    if not job.has_result:
        raise Http404("This job has no result." if job.is_finished else "It is not finished.")
    content = parts.read(job, parts.ANSWER)
    if not job.is_page:
        return StreamingHttpResponse(content, status=job.answer_status, headers=job.answer_headers)
    # The worker that drew its forms did not have this browser's token.
    token = f'name="csrfmiddlewaretoken" value="{get_token(request)}"'
    page = re.sub(r'name="csrfmiddlewaretoken" value="\w+"', token, b"".join(content).decode())
    return HttpResponse(page)


class OwnJobs:
    request: Any

    def has_permission(self) -> bool:
        return bool(self.request.user.is_authenticated)

    def get_queryset(self) -> QuerySet[Job]:
        return Job.objects.filter(user=self.request.user.pk)


class JobTable(tables.Table):
    title = tables.Column("Job", linkify=True)
    created_at = InstantColumn()
    status = StatusColumn()
    kept_until = InstantColumn("Kept until", order_by="finished_at")


class JobList(OwnJobs, ListPage):
    title = "Your jobs"
    table_class = JobTable
    empty_text = "What takes long, such as a large export, is done by a worker and listed here."


class JobPage(OwnJobs, ProgressPage):
    template_name = "common/job.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        remarks = [{"level": DEFAULT_TAGS[level], "text": x} for level, x in self.object.remarks]
        return super().get_context_data(remarks=remarks, **kwargs)

    def render_to_response(self, context: dict[str, Any], **kwargs: Any) -> HttpResponse:
        job = self.object
        if not getattr(self.request, "htmx", False):
            if job.is_page:
                return redirect("job-result", job.pk)
            if job.next_url and not job.remarks:
                return redirect(job.next_url)
        return super().render_to_response(context, **kwargs)


class JobResult(JobPage):
    def render_to_response(self, context: dict[str, Any], **kwargs: Any) -> HttpResponse:
        return cast(HttpResponse, _result(self.request, self.object))


class Jobs(OwnJobs, Resource):
    """Your own, for a day after each has finished."""

    serializer_class = JobSerializer
    permission_classes = [IsAuthenticated]

    def perform_content_negotiation(self, request: Any, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    def result(self, request: Any, pk: int) -> HttpResponseBase:
        """What the route would have answered, with that answer's status and type."""
        return _result(request, self.get_object())


pages = [
    path("jobs/", JobList.as_view(), name="jobs"),
    path("jobs/<int:key>/", JobPage.as_view(), name="job"),
    path("jobs/<int:key>/result/", JobResult.as_view(), name="job-result"),
]
api = [
    path("jobs/", Jobs.as_view({"get": "list"})),
    path("jobs/<int:pk>/", Jobs.as_view({"get": "retrieve"}), name="api-job-detail"),
    path("jobs/<int:pk>/result/", Jobs.as_view({"get": "result"}), name="api-job-result"),
]
