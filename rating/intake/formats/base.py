import re
from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

from common.files.tabular.reader import Layout, Table

TIMESTAMP = r"\d{1,4}[-/]\d{1,2}[-/]\d{1,4}[ T]\d{1,2}:\d\d.*"


@dataclass(frozen=True)
class CallFormat:
    code: str
    label: str
    recognises: Callable[[Table], bool]
    layout: Callable[[Table], Layout]
    # Turns a block of the format's cells into the native format's, still as text. It may add
    # `unanswered` and `account_is_hint`, and may set `problem`.
    to_native: Callable[[pl.DataFrame], pl.DataFrame]


def lines_before(table: Table) -> int:
    """The switch writes no header or title, but people add them: lines with no time of day."""
    for number, row in enumerate(table.first_rows):
        if any(re.search(r"\d:\d\d", cell) for cell in row) and sum(map(bool, row)) > 3:
            return number
    return 0
