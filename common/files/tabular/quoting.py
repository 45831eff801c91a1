"""Lines whose quotation marks break the rules of CSV, as switches write callers' names."""

import re
from functools import cache


@cache
def record_pattern(separator: str) -> re.Pattern[str]:
    """A row that keeps the rules, but for spaces about a quoted cell and marks in a bare one."""
    between = re.escape(separator)
    cell = rf'(?: *"(?:[^"]|"")*+" *|(?! *")[^{between}\n]*+)'
    return re.compile(rf"{cell}(?:{between}{cell})*")


@cache
def _loose_cell(separator: str) -> re.Pattern[str]:
    between = re.escape(separator)
    spellings = (
        r'"(?P<tidy>(?:[^"]|"")*+)"',
        # "Smith, John" <3045550100>
        r'(?P<named>"[^"]*+" *<[^<>"]*+>)',
        # "Bob "B" Smith"
        rf'"(?P<inner>(?:(?!{between}").)*?)"',
        # "Bob" Smith
        rf'(?P<begun>"[^"]*+"[^"{between}]*+)',
        rf'(?P<bare>(?!")[^{between}]*+)',
    )
    return re.compile(rf" *+(?:{'|'.join(spellings)}) *(?:(?P<more>{between})|$)")


def loose_cells(line: str, separator: str) -> list[str]:
    """A quoted cell ends at a mark that a separator follows. Empty if one never ends."""
    cells, place = [], 0
    while found := _loose_cell(separator).match(line, place):
        parts = found.groupdict()
        has_more = parts.pop("more")
        text = next(part for part in parts.values() if part is not None)
        cells.append((text.replace('""', '"') if parts["tidy"] else text).strip())
        if not has_more:
            return cells
        place = found.end()
    return []
