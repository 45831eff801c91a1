"""When a report is left to a worker, and what the worker last made of it."""

from datetime import date, datetime, timedelta

from accounts.models import Account
from reports.models import PreparedReport

# With more, whatever goes through every account is too slow for a web request.
FEW_ACCOUNTS = 300
SHOWN_FOR = timedelta(minutes=15)


def has_many_accounts() -> bool:
    return Account.objects.all()[FEW_ACCOUNTS:].exists()


def find_prepared(key: str, day: date, *, now: datetime) -> PreparedReport | None:
    recent = PreparedReport.objects.filter(key=key, day=day, finished_at__gt=now - SHOWN_FOR)
    return recent.order_by("begun_at", "pk").last()
