"""Long work says here how far it has come. Outside a job, nobody listens."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from contextvars import ContextVar
from typing import TypeVar

from django.db import connection

Item = TypeVar("Item")
SECONDS_BETWEEN = 0.5
_listener: ContextVar[Callable[[str, int, int | None], None] | None] = ContextVar(
    "listener", default=None
)


def tell(step: str, done: int = 0, total: int | None = None) -> None:
    if listener := _listener.get():
        listener(step, done, total)


def counted(items: Iterable[Item], step: str, total: int | None = None) -> Iterator[Item]:
    tell(step, 0, total)
    for done, item in enumerate(items, 1):
        yield item
        tell(step, done, total)


@contextmanager
def shown_on(job_id: int) -> Iterator[None]:
    """By a connection of its own, since the work's transaction shows nothing until it ends."""
    last_step, last_at = "", 0.0

    def write(step: str, done: int, total: int | None) -> None:
        nonlocal last_step, last_at
        if step != last_step or done == total or time.monotonic() - last_at > SECONDS_BETWEEN:
            last_step, last_at = step, time.monotonic()
            with aside.cursor() as cursor:
                cursor.execute(
                    "UPDATE common_job SET step = %s, done = %s, total = %s WHERE id = %s",
                    [step[:120], done, total, job_id],
                )

    with closing(connection.copy()) as aside:
        token = _listener.set(write)
        try:
            yield
        finally:
            _listener.reset(token)
