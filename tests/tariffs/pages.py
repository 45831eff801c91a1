"""Fills in the steps of filing as a browser would: every field, as shown unless changed."""

from django.urls import reverse

from tariffs.admin.filing.steps import step_url
from tariffs.models import Revision

DETAILS = {
    "start": "retail",
    "effective_date": "2026-05-01",
    "carrier": "Example Tel",
    "legal_name": "Example Telephone Company",
    "number": "Tariff No. 1",
    "state": "wv",
    "time_zone": "America/New_York",
}


def start(client, **changes):
    answer = client.post(reverse("admin:tariff-start"), DETAILS | changes)
    assert answer.status_code == 302, answer.context["form"].errors
    return Revision.objects.latest("pk")


def shown(client, url):
    context = client.get(url).context
    names = ("plans", "blanks") if "blanks" in context else ("named", "subjects", "grounds")
    fields = [field for name in names for form in context.get(name) or () for field in form]
    values = {field.html_name: field.value() for field in fields}
    entered = {n: value for n, value in values.items() if value is not None and value is not False}
    return entered | {"as_read": context["as_read"]}


def save(client, draft, step, changes=(), query=""):
    url = step_url(step, draft.pk) + query
    return client.post(url, shown(client, url) | dict(changes))


def plan_fields(number, **fields):
    return {f"new-{number}-{name}": value for name, value in fields.items()}


def two_plans(client):
    """A draft that lacks nothing. Basic: $9.95 and 10 cents. Office: $4 a line and 6 cents."""
    draft = start(client)
    basic = plan_fields(0, name="Basic", section="4.1", account_fee="$9.95", rate="0.10")
    office = plan_fields(1, name="Office", section="§4.2", line_fee="4", rate="0.06")
    timing = plan_fields(1, initial_seconds=18, increment_seconds=6)
    assert save(client, draft, "plans", basic | office | timing).status_code == 302
    assert save(client, draft, "rules", {"bills-section": "2.8"}).status_code == 302
    return draft


def approve(client, draft):
    url = reverse("admin:revision-review", args=[draft.pk])
    return client.post(url, {"as_read": client.get(url).context["as_read"]}, follow=True).text
