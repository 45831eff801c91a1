"""Backups of a PostgreSQL 16 that can be reached only by TLS, as a hosted one is."""

import select
import socket
import socketserver
import struct
import sys
import threading
from contextlib import suppress
from urllib.parse import quote

import pytest
from django.db import connection

from tests.outside.servers import self_signed
from tests.processes import connect, database_copy, environment, manage

pytestmark = pytest.mark.django_db
ASKS_FOR_TLS = struct.pack("!II", 8, 80877103)


def to_the_database(given):
    host, port = given["host"], int(given.get("port") or 5432)
    if not host.startswith("/"):
        return socket.create_connection((host, port))
    server = socket.socket(socket.AF_UNIX)
    server.connect(f"{host}/.s.PGSQL.{port}")
    return server


@pytest.fixture
def tls_url(tmp_path):
    """The tests' own server has no TLS, so this speaks it in front."""
    certificate, given = self_signed(tmp_path), connection.get_connection_params()

    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            if self.request.recv(8) != ASKS_FOR_TLS:
                return
            self.request.sendall(b"S")
            with (
                suppress(OSError),
                certificate.context.wrap_socket(self.request, server_side=True) as client,
                to_the_database(given) as server,
            ):
                while True:
                    source = select.select([client, server], [], [])[0][0]
                    if not (data := source.recv(2**16)):
                        return
                    (server if source is client else client).sendall(data)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay) as relay:
        threading.Thread(target=relay.serve_forever, args=[0.01], daemon=True).start()
        user = ":".join(quote(given.get(name, ""), safe="") for name in ("user", "password"))
        yield (
            lambda name, mode: (
                f"postgres://{user}@127.0.0.1:{relay.server_address[1]}/{name}"
                f"?sslmode={mode}&sslrootcert={certificate.path}&gssencmode=disable"
            )
        )
        relay.shutdown()


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere it needs the system's pg_dump")
def test_a_backup_and_a_restore_work_over_tls_with_no_program_of_the_systems(tls_url, tmp_path):
    def run(name, mode, *words):
        variables = environment(DATABASE_URL=tls_url(name, mode), PATH=str(tmp_path))
        return manage(variables, *words, tmp_path / "all.dump")

    with database_copy("secured") as source, database_copy("restored", "template0") as target:
        run(source, "require", "backup")
        run(target, "verify-full", "restore")
        with connect(source) as one, connect(target) as other:
            plans = "SELECT code FROM tariffs_plan ORDER BY 1"
            assert one.execute(plans).fetchall() == other.execute(plans).fetchall() != []
