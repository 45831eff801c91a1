"""Small files of our own, each shaped like a public file, a vendor's layout or a reported fault."""

import io
from pathlib import Path

import xlsxwriter
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

INPUTS = Path(__file__).parent


def content_of(given):
    """Of an input's name, of a file's text, or of its bytes."""
    if isinstance(given, bytes):
        return given
    return given.encode() if "\n" in given else (INPUTS / given).read_bytes()


def file_of(given):
    return io.BytesIO(content_of(given))


def upload(given):
    return SimpleUploadedFile("sent.csv", content_of(given))


def said(*arguments):
    """What a command says beside its result."""
    notes = io.StringIO()
    call_command(*map(str, arguments), stdout=io.StringIO(), stderr=notes)
    return notes.getvalue()


def workbook(**sheets):
    """A cell is a value, or a value and its number format."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    value, code = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.write(row, column, value, book.add_format({"num_format": code}))
    return content.getvalue()
