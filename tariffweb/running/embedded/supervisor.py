"""Runs the worker, beat and the web server as children, and starts again whatever dies."""

import logging
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress

from django.conf import settings

from common.errors import Refusal
from tariffweb.running.embedded.broker import Broker
from tariffweb.running.embedded.database import database_url, revive_database

STOP_SECONDS = 10
# A child that dies this often within a minute will not be mended by another start.
MOST_DEATHS = 5
WEB_MODULES = {"web server": "tariffweb.wsgi", "portal": "tariffweb.running.portal_wsgi"}

logger = logging.getLogger(__name__)


def listen(host: str, port: int, option: str = "--port") -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        raise Refusal(
            f"Cannot listen on {host} port {port} ({error}). Choose another with {option}."
        ) from error


def supervise(
    *,
    listener: socket.socket,
    on_started: Callable[[], None],
    portal_listener: socket.socket | None = None,
) -> None:
    listeners = {"web server": listener} | ({"portal": portal_listener} if portal_listener else {})
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())

    with ExitStack() as stack:
        revivers = [] if os.environ.get("DATABASE_URL") else [revive_database]
        broker_url = settings.CELERY_BROKER_URL
        if not broker_url:
            broker = stack.enter_context(closing(Broker()))
            broker_url = broker.url
            revivers.append(broker.revive)
        environment = {
            **os.environ,
            "DATABASE_URL": os.environ.get("DATABASE_URL") or database_url(),
            "REDIS_URL": broker_url,
            "TARIFFWEB_DATA_DIR": str(settings.DATA_DIR),
            "TARIFFWEB_HOSTS": ",".join(
                [*settings.ALLOWED_HOSTS, *(each.getsockname()[0] for each in listeners.values())]
            ),
        }
        children: dict[str, subprocess.Popen[bytes]] = {}
        stack.callback(_stop, children)
        for name in _commands(listeners):
            children[name] = _start(name, listeners, environment)
        on_started()
        deaths: list[float] = []
        while not stopping.wait(0.5):
            for revive in revivers:
                # Ctrl-C reaches the broker too, which must then stay down.
                if not stopping.is_set():
                    revive()
            for name, child in children.items():
                if child.poll() is not None:
                    deaths = [at for at in deaths if time.monotonic() - at < 60] + [
                        time.monotonic()
                    ]
                    if len(deaths) >= MOST_DEATHS:
                        raise Refusal(f"The {name} stopped with status {child.returncode}.")
                    logger.warning(
                        "The %s stopped with status %s; restarting", name, child.returncode
                    )
                    _kill_group(child)
                    children[name] = _start(name, listeners, environment)


def _start(
    name: str, listeners: dict[str, socket.socket], environment: dict[str, str]
) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-m", *_commands(listeners)[name]],
        cwd=settings.PACKAGE_DIR.parent,
        env=environment,
        stdin=subprocess.DEVNULL,
        pass_fds=[listeners[name].fileno()] if name in listeners else [],
        # Its own group, so that Ctrl-C reaches only this process, which stops it once.
        start_new_session=True,
    )


def _kill_group(child: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError):
        os.killpg(child.pid, signal.SIGKILL)


def _commands(listeners: dict[str, socket.socket]) -> dict[str, list[str]]:
    celery = ["celery", "--quiet", "--app", "tariffweb"]
    schedule = str(settings.DATA_DIR / "beat-schedule")
    return {
        **{
            name: [
                *("gunicorn", WEB_MODULES[name], f"--bind=fd://{listener.fileno()}"),
                *("--workers=2", "--threads=4", "--graceful-timeout=3", "--log-level=warning"),
            ]
            for name, listener in listeners.items()
        },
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
            _kill_group(child)
            child.wait()
