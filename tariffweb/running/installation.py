import gc
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.management.commands.migrate import Command as MigrateCommand
from django.db import Error, connection, transaction
from django.db.models import Q
from django.utils import timezone

from common.db.locks import Lock, lock_until_commit
from common.models import Company
from common.web.roles import load_roles
from tariffs.operations.shipped import load_shipped_data
from tariffweb.running.progress import Progress, silent
from tariffweb.running.schema_snapshot import load_snapshot, snapshot_fits

ADMINISTRATOR = "admin"


def set_up(*, progress: Progress = silent) -> None:
    progress("Opening the database ...")
    with _one_at_a_time():
        migrate(progress=progress)
        call_command("createcachetable", verbosity=0)
        progress("Loading the shipped tariffs and the roles ...")
        load_reference_data()


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """Migrations commit one by one, so this lock must outlast transactions."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s, 0)", [Lock.SETUP.value])
    try:
        yield
    finally:
        # A broken connection has let go of the lock already.
        with suppress(Error), connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_unlock(%s, 0)", [Lock.SETUP.value])


def migrate(*, progress: Progress = silent) -> None:
    if snapshot_fits():
        progress("Making the tables ...")
        load_snapshot()
    apply_migrations(progress=progress)


def apply_migrations(*, progress: Progress) -> None:
    class Migrate(MigrateCommand):
        def migration_progress_callback(
            self, action: str, migration: Any = None, fake: bool = False
        ) -> None:
            if action == "apply_start":
                progress(f"Applying migration {migration} ...")

    usual = gc.get_threshold()
    # It makes objects by the million, and would spend a third of its time collecting them.
    gc.set_threshold(50_000, 20)
    try:
        call_command(Migrate(), interactive=False, verbosity=0, skip_checks=True)
    finally:
        gc.set_threshold(*usual)
    gc.collect()


@transaction.atomic
def load_reference_data() -> None:
    lock_until_commit(Lock.SETUP)
    load_shipped_data(now=timezone.now())
    load_roles()
    Company.current()


def make_first_administrator() -> str | None:
    """Returns the new password, or None if there is an administrator already."""
    if User.objects.filter(Q(is_superuser=True) | Q(username=ADMINISTRATOR)).exists():
        return None
    password = secrets.token_urlsafe(12)
    User.objects.create_superuser(ADMINISTRATOR, password=password)
    return password
