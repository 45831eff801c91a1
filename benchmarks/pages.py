import statistics
from functools import partial

from benchmarks.harness import timed

PAGES = {
    "search by name": "/search/?q=Imaginary",
    "search by telephone": "/search/?q=304-555-0166",
    "account page": "/accounts/D1006/",
    "call detail": "/calls/?account=D1006",
}
REPEATS = 31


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
