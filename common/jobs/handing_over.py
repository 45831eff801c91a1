"""How a view hands its request to a worker, which then calls that same view with it."""

import re
from typing import Any

from django.conf import settings
from django.db import transaction
from django.http import QueryDict

from common.jobs import parts
from common.models import Job
from common.running.work import UNFINISHED, enqueue

RUN = "common.run_job"
ASYNC = "respond-async"


def job_of(request: Any) -> Job | None:
    """The job, if it is a worker that is answering this request."""
    return getattr(request, "job", None)


def can_hand_over(request: Any) -> bool:
    """With no broker there is no worker, and a slow answer is better than none."""
    return bool(settings.CELERY_BROKER_URL) and not job_of(request)


def wants_job(request: Any) -> bool:
    """An API client is given one only if it asks, as RFC 7240 has it."""
    asks = re.search(rf"(^|,)\s*{ASYNC}\s*($|[,;])", request.headers.get("Prefer", ""), re.I)
    return bool(asks) and can_hand_over(request)


@transaction.atomic
def hand_over(request: Any, title: str, *, form: QueryDict | None = None) -> Job:
    """Give `form` for a POST. A GET that is under way already is not begun again."""
    asked = {
        "user": request.user,
        "method": "GET" if form is None else "POST",
        "path": request.path,
        "query": request.GET.urlencode(),
    }
    if form is None and (same := Job.objects.filter(**asked, status__in=UNFINISHED).first()):
        return same
    job = Job.objects.create(
        **asked,
        title=title[:120],
        origin=f"{request.scheme}://{request.get_host()}",
        form=form.urlencode() if form else "",
    )
    if form is not None:
        for field, file in request.FILES.items():
            parts.store(job, file.chunks(), field=field, file_name=file.name)
    enqueue(RUN, job.pk)
    return job
