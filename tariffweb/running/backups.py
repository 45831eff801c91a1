"""The whole installation is its database, so a backup is one pg_dump file."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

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
    # The system's own program, unless the server is of the version that ships with us.
    is_ours = connection.pg_version // 10_000 == MAJOR_VERSION  # type: ignore[attr-defined]
    found = (not is_ours and shutil.which(program)) or str(PROGRAMS / program)
    result = subprocess.run(
        [found, f"--dbname={_address()}", *arguments],
        env=os.environ | {"PGPASSWORD": connection.connection.info.password},
        capture_output=True,
        text=True,
        check=False,
    )
    if result.returncode:
        raise Refusal(
            result.stderr.strip() or f"{program} stopped with status {result.returncode}."
        )


def _address() -> str:
    """As configured: the live connection's has options that an older program does not know."""
    given = connection.get_connection_params()
    return make_conninfo(
        **{k: str(v) for k, v in given.items() if isinstance(v, str | int) and k != "password"}
    )
