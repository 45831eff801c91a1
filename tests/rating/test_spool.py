import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from billing.queries.audit import check_books
from common.errors import Refusal
from common.files.tabular import reader
from rating.intake import spool
from rating.models import Batch, Call, CallImport, RejectedRow
from rating.operations import importing
from tests.builders import call, load_calls, open_account

HOUR = 3600
times = st.integers(0, 24 * 20).map(lambda hour: hour * HOUR + 7)


def block(first_line, instants):
    schema = {"line": pl.Int32, "answered": pl.Int64, "problem": pl.String, "raw": pl.String}
    rows = [(first_line + n, at, None, "") for n, at in enumerate(instants)]
    return pl.DataFrame(rows, schema, orient="row")


@settings(max_examples=40)
@given(st.lists(times, max_size=30), st.lists(times, max_size=4), st.sampled_from([0, 99 * HOUR]))
def test_each_record_is_given_once_and_an_end_is_a_safe_place_to_resume(early, late, start):
    instants = [*sorted(early), *late]

    def fill():
        for line in range(0, len(instants), 4):
            filled.add(block(line, instants[line : line + 4]))
            # Gives the taker its chance, without needing it to take.
            time.sleep(0.005)

    with tempfile.TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        patch.setattr(spool, "WINDOW_ROWS", 5)
        patch.setattr(spool, "ROWS_IN_MEMORY", 8)
        filled, lines, end = spool.Spool(Path(folder)), [], start
        with filled.filled_by(fill):
            for records, end in filled.windows(start):
                lines.extend(records["line"])
                if end is not None:
                    assert sorted(lines) == [
                        n for n, at in enumerate(instants) if start <= at < end
                    ]
    assert end is not None
    assert sorted(lines) == [n for n, at in enumerate(instants) if start <= at]


@pytest.fixture
def storing_before_the_last_line(monkeypatch, db):
    """Holds the reader back from line 60 until a window has been written."""
    open_account()
    monkeypatch.setattr(spool, "WINDOW_ROWS", 10)
    monkeypatch.setattr(reader, "HEAD_LINES", 2)
    monkeypatch.setattr(reader, "BLOCK_CHARACTERS", 300)
    written, count, read_block = threading.Event(), importing.count_outcomes, reader.Table.block

    def counted(*arguments):
        written.set()
        count(*arguments)

    def held_back(table, layout, piece):
        assert piece[0] < 60 or written.wait(60)
        return read_block(table, layout, piece)

    monkeypatch.setattr(importing, "count_outcomes", counted)
    monkeypatch.setattr(reader.Table, "block", held_back)
    return [call(f"2026-03-{1 + n // 10:02} 12:{n:02}:00") for n in range(59)] + [
        call("2026-03-09") for _ in range(11)
    ]


def test_a_file_refused_at_its_end_leaves_nothing(storing_before_the_last_line):
    with pytest.raises(Refusal, match=r"line 73, answered_at: .* has the day first"):
        load_calls(*storing_before_the_last_line, call(seconds="x"), call("13/03/2026 12:00"))
    assert [table.objects.count() for table in (Call, Batch, RejectedRow)] == [0, 0, 0]
    assert CallImport.objects.get().accounted_for == 0


def test_late_and_repeated_rows_at_a_files_end_are_charged_once(storing_before_the_last_line):
    rows = storing_before_the_last_line
    result = load_calls(*rows, call("2026-03-01 09:00:00"), rows[0], call(seconds="x"))
    assert (result.rows, result.rated, result.duplicates, result.rejected) == (73, 71, 1, 1)
    assert check_books() == []


def test_reading_waits_while_it_is_paused_and_goes_on_even_after_an_error(tmp_path):
    held = spool.Spool(tmp_path)
    reading = threading.Thread(target=held.wait_while_paused)
    with suppress(ZeroDivisionError), held.paused():
        reading.start()
        reading.join(0.05)
        assert reading.is_alive()
        raise ZeroDivisionError
    reading.join(60)
    assert not reading.is_alive()


def test_a_paused_spool_is_still_filled_when_a_window_needs_records(tmp_path):
    held = spool.Spool(tmp_path)
    records = pl.DataFrame({"line": [2], "answered": [60], "problem": [None], "raw": [""]})

    def fill():
        held.wait_while_paused()
        held.add(records)

    with held.paused(), held.filled_by(fill):
        assert [(window.height, end) for window, end in held.windows(0)] == [(1, 120)]
