"""The product starts wherever it is put, or says plainly why it cannot."""

import subprocess
import tempfile
from pathlib import Path
from urllib.request import urlopen

import pytest

from common.errors import Refusal
from tariffweb.running.embedded.surroundings import socket_folder
from tests.processes import MANAGE, environment, manage, serving


@pytest.fixture
def folder():
    # Run as root, the embedded server opens all folders above its own, so this is not tmp_path.
    with tempfile.TemporaryDirectory() as name:
        yield Path(name)


def failure(data_dir, command="setup"):
    variables = environment(TARIFFWEB_DATA_DIR=str(data_dir))
    result = subprocess.run([*MANAGE, command], env=variables, capture_output=True, text=True)
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)
    return result.stderr


def test_it_serves_from_awkward_paths_under_a_locale_that_is_not_installed(folder):
    (temporary := folder / "my temp").mkdir()
    variables = environment(
        TARIFFWEB_DATA_DIR=str(folder / "my data, O'Café (old)"),
        TMPDIR=str(temporary),
        LC_ALL="xx_YY.UTF-8",
    )
    with serving(variables) as product:
        assert b"Sign in" in urlopen(product.url).read()
        ask = "from django.db import connection as c; c.ensure_connection(); "
        ask += "print(*c.connection.execute(\"SELECT upper('é')\").fetchone())"
        assert product.manage("shell", "--no-imports", "--command", ask) == "É\n"


@pytest.mark.parametrize("command", ["setup", "showmigrations"])
def test_a_path_that_postgresql_would_misread_is_refused_with_the_character(folder, command):
    assert f"{folder}/a$b, because of the '$'" in failure(folder / "a$b", command)


def test_it_starts_though_the_librarys_machine_wide_lock_cannot_be_opened(folder):
    (folder / ".lockfile").mkdir()
    variables = environment(TARIFFWEB_DATA_DIR=str(folder / "data"), TMPDIR=str(folder))
    assert "[ ] 0001_initial" in manage(variables, "showmigrations", "sessions")


def test_a_data_directory_that_is_a_file_is_refused_by_name(folder):
    (folder / "file").touch()
    assert f"The data directory {folder}/file cannot be used" in failure(folder / "file")


def test_a_server_that_cannot_start_shows_the_end_of_its_log(folder):
    (cluster := folder / "postgres").mkdir(mode=0o700)
    (cluster / "PG_VERSION").write_text("16\n")
    message = failure(folder)
    assert f"did not start in {cluster}: its log ends" in message
    assert "postgresql.conf" in message.partition("its log ends")[2]


def test_a_socket_kept_outside_its_cluster_has_a_private_folder_and_follows_no_link(folder):
    (cluster := folder / "my data").mkdir()
    place = socket_folder(cluster)
    try:
        assert (place.stat().st_mode & 0o777, socket_folder(cluster)) == (0o700, place)
    finally:
        place.rmdir()
    place.symlink_to(folder)
    try:
        with pytest.raises(Refusal, match="someone else's"):
            socket_folder(cluster)
    finally:
        place.unlink()
