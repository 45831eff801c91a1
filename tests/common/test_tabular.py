import gzip
import io
import zipfile

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from common.errors import Refusal
from common.files.spreadsheets import to_csv, to_xlsx
from common.files.tabular import reader, values

CLEAN = 'name,note\nCafé,"a, b"\nPlain,\n'
ROWS = [{"name": "Café", "note": "a, b"}, {"name": "Plain"}]


def read(content):
    return list(
        reader.read_rows(io.BytesIO(content), name="f", required=["name"], optional=["note"])
    )


def zipped(content):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr("rows.csv", content)
    return archive.getvalue()


FORMS = {
    "clean": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-le"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "semicolons": "sep=;\nname;note\nCafé;a, b\nPlain;\n".encode(),
    "tabs": "name\tnote\nCafé\ta, b\nPlain\t\n".encode(),
    "title and gaps": 'Report, March\n\n Name , NOTE \n,\n Café , "a, b"\n\nPlain'.encode(),
    "gzip": gzip.compress(CLEAN.encode()),
    "zip": zipped(CLEAN),
    "xlsx": to_xlsx([["name", "note"], ["Café", "a, b"], ["Plain", ""]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_file_reads_alike(form):
    assert [row.cells for row in read(FORMS[form])] == ROWS


@pytest.mark.parametrize("block", [7, 1_000_000])
def test_a_bad_row_spoils_only_itself(block, monkeypatch):
    monkeypatch.setattr(reader, "BLOCK_CHARACTERS", block)
    monkeypatch.setattr(reader, "HEAD_LINES", 2)
    rows = read(b'name,note\na,"two\nlines"\nb,"open\nc,5" disk\nd,1,2\ne,fine\n')
    assert [(row.line, row.cells.get("note"), bool(row.problem)) for row in rows] == [
        (2, "two\nlines", False),
        (4, None, True),
        (5, '5" disk', False),
        (6, "1", True),
        (7, "fine", False),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"title,note\n", "has no column name"),
        (b"name,name\n", "stands twice"),
        (gzip.compress(CLEAN.encode())[:-9], "damaged or incomplete"),
        (b"%PDF-1.7", "not a table"),
    ],
)
def test_an_unreadable_file_is_refused_with_its_cause(content, message):
    with pytest.raises(Refusal, match=message):
        read(content)


@settings(max_examples=300)
@given(st.text('ab,;" \n\r\t\0\ufeff', max_size=60))
def test_any_text_is_read_with_no_line_counted_twice(text):
    try:
        lines = [row.line for row in read(f"name,note\n{text}".encode())]
    except Refusal:
        return
    assert lines == sorted(set(lines))


@pytest.mark.parametrize(
    "text",
    [
        *("2026-03-04T14:05:00-05:00", "2026-03-04 19:05:00Z", "2026-03-04T14:05:00", "1772651100"),
        *("3/4/2026 2:05 PM", "03/04/26 14:05", "2026/3/4 14:05", "2026-03-04 14:05:00.250"),
        *("4 Mar 2026 14:05:00", "March 4, 2026 2:05 PM"),
    ],
)
def test_times_are_read_in_their_usual_spellings(text):
    assert values.epoch_seconds(pl.Series([text]), "America/New_York").item() == 1772651100


def test_a_repeated_hour_is_its_first_and_a_missing_hour_the_next():
    local = ["2026-11-01 01:30:00", "2026-03-08 02:30:00"]
    exact = ["2026-11-01T01:30:00-04:00", "2026-03-08T03:30:00-04:00"]
    first, second = (values.epoch_seconds(pl.Series(t), "America/New_York") for t in (local, exact))
    assert first.to_list() == second.to_list() == [1793511000, 1772955000]


def test_lengths_round_up_to_the_second():
    texts = pl.Series(["61", "60.2", "60.0", "1:01:01", "1,200", "-5", "soon"])
    assert values.duration_seconds(texts).to_list() == [61, 61, 60, 3661, 1200, None, None]


def test_exported_text_cannot_become_a_formula():
    assert to_csv([["=1+1", "@x", "-1.50"]]) == b"'=1+1,'@x,-1.50\r\n"
    sheet = zipfile.ZipFile(io.BytesIO(to_xlsx([["=1+1", "{=1+1}"]]))).read(
        "xl/worksheets/sheet1.xml"
    )
    assert b"<f" not in sheet


def test_numbers_are_read_in_their_usual_spellings():
    texts = ["(304) 555-0150", "+1 304.555.0150", "3045550150.0", "3,045,550,150", "13,045,550,150"]
    assert set(values.telephone_numbers(pl.Series(texts))) == {"3045550150"}
