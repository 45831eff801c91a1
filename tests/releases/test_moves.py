from importlib import import_module

import pytest

from common.moves import MOVES
from tests.releases.stored import RELEASES, offered


def released_names():
    lines = (line for release in RELEASES for line in offered(release, "python"))
    return {tuple(line.split()[1].split("(")[0].split(":")) for line in lines}


def new_home(module, name):
    for old in (f"{module}:{name}", module):
        if old in MOVES:
            return MOVES[old]
    package, _, last = module.rpartition(".")
    home = package and new_home(package, "")
    # A module that became a package has moved into it, and took none of its neighbours along.
    return home and not home.startswith(f"{package}.") and f"{home}.{last}"


def test_an_old_path_gives_the_same_object_as_the_new_one():
    compared = set()
    for module, name in released_names():
        if "." not in name and (home := new_home(module, name)):
            old = getattr(import_module(module), name)
            # A module that is still there keeps some of its names.
            if hasattr(new := import_module(home), name):
                assert old is getattr(new, name), f"{module}:{name}"
                compared.add(home)
    assert [new for new in MOVES.values() if not any(x.startswith(new) for x in compared)] == []


def test_a_moved_module_is_one_module_under_every_form_of_import():
    import common.tabular.reader

    from common import bulk
    from common.db import bulk as new_bulk
    from common.files.tabular import reader

    assert (bulk, common.tabular.reader) == (new_bulk, reader)
    assert reader.__spec__.name == "common.files.tabular.reader"


@pytest.mark.parametrize("path", ["common.lost", "common.tabular.lost", "rating.store.lost"])
def test_a_module_that_never_was_is_still_not_found(path):
    with pytest.raises(ModuleNotFoundError, match="lost"):
        import_module(path)
