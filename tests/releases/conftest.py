from contextlib import ExitStack
from functools import cache
from types import SimpleNamespace

import pytest

from tariffweb.running.backups import restore
from tests.processes import database_copy, environment, manage
from tests.releases.books import empty_tables
from tests.releases.stored import HERE, working_in


@pytest.fixture(scope="session")
def upgrade(django_db_setup):
    """Restores a release's backup and runs `setup` on it, once."""
    with ExitStack() as databases:

        @cache
        def upgraded(release):
            name = databases.enter_context(database_copy(release, "template0"))
            with working_in(name):
                restore(HERE / release / "books.dump")
                empty = empty_tables()
            manage(environment(name), "setup")
            return SimpleNamespace(name=name, tables_that_were_empty=empty)

        yield upgraded
