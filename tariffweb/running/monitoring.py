"""Health, readiness and Prometheus metrics. The metrics are read from the database, so they
cover every worker and survive a restart."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from celery import current_app
from django.conf import settings
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Count, Min, QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_safe
from kombu.exceptions import OperationalError
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from accounts.models import Account
from billing.models import BillRun, BillRunItem
from billing.operations.delivery import waiting
from common.models import Job
from common.running.work import ONE_TRY, UNFINISHED, WorkStatus
from common.web.api import Reading
from rating.models import Call, CallImport, CallStatus
from webhooks.models import Message


@require_safe
def health(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"web": "ok"})


@require_safe
def readiness(request: HttpRequest) -> HttpResponse:
    """Pages work without the broker, so only the database decides."""
    state = {"database": _database_state(), "broker": _broker_state()}
    return JsonResponse(state, status=200 if state["database"] == "ok" else 503)


def _database_state() -> str:
    try:
        executor = MigrationExecutor(connection)
    except Error:
        return "down"
    return "not set up" if executor.migration_plan(executor.loader.graph.leaf_nodes()) else "ok"


def _broker_state() -> str:
    if not settings.CELERY_BROKER_URL:
        return "none"
    try:
        with current_app.connection_for_write(transport_options=ONE_TRY) as broker:
            broker.ensure_connection(max_retries=0)
    except OperationalError:
        return "down"
    return "ok"


class WorkCollector(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        now = timezone.now()
        queues: dict[str, QuerySet[Any]] = {
            "import": CallImport.objects.filter(status__in=UNFINISHED),
            "bill_run": BillRun.objects.filter(status__in=UNFINISHED),
            "job": Job.objects.filter(status__in=UNFINISHED),
            "email": waiting(Account.Delivery.EMAIL),
            "webhook": Message.objects.filter(status=Message.Status.WAITING),
        }
        counts = _by_kind("waiting_work", "Pieces of work not yet done.")
        ages = _by_kind("oldest_waiting_work_seconds", "The age of the oldest of them.")
        for kind, rows in queues.items():
            found = rows.aggregate(count=Count("pk"), oldest=Min("created_at"))
            counts.add_metric([kind], found["count"])
            ages.add_metric([kind], _seconds(found["oldest"], now))
        times = _by_kind(
            "last_run_seconds", "How long the latest finished one took, waiting included."
        )
        for kind, model in (("import", CallImport), ("bill_run", BillRun)):
            if (
                last := model.objects.filter(status=WorkStatus.DONE)
                .exclude(finished_at=None)
                .first()
            ):
                times.add_metric([kind], _seconds(last.created_at, last.finished_at))
        yield from (counts, ages, times)
        held = Call.objects.filter(status=CallStatus.HELD).count()
        yield GaugeMetricFamily("tariffweb_held_calls", "Calls that wait for staff.", held)
        run = BillRun.objects.filter(is_preview=False).first()
        set_aside = run.items.filter(status=BillRunItem.Status.SET_ASIDE).count() if run else 0
        yield GaugeMetricFamily("tariffweb_accounts_set_aside", "By the last bill run.", set_aside)


def _by_kind(name: str, meaning: str) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"tariffweb_{name}", meaning, labels=["kind"])


def _seconds(start: datetime | None, end: datetime | None) -> float:
    return (end - start).total_seconds() if start and end else 0


class Metrics(Reading):
    permission = "billing.view_billrun"
    schema = None

    def perform_content_negotiation(self, request: Any, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force=True)

    def get(self, request: HttpRequest) -> HttpResponse:
        registry = CollectorRegistry()
        registry.register(WorkCollector())
        return HttpResponse(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)


urlpatterns = [
    path("healthz", health),
    path("readyz", readiness),
    path("metrics", Metrics.as_view()),
]
