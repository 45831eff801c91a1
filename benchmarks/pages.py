import statistics
from functools import partial

from benchmarks.harness import timed

PAGES = {
    "search by name": "/search/?q=Imaginary",
    "search by telephone": "/search/?q=304-555-0166",
    "account page": "/accounts/D1006/",
    "call detail": "/calls/?account=D1006",
}
REPEATS, ROUNDS = 11, 7
DEMO = "demo"


def keep_as_demo() -> None:
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {DEMO} TEMPLATE {connection.settings_dict['NAME']}")


def against_demo() -> dict[str, tuple[float, float]]:
    """Each page's seconds, and their ratio to the demo's. In turns, as a machine's speed drifts."""
    from django.db import connection

    def time_on(database: str) -> dict[str, float]:
        connection.close()
        connection.settings_dict["NAME"] = database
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
    from django.contrib.auth.models import User
    from django.test import Client

    client = Client(SERVER_NAME="localhost")
    client.force_login(User.objects.get_or_create(username="benchmark", is_superuser=True)[0])
    client.post("/open-calls/", {"reason": "Benchmark"})
    for url in PAGES.values():
        # A link, since a search that finds nothing still repeats what was typed.
        if 'href="/accounts/D1006/' not in client.get(url, follow=True).text:
            raise SystemExit(f"{url} did not show the account.")
    return {
        name: statistics.median(timed(partial(client.get, url)) for _ in range(REPEATS))
        for name, url in PAGES.items()
    }
