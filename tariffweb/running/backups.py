"""The whole installation is its database, so a backup is one pg_dump file."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
from django.db import connection
from psycopg.conninfo import make_conninfo

from common.errors import Refusal
from tariffweb.running.embedded.database import MAJOR_VERSION, PROGRAMS


def back_up(path: Path) -> None:
    """One consistent snapshot, while work goes on. Only its owner can read the file."""
    if not connection.introspection.table_names():
        raise Refusal("The database is empty; there is nothing to back up.")
    with tempfile.NamedTemporaryFile(dir=path.parent) as draft:
        _run("pg_dump", "--format=custom", f"--file={draft.name}")
        os.fsync(draft.fileno())
        try:
            os.link(draft.name, path)
        except FileExistsError:
            raise Refusal(f"{path} exists already. Choose another name.") from None


def restore(path: Path) -> None:
    if connection.introspection.table_names():
        raise Refusal(
            "The database is not empty. Restore into a new data directory or database, before "
            "anything else is run there."
        )
    _run("pg_restore", "--single-transaction", "--no-owner", "--no-privileges", str(path.resolve()))


def _run(program: str, *arguments: str) -> None:
    found, variables = _find(program)
    result = subprocess.run(
        [found, f"--dbname={_address()}", *arguments],
        env=os.environ | variables | {"PGPASSWORD": connection.connection.info.password},
        capture_output=True,
        text=True,
        check=False,
    )
    if result.returncode:
        raise Refusal(
            result.stderr.strip() or f"{program} stopped with status {result.returncode}."
        )


def _find(program: str) -> tuple[str, dict[str, str]]:
    """A copy of the program that can talk to this server, and the environment that it needs."""
    server = connection.connection.info.server_version // 10_000
    uses_tls = connection.connection.pgconn.ssl_in_use
    with_tls = _borrowed_tls() if uses_tls else {}
    ours_will_do = server <= MAJOR_VERSION and (with_tls or not uses_tls)
    # An older pg_restore cannot read what our pg_dump wrote, whatever the server's version.
    if not (ours_will_do and (server == MAJOR_VERSION or program == "pg_restore")):
        systems = shutil.which(program)
        if systems and _version(systems) >= server:
            return systems, {}
    if not ours_will_do:
        raise Refusal(
            f"This server needs {program} {server} or later{', with TLS,' if uses_tls else ''} on "
            "the path. Install PostgreSQL's client programs."
        )
    return str(PROGRAMS / program), with_tls


def _version(program: str) -> int:
    said = subprocess.run([program, "--version"], capture_output=True, text=True, check=False)
    number = re.search(r"\(PostgreSQL\) (\d+)", said.stdout)
    return int(number[1]) if number else 0


def _borrowed_tls() -> dict[str, str]:
    """The bundled programs' libpq has no TLS. On Linux they can load psycopg's in its place."""
    if sys.platform == "linux":
        for mapped in psutil.Process().memory_maps():
            library = Path(mapped.path)
            if re.match(r"libpq[-.]", library.name):
                # By name and folder, because LD_PRELOAD cannot hold a path with a space.
                return {"LD_PRELOAD": library.name, "LD_LIBRARY_PATH": str(library.parent)}
    return {}


def _address() -> str:
    """As configured: the live connection's has options that an older program does not know."""
    given = connection.get_connection_params()
    return make_conninfo(
        **{k: str(v) for k, v in given.items() if isinstance(v, str | int) and k != "password"}
    )
