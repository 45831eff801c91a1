"""PostgreSQL advisory locks. They vanish with the process that holds them."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum

from django.db import Error, connection


class Lock(IntEnum):
    WORK_QUEUE = 0
    SETUP = 1
    CALL_STORE = 2
    CALL_IMPORT = 3
    REQUEST = 4
    DROP_FOLDER = 5
    BANK_FILE = 6
    APPROVAL_LIMIT = 7
    OPEN_ITEMS = 8
    JOB = 20
    REPORT_TOTALS = 21


def lock_until_commit(kind: Lock, key: int = 0) -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(%s, %s)", [kind.value, key])


@contextmanager
def try_lock(kind: Lock, key: int) -> Iterator[bool]:
    """Yields whether the lock was free, and holds it across transactions."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_lock(%s, %s)", [kind.value, key])
        (taken,) = cursor.fetchone()
    try:
        yield taken
    finally:
        if taken:
            # A broken connection has let go of the lock already.
            with suppress(Error), connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_unlock(%s, %s)", [kind.value, key])
