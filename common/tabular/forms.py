"""Checking each row of a file with the same form that a page would use."""

from typing import IO, Any

from django import forms

from common.errors import refuse_rows
from common.tabular.reader import read_rows


def cleaned_rows(file: IO[bytes], *, name: str, form: forms.Form) -> dict[int, dict[str, Any]]:
    """Each line's cleaned values. Refuses the file, naming every bad row, if there is one."""
    required = [column for column, field in form.fields.items() if field.required]
    optional = [column for column in form.fields if column not in required]
    rows, problems = {}, []
    for row in read_rows(file, name=name, required=required, optional=optional):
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
