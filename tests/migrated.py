"""Migrating takes most of a minute, so it is done once for each set of migrations."""

import fcntl
import hashlib
import os

from tests.processes import ROOT, connect, copy_database, environment, manage

MIGRATE = "from tariffweb.running.installation import migrate; migrate()"


def make_migrated(name):
    copy_database("template0", name)
    dump = ROOT / ".pytest_cache" / f"migrated-{_fingerprint()}.dump"
    dump.parent.mkdir(exist_ok=True)
    with dump.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not dump.exists():
            manage(environment(name), "shell", "--command", MIGRATE)
            manage(environment(name), "backup", dump)
            return
    manage(environment(name), "restore", dump)


def _fingerprint():
    files = [*sorted(ROOT.glob("*/migrations/*.py")), ROOT / "requirements.txt"]
    with connect("postgres") as server:
        version = b"%d" % server.info.server_version
    return hashlib.sha256(b"".join([version, *(file.read_bytes() for file in files)])).hexdigest()


def stop_waiting_for_the_disk():
    """Only on the tests' own server. They crash PostgreSQL, never the machine."""
    if "DATABASE_URL" not in os.environ:
        with connect("postgres") as server:
            server.execute("ALTER SYSTEM SET fsync = off")
            server.execute("SELECT pg_reload_conf()")
