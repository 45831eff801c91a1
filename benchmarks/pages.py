import statistics
import time
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import time_machine

from benchmarks.harness import timed

PAGES = {
    "search by name": "/search/?q=Imaginary",
    "search by telephone": "/search/?q=304-555-0166",
    "account page": "/accounts/D1006/",
    "call detail": "/calls/?account=D1006",
}
REPEATS, ROUNDS = 11, 7
DEMO = "demo"
# A page that takes longer than this is timed once.
SLOW_SECONDS = 1.5
# Every account of benchmarks/files.py has the first word in its name.
SEARCHES = [
    f"{route}?q={word}"
    for route in ("/search/", "/accounts/", "/api/v1/accounts/")
    for word in ("Example", "Nobody")
]


def keep_as_demo() -> None:
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {DEMO} TEMPLATE {connection.settings_dict['NAME']}")


def use_database(name: str) -> None:
    from django.db import connection

    connection.close()
    connection.settings_dict["NAME"] = name


def against_demo() -> dict[str, tuple[float, float]]:
    """Each page's seconds, and their ratio to the demo's. In turns, as a machine's speed drifts."""
    from django.db import connection

    def time_on(database: str) -> dict[str, float]:
        use_database(database)
        return time_pages()

    large = connection.settings_dict["NAME"]
    rounds = [(time_on(DEMO), time_on(large)) for _ in range(ROUNDS)]
    return {
        name: (
            statistics.median(now[name] for _, now in rounds),
            statistics.median(now[name] / demo[name] for demo, now in rounds),
        )
        for name in PAGES
    }


def time_pages() -> dict[str, float]:
    """Median seconds, for the same demo account whatever else the database holds."""
    client = signed_in()
    for url in PAGES.values():
        # A link, since a search that finds nothing still repeats what was typed.
        if 'href="/accounts/D1006/' not in client.get(url, follow=True).text:
            raise SystemExit(f"{url} did not show the account.")
    return {
        name: statistics.median(timed(partial(client.get, url)) for _ in range(REPEATS))
        for name, url in PAGES.items()
    }


def signed_in() -> Any:
    from django.contrib.auth.models import User
    from django.test import Client

    client = Client(SERVER_NAME="localhost")
    user, _ = User.objects.update_or_create(
        username="benchmark", defaults={"is_superuser": True, "is_staff": True}
    )
    client.force_login(user)
    client.post("/open-calls/", {"reason": "Benchmark"})
    return client


def every_list() -> list[str]:
    """Found in the routes: whatever shows records and names none in its address."""
    from reports.queries.catalogue import REPORTS

    reports = [f"/reports/{key}/" for key in REPORTS]
    return [*_plain_routes(None, "/"), "/accounts/D1006/", *SEARCHES, *reports]


def _plain_routes(patterns: Any, prefix: str) -> Iterator[str]:
    from django.urls import URLResolver, get_resolver
    from django.views.generic import ListView, TemplateView

    from common.web.api import Listing
    from common.web.views import ListPage

    for each in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(each.pattern).strip("^$")
        if "<" in route or route.startswith("/auth/"):
            continue
        if isinstance(each, URLResolver):
            yield from _plain_routes(each.url_patterns, route)
            continue
        view = getattr(each.callback, "view_class", getattr(each.callback, "cls", object))
        is_list = issubclass(view, ListPage | ListView | TemplateView | Listing)
        if is_list or (each.name or "").endswith("_changelist"):
            yield route


class Side(NamedTuple):
    database: str
    today: date


class Timing(NamedTuple):
    """Processor time, ours and PostgreSQL's, which other work on the machine changes little."""

    seconds: float
    in_sql: float
    # What a worker spent first, if the page was handed to one.
    job: float = 0


def compare(urls: list[str], sides: tuple[Side, Side]) -> Iterator[tuple[str, Timing, Timing]]:
    """A few pages at a time on each side in turn, as a machine's speed drifts."""
    for start in range(0, len(urls), 10):
        some, timings = urls[start : start + 10], []
        for side in sides:
            use_database(side.database)
            with time_machine.travel(side.today + timedelta(days=1)):
                client = signed_in()
                timings.append([_time_page(client, url) for url in some])
        yield from zip(some, *timings, strict=True)


def _time_page(client: Any, url: str) -> Timing:
    """The best of several. The first also compiles templates, and may start a job."""
    from common.jobs.running import run_job
    from common.models import Job

    def get() -> None:
        if (status := client.get(url, follow=True).status_code) != 200:
            raise SystemExit(f"{url} answered {status}.")

    first, waiting = _spent(get), Job.objects.filter(finished_at=None)
    job = sum(_spent(partial(run_job, job_id=each.pk)).seconds for each in waiting)
    repeats = 0 if first.seconds > SLOW_SECONDS else 3
    return min((_spent(get) for _ in range(repeats)), default=first)._replace(job=job)


def _spent(work: Callable[[], object]) -> Timing:
    from django.db import connection

    with connection.cursor() as cursor:
        # A parallel query's other processes would go uncounted.
        cursor.execute("SET max_parallel_workers_per_gather = 0")
    # Only Linux has this, which counts in nanoseconds.
    server = Path(f"/proc/{connection.connection.info.backend_pid}/schedstat")
    ours, theirs = time.process_time(), int(server.read_text().split()[0])
    work()
    in_sql = (int(server.read_text().split()[0]) - theirs) / 1e9
    return Timing(time.process_time() - ours + in_sql, in_sql)
