"""Gives the tests' database its tables, quickly."""

import os

from tariffweb.running.schema_snapshot import load_snapshot, snapshot_fits
from tests.processes import connect, copy_database, working_in


def make_migrated(name):
    """Django then applies whatever the snapshot lacks."""
    copy_database("template0", name)
    with working_in(name):
        if snapshot_fits():
            load_snapshot()


def stop_waiting_for_the_disk():
    """Only on the tests' own server. They crash PostgreSQL, never the machine."""
    if "DATABASE_URL" not in os.environ:
        with connect("postgres") as server:
            server.execute("ALTER SYSTEM SET fsync = off")
            server.execute("SELECT pg_reload_conf()")
