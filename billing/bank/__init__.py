"""Reads a bank's file into items, having checked it against its own control totals."""

from typing import IO

from billing.bank import lockbox, nacha
from billing.bank.records import Record
from billing.models import BankItem
from common.errors import Refusal
from common.files.limits import MOST_CHECKED_ROWS
from common.files.tabular.text import open_text

LONGEST_FILE = MOST_CHECKED_ROWS * 100


def is_bank_file(file: IO[bytes], *, name: str) -> bool:
    with open_text(file, name=name) as text:
        head = text.read(500).lstrip()
    return nacha.recognises(head) or lockbox.recognises(head)


def read_bank_file(file: IO[bytes], *, name: str) -> list[BankItem]:
    with open_text(file, name=name) as stream:
        text = stream.read(LONGEST_FILE).replace("\0", " ")
        if stream.read(1):
            raise Refusal(f"{name} has over {MOST_CHECKED_ROWS:,} records.", field="file")
    lines = text.split("\n")
    if nacha.recognises(text.lstrip()):
        return list(nacha.read(_records(nacha.unblocked(lines), name)))
    if lockbox.recognises(text.lstrip()):
        return list(lockbox.read(_records(lines, name)))
    raise Refusal(f"{name} is neither a BAI lockbox file nor a NACHA file.", field="file")


def _records(lines: list[str], name: str) -> list[Record]:
    return [Record(name, n, line) for n, line in enumerate(lines, start=1) if line.strip(" \t\x1a")]
