"""The one reader of delimited tables. It yields blocks of text cells, with their line numbers."""

import csv
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import IO

import polars as pl

from common.errors import Refusal
from common.files.limits import MOST_CHECKED_ROWS, MOST_COLUMNS
from common.files.tabular.quoting import loose_cells, record_pattern
from common.files.tabular.report import FileReading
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
    # The columns of figures that an unquoted comma would cut in two.
    amounts: Sequence[str] = ()

    def place_of(self, column: str) -> int:
        """How many cells stand before it; in a fixed-width file, how many characters."""
        position = self.positions[column]
        return self.spans[position][0] if self.spans else position


@dataclass(frozen=True)
class Row:
    line: int
    problem: str | None
    cells: dict[str, str]
    raw: str = field(default="", compare=False)


def _too_long(name: str) -> Refusal:
    return Refusal(
        f"{name} has a line of over {LONGEST_LINE:,} characters: it is not a table.", field="file"
    )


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
        if any(sum(map(bool, row)) > MOST_COLUMNS for row in self.first_rows):
            raise Refusal(f"{name} has over {MOST_COLUMNS:,} columns.", field="file")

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
        wanted = [column for column in dict.fromkeys((*required, *optional)) if column in names]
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

    def rows(self, layout: Layout) -> Iterator[Row]:
        """Empty cells are left out."""
        for block in self.blocks(layout):
            for row in block.iter_rows(named=True):
                cells = {c: row[c].replace("\xa0", " ") for c in layout.positions if row[c]}
                yield Row(row["line"], row["problem"], cells, row["raw"])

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
            raise _too_long(self.name)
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
        return self._refuse_cut_figures(self._refuse_short(rows, layout), layout)

    def _refuse_cut_figures(self, rows: pl.DataFrame, layout: Layout) -> pl.DataFrame:
        """1,234.56 with no quotation marks, where an empty last cell hides the cell too many."""
        for name in layout.amounts if self.separator == "," else ():
            place = layout.positions[name]
            if place == layout.width - 1:
                continue
            start = rf'^(?:(?:"(?:[^"]|"")*"|[^",]*),){{{place}}} *\$?'
            raw = pl.col("raw").str
            is_cut = pl.lit(False)
            if (ends_empty := rows["raw"].str.ends_with(",")).any():
                commas = raw.replace_all(r'"[^"]*"', "").str.count_matches(",", literal=True)
                figure = r"(?:[0-9]{1,3},[0-9]{3}(?:\.[0-9]+)?|[0-9]+,[0-9]{2}|0,[0-9]+) *,"
                is_cut = ends_empty & (commas >= layout.width) & raw.contains(start + figure)
            if layout.positions.get("reference") == place + 1:
                is_cut |= raw.contains(start + r"[0-9]{1,3},[0-9]{3}\.[0-9]{2} *(?:,|$)")
            words = f"it has a cell too many; is there a “,” in its {name}?"
            rows = rows.with_columns(pl.coalesce("problem", pl.when(is_cut).then(pl.lit(words))))
        return rows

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
            raise _too_long(self.name)
        return line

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

    @cached_property
    def _tidy_widths(self) -> set[int]:
        record = record_pattern(self.separator)
        rows = zip(self._head, self.first_rows, strict=True)
        return {len(row) for line, row in rows if record.fullmatch(line.rstrip("\n"))}

    def _cells(self, line: str) -> list[str]:
        line = line.rstrip("\n")
        is_loose = '"' in line and not record_pattern(self.separator).fullmatch(line)
        if is_loose and (cells := loose_cells(line, self.separator)):
            return cells
        rows = csv.reader([line], delimiter=self.separator, skipinitialspace=True)
        return [cell.strip() for cell in next(rows, [])]

    def _split(
        self, lines: pl.DataFrame, layout: Layout, *, quoted: bool, padded: bool
    ) -> pl.DataFrame:
        names = [str(index) for index in range(layout.width + SPARE_CELLS)]
        # Only these are kept, so that a very wide table costs no more than a narrow one.
        kept = sorted({*layout.positions.values(), *range(layout.width, len(names))})
        untidy = None
        if quoted:
            cell = rf'(?:"(?:[^"]|"")*"|[^"{re.escape(self.separator)}]*)'
            is_tidy = lines["raw"].str.contains(
                rf"^{cell}(?:[{re.escape(self.separator)}]{cell})*$"
            )
            if not is_tidy.all():
                untidy, used = self._read_untidy(lines, is_tidy, layout, kept)
                lines = lines.filter(~pl.col("line").is_in(used))
        # The first line sets the width; the rest may be shorter or longer.
        header = pl.Series([self.separator.join(names)])
        text = pl.concat([header, lines["raw"]]).str.join("\n").cast(pl.Binary).item()
        cells = pl.read_csv(
            text,
            separator=self.separator,
            infer_schema=False,
            columns=kept,
            truncate_ragged_lines=True,
        )
        rows = lines.with_columns(problem=pl.lit(None, pl.String)).hstack(cells)
        if untidy is not None:
            rows = pl.concat([rows, untidy]).sort("line")
        cell_of: Callable[[str], pl.Expr] = _trimmed if padded else pl.col
        spare = [cell_of(name).is_not_null() for name in names[layout.width :]]
        too_many = f"more than {layout.width} cells; is there a “{self.separator}” in a value?"
        return rows.select(
            "line",
            "raw",
            pl.coalesce("problem", pl.when(pl.any_horizontal(spare)).then(pl.lit(too_many))),
            *(cell_of(str(index)).alias(name) for name, index in layout.positions.items()),
        )

    def _read_untidy(
        self, lines: pl.DataFrame, is_tidy: pl.Series, layout: Layout, kept: list[int]
    ) -> tuple[pl.DataFrame, list[int]]:
        """Rows with loose quotation marks or line breaks in a cell, and the lines they use."""
        texts, numbers = lines["raw"].to_list(), lines["line"].to_list()
        rows, used, next_free = [], [], 0
        for index in (~is_tidy).arg_true():
            if index < next_free:
                continue
            count, cells = self._untidy_row(texts[index : index + MOST_LINES_IN_A_CELL], layout)
            raw = "\n".join(texts[index : index + count])
            problem = None if cells else "a quotation mark is not closed"
            rows.append([raw, numbers[index], problem, *("".join(cells[n : n + 1]) for n in kept)])
            used += numbers[index : index + count]
            next_free = index + count
        schema = pl.Schema({"raw": pl.String, "line": pl.Int32, "problem": pl.String})
        schema.update({str(place): pl.String() for place in kept})
        return pl.DataFrame(rows, schema, orient="row"), used

    def _untidy_row(self, texts: list[str], layout: Layout) -> tuple[int, list[str]]:
        """How many of these lines the row takes, and its cells; none if it cannot be read."""
        record = record_pattern(self.separator)
        may_go_on = record.fullmatch(texts[0] + '"')
        for count in range(1, len(texts) + 1 if may_go_on else 2):
            # A line with a whole row's cells is a row, not the inside of a cell.
            whole = sum(text.count(self.separator) >= layout.width - 1 for text in texts[:count])
            joined = "\n".join(texts[:count])
            if whole < 2 and len(joined) < LONGEST_LINE and record.fullmatch(joined):
                return count, self._cells(joined)
        cells = loose_cells(texts[0], self.separator)
        # A lost mark joins two cells, and shifts the rest. A switch's format checks its own.
        is_whole = not layout.needed or len(cells) in {layout.width, *self._tidy_widths} - {1}
        return 1, cells if is_whole else []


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


@contextmanager
def opened_rows(
    file: IO[bytes],
    *,
    name: str,
    is_wanted: Callable[[Table], bool],
    reading: FileReading | None = None,
) -> Iterator[Table]:
    """A table small enough to be checked row by row. Its lines are counted first."""

    def fits(text: IO[str]) -> bool:
        return is_wanted(Table(text, name=name))

    with open_text(
        file, name=name, is_wanted=fits, reading=reading, most_rows=MOST_CHECKED_ROWS
    ) as text:
        lines, is_open = 0, False
        while block := text.read(BLOCK_CHARACTERS):
            lines, is_open = lines + block.count("\n"), not block.endswith("\n")
            if lines + is_open > MOST_CHECKED_ROWS + 1:
                raise Refusal(
                    f"{name} has over {MOST_CHECKED_ROWS:,} rows. Split it.", field="file"
                )
            if len(block) >= LONGEST_LINE and "\n" not in block:
                raise _too_long(name)
        text.seek(0)
        yield Table(text, name=name)


def read_rows(
    file: IO[bytes],
    *,
    name: str,
    required: Sequence[str],
    optional: Sequence[str] = (),
    aliases: Mapping[str, str] | None = None,
) -> Iterator[Row]:
    """Row by row, of a table whose columns have exactly these names."""

    def has_them(table: Table) -> bool:
        return bool(table.find_header(required, optional, aliases))

    with opened_rows(file, name=name, is_wanted=has_them) as table:
        yield from table.rows(table.find_header(required, optional, aliases))
