import gc
from datetime import date

import pytest
import time_machine
from django.contrib.auth.models import Group, User
from django.db import connection
from django.test import Client, TransactionTestCase
from hypothesis import HealthCheck, settings

from tariffs.queries import forget_filings
from tariffweb.demo import load_demo
from tariffweb.running.installation import load_reference_data
from tests.migrated import make_migrated, stop_waiting_for_the_disk
from tests.processes import copy_database, database_copy, drop_database, pristine_name, working_in
from tests.scheduling import ByFile, place_of
from webhooks.operations import save_endpoint

IN_APRIL = "2026-04-10 15:00:00+00:00"
# Fuzzing makes objects by the million, and collecting so often slows it.
gc.set_threshold(50_000, 20)
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_xdist_make_scheduler(config, log):
    return ByFile(config, log) if config.getvalue("dist") == "loadfile" else None


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    files = list(dict.fromkeys(item.path for item in items))
    yield
    # Each file stays whole, so that its fixtures are made once.
    items.sort(key=lambda item: (place_of(item.nodeid), files.index(item.path)))
    # The code is loaded, and never becomes garbage.
    gc.freeze()


def pytest_make_parametrize_id(val, argname):
    """Packed bytes hold the time they were made, and every worker must collect the same names."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings, django_db_blocker, worker_id):
    stop_waiting_for_the_disk()
    with django_db_blocker.unblock():
        make_migrated(template := f"test_migrated_{worker_id}")
    connection.settings_dict["TEST"]["TEMPLATE"] = template
    yield
    drop_database(template)


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_reference_data()
        # Copying this is far quicker than migrating, for tests that run real processes.
        connection.close()
        copy_database(connection.settings_dict["NAME"], pristine_name())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(TransactionTestCase, "_fixture_teardown", start_afresh)
        yield
    with django_db_blocker.unblock():
        drop_database(pristine_name())


def start_afresh(test):
    """After a test that commits. Django would empty every table, the tariffs' too, and slowly."""
    connection.close()
    copy_database(pristine_name(), connection.settings_dict["NAME"])
    forget_filings()


@pytest.fixture
def committing(transactional_db):
    """For tests that really commit."""


@pytest.fixture(scope="session")
def demo_database(django_db_setup, django_db_blocker):
    with database_copy("demo") as name:
        with django_db_blocker.unblock(), working_in(name), time_machine.travel(IN_APRIL):
            # So that the demo's events become messages.
            save_endpoint(url="https://hooks.example/", events=[])
            assert load_demo(today=date(2026, 4, 10))
            connection.cursor().execute("ANALYZE")
        yield name


# This scope makes it come before the test's transaction.
@pytest.fixture(scope="class")
def in_the_demo(demo_database, django_db_blocker):
    """The demo company of `in_april`. It is loaded once by each worker: see scheduling.py."""
    with django_db_blocker.unblock(), working_in(demo_database):
        yield


@pytest.fixture
def in_april():
    """Pages and the API read the clock."""
    with time_machine.travel(IN_APRIL):
        yield


@pytest.fixture
def signed_in(db):
    def client_for(role, username=None):
        user, _ = User.objects.get_or_create(
            username=username or role.lower(), is_staff=role == "Regulatory"
        )
        user.groups.add(Group.objects.get(name=role))
        client = Client()
        client.force_login(user)
        return client

    return client_for
