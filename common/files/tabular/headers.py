"""Finds a table's header, decides what each column is, and reports it."""

import hashlib
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from common.errors import Refusal
from common.files.currencies import SIGNS, other_money
from common.files.tabular.reader import Layout, Table, column_name
from common.files.tabular.report import (
    BY_KEPT_MAP,
    BY_MAP,
    BY_NAME,
    BY_WORDS,
    DAY_FIRST,
    FileReading,
    ReadColumn,
)
from common.files.tabular.words import (
    FURTHER,
    Rank,
    Wanted,
    bears_on_money,
    most,
    term_in,
    words_of,
)

SAMPLES_SHOWN = 4
LONGEST_HEADER = 80
FIGURE_DATE = re.compile(r"[0-9]{1,2}[/-][0-9]{1,2}[/-][0-9]{2}")
# Surer than any wording.
OWN_NAME, OTHER_NAME = -2, -1


@dataclass(frozen=True)
class TableKind:
    """What one import looks for in a table."""

    # Its kept maps are filed under this. Empty: it keeps none.
    code: str
    wanted: Sequence[Wanted]
    # A table needs one column out of each group.
    required: Sequence[Sequence[str]]
    # Exact other names, each with the column that it means. An earlier one wins.
    aliases: Mapping[str, str] = field(default_factory=dict)
    # Whether only names are known, and no wordings.
    is_exact: bool = False
    bears_on_money: bool = True
    # The columns of figures that an unquoted comma would cut in two.
    amounts: Sequence[str] = ()
    # Whether a figure merged over rows holds for each, as a rate does and a payment does not.
    shares_figures: bool = False

    def missing(self, columns: Sequence[ReadColumn]) -> list[str]:
        taken = {column.read_as for column in columns}
        return [group[0] for group in self.required if not taken & set(group)]


@dataclass
class Header:
    # 0 if the table has none.
    line: int
    width: int
    # By position.
    columns: dict[int, ReadColumn]
    # For a wanted column that several suit equally, their headers.
    rivals: dict[str, list[str]] = field(default_factory=dict)

    def score(self, kind: TableKind) -> tuple[int, int]:
        columns = list(self.columns.values())
        return -len(kind.missing(columns)), sum(bool(column.read_as) for column in columns)


def signature_of(headers: Sequence[str]) -> str:
    return hashlib.sha256(repr(sorted(map(_key, headers))).encode()).hexdigest()


def _key(header: str) -> str:
    """“Rate (€)” is another column than “Rate”."""
    return column_name(header) + "".join(re.findall(f"[{SIGNS}]", header)) or header


def header_at(table: Table, line: int, first_data: int = 0) -> Header:
    """Each column with its first values. One with no name is called by its place."""
    rows = [row for row in table.first_rows[max(line, first_data) :] if any(row)]
    names = table.first_rows[line - 1] if line else [""] * max(map(len, rows), default=0)
    columns, seen = {}, Counter[str]()
    for place, name in enumerate(names):
        values = [row[place] for row in rows if len(row) > place and row[place] not in ("", name)]
        if name or values:
            header = " ".join(name.replace("\0", "").split())[:LONGEST_HEADER]
            header = header or f"column {place + 1}"
            seen[_key(header)] += 1
            if (count := seen[_key(header)]) > 1:
                header = f"{header} ({count})"
            columns[place] = ReadColumn(header, samples=values)
    return Header(line, len(names), columns)


def _is_other_unit(column: ReadColumn, wanted: Wanted, kind: TableKind) -> bool:
    is_other_money = wanted.name in kind.amounts and other_money(column.header)
    test = wanted.is_other_unit
    return bool(is_other_money or (test and test(column.header, column.samples)))


def _rank(column: ReadColumn, wanted: Wanted, kind: TableKind) -> Rank | None:
    if _is_other_unit(column, wanted, kind):
        return None
    name = column_name(column.header)
    if name == wanted.name:
        return (
            None if wanted.is_ambiguous and not wanted.suits(column.samples) else (OWN_NAME, 0, 0)
        )
    if kind.aliases.get(name) == wanted.name:
        return OTHER_NAME, list(kind.aliases).index(name), 0
    rank = None if kind.is_exact else wanted.rank(words_of(column.header))
    return rank if rank and wanted.suits(column.samples) else None


def _assign(header: Header, kind: TableKind) -> None:
    """Gives each wanted column the surest of those not yet decided. Of equals it takes none."""
    candidates: dict[tuple[Rank, int], list[ReadColumn]] = {}
    for column in header.columns.values():
        if not column.by:
            for order, wanted in enumerate(kind.wanted):
                if rank := _rank(column, wanted, kind):
                    candidates.setdefault((rank, order), []).append(column)
    settled = {column.read_as for column in header.columns.values()}
    for (rank, order), columns in sorted(candidates.items(), key=lambda each: each[0]):
        name, free = kind.wanted[order].name, [column for column in columns if not column.by]
        if name in settled or not free:
            continue
        settled.add(name)
        if len(free) > 1:
            header.rivals[name] = [column.header for column in free]
        else:
            free[0].read_as, free[0].by = name, BY_NAME if rank[0] == OWN_NAME else BY_WORDS


def _apply(header: Header, choices: Mapping[str, str], by: str) -> None:
    keyed = {_key(name): read_as for name, read_as in choices.items()}
    claimed = {column.read_as for column in header.columns.values()} - {""}
    for column in header.columns.values():
        read_as = keyed.get(_key(column.header))
        if read_as is not None and not column.by and read_as not in claimed:
            column.read_as, column.by = read_as, by


def _is_figure(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+$]?[0-9][0-9.,:/ +-]*", cell))


def _kept_maps(kind: str) -> dict[str, dict[str, str]]:
    # Imported here, so that a table can be read without Django being set up.
    from common.models import KeptMap

    return dict(KeptMap.objects.filter(kind=kind).values_list("signature", "columns"))


def best_header(table: Table, kind: TableKind, reading: FileReading) -> Header:
    """The first line that gives the most of what is required, and then the most columns."""
    maps = _kept_maps(kind.code) if kind.code and reading.uses_kept else {}

    def read_from(line: int) -> Header:
        header = header_at(table, line)
        _apply(header, reading.chosen, BY_MAP)
        if line:
            signature = signature_of([column.header for column in header.columns.values()])
            _apply(header, maps.get(signature, {}), BY_KEPT_MAP)
            _assign(header, kind)
        return header

    filled = {n: [c for c in row if c] for n, row in enumerate(table.first_rows, 1) if any(row)}
    best = None
    for line, cells in filled.items():
        is_past_it = best and not best.score(kind)[0]
        if is_past_it and any(map(_is_figure, cells)):
            break
        if not most(cells, _is_figure):
            header = read_from(line)
            best = header if best is None or header.score(kind) > best.score(kind) else best
    if best and not best.score(kind)[0]:
        return best
    # Nothing is known for sure, so the header is offered for mapping: the first full line.
    usual = Counter(map(len, filled.values())).most_common(1)
    line = next((n for n, cells in filled.items() if len(cells) >= usual[0][0]), 0)
    fallback = read_from(0 if any(map(_is_figure, filled.get(line, []))) else line)
    return best if best and best.score(kind) > fallback.score(kind) else fallback


def has_columns(table: Table, kind: TableKind, reading: FileReading) -> bool:
    return not best_header(table, kind, reading).score(kind)[0]


def find_columns(table: Table, kind: TableKind, reading: FileReading) -> Layout:
    """Fills in `reading`. Refuses a table that lacks a required column."""
    header = best_header(table, kind, reading)
    columns = list(header.columns.values())
    positions = {c.read_as: place for place, c in header.columns.items() if c.read_as}
    has_figure_dates = any(FIGURE_DATE.match(v) for c in columns if c.read_as for v in c.samples)
    units = _unit_warnings(columns, kind)
    for column in columns:
        column.is_doubtful = not column.by and _is_doubtful(column, kind, positions)
        column.samples = column.samples[:SAMPLES_SHOWN]
    reading.kind, reading.columns, reading.has_header = kind.code, columns, bool(header.line)
    reading.choices = [wanted.name for wanted in kind.wanted]
    reading.defaults = [w.default for w in kind.wanted if w.default and w.name not in positions]
    if has_figure_dates and reading.date_order != DAY_FIRST:
        reading.defaults.append("dates in figures have the month first")
    _check_choices(table, reading)
    _check_required(table, kind, header)
    _check_merged(table, kind, header, reading)
    doubts = [*units, *_terms_above(table, kind, header, reading)]
    reading.warnings += [each for each in doubts if each not in reading.warnings]
    reading.stop_if_doubtful()
    reading.doubt(*doubts)
    needed = [name for group in kind.required for name in group if name in positions]
    amounts = [name for name in kind.amounts if name in positions]
    return Layout(positions, header.width, header.line, needed=needed, amounts=amounts)


def _is_doubtful(column: ReadColumn, kind: TableKind, taken: Mapping[str, int]) -> bool:
    """Also where its words are those of a column that is lacking, and only its values are not."""
    words = words_of(column.header)
    lacking = [each for each in kind.wanted if each.name not in taken and not each.is_ambiguous]
    bare = [word for word in words if not FURTHER.fullmatch(word)]
    return kind.bears_on_money and (
        bears_on_money(column.header, column.samples)
        or any(each.rank(words) for each in lacking)
        or any(each.rank(words) for each in kind.wanted if each.is_one_of_several)
        or (bare != words and any(each.rank(bare) for each in kind.wanted))
    )


def _unit_warnings(columns: Sequence[ReadColumn], kind: TableKind) -> list[str]:
    """Only a map takes such a column."""
    return [
        f"“{column.header}” seems to be in another unit or currency, but is read as {wanted.name} "
        "without converting."
        for column in columns
        for wanted in kind.wanted
        if column.read_as == wanted.name and _is_other_unit(column, wanted, kind)
    ]


def _terms_above(table: Table, kind: TableKind, header: Header, reading: FileReading) -> list[str]:
    """Notes the lines above the header, and returns a warning for each that may bear on money."""
    above = enumerate(table.first_rows[: max(header.line - 1, 0)], 1)
    lines = {line: " ".join(cells) for line, cells in above if any(cells)}
    note = f"Lines above the header, which were not read: {len(lines)}."
    if lines and note not in reading.notes:
        reading.notes.append(note)
    return [
        f"Line {line}, above the header, is not read, but says “{term}” and may bear on money."
        for line, text in lines.items()
        if kind.bears_on_money and (term := term_in(text))
    ]


def _check_merged(table: Table, kind: TableKind, header: Header, reading: FileReading) -> None:
    for place, column in header.columns.items():
        is_merged = place in reading.merged_figures and column.read_as in kind.amounts
        if is_merged and not kind.shares_figures:
            raise Refusal(
                f"In {table.name}, a cell of “{column.header}” is merged over several rows. Give "
                "each row its own.",
                field="file",
            )


def _check_choices(table: Table, reading: FileReading) -> None:
    headers = {_key(column.header) for column in reading.columns}
    for header, read_as in reading.chosen.items():
        if _key(header) not in headers:
            listed = ", ".join(f"“{column.header}”" for column in reading.columns)
            problem = f"{table.name} has no column “{header}”. It has {listed}."
        elif read_as and read_as not in reading.choices:
            problem = f"“{read_as}” is not one of {', '.join(reading.choices)}."
        elif read_as and list(reading.chosen.values()).count(read_as) > 1:
            problem = f"Only one column can be read as {read_as}."
        else:
            continue
        raise Refusal(problem, field="columns")


def _check_required(table: Table, kind: TableKind, header: Header) -> None:
    columns = list(header.columns.values())
    undecided = {_key(column.header) for column in columns if not column.by}
    for column in columns:
        if column.read_as and column.by != BY_MAP and _key(f"{column.header} (2)") in undecided:
            raise Refusal(
                f"{table.name}, line {header.line}: the column {column.read_as} stands twice.",
                field="file",
            )
    if not (missing := kind.missing(columns)):
        return
    if name := next((name for name in missing if name in header.rivals), None):
        either = " or ".join(f"“{each}”" for each in header.rivals[name])
        raise Refusal(f"In {table.name}, {name} may be {either}. Map one of them.", field="file")
    in_other_units = "".join(
        f"“{column.header}” is in another unit or currency: convert it, and rename it. "
        for column in columns
        for wanted in kind.wanted
        if wanted.name in missing
        and _is_other_unit(column, wanted, kind)
        and wanted.rank(words_of(column.header)[:1])
    )
    raise Refusal(
        f"{table.name} has no column {', '.join(missing)}. {in_other_units}Its header must name "
        f"{', '.join(group[0] for group in kind.required)}, or its columns be mapped.",
        field="file",
    )
