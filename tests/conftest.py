import gc

import pytest
import time_machine
from django.contrib.auth.models import Group, User
from django.db import connection
from django.test import Client
from hypothesis import HealthCheck, settings

from tariffs.models import Tariff
from tariffweb.running.installation import load_reference_data
from tests.migrated import make_migrated, stop_waiting_for_the_disk
from tests.processes import copy_database, drop_database, pristine_name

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
    yield
    with django_db_blocker.unblock():
        drop_database(pristine_name())


@pytest.fixture(scope="module")
def reloaded_afterwards(django_db_setup, django_db_blocker):
    yield
    with django_db_blocker.unblock():
        load_reference_data()


@pytest.fixture
def committing(reloaded_afterwards, transactional_db):
    """For tests that really commit. Each leaves the database empty, and is last in its file."""
    if not Tariff.objects.exists():
        load_reference_data()


@pytest.fixture
def in_april():
    """Pages and the API read the clock."""
    with time_machine.travel("2026-04-10 15:00:00+00:00"):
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
