"""The one reader of delimited tables. It yields blocks of text cells, with their line numbers."""

import csv
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import IO

import polars as pl

from common.errors import Refusal
from common.files.limits import MOST_CHECKED_ROWS
from common.files.tabular.text import open_text

BLOCK_CHARACTERS = 2_500_000
LONGEST_LINE = 100_000
HEAD_LINES = 40
SEPARATORS = ",;\t|"
# A stray quotation mark spoils its own row, never the rest of the file.
MOST_LINES_IN_A_CELL = 20
# Cells read past the last column, to notice a row that has too many.
SPARE_CELLS = 3


def column_name(text: str) -> str:
    """“Answered At” and “answered-at” are both answered_at."""
    return re.sub(r"[\W_]+", "_", text.strip().lower()).strip("_")


def _named(cells: Sequence[str], aliases: Mapping[str, str]) -> list[str]:
    """A column's own name wins over its aliases."""
    names = [column_name(cell) for cell in cells]
    return [name if aliases.get(name) in names else aliases.get(name, name) for name in names]


@dataclass(frozen=True)
class Layout:
    """Which cell holds which column, how wide a row may be, and the lines before the data."""

    positions: Mapping[str, int]
    width: int
    skipped_lines: int = 0
    # For a fixed-width file: each cell's offset and length.
    spans: Sequence[tuple[int, int]] = ()
    # The columns that a row must reach, even if their cells are empty.
    needed: Sequence[str] = ()

    def place_of(self, column: str) -> int:
        """How many cells stand before it; in a fixed-width file, how many characters."""
        position = self.positions[column]
        return self.spans[position][0] if self.spans else position


class Table:
    def __init__(self, text: IO[str], *, name: str, separator: str = "") -> None:
        self.name = name
        self._text = text
        self._head = [line for _ in range(HEAD_LINES) if (line := self._read_line())]
        if not any(line.strip() for line in self._head):
            raise Refusal(f"{name} is empty.", field="file")
        declared = re.fullmatch(r'"?sep=(.)"?', self._head[0].rstrip("\n"), re.IGNORECASE)
        if declared and declared[1] in SEPARATORS:
            self._head[0] = "\n"
            self.separator = declared[1]
        elif separator and self._separator_count(separator):
            self.separator = separator
        else:
            self.separator = max(SEPARATORS, key=self._separator_count)
        self.first_rows = [self._cells(line) for line in self._head]

    def first_lines(self, count: int = HEAD_LINES) -> str:
        return "".join(self._head[:count]).replace("\0", "\ufffd")

    def find_header(
        self,
        required: Sequence[str],
        optional: Sequence[str] = (),
        aliases: Mapping[str, str] | None = None,
    ) -> Layout:
        """The header is the first line that names the most required columns."""
        rows = [_named(row, aliases or {}) for row in self.first_rows]
        names = max(rows, key=lambda row: len(set(required) & set(row)))
        if missing := [column for column in required if column not in names]:
            raise Refusal(
                f"{self.name} has no column {', '.join(missing)}. "
                f"Its header must name {', '.join(required)}.",
                field="file",
            )
        line = rows.index(names) + 1
        wanted = [column for column in (*required, *optional) if column in names]
        if repeated := [column for column in wanted if names.count(column) > 1]:
            raise Refusal(
                f"{self.name}, line {line}: the column {repeated[0]} stands twice.", field="file"
            )
        positions = {column: names.index(column) for column in wanted}
        return Layout(positions, len(names), line, needed=required)

    def blocks(self, layout: Layout) -> Iterator[pl.DataFrame]:
        """Columns: line, raw, problem, and the layout's. Cells are trimmed; empty is null."""
        return (
            block for block in map(partial(self.block, layout), self.pieces(layout)) if block.height
        )

    def pieces(self, layout: Layout) -> Iterator[tuple[int, str]]:
        """The text, cut between rows, each piece with the number of its first line."""
        line = layout.skipped_lines + 1
        text = "".join(self._head[layout.skipped_lines :]) + self._read_block()
        while text:
            yield line, text
            line += text.count("\n")
            text = self._read_block()

    def block(self, layout: Layout, piece: tuple[int, str]) -> pl.DataFrame:
        """One piece as a block. Several may be worked on at once."""
        first_line, text = piece
        text = text.replace("\0", "\ufffd")
        lines = pl.read_lines(text.encode(), name="raw").with_columns(
            line=pl.int_range(pl.len(), dtype=pl.Int32) + first_line
        )
        if (lines["raw"].str.len_bytes() >= LONGEST_LINE).any():
            raise self._too_long()
        # Files joined end to end repeat their header.
        raw = pl.col("raw")
        repeats = [raw == line.rstrip("\n") for line in self._head[: layout.skipped_lines]]
        lines = lines.filter(
            raw.str.contains(r'[^\s,;|"\x1a]') & ~pl.any_horizontal(False, *repeats)
        )
        if layout.spans:
            return self._refuse_short(_sliced(lines, layout), layout)
        quoted = '"' in text
        rows = self._split(lines, layout, quoted=quoted, padded=quoted or self._may_be_padded(text))
        return self._refuse_short(rows, layout)

    def _refuse_short(self, rows: pl.DataFrame, layout: Layout) -> pl.DataFrame:
        """Else a call that was cut short would pass for one that was never answered."""
        last = max(layout.needed, key=layout.place_of, default=None)
        if last is None or not rows[last].has_nulls():
            return rows
        raw = pl.col("raw").str
        if layout.spans:
            is_short = raw.len_chars() <= layout.place_of(last)
        else:
            unquoted = raw.replace_all(r'"[^"]*"', "").str
            is_short = unquoted.count_matches(self.separator, literal=True) < layout.place_of(last)
        short = pl.when(pl.col(last).is_null() & is_short).then(
            pl.lit(f"the row ends before its {last} column")
        )
        return rows.with_columns(pl.coalesce("problem", short))

    def _may_be_padded(self, text: str) -> bool:
        """One search of the text spares most files the trimming of every cell."""
        edge = f"[{self.separator}\n]"
        return (
            not text.isascii()
            or any(blank in text for blank in "\t\v\f" if blank != self.separator)
            or text != text.strip(" ")
            or (" " in text and pl.Series([text]).str.contains(f" {edge}|{edge} ").item())
        )

    def _read_line(self) -> str:
        line = self._text.readline(LONGEST_LINE)
        if len(line) == LONGEST_LINE:
            raise self._too_long()
        return line

    def _too_long(self) -> Refusal:
        return Refusal(
            f"{self.name} has a line of over {LONGEST_LINE:,} characters: it is not a table.",
            field="file",
        )

    def _read_block(self) -> str:
        text = self._text.read(BLOCK_CHARACTERS) + self._read_line()
        quotes = text.count('"') if '"' in text else 0
        rest: list[str] = []
        while quotes % 2 and len(rest) < MOST_LINES_IN_A_CELL:
            rest.append(self._read_line())
            quotes += rest[-1].count('"')
        return text + "".join(rest)

    def _separator_count(self, separator: str) -> int:
        return sum(re.sub(r'"[^"]*"', "", line).count(separator) for line in self._head)

    def _cells(self, line: str) -> list[str]:
        rows = csv.reader([line.rstrip("\n")], delimiter=self.separator, skipinitialspace=True)
        return [cell.strip() for cell in next(rows, [])]

    def _split(
        self, lines: pl.DataFrame, layout: Layout, *, quoted: bool, padded: bool
    ) -> pl.DataFrame:
        schema = {str(index): pl.String for index in range(layout.width + SPARE_CELLS)}
        untidy = None
        if quoted:
            cell = rf'(?:"(?:[^"]|"")*"|[^"{re.escape(self.separator)}]*)'
            is_tidy = lines["raw"].str.contains(
                rf"^{cell}(?:[{re.escape(self.separator)}]{cell})*$"
            )
            if not is_tidy.all():
                untidy, used = self._read_untidy(lines, is_tidy, list(schema))
                lines = lines.filter(~pl.col("line").is_in(used))
        # The first line sets the width; the rest may be shorter or longer.
        header = pl.Series([self.separator.join(schema)])
        text = pl.concat([header, lines["raw"]]).str.join("\n").cast(pl.Binary).item()
        cells = pl.read_csv(
            text, separator=self.separator, schema=schema, truncate_ragged_lines=True
        )
        rows = lines.with_columns(problem=pl.lit(None, pl.String)).hstack(cells)
        if untidy is not None:
            rows = pl.concat([rows, untidy]).sort("line")
        cell_of: Callable[[str], pl.Expr] = _trimmed if padded else pl.col
        spare = [cell_of(name).is_not_null() for name in list(schema)[layout.width :]]
        too_many = f"more than {layout.width} cells; is there a “{self.separator}” in a value?"
        return rows.select(
            "line",
            "raw",
            pl.coalesce("problem", pl.when(pl.any_horizontal(spare)).then(pl.lit(too_many))),
            *(cell_of(str(index)).alias(name) for name, index in layout.positions.items()),
        )

    def _read_untidy(
        self, lines: pl.DataFrame, is_tidy: pl.Series, names: list[str]
    ) -> tuple[pl.DataFrame, list[int]]:
        """Rows with loose quotation marks or line breaks in a cell, and the lines they use."""
        separator = re.escape(self.separator)
        cell = rf'(?: *"(?:[^"]|"")*+" *|(?! *")[^{separator}\n]*+)'
        record = re.compile(rf"{cell}(?:{separator}{cell})*")
        texts, numbers = lines["raw"].to_list(), lines["line"].to_list()
        rows, used, next_free = [], [], 0
        for index in (~is_tidy).arg_true():
            if index < next_free:
                continue
            raw, problem, count = texts[index], None, 1
            for length in range(1, MOST_LINES_IN_A_CELL + 1):
                taken = texts[index : index + length]
                # A line with a whole row's cells is a row, not the inside of a cell.
                whole = sum(t.count(self.separator) >= len(names) - SPARE_CELLS - 1 for t in taken)
                joined = "\n".join(taken)
                if whole < 2 and len(joined) < LONGEST_LINE and record.fullmatch(joined):
                    raw, count = joined, length
                    break
            else:
                problem = "a quotation mark is not closed"
            cells = [] if problem else self._cells(raw)
            rows.append([raw, numbers[index], problem, *(cells + [""] * len(names))[: len(names)]])
            used += numbers[index : index + count]
            next_free = index + count
        schema = {"raw": pl.String, "line": pl.Int32, "problem": pl.String}
        return pl.DataFrame(rows, schema | dict.fromkeys(names, pl.String), orient="row"), used


def _sliced(lines: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    cells = {
        name: pl.col("raw").str.slice(*layout.spans[index])
        for name, index in layout.positions.items()
    }
    problem = pl.lit(None, pl.String).alias("problem")
    return lines.with_columns(**cells).select("line", "raw", problem, *map(_trimmed, cells))


def _trimmed(column: str) -> pl.Expr:
    text = pl.col(column).str.strip_chars()
    return pl.when(text != "").then(text)


@dataclass(frozen=True)
class Row:
    line: int
    problem: str | None
    cells: dict[str, str]


def read_rows(
    file: IO[bytes],
    *,
    name: str,
    required: Sequence[str],
    optional: Sequence[str] = (),
    aliases: Mapping[str, str] | None = None,
) -> Iterator[Row]:
    """Row by row, for files small enough to be checked by a form. Empty cells are left out."""
    with open_text(file, name=name) as text:
        table = Table(text, name=name)
        layout = table.find_header(required, optional, aliases)
        for block in table.blocks(layout):
            if block["line"][-1] > MOST_CHECKED_ROWS:
                raise Refusal(
                    f"{name} has over {MOST_CHECKED_ROWS:,} rows. Split it.", field="file"
                )
            for row in block.iter_rows(named=True):
                cells = {c: row[c].replace("\xa0", " ") for c in layout.positions if row[c]}
                yield Row(row["line"], row["problem"], cells)
