"""The worker's side. What a job does and its answer commit together, or neither does."""

import logging
from datetime import datetime
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F
from django.http import Http404
from django.utils import timezone

from common.db.locks import Lock, try_lock
from common.errors import Refusal
from common.jobs import parts
from common.jobs.handing_over import RUN
from common.jobs.progress import shown_on
from common.jobs.replaying import answered
from common.models import Job
from common.models.jobs import KEPT_FOR
from common.running.work import UNFINISHED, WorkStatus, enqueue

# A job that is itself what kills its worker must not be tried for ever.
MOST_TRIES = 3
KEPT_HEADERS = ("Content-Type", "Content-Disposition", "Content-Length", "Location")

logger = logging.getLogger(__name__)


def run_job(*, job_id: int) -> None:
    """Does nothing if it is finished, or if another worker has it."""
    with try_lock(Lock.JOB, job_id) as is_ours:
        unfinished = Job.objects.filter(pk=job_id, status__in=UNFINISHED)
        if not (is_ours and unfinished.update(status=WorkStatus.RUNNING, tries=F("tries") + 1)):
            return
        job = unfinished.select_related("user").get()
        try:
            _answer(job)
        except (OperationalError, InterfaceError):
            # The database went away, or chose it in a deadlock. The sweep begins it again.
            raise
        except Exception as error:
            job = unfinished.get()
            job.error = f"{_explain(error, job)} Nothing was done."
            _finish(job)


def _answer(job: Job) -> None:
    if job.tries > MOST_TRIES:
        raise Refusal(f"Its worker stopped {MOST_TRIES} times, perhaps for want of memory.")
    if not job.user.is_active:
        raise PermissionDenied
    response: Any
    with shown_on(job.pk), transaction.atomic(), answered(job) as response:
        job.answer_status = response.status_code
        job.answer_headers = {name: response[name] for name in KEPT_HEADERS if name in response}
        if response.status_code >= 400:
            job.error = "It was refused, and nothing was done. Its result says why."
        if job.has_result:
            parts.store(job, response, field=parts.ANSWER)
        _finish(job)


def _explain(error: Exception, job: Job) -> str:
    match error:
        case Refusal():
            return str(error)
        case PermissionDenied():
            return f"{job.user} may no longer do this."
        case Http404():
            return "What it was asked of is no longer there."
    logger.error("Job %s failed", job.pk, exc_info=error)
    return "It met an error, which is in the server's log."


@transaction.atomic
def _finish(job: Job) -> None:
    job.parts.exclude(field=parts.ANSWER).delete()
    Job.objects.filter(pk=job.pk).update(
        status=WorkStatus.FAILED if job.error else WorkStatus.DONE,
        finished_at=timezone.now(),
        form="",
        error=job.error,
        remarks=job.remarks,
        answer_status=job.answer_status,
        answer_headers=job.answer_headers,
    )


def sweep_jobs(*, now: datetime) -> None:
    """Re-queues whatever the broker or a dead worker lost, and forgets old answers."""
    for job_id in Job.objects.filter(status__in=UNFINISHED).values_list("pk", flat=True):
        enqueue(RUN, job_id)
    Job.objects.filter(finished_at__lt=now - KEPT_FOR).delete()
