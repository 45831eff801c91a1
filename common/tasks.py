from celery import shared_task
from django.utils import timezone

from common.jobs import running
from common.jobs.handing_over import RUN


@shared_task(name=RUN)
def run_job(job_id: int) -> None:
    running.run_job(job_id=job_id)


@shared_task(name="common.sweep")
def sweep() -> None:
    running.sweep_jobs(now=timezone.now())
