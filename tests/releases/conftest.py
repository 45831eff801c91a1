from contextlib import ExitStack
from functools import cache
from types import SimpleNamespace

import pytest

from tariffweb.running.backups import restore
from tests.processes import database_copy, environment, manage, working_in
from tests.releases.books import empty_tables
from tests.releases.stored import HERE


@pytest.fixture(scope="session")
def upgrade(worker_id):
    """Restores a release's backup and runs `setup` on it, once."""
    with ExitStack() as databases:

        @cache
        def upgraded(release):
            name = databases.enter_context(database_copy(f"{release}_{worker_id}", "template0"))
            with working_in(name):
                restore(HERE / release / "books.dump")
                empty = empty_tables()
            manage(environment(name), "setup")
            return SimpleNamespace(name=name, tables_that_were_empty=empty)

        yield upgraded
