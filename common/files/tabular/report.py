"""How a file was read: which column was taken for what, what was ignored, and what was assumed."""

from dataclasses import dataclass, field
from typing import Any

from common.errors import Refusal

# What is said of how a column came to be read as it was.
BY_NAME, BY_WORDS, BY_PLACE, BY_MAP, BY_KEPT_MAP = "name", "words", "place", "map", "kept map"
# The orders that dates in figures may have.
MONTH_FIRST, DAY_FIRST = "month_first", "day_first"
DATE_ORDERS = {MONTH_FIRST: "Month first: 03/31/2026", DAY_FIRST: "Day first: 31/03/2026"}


@dataclass
class ReadColumn:
    header: str
    # Empty if it is ignored.
    read_as: str = ""
    by: str = ""
    samples: list[str] = field(default_factory=list)
    # It is ignored, nobody said that it should be, and it looks as if it bears on money.
    is_doubtful: bool = False


@dataclass
class FileReading:
    """Handed to an import with the user's choices, and filled in by it."""

    # By header: what to read that column as. Empty: ignore it.
    chosen: dict[str, str] = field(default_factory=dict)
    # Someone is there to ask, so a doubtful column stops the import.
    asks_first: bool = False
    # Whether a map that was kept for this header is looked for.
    uses_kept: bool = True
    kind: str = ""
    # What a column may be read as. Empty where the format decides.
    choices: list[str] = field(default_factory=list)
    has_header: bool = True
    columns: list[ReadColumn] = field(default_factory=list)
    defaults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # The places of a workbook's columns in which one figure is merged over several rows.
    merged_figures: list[int] = field(default_factory=list)
    # What the sender says of the file. Empty: nothing.
    encoding: str = ""
    date_order: str = ""

    @property
    def column_map(self) -> dict[str, str]:
        return {column.header: column.read_as for column in self.columns}

    @property
    def is_guessed(self) -> bool:
        return any(column.by == BY_WORDS for column in self.columns)

    def column_for(self, name: str) -> ReadColumn | None:
        return next((column for column in self.columns if column.read_as == name), None)

    def stop_if_doubtful(self) -> None:
        doubtful = [f"“{column.header}”" for column in self.columns if column.is_doubtful]
        if self.asks_first and doubtful:
            raise Refusal(
                f"Nothing was imported yet: {', '.join(doubtful)} may bear on money. Say below "
                "what to read each as, or to ignore it."
            )

    def doubt(self, *warnings: str) -> None:
        """Warns. On a page it stops the import, until the user has been through the columns."""
        self.warnings += [each for each in warnings if each not in self.warnings]
        if warnings and self.asks_first and not self.chosen:
            raise Refusal(
                f"Nothing was imported yet. {' '.join(warnings)} If that is right, send it again "
                "from here."
            )

    def as_json(self) -> dict[str, Any]:
        """It holds no cell of the file, so it may be shown to those who may not see calls."""
        doubts = [
            f"The column “{column.header}” was ignored, but looks as if it bears on money."
            for column in self.columns
            if column.is_doubtful
        ]
        return {
            "taken": [
                {"column": column.header, "read_as": column.read_as, "by": column.by}
                for column in self.columns
                if column.read_as
            ],
            "ignored": [column.header for column in self.columns if not column.read_as],
            "defaults": self.defaults,
            "notes": self.notes,
            "warnings": [*doubts, *self.warnings],
        }


def report_lines(report: dict[str, Any]) -> list[str]:
    """`FileReading.as_json` in sentences, but for its warnings."""
    taken = [
        each["read_as"]
        if each["column"] == each["read_as"]
        else f"“{each['column']}” as {each['read_as']}"
        for each in report["taken"]
    ]
    is_kept = any(each["by"] == BY_KEPT_MAP for each in report["taken"])
    parts = (
        ("Columns read, by the kept map" if is_kept else "Columns read", ", ".join(taken)),
        ("Columns ignored", ", ".join(f"“{header}”" for header in report["ignored"])),
        ("Defaults used", "; ".join(report["defaults"])),
    )
    return [*(f"{title}: {text}." for title, text in parts if text), *report["notes"]]
