"""What the database itself keeps of the past."""

from typing import Any, TypeVar

import pghistory
import pgtrigger
from django.conf import settings
from django.db import models

Model = TypeVar("Model")


def tracked(model: Model) -> Model:
    """Records every insert, change and deletion, with who made it."""
    events = (pghistory.InsertEvent(), pghistory.UpdateEvent(), pghistory.DeleteEvent())
    return pghistory.track(*events)(model)


def append_only() -> pgtrigger.Trigger:
    return pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete)


def by_user() -> Any:
    """Who did it; empty for a command or a scheduled job."""
    return models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )
