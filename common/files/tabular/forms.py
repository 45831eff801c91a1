"""Checking each row of a file with the same form that a page would use."""

from collections.abc import Mapping
from typing import IO, Any

from django import forms

from common.errors import refuse_rows
from common.files.tabular.reader import read_rows


def cleaned_rows(
    file: IO[bytes], *, name: str, form: forms.Form, aliases: Mapping[str, str] | None = None
) -> dict[int, dict[str, Any]]:
    """Each line's cleaned values. Refuses the file, naming every bad row, if there is one."""
    required = [column for column, field in form.fields.items() if field.required]
    optional = [column for column in form.fields if column not in required]
    rows, problems = {}, []
    for row in read_rows(file, name=name, required=required, optional=optional, aliases=aliases):
        if row.problem:
            problems.append(f"Line {row.line}: {row.problem}")
            continue
        # One form serves every row: building its fields costs more than checking them.
        form.data = row.cells
        form.full_clean()
        rows[row.line] = form.cleaned_data
        for column, messages in form.errors.items():
            value = f" “{row.cells[column][:60]}”" if column in row.cells else ""
            problems += [f"Line {row.line}, {column}{value}: {message}" for message in messages]
    refuse_rows(problems, source=name)
    return rows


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
