"""Runs the worker, beat and the web server as children until told to stop."""

import os
import signal
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress

from django.conf import settings

from common.errors import Refusal
from tariffweb.embedded.broker import embedded_broker
from tariffweb.embedded.database import database_url

STOP_SECONDS = 10


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        raise Refusal(
            f"Cannot listen on {host} port {port} ({error}). Choose another with --port."
        ) from error


def supervise(*, listener: socket.socket, on_started: Callable[[], None]) -> None:
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())

    with ExitStack() as stack:
        environment = {
            **os.environ,
            "DATABASE_URL": os.environ.get("DATABASE_URL") or database_url(),
            "REDIS_URL": settings.CELERY_BROKER_URL or stack.enter_context(embedded_broker()),
            "TARIFFWEB_DATA_DIR": str(settings.DATA_DIR),
            "TARIFFWEB_HOSTS": ",".join([*settings.ALLOWED_HOSTS, listener.getsockname()[0]]),
        }
        children: dict[str, subprocess.Popen[bytes]] = {}
        stack.callback(_stop, children)
        for name, arguments in _commands(listener).items():
            children[name] = subprocess.Popen(
                [sys.executable, "-m", *arguments],
                cwd=settings.PACKAGE_DIR.parent,
                env=environment,
                stdin=subprocess.DEVNULL,
                pass_fds=[listener.fileno()] if name == "web server" else [],
                # Its own group, so that Ctrl-C reaches only this process, which stops it once.
                start_new_session=True,
            )
        on_started()
        while not stopping.wait(0.5):
            for name, child in children.items():
                if child.poll() is not None:
                    raise Refusal(f"The {name} stopped with status {child.returncode}.")


def _commands(listener: socket.socket) -> dict[str, list[str]]:
    celery = ["celery", "--quiet", "--app", "tariffweb"]
    schedule = str(settings.DATA_DIR / "beat-schedule")
    return {
        "web server": [
            *("gunicorn", "tariffweb.wsgi", f"--bind=fd://{listener.fileno()}"),
            *("--workers=2", "--threads=4", "--graceful-timeout=3", "--log-level=warning"),
        ],
        "worker": [*celery, "worker", "--concurrency=2", "--without-gossip", "--without-mingle"],
        "scheduler": [*celery, "beat", "--schedule", schedule],
    }


def _stop(children: dict[str, subprocess.Popen[bytes]]) -> None:
    for child in children.values():
        child.terminate()
    deadline = time.monotonic() + STOP_SECONDS
    for child in children.values():
        try:
            child.wait(max(deadline - time.monotonic(), 0))
        except subprocess.TimeoutExpired:
            # Unfinished work is in PostgreSQL, and the sweeper resumes it at the next start.
            with suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()
