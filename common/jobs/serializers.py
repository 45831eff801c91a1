from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers
from rest_framework.renderers import JSONRenderer
from rest_framework.reverse import reverse

from common.jobs.handing_over import ASYNC, hand_over
from common.models import Job

PREFER_A_JOB = OpenApiParameter(
    "Prefer",
    str,
    "header",
    description=f"With `{ASYNC}`, a worker does it, and the answer is 202 with the job.",
)


class JobSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api-job-detail")
    result = serializers.SerializerMethodField(help_text="Gives what the route would have.")
    kept_until = serializers.DateTimeField(allow_null=True)

    class Meta:
        model = Job
        fields = [
            *("id", "url", "title", "status", "step", "done", "total", "error", "result"),
            *("created_at", "finished_at", "kept_until"),
        ]

    def get_result(self, job: Job) -> str | None:
        url = reverse("api-job-result", [job.pk], request=self.context["request"])
        return url if job.has_result else None


def job_as_json(request: Any, job: Job) -> str:
    return str(JSONRenderer().render(JobSerializer(job, context={"request": request}).data), "utf8")


def answer_with_job(request: Any, title: str) -> HttpResponse:
    """For a GET of the API."""
    return HttpResponse(
        job_as_json(request, hand_over(request, title)),
        status=202,
        content_type="application/json",
        headers={"Preference-Applied": ASYNC},
    )
