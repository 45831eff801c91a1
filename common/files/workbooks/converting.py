"""Run as a process of its own, under a cap on memory: writes each visible sheet as CSV."""

import csv
import json
import resource
import sys
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from common.errors import Refusal
from common.files import limits
from common.files.workbooks import looks
from common.files.workbooks.texts import SheetTexts


def convert(path: Path, most_rows: int) -> list[dict[str, Any]]:
    # The library goes by the name, and only then says what is wrong with a file.
    path = path.rename(path.with_suffix(_suffix(path)))
    workbook = CalamineWorkbook.from_path(path)
    looks_of, sheets = _looks_reader(path, most_rows), []
    for number, about in enumerate(workbook.sheets_metadata):
        if about.visible == SheetVisibleEnum.Visible and about.typ == SheetTypeEnum.WorkSheet:
            found = looks_of(about.name)
            if (sheet := workbook.get_sheet_by_name(about.name)).height:
                target = path.with_name(f"{number}.csv")
                told = _write(sheet, found, target)
                sheets.append({"name": about.name, "path": str(target), **told})
    return sheets


def _suffix(path: Path) -> str:
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return ".xls"
    with zipfile.ZipFile(path) as archive:
        return ".ods" if "content.xml" in archive.namelist() else ".xlsx"


def _looks_reader(path: Path, most_rows: int) -> Callable[[str], looks.Looks]:
    if path.suffix == ".xls":
        return looks.of_xls(path)
    archive = zipfile.ZipFile(path)
    return looks.of_ods(archive) if path.suffix == ".ods" else looks.of_xlsx(archive, most_rows)


def _write(sheet: CalamineSheet, found: looks.Looks, target: Path) -> dict[str, Any]:
    """Returns what there is to tell of it."""
    texts, size = SheetTexts(found, sheet.start[1] if sheet.start else 0), 0
    with target.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for row, values in enumerate(sheet.iter_rows()):
            size += writer.writerow(texts.of_row(row, values))
            # One long text can stand in any number of cells, at no cost to the file's size.
            if size > limits.LARGEST_UNPACKED_WORKBOOK:
                most = limits.megabytes(limits.LARGEST_UNPACKED_WORKBOOK)
                raise Refusal(f"holds over {most} of text")
    return {"warnings": texts.warnings(), "merged_figures": sorted(texts.merged_figures)}


def main(path: str, most_rows: str) -> None:
    for limit, most in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, limits.WORKBOOK_MEMORY)):
        # It fails where a lower cap is set already.
        with suppress(ValueError, OSError):
            resource.setrlimit(limit, (most, most))
    answer: dict[str, Any]
    try:
        answer = {"sheets": convert(Path(path), int(most_rows))}
    except Refusal as refusal:
        answer = {"refusal": str(refusal)}
    except MemoryError:
        answer = {"refusal": limits.WORKBOOK_TOO_LARGE}
    except BaseException as error:
        # Damage shows as any error of three libraries, or as a panic, which is no Exception.
        answer = {"refusal": f"is too large, damaged or incomplete: {str(error)[:200]}"}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
