from datetime import datetime

from django.db.models import QuerySet

from portal.models import Code, Login


def live_logins() -> QuerySet[Login]:
    return Login.objects.filter(ended_at=None).select_related("account__tariff")


def usable_codes(now: datetime) -> QuerySet[Code]:
    return Code.objects.filter(used_at=None, is_withdrawn=False, expires_at__gt=now)
