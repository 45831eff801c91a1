"""What the database itself keeps of the past."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import pghistory
import pgtrigger
from django.conf import settings
from django.db import connection, models

Model = TypeVar("Model")
DEFINE_SETTINGS = """
    SELECT set_config('pgtrigger.ignore', '{}', false),
           set_config('pghistory.context_id', gen_random_uuid()::text, false),
           set_config('pghistory.context_metadata', '{}', false)
"""


def define_trigger_settings(connection: Any, **_: object) -> None:
    """Without these, the libraries' triggers raise and catch an error for every row.

    At each, PostgreSQL walks all deferred checks, so a large transaction slows quadratically.
    """
    connection.connection.execute(DEFINE_SETTINGS)


@contextmanager
def without_triggers(*names: str) -> Iterator[None]:
    with pgtrigger.ignore(*names):
        yield
    # Leaving that block undefines its setting.
    define_trigger_settings(connection)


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
