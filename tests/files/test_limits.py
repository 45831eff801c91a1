"""Each limit is tried in a process that is killed if it does the work before it checks."""

import gzip
import io
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.files.inputs import INPUTS, content_of, workbook

# Checking a million rows takes over a minute of processor time.
CAPPED = """
import resource, sys, django
resource.setrlimit(resource.RLIMIT_DATA, (2**31, 2**31))
resource.setrlimit(resource.RLIMIT_CPU, (25, 25))
django.setup()
from django import forms
from billing.bank import read_bank_file
from common.errors import Refusal
from common.files.tabular.forms import cleaned_rows

class Row(forms.Form):
    account = forms.CharField()
    amount = forms.DecimalField()

for path in sys.argv[1:]:
    try:
        with open(path, "rb") as file:
            if "bank" in path:
                read_bank_file(file, name="It")
            print(len(cleaned_rows(file, name="It", form=Row({}))), "rows")
    except Refusal as refusal:
        print(str(refusal).replace("\\n", " "))
"""
HEADER = b"account,amount\n"


def rezipped(content, member, change):
    result = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if member in name else old.read(name))
    return result.getvalue()


def long_workbook():
    rows = b"<row><c><v>1</v></c></row>" * 1_000_001 + b"</sheetData>"
    content = workbook(S=[["account", "amount"]])
    return rezipped(content, "sheet1", lambda xml: xml.replace(b"</sheetData>", rows))


def repeating_ods():
    def repeated(xml):
        xml = xml.replace(
            b"<table:table-row>", b'<table:table-row table:number-rows-repeated="500000">'
        )
        return xml.replace(b"-cell office", b'-cell table:number-columns-repeated="8000" office')

    return rezipped(content_of("formats.ods"), "content", repeated)


CASES = {
    "rows": (lambda: HEADER + b"A,1\n" * 1_000_001, "It has over 1,000,000 rows"),
    "packed rows": (lambda: gzip.compress(HEADER + b"A,1\n" * 10**7, 1), "over 1,000,000 rows"),
    "bad rows": (lambda: HEADER + b"A,x\n" * 999_999, "Checking stopped at line 1002"),
    "line": (lambda: gzip.compress(b"a" * 10**8, 1), "a line of over 100,000 characters"),
    "unpacked": (lambda: gzip.compress((b"a" * 49_999 + b"\n") * 2000), "unpacks to over"),
    "columns": (lambda: b"a," * 40_000 + HEADER, "over 2,000 columns"),
    "empty columns": (lambda: HEADER[:-1] + b"," * 20_000 + b"\nA,1" * 20_000, "20000 rows"),
    "stray cell": ((INPUTS / "payments-stray-cell.xlsx").read_bytes, "in cell XFD1048576"),
    "workbook rows": (long_workbook, "It has over 1,000,000 rows"),
    "repeated cells": (repeating_ods, "Cell limit exceeded"),
    "bank records": (
        lambda: content_of("returns-with-iat.ach") + b"9\n" * 10**7,
        "1,000,000 records",
    ),
}


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, (make, _) in CASES.items():
        (folder / name).write_bytes(make())
    done = subprocess.run(
        [sys.executable, "-u", "-c", CAPPED, *(folder / name for name in CASES)],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        text=True,
        check=False,
    )
    return dict(zip(CASES, done.stdout.splitlines(), strict=False)), done.stderr


@pytest.mark.parametrize("name", CASES)
def test_a_limit_is_met_under_a_cap_on_memory_and_time(name, answers):
    told, errors = answers
    assert CASES[name][1] in told.get(name, f"It was killed. {errors}")
