import pytest
import time_machine
from django.contrib.auth.models import Group, User
from django.test import Client
from hypothesis import HealthCheck, settings

from tariffs.models import Tariff
from tariffweb.installation import load_reference_data

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_reference_data()


@pytest.fixture
def committing(transactional_db):
    """For tests that really commit. Each leaves the database empty."""
    if not Tariff.objects.exists():
        load_reference_data()


@pytest.fixture
def in_april():
    """Pages and the API read the clock."""
    with time_machine.travel("2026-04-10 15:00:00+00:00"):
        yield


@pytest.fixture
def signed_in(db):
    def client_for(role):
        user, _ = User.objects.get_or_create(username=role.lower(), is_staff=role == "Regulatory")
        user.groups.add(Group.objects.get(name=role))
        client = Client()
        client.force_login(user)
        return client

    return client_for
