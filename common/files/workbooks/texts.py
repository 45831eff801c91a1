"""A sheet's rows as text, and what in them may not be as it seems."""

import re
from collections import defaultdict
from collections.abc import Sequence

from common.files.workbooks.looks import Looks, cell_name
from common.files.workbooks.shown import PLAIN, Look, is_hours_and_minutes, is_rounded, shown

CELLS_NAMED = 3
# Like #N/A, it is not taken for an empty cell.
NO_RESULT = "#UNCALCULATED"
TIME_OF_DAY = re.compile(r"(?i)start|answer|\bend|date|clock|of day|^(?:call )?time$")
ROUNDED = (
    "Some cells hold more places than they show, and were read as shown: {}. To use every place, "
    "show them all."
)
HOURS = (
    "Some cells hold hours and minutes, but a length written so is read as minutes and seconds: "
    "{}. If they are hours, format them as h:mm:ss."
)
UNCALCULATED = (
    "Some formulas were saved without being calculated: {}. Open the workbook in a spreadsheet, "
    "and save it again."
)


class SheetTexts:
    """Give it the rows in order."""

    def __init__(self, found: Looks, first_column: int) -> None:
        self._found, self._first_column = found, first_column
        self._named: dict[str, list[str]] = defaultdict(list)
        # By place: the last text seen, and a merged cell's last row, value and text.
        self._headers: dict[int, str] = {}
        self._merged: dict[int, tuple[int, object, str]] = {}
        self.merged_figures: set[int] = set()

    def of_row(self, row: int, values: Sequence[object]) -> list[str]:
        looks, cells = self._found.cells.get(row, {}), []
        for place, value in enumerate(values):
            look = looks.get(place + self._first_column, PLAIN)
            cells.append(text := shown(value, look))
            if look is not PLAIN:
                self._check_look(row, place, value, look, text)
            elif text and isinstance(value, str):
                self._headers[place] = text
        if (self._found.merged or self._found.uncalculated) and any(cells):
            self._fill(row, values, cells)
        return cells

    def _check_look(self, row: int, place: int, value: object, look: Look, text: str) -> None:
        if len(self._named[ROUNDED]) < CELLS_NAMED and is_rounded(value, look):
            self._name(ROUNDED, row, place, f", {value:.15g}, as {text}")
        elif is_hours_and_minutes(value, look):
            if not TIME_OF_DAY.search(self._headers.get(place, "")):
                self._name(HOURS, row, place)
        elif text and isinstance(value, str):
            self._headers[place] = text

    def _fill(self, row: int, values: Sequence[object], cells: list[str]) -> None:
        """A merged cell is shown beside each of its rows. Across, it stays in its first column."""
        for place, value in enumerate(values):
            cell = row, place + self._first_column
            if cell in self._found.uncalculated and cells[place] in ("", "0"):
                cells[place] = cells[place] or NO_RESULT
                self._name(UNCALCULATED, row, place)
            if cell in self._found.merged:
                self._merged[place] = self._found.merged[cell], value, cells[place]
            elif place in self._merged and row <= self._merged[place][0]:
                _, first, cells[place] = self._merged[place]
                if cells[place] and not re.search(
                    r"[^\W\d]", first if isinstance(first, str) else ""
                ):
                    self.merged_figures.add(place)

    def _name(self, warning: str, row: int, place: int, more: str = "") -> None:
        if len(self._named[warning]) < CELLS_NAMED:
            self._named[warning].append(cell_name(row, place + self._first_column) + more)

    def warnings(self) -> list[str]:
        named = [text.format("; ".join(cells)) for text, cells in self._named.items() if cells]
        return ["Its hidden rows were read too."] * self._found.has_hidden_rows + named
