import subprocess
from contextlib import contextmanager

import pytest
from django.db import connection

from tariffs.models import Tariff
from tariffweb.running import schema_snapshot
from tariffweb.running.embedded.database import MAJOR_VERSION
from tariffweb.running.installation import set_up
from tariffweb.running.schema_snapshot import (
    dump_as_sql,
    load_snapshot,
    migration_digests,
    snapshot_digests,
    snapshot_fits,
)
from tests.processes import MANAGE, connect, database_copy, database_url, environment, working_in
from tests.releases.stored import RELEASES

# Each test commits, in a database of its own.
pytestmark = pytest.mark.usefixtures("unblocked")


@pytest.fixture
def unblocked(django_db_blocker):
    with django_db_blocker.unblock():
        yield


@contextmanager
def empty_database(suffix="empty"):
    with database_copy(suffix, "template0") as name, working_in(name):
        yield name


def schema_of(database):
    """Loaded and dumped again, since PostgreSQL words some casts differently the second time."""
    sql = dump_as_sql(database_url(database), "--schema-only")
    with empty_database("again") as again, connection.cursor() as cursor:
        cursor.execute(f"SET check_function_bodies = off; {sql}")
        return dump_as_sql(database_url(again), "--schema-only").splitlines()


def test_the_snapshot_holds_every_migration_as_it_now_is():
    stale = {name for name, _ in snapshot_digests().items() ^ migration_digests().items()}
    assert not stale, f"Run bin/snapshot and commit schema.sql. It is stale in {sorted(stale)}."


@pytest.fixture(scope="module")
def new_schema(django_db_blocker):
    with django_db_blocker.unblock(), empty_database() as name:
        if connection.pg_version // 10_000 > MAJOR_VERSION:
            pytest.skip("the shipped pg_dump cannot read this server")
        set_up()
        return schema_of(name)


@pytest.mark.parametrize("release", RELEASES)
def test_a_new_database_has_the_schema_and_triggers_of_an_upgraded_one(
    release, upgrade, new_schema
):
    upgraded = schema_of(upgrade(release).name)
    assert any(line.startswith("CREATE CONSTRAINT TRIGGER pgtrigger_balances") for line in upgraded)
    assert new_schema == upgraded


def test_two_first_setups_at_once_both_succeed_and_show_their_steps_apart_from_the_result():
    with empty_database() as name:
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        both = [subprocess.Popen([*MANAGE, "setup"], env=environment(name), **pipes) for _ in "12"]
        results, steps = zip(*(each.communicate() for each in both), strict=True)
        assert results == ("tariffweb is set up.\n",) * 2
        assert sorted(each.count("Making the tables") for each in steps) == [0, 1]
        assert Tariff.objects.filter(code="snet-wv").exists()


def test_a_migration_that_the_database_lacks_is_applied_and_named():
    with empty_database():
        load_snapshot()
        with connection.cursor() as cursor:
            cursor.execute("DROP TABLE django_session")
            cursor.execute("DELETE FROM django_migrations WHERE app = 'sessions'")
        steps = []
        set_up(progress=steps.append)
        assert "Applying migration sessions.0001_initial ..." in steps
        assert "django_session" in connection.introspection.table_names()


@pytest.mark.parametrize(
    ("on_disk", "fits"),
    [
        (lambda held: held | {"billing.9999_later": "0"}, True),
        (lambda held: held | {"billing.0001_initial": "edited"}, False),
        (lambda held: {name: held[name] for name in held if "sessions" not in name}, False),
    ],
)
def test_the_snapshot_serves_later_migrations_but_not_changed_ones(on_disk, fits, monkeypatch):
    monkeypatch.setattr(schema_snapshot, "migration_digests", lambda: on_disk(snapshot_digests()))
    with empty_database():
        assert snapshot_fits() == fits


@pytest.mark.parametrize(
    "sql", ["CREATE TABLE other ()", "CREATE SCHEMA AUTHORIZATION CURRENT_USER"]
)
def test_the_snapshot_is_only_for_an_empty_public_schema(sql):
    with empty_database() as name:
        with connect(name) as database:
            database.execute(sql)
        assert not snapshot_fits()
