from datetime import datetime

from django.db.models import Exists, Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from accounts.models import Account
from disputes.queries.work_queue import Task
from portal.models import Mailing, Portal
from portal.queries.logins import usable_codes


def worth_sending(now: datetime) -> QuerySet[Mailing]:
    """Every notice, and each code that still works. None does while the portal is off."""
    works = Q(Exists(Portal.objects.filter(is_on=True)), code__in=usable_codes(now))
    return Mailing.objects.filter(Q(code=None) | works, account__is_backed_out=False)


def waiting(method: str, now: datetime) -> QuerySet[Mailing]:
    return worth_sending(now).filter(method=method, sent_at=None).order_by("pk")


def letter_tasks() -> list[Task]:
    letters = waiting(Account.Delivery.PRINT, timezone.now())
    if (oldest := letters.first()) is None:
        return []
    title = f"Print and mail the portal's letters: {letters.count():,}"
    return [Task(timezone.localdate(oldest.created_at), None, title, reverse("portal-mail"))]
