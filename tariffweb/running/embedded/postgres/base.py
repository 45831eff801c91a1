"""Django's PostgreSQL backend, starting the embedded server at the first connection."""

from typing import Any

from django.db.backends.postgresql import base

from tariffweb.running.embedded.database import socket_directory


class DatabaseWrapper(base.DatabaseWrapper):
    def get_connection_params(self) -> dict[str, Any]:
        return {**super().get_connection_params(), "host": str(socket_directory())}
