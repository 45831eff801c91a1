"""The product as real processes, on a database of their own."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import quote

import psycopg
from django.apps import apps
from django.db import connection

ROOT = Path(__file__).parents[1]
MANAGE = [sys.executable, str(ROOT / "manage.py")]


def database_url(name):
    given = connection.get_connection_params()
    user, password, host = (quote(given.get(k, ""), safe="") for k in ("user", "password", "host"))
    return f"postgres://{user}:{password}@{host}:{given.get('port', 5432)}/{name}"


def connect(name):
    return psycopg.connect(database_url(name), autocommit=True)


def pristine_name():
    return f"{connection.settings_dict['NAME']}_pristine"


def drop_database(name):
    with connect("postgres") as server:
        server.execute(f'DROP DATABASE IF EXISTS "{name}" WITH (FORCE)')


def copy_database(source, name):
    drop_database(name)
    with connect("postgres") as server:
        server.execute(f'CREATE DATABASE "{name}" TEMPLATE "{source}"')


@contextmanager
def database_copy(suffix, source=None):
    name = f"{connection.settings_dict['NAME']}_{suffix}"
    copy_database(source or pristine_name(), name)
    try:
        yield name
    finally:
        drop_database(name)


@contextmanager
def working_in(database):
    usual = connection.settings_dict["NAME"]
    try:
        _connect_to(database)
        yield
    finally:
        _connect_to(usual)


def _connect_to(name):
    connection.close()
    connection.settings_dict["NAME"] = name
    apps.get_model("contenttypes.ContentType").objects.clear_cache()


def environment(database=None, **more):
    own = ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE")
    variables = {name: value for name, value in os.environ.items() if name not in own}
    return variables | ({"DATABASE_URL": database_url(database)} if database else {}) | more


def manage(variables, *words):
    return subprocess.check_output([*MANAGE, *map(str, words)], env=variables, text=True)


@contextmanager
def serving(variables, *options):
    arguments = [*MANAGE, "serve", "--port", "0", *options]
    with subprocess.Popen(arguments, env=variables, stdout=subprocess.PIPE, text=True) as server:
        try:
            banner = "".join(server.stdout.readline() for _ in range(3))
            yield SimpleNamespace(
                server=server,
                url=re.search(r"http://\S+", banner)[0],
                password=re.search(r"Password: (\S+)", banner)[1],
                manage=lambda *words: manage(variables, *words),
            )
        finally:
            server.terminate()


def wait_for(condition):
    """The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.1)
    return result
