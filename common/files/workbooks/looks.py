"""The number formats of a sheet's cells, which the library that reads their values leaves out."""

import io
import posixpath
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import xlrd
from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from common.errors import Refusal
from common.files import limits
from common.files.currencies import other_money
from common.files.workbooks.shown import PLAIN, Look, look_of

BYTES_A_READ = 4 * 2**20
ROW_END = re.compile(rb"</(?:\w+:)?row>")
VALUE_END = re.compile(rb"</(?:\w+:)?(?:v|is)>")
# A row's or a cell's tag, its attributes, its formula, and its value: an error, 0, or its start.
TAG = re.compile(
    rb"<(?:\w+:)?(row|c)((?:\s[^>]*)?)>(?:<(f)[^<]*(?:</f>)?)?(?:<v>(#[^<]*|0<|[^<]))?"
)
MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}[0-9]{1,7}):[A-Z]+([0-9]{1,7})""")
IS_TEXT = re.compile(rb"""\bt=["'](?:str|inlineStr)""")
PLACE = re.compile(rb"""\br=["']([A-Z]*)([0-9]+)""")
STYLE = re.compile(rb"""\bs=["']([0-9]+)""")
HIDDEN = re.compile(rb"""\bhidden=["'](?:1|true)""")


@dataclass
class Looks:
    # By row and column, counted from 0. Only those that change a value.
    cells: dict[int, dict[int, Look]] = field(default_factory=lambda: defaultdict(dict))
    has_hidden_rows: bool = False
    # By the row and column of a merged cell, its last row.
    merged: dict[tuple[int, int], int] = field(default_factory=dict)
    # Formulas saved with no result, or with the 0 that a program writes for want of one.
    uncalculated: set[tuple[int, int]] = field(default_factory=set)


def cell_name(row: int, column: int) -> str:
    return str(xl_rowcol_to_cell(row, column))


def of_xlsx(archive: ZipFile, most_rows: int) -> Callable[[str], Looks]:
    """Also refuses a sheet that is over a limit, before the library gives it room."""
    members = {name.lower(): name for name in archive.namelist()}

    def tree(name: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(members[name]) if name in members else "<a/>")

    styles = tree("xl/styles.xml")
    codes = {str(key): code for key, code in xlrd.formatting.std_format_strings.items()} | {
        each.get("numFmtId", ""): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    by_style = {
        str(number).encode(): look_of(codes.get(each.get("numFmtId", "0"), "General"))
        for number, each in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    }
    targets = {e.get("Id"): e.get("Target", "") for e in tree("xl/_rels/workbook.xml.rels")}
    paths = {
        sheet.get("name"): posixpath.normpath(posixpath.join("/xl", targets[value]))[1:].lower()
        for sheet in tree("xl/workbook.xml").iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }

    # A program that cannot calculate asks the spreadsheet to do so on opening.
    is_stale = any(
        each.get("fullCalcOnLoad") in ("1", "true")
        for each in tree("xl/workbook.xml").iterfind("{*}calcPr")
    )
    no_results = (b"", b"0<") if is_stale else (b"",)

    def looks_of(sheet: str) -> Looks:
        member = members[paths[sheet]]
        if most_rows and _filled_rows(_pieces(archive, member)) > most_rows + 1:
            raise Refusal(f"has over {most_rows:,} rows. Split it")
        return _scan(_pieces(archive, member), by_style, sheet, no_results)

    return looks_of


def _pieces(archive: ZipFile, member: str) -> Iterator[bytes]:
    """The sheet's XML, cut between rows."""
    with archive.open(member) as file:
        rest = b""
        while more := file.read(BYTES_A_READ):
            whole, end, rest = (rest + more).rpartition(b"row>")
            yield whole + end
        yield rest


def _filled_rows(pieces: Iterator[bytes]) -> int:
    return sum(bool(VALUE_END.search(row)) for piece in pieces for row in ROW_END.split(piece))


@cache
def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _scan(
    pieces: Iterator[bytes], by_style: dict[bytes, Look], sheet: str, no_results: tuple[bytes, ...]
) -> Looks:
    found, row, column, height, width = Looks(), -1, -1, 0, 0
    for piece in pieces:
        for first, last_row in MERGED.findall(piece):
            found.merged[xl_cell_to_rowcol(first.decode())] = int(last_row) - 1
        for tag, attributes, formula, value in TAG.findall(piece):
            # A row or a cell that does not say where it is follows the last.
            place = PLACE.search(attributes)
            if tag == b"row":
                row, column = int(place[2]) - 1 if place else row + 1, -1
                found.has_hidden_rows |= bool(HIDDEN.search(attributes))
                continue
            row, column = (int(place[2]) - 1, _column(place[1])) if place else (row, column + 1)
            if attributes.endswith(b"/"):
                continue
            height, width = max(height, row + 1), max(width, column + 1)
            if height * width > limits.MOST_WORKBOOK_CELLS:
                raise Refusal(
                    f"has a value in cell {cell_name(row, column)} of “{sheet}”, so that the sheet "
                    f"spans over {limits.MOST_WORKBOOK_CELLS:,} cells. Clear stray cells, or save "
                    "it as CSV"
                )
            if formula and value in no_results and not IS_TEXT.search(attributes):
                found.uncalculated.add((row, column))
            style, is_error = STYLE.search(attributes), value.startswith(b"#")
            look = Look(text=value.decode()) if is_error else style and by_style.get(style[1])
            if look and look != PLAIN:
                found.cells[row][column] = look
    return found


def of_xls(path: Path) -> Callable[[str], Looks]:
    book = xlrd.open_workbook(
        path, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )

    def looks_of(name: str) -> Looks:
        sheet = book.sheet_by_name(name)
        found = Looks(has_hidden_rows=any(row.hidden for row in sheet.rowinfo_map.values()))
        found.merged = {(top, left): end - 1 for top, end, left, _ in sheet.merged_cells}
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    found.cells[row][column] = Look(text=xlrd.error_text_from_code[cell.value])
                elif cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
                    found.cells[row][column] = look_of(code or "General")
        return found

    return looks_of


def of_ods(archive: ZipFile) -> Callable[[str], Looks]:
    """An OpenDocument cell carries the text that it shows."""
    content = ElementTree.fromstring(archive.read("content.xml"))

    def told(element: ElementTree.Element, name: str, default: str = "") -> str:
        return next((v for key, v in element.items() if key.endswith(f"}}{name}")), default)

    def looks_of(name: str) -> Looks:
        table = next(t for t in content.iterfind(".//{*}table") if told(t, "name") == name)
        found, row = Looks(), 0
        for line in table.iterfind(".//{*}table-row"):
            of_row, column = dict[int, Look](), 0
            for cell in line:
                count = int(told(cell, "number-columns-repeated", "1"))
                text = "".join(p.text or "" for p in cell.iterfind("{*}p"))
                if told(cell, "value-type") in ("percentage", "float", "currency"):
                    look = _look_of_figure(text)
                    of_row |= dict.fromkeys(range(column, column + count), look)
                if (span := int(told(cell, "number-rows-spanned", "1"))) > 1:
                    found.merged[row, column] = row + span - 1
                column += count
            count = int(told(line, "number-rows-repeated", "1"))
            found.cells |= dict.fromkeys(range(row, row + count) if of_row else (), of_row)
            row += count
        return found

    return looks_of


def _look_of_figure(text: str) -> Look:
    # Other places are left as stored, since a point may be a sign of grouping here.
    cents = re.fullmatch(r"[^.]*\.[0-9]{2}\D*", text)
    width = len(text.replace("-", "")) if re.fullmatch(r"0[0-9-]+", text) else 0
    return Look(
        is_percent="%" in text, width=width, places=2 if cents else None, money=other_money(text)
    )
