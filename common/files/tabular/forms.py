"""Checking each row of a file with the same form that a page would use."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import IO, Any

from django import forms
from django.core.exceptions import ValidationError

from common.errors import refuse_rows
from common.files.tabular.headers import TableKind, find_columns, has_columns
from common.files.tabular.reader import Row, Table, opened_rows
from common.files.tabular.report import DAY_FIRST, FileReading
from common.files.tabular.values import DAY_FIRST as LOOKS_DAY_FIRST
from common.files.tabular.values import IN_FIGURES
from common.files.tabular.words import Wanted, is_shortened
from common.jobs.progress import counted, tell
from common.money import dollars, total

# A file this bad is not checked to its end.
MOST_PROBLEMS = 1000
SHORTENED = (
    "a spreadsheet seems to have shortened a long number, and lost its last digits. "
    "Format that column as text."
)
UNREADABLE = "it has a character that could not be read, which is kept as \ufffd."
TOTAL = re.compile(r"(?i)\W*(?:(?:grand|sub|batch|report|deposit)[ -]?)?(?:totals?|sum)\b.{0,30}")


def kind_of(
    form: forms.Form, code: str = "", wanted: Sequence[Wanted] = (), **options: Any
) -> TableKind:
    """A column for each field. It is known by the field's name, and by what `wanted` adds."""
    told = {each.name: each for each in wanted}
    columns = [told.get(name, Wanted(name)) for name in form.fields]
    options.setdefault("required", [[n] for n, field in form.fields.items() if field.required])
    return TableKind(
        code,
        [replace(each, fits=each.fits or _accepts(form.fields[each.name])) for each in columns],
        amounts=[n for n, field in form.fields.items() if isinstance(field, forms.DecimalField)],
        **options,
    )


def _accepts(field: forms.Field) -> Callable[[str], bool]:
    def accepts(value: str) -> bool:
        try:
            # One that must be there is told by its form alone; a bad value is then named by line.
            field.to_python(value) if field.required else field.clean(value)
        except ValidationError:
            return False
        return True

    return accepts


def cleaned_rows(
    file: IO[bytes],
    *,
    name: str,
    form: forms.Form,
    aliases: Mapping[str, str] | None = None,
    kind: TableKind | None = None,
    reading: FileReading | None = None,
) -> dict[int, dict[str, Any]]:
    """Each line's cleaned values. Refuses the file, naming every bad row, if there is one."""
    kind = kind or kind_of(form, aliases=aliases or {})
    rows: dict[int, dict[str, Any]] = {}
    problems: list[str] = []
    harmed: dict[tuple[str, str], int] = {}
    reading = reading or FileReading()
    dates = [n for n, field in form.fields.items() if isinstance(field, forms.DateField)]
    texts = [n for n, field in form.fields.items() if isinstance(field, forms.CharField)]
    # One that must be there is taken even so, for its rows to say what is wrong.
    either = [n for n in dates if reading.date_order == DAY_FIRST or form.fields[n].required]
    kind = replace(kind, wanted=[_either_way(w) if w.name in either else w for w in kind.wanted])
    for row in counted(_rows(file, name, kind, reading), "Rows checked"):
        if len(problems) >= MOST_PROBLEMS:
            problems.insert(0, f"Checking stopped at line {row.line}, after so many problems.")
            break
        if _is_total(row, kind, form, rows):
            _note_total(row, form, rows, reading)
        elif row.problem:
            problems.append(f"Line {row.line}: {row.problem}")
        else:
            # One form serves every row: building its fields costs more than checking them.
            form.data = row.cells
            if reading.date_order == DAY_FIRST:
                form.data = row.cells | {n: _swapped(row.cells[n]) for n in dates if n in row.cells}
            form.full_clean()
            rows[row.line] = form.cleaned_data
            for column in texts:
                if harm := _harm_to(row.cells.get(column, "")):
                    harmed.setdefault((column, harm), row.line)
            for column, messages in form.errors.items():
                value = f" “{row.cells[column][:60]}”" if column in row.cells else ""
                date = row.cells.get(column, "") if column in dates else ""
                problems += [
                    f"Line {row.line}, {column}{value}: {_with_advice(str(text), date, reading)}"
                    for text in messages
                ]
    refuse_rows(problems, source=name)
    reading.doubt(*(f"Line {line}, {column}: {harm}" for (column, harm), line in harmed.items()))
    tell(f"Storing {len(rows):,} rows")
    return rows


def _harm_to(text: str) -> str:
    return SHORTENED if is_shortened(text) else UNREADABLE if "\ufffd" in text else ""


def _with_advice(message: str, value: str, reading: FileReading) -> str:
    is_day_first = not reading.date_order and re.match(LOOKS_DAY_FIRST, value)
    return f"{message} Or give the date order day_first." if is_day_first else message


def _swapped(date: str) -> str:
    return re.sub(IN_FIGURES, r"\g<second>/\g<first>/\g<year>", date)


def _either_way(wanted: Wanted) -> Wanted:
    fits = wanted.fits
    return replace(wanted, fits=fits and (lambda date: fits(date) or fits(_swapped(date))))


def _rows(file: IO[bytes], name: str, kind: TableKind, reading: FileReading) -> Iterator[Row]:
    def is_wanted(table: Table) -> bool:
        return has_columns(table, kind, reading)

    with opened_rows(file, name=name, is_wanted=is_wanted, reading=reading) as table:
        yield from table.rows(find_columns(table, kind, reading))


def _is_total(row: Row, kind: TableKind, form: forms.Form, above: Mapping[int, Any]) -> bool:
    """“Total Wine, Inc.” has every required cell, and is a customer."""
    if not above or all(set(group) & set(row.cells) for group in kind.required):
        return False
    if set(row.cells) == {"amount"} and _stated(row, form) == _sum(above):
        return True
    return any(TOTAL.fullmatch(cell.strip(' "')) for cell in re.split("[,;|\t]", row.raw))


def _stated(row: Row, form: forms.Form) -> Decimal | None:
    try:
        return form.fields["amount"].to_python(row.cells["amount"])
    except (KeyError, ValidationError):
        return None


def _sum(rows: Mapping[int, Any]) -> Decimal:
    return total(row.get("amount") or Decimal(0) for row in rows.values())


def _note_total(row: Row, form: forms.Form, above: Mapping[int, Any], reading: FileReading) -> None:
    reading.notes.append(f"Line {row.line} is a row of totals, and was skipped.")
    stated = _stated(row, form)
    if stated is not None and "sub" not in row.raw.lower() and stated != (found := _sum(above)):
        reading.warnings.append(
            f"Line {row.line} gives a total of {dollars(stated)}, but the rows above it come to "
            f"{dollars(found)}."
        )


def one_row_each(
    rows: Mapping[int, dict[str, Any]], column: str, *, name: str
) -> list[dict[str, Any]]:
    """Drops exact repeats. Refuses the file if one key stands with different values."""
    first: dict[object, dict[str, Any]] = {}
    refuse_rows(
        [
            f"Line {line}, {column}: {row[column]} stands earlier with other values."
            for line, row in rows.items()
            if first.setdefault(row[column].upper(), row) != row
        ],
        source=name,
    )
    return list(first.values())
