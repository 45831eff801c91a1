"""Real processes that make the day's debit file: two at once, and one that is killed."""

from contextlib import ExitStack

import pytest

from autopay.numbers.sealing import Keys
from tests.autopay import banking as b
from tests.faults.test_faults import Site, kill
from tests.processes import MANAGE, database_copy, working_in

DATE = ("--date", "2026-04-30")
# The command, but for its locks. It has a file id of its own, as after midnight.
UNLOCKED = """
from autopay.operations import files, saving
files.lock_until_commit = saving.lock_until_commit = files.lock_debits = lambda *_: None
files._next_modifier = lambda day: {modifier!r}
made = files.make_file(day=files.date(2026, 4, 30), now=files.timezone.now())
open({path!r}, "w").write(files.fetch_file(file=made.file, now=files.timezone.now()))
"""


@pytest.fixture(scope="module")
def billed(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), database_copy("debited") as name:
        with working_in(name):
            b.company()
            b.billed()
        yield name


@pytest.fixture
def site(billed, django_db_blocker):
    with django_db_blocker.unblock(), ExitStack() as stack:
        site = Site(stack.enter_context(database_copy("debiting", billed)), stack, None)
        site.variables["TARIFFWEB_BANK_KEY"] = Keys().texts[0]
        yield site


def debited(folder):
    return [
        entry.amount for path in folder.glob("*.ach") for entry in b.entries_of(path.read_text())
    ]


def race(site, *commands):
    with site.stopping_at("autopay_debitfile") as wait:
        processes = [site.start(*MANAGE, *words) for words in commands]
        wait(2)
    assert [process.wait() for process in processes] == [0, 0]


def test_two_operators_at_once_debit_once(site, tmp_path):
    race(site, *(("make_ach_file", tmp_path / f"{name}.ach", *DATE) for name in "AB"))
    assert debited(tmp_path) == [219]


def test_without_the_locks_they_would_debit_twice(site, tmp_path):
    scripts = (UNLOCKED.format(modifier=m, path=str(tmp_path / f"{m}.ach")) for m in "AB")
    race(site, *(("shell", "-v", "0", "-c", script) for script in scripts))
    assert debited(tmp_path) == [219, 219]


def test_a_run_that_is_killed_with_its_file_half_stored_leaves_nothing_and_is_run_again(
    site, tmp_path
):
    words = ("make_ach_file", tmp_path / "debits.ach", *DATE)
    # Written after the file's own row, in the same transaction.
    with site.stopping_at("autopay_debitevent") as wait:
        process = site.start(*MANAGE, *words)
        wait()
        kill(process)
    assert (debited(tmp_path), site.rows("SELECT FROM autopay_debitfile")) == ([], [])
    assert site.manage(*words).startswith("1 debit, $219.00")
    assert debited(tmp_path) == [219]
