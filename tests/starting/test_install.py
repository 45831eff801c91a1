import os
import runpy
import shutil
import subprocess
import sys

import pytest
from packaging.requirements import Requirement

from tests.processes import ROOT

obstacle = runpy.run_path(ROOT / "bin" / "check_platform.py")["obstacle"]


@pytest.fixture
def clone(tmp_path):
    """With a lock that is empty, so that nothing is downloaded."""
    shutil.copytree(ROOT / "bin", (root := tmp_path / "my projects") / "bin")
    shutil.copy(ROOT / "manage.py", root)
    (root / "requirements.txt").touch()
    return root


def install(clone, python=sys.executable):
    variables = os.environ | {"PYTHON": str(python)}
    return subprocess.run([clone / "bin/install"], env=variables, capture_output=True, text=True)


def half_make(clone):
    """As Debian's Python leaves it without python3-venv."""
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", clone / ".venv"], check=True)


def test_a_half_made_venv_is_made_again_and_a_whole_one_is_left_alone(clone):
    half_make(clone)
    first = install(clone)
    assert (first.returncode, first.stdout) == (0, "")
    assert first.stderr.startswith("Making .venv ...\n")
    assert (clone / ".venv/bin/pip").exists()
    again = install(clone)
    assert (again.returncode, again.stderr) == (0, "")


def test_a_python_that_cannot_make_a_venv_leaves_none_and_the_package_is_named(clone):
    python = clone / "python"
    python.write_text('#!/bin/sh\n[ "$2" != venv ] || { mkdir -p .venv/bin; exit 1; }\n')
    python.chmod(0o755)
    result = install(clone, python)
    assert (result.returncode, (clone / ".venv").exists()) == (1, False)
    assert "install python3-venv" in result.stderr


def test_a_missing_python_is_named(clone):
    assert "and python-absent is not one" in install(clone, "python-absent").stderr


def test_a_command_run_before_installing_says_to_install(clone):
    half_make(clone)
    command = [clone / ".venv/bin/python", clone / "manage.py", "setup"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.stderr == "tariffweb's libraries are not installed. Run bin/install first.\n"


@pytest.mark.parametrize(
    "machine",
    [
        ("Linux", "x86_64", ("glibc", "2.28"), ""),
        ("Linux", "aarch64", ("glibc", "2.36"), ""),
        ("Darwin", "arm64", ("", ""), "12.0.1"),
    ],
)
def test_a_machine_with_every_wheel_meets_no_obstacle(machine):
    assert obstacle(*machine) is None


@pytest.mark.parametrize(
    ("machine", "words"),
    [
        (("Darwin", "x86_64", ("", ""), "15.1"), "Intel Macs, for which `cryptography` has no"),
        (("Darwin", "arm64", ("", ""), "11.7"), "macOS 11.7"),
        (("Linux", "x86_64", ("", ""), ""), "Alpine"),
        (("Linux", "x86_64", ("glibc", "2.17"), ""), "glibc 2.17"),
        (("Linux", "armv7l", ("glibc", "2.36"), ""), "armv7l"),
        (("FreeBSD", "amd64", ("libc", "7"), ""), "FreeBSD"),
    ],
)
def test_any_other_machine_is_told_what_stands_in_its_way(machine, words):
    assert words in obstacle(*machine)


@pytest.mark.parametrize("lock", ["requirements.txt", "requirements-dev.txt"])
def test_the_lock_asks_for_pgpq_only_where_it_has_a_wheel(lock):
    (line,) = (x for x in (ROOT / lock).read_text().splitlines() if x.startswith("pgpq="))
    places = [("linux", "x86_64"), ("darwin", "arm64"), ("linux", "aarch64")]
    assert [
        Requirement(line).marker.evaluate({"sys_platform": system, "platform_machine": machine})
        for system, machine in places
    ] == [True, True, False]
