"""The first promise: whatever a release offered is still there."""

from importlib import import_module

import pytest

from tests.releases import python_offer, service_offer
from tests.releases.stored import RELEASES, offered

each_release = pytest.mark.parametrize("release", RELEASES)


@each_release
def test_every_released_module_can_be_imported(release):
    for line in offered(release, "module"):
        assert import_module(line.split()[1])


@each_release
def test_every_released_name_is_there_and_takes_its_old_arguments(release):
    lines = offered(release, "python")
    assert [f"{line} {fault}" for line in lines if (fault := python_offer.fault(line))] == []


def test_a_module_that_needed_no_django_set_up_still_needs_none():
    modules = {line.split()[1] for release in RELEASES for line in offered(release, "standalone")}
    assert python_offer.failures_without_django(sorted(modules)) == {}


@each_release
def test_no_released_migration_is_edited_or_removed(release):
    assert set(offered(release, "migration")) - set(python_offer.list_migrations()) == set()


@pytest.fixture(scope="module")
def served_today():
    return service_offer.list_offer()


@each_release
def test_every_released_command_task_route_and_api_field_is_there(release, served_today):
    released = set(offered(release, "command", "task", "route", "api"))
    assert service_offer.faults(released, served_today) == []


@pytest.mark.parametrize(
    ("today", "is_kept"),
    [
        (lambda a, b=1, *, c, d=1: 0, True),
        (lambda a=1, b=1, new=1, *, d=1, c=1, newer=1: 0, True),
        (lambda a, b=1, c=1, d=1: 0, True),
        (lambda a, *, c, d=1: 0, False),
        (lambda a, b=1, *, c: 0, False),
        (lambda renamed, b=1, *, c, d=1: 0, False),
        (lambda b=1, a=1, *, c, d=1: 0, False),
        (lambda a, *, b=1, c, d=1: 0, False),
        (lambda a, /, b=1, *, c, d=1: 0, False),
        (lambda a, b, *, c, d=1: 0, False),
        (lambda a, b=1, *, c, d=1, new: 0, False),
        (None, False),
    ],
)
def test_arguments_are_kept_only_if_every_old_call_still_binds(today, is_kept):
    assert (python_offer.call_fault("(a, b=..., *, c, d=...)", today) is None) == is_kept


@pytest.mark.parametrize(
    "name", ["common.lost:x", "common.money:lost", "common.periods:Period.lost"]
)
def test_a_lost_name_is_noticed(name):
    assert python_offer.fault(f"python {name}") == "is gone"


def test_a_module_that_needs_django_is_noticed():
    failures = python_offer.failures_without_django(["common.money", "common.models"])
    assert list(failures) == ["common.models"]


def test_a_lost_flag_and_a_new_demand_are_noticed_but_a_new_command_may_demand():
    released = {"command a", "command a --old", "command a --eased is required"}
    today = {"command a", "command a --new is required", "command b", "command b --x is required"}
    assert service_offer.faults(released, today) == [
        "command a --new is required",
        "command a --old is gone",
    ]
