import atexit
import os
import resource
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import django
import psutil


def start(keep: Path | None = None) -> Path:
    """Sets up an embedded database of its own, in that folder or one that is removed at exit."""
    if keep:
        keep.mkdir(exist_ok=True)
    folder = str(keep or tempfile.mkdtemp(prefix="tariffweb-benchmark-"))
    if not keep:
        # Registered first, so that it runs after the database has stopped.
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    os.environ.pop("DATABASE_URL", None)
    os.environ.pop("REDIS_URL", None)
    os.environ.update(TARIFFWEB_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="tariffweb.settings")
    django.setup()
    return Path(folder)


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def stolen_seconds() -> float:
    """How long each core has waited for a virtual machine's host."""
    return getattr(psutil.cpu_times(), "steal", 0.0) / (psutil.cpu_count() or 1)


def command(*words: object) -> None:
    from django.core.management import call_command

    with Path(os.devnull).open("w") as quiet:
        call_command(*map(str, words), stdout=quiet, stderr=quiet)


def settle() -> None:
    """Does now what autovacuum and the checkpointer would do during the next measurement."""
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")
        cursor.execute("CHECKPOINT")


def peak_megabytes() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def keep_copy(name: str) -> None:
    from django.db import connection

    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {name} TEMPLATE {connection.settings_dict['NAME']}")


@contextmanager
def on_copy(name: str) -> Iterator[None]:
    """Works on a fresh copy of that database, and drops it."""
    from django.db import connection

    def switch(database: str) -> None:
        connection.close()
        connection.settings_dict["NAME"] = database

    own = connection.settings_dict["NAME"]
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE scratch TEMPLATE {name} STRATEGY file_copy")
    switch("scratch")
    try:
        yield
    finally:
        switch(own)
        with connection.cursor() as cursor:
            cursor.execute("DROP DATABASE scratch WITH (FORCE)")
