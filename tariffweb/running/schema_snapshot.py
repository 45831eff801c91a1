"""What the migrations make of an empty database, as SQL that loads in a fraction of their time.

bin/snapshot writes it. Migrations that came later are applied on top.
"""

import hashlib
import inspect
import re
import subprocess
from pathlib import Path

from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader

from tariffweb.running.embedded.database import PROGRAMS, database_url

SNAPSHOT = Path(__file__).with_name("schema.sql")
HEADING = "-- Written by bin/snapshot from these migrations. Never edit or merge it.\n"
MADE_FROM = re.compile(r"^-- migration (\S+) (\w+)$", re.MULTILINE)
# pg_dump's headings, psql's own commands, and settings that would outlast the load.
NOT_KEPT = re.compile(
    r"\n*^(--\n-- .*\n--|-- Dumped .*|\\(un)?restrict .*"
    r"|SELECT pg_catalog\.set_config\('search_path'.*"
    r"|SET (\w+_timeout|client_\w+|default_table\w+|standard_conforming_strings"
    r"|check_function_bodies|xmloption|row_security) = \S+;)$",
    re.MULTILINE,
)


def migration_digests() -> dict[str, str]:
    """Of every migration on disk, the libraries' too."""
    return {
        f"{app}.{name}": hashlib.sha256(
            Path(inspect.getfile(type(migration))).read_text(encoding="utf-8").encode()
        ).hexdigest()[:16]
        for (app, name), migration in sorted(MigrationLoader(None).disk_migrations.items())
    }


def snapshot_digests() -> dict[str, str]:
    return dict(MADE_FROM.findall(SNAPSHOT.read_text(encoding="utf-8")))


def snapshot_fits() -> bool:
    """The database is empty, and no migration in the snapshot has changed or gone since."""
    with connection.cursor() as cursor:
        # The snapshot names its schema.
        cursor.execute("SELECT current_schema() = 'public'")
        (is_in_public,) = cursor.fetchone()
    return (
        is_in_public
        and not connection.introspection.table_names()
        and snapshot_digests().items() <= migration_digests().items()
    )


@transaction.atomic
def load_snapshot() -> None:
    with connection.cursor() as cursor:
        # Functions come before the tables that they read.
        cursor.execute("SET LOCAL check_function_bodies = off")
        cursor.execute(SNAPSHOT.read_text(encoding="utf-8"))
        cursor.execute("UPDATE django_migrations SET applied = now()")


def write_snapshot() -> None:
    """From the embedded database, which must have been migrated from nothing and no more."""
    with connection.cursor() as cursor:
        # So that the same migrations always give the same file.
        cursor.execute("UPDATE django_migrations SET applied = 'epoch'")
    made_from = [f"-- migration {name} {digest}\n" for name, digest in migration_digests().items()]
    sql = dump_as_sql(database_url(), "--rows-per-insert=1000")
    SNAPSHOT.write_text("".join([HEADING, *made_from, "\n", sql]), encoding="utf-8")


def dump_as_sql(url: str, *options: str) -> str:
    command = [str(PROGRAMS / "pg_dump"), "--no-owner", "--no-privileges", "--encoding=UTF8"]
    sql = subprocess.check_output([*command, *options, url], encoding="utf-8")
    return NOT_KEPT.sub("", sql).strip() + "\n"
