import re
import zipfile
from datetime import datetime, time
from io import BytesIO

import pytest

from common.errors import Refusal
from common.files.tabular.reader import read_rows
from common.files.tabular.report import FileReading
from common.files.tabular.text import open_text
from tests.files.inputs import file_of, workbook

MIDNIGHT = datetime.fromisoformat("2026-04-03")
SHOWN = [
    ((123, "000000"), "000123"),
    ((21340001, "[<=99999]00000;00000\\-0000"), "021340001"),
    ((7, '"A-"000'), "A-007"),
    ((3045550100, "(000) 000-0000"), "3045550100"),
    ((0.3, "0%"), "30%"),
    ((0.125, "0.0%"), "12.5%"),
    ((1234.5, "_($* #,##0.00_);_($* (#,##0.00)"), "1234.5"),
    ((100 / 3, "0.00"), "33.33"),
    ((0.004, "$0.00"), "0.004"),
    ((2500, '0"."00'), "25.00"),
    ((5, "0\\.00"), "0.05"),
    ((25, "#,##0.00 [$€-407]"), "25 €"),
    ((25, "[$CHF] 0.00"), "25 chf"),
    ((2.5, '0.0"¢"'), "2.5 ¢"),
    ((25, "[$$-409]0.00_€"), "25"),
    (0.00005, "0.00005"),
    (0.1 + 0.2, "0.3"),
    ((MIDNIGHT, "m/d/yyyy"), "2026-04-03"),
    ((MIDNIGHT, "m/d/yyyy h:mm"), "2026-04-03 00:00:00"),
    ((time(1, 1), "h:mm"), "1:01"),
    ((time(0, 1, 1), "h:mm:ss"), "00:01:01"),
]


def cells(given):
    rows = read_rows(file_of(given), name="f", required=["name"], optional=["note"])
    return [list(row.cells.values()) for row in rows]


def edited(content, change):
    result = BytesIO()
    with zipfile.ZipFile(BytesIO(content)) as old, zipfile.ZipFile(result, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if "sheet1" in name else old.read(name))
    return result.getvalue()


@pytest.mark.parametrize("margin", [0, 2])
def test_a_cell_is_read_as_it_is_shown(margin):
    rows = [[], *([*[None] * margin, cell] for cell in ("name", *(cell for cell, _ in SHOWN)))]
    assert cells(workbook(S=rows[not margin :])) == [[text] for _, text in SHOWN]


@pytest.mark.parametrize("name", ["formats.xls", "formats.ods"])
def test_older_and_open_workbooks_are_read_as_shown_too(name):
    assert cells(name) == [["000123", "50%"]]


def test_cells_that_do_not_say_where_they_are_keep_their_formats():
    content = workbook(S=[["name", "note"], [(123, "000000"), (0.5, "0%")]])
    assert cells(edited(content, lambda xml: re.sub(rb' r="\w+"', b"", xml))) == [["000123", "50%"]]


def test_an_error_is_read_as_one_and_not_as_an_empty_cell():
    content = workbook(S=[["name", "note"], ["a", 7]])
    assert cells(edited(content, lambda xml: xml.replace(b"><v>7", b' t="e"><v>#N/A'))) == [
        ["a", "#N/A"]
    ]


def test_places_that_a_cell_hides_are_warned_of():
    reading = FileReading()
    with open_text(file_of(workbook(S=[[(0.01234, "0.000")]])), name="f", reading=reading) as text:
        assert text.read() == "0.012\n"
    assert "A1, 0.01234, as 0.012" in reading.warnings[0]


@pytest.mark.parametrize(("header", "count"), [("Duration", 1), ("Start Time", 0)])
def test_a_length_in_hours_and_minutes_is_warned_of(header, count):
    reading = FileReading()
    with open_text(file_of(workbook(S=[[header], [(1 / 24, "h:mm")]])), name="f", reading=reading):
        assert sum("minutes and seconds: A2" in each for each in reading.warnings) == count


@pytest.mark.parametrize(("result", "text"), [(b"<v/>", "#UNCALCULATED"), (b"<v>0</v>", "0")])
def test_a_formula_with_no_result_is_not_an_empty_cell(result, text):
    content, reading = workbook(S=[["name", "fee"], ["a", "=0.05*2"]]), FileReading()
    file = file_of(
        edited(
            content, lambda xml: xml.replace(b"<v>0</v></c></row></s", result + b"</c></row></s")
        )
    )
    with open_text(file, name="f", reading=reading) as found:
        assert found.read().split()[1] == f"a,{text}"
    assert "without being calculated: B2" in reading.warnings[0]


def test_a_damaged_workbook_is_refused():
    with pytest.raises(Refusal, match="damaged or incomplete"):
        cells(edited(workbook(S=[["name"], ["a"]]), lambda xml: xml[:-40] + b"<<"))
