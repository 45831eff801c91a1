"""Reads a bank's file into items, having checked it against its own control totals."""

import re
from typing import IO
from unicodedata import normalize

from billing.bank import lockbox, nacha
from billing.bank.records import Record
from billing.models import BankItem
from common.errors import Refusal
from common.files.horizon import Horizon
from common.files.limits import MOST_CHECKED_ROWS
from common.files.tabular.report import BY_PLACE, FileReading, ReadColumn
from common.files.tabular.text import is_workbook, open_text

LONGEST_FILE = MOST_CHECKED_ROWS * 100
STATEMENT = re.compile(r"01,[^,\n]*,[^,\n]*,[0-9]{6},[0-9]{0,4},.*?\b(?:02|88),", re.DOTALL)


def is_bank_file(file: IO[bytes], *, name: str) -> bool:
    """Refuses a bank's statement, which is taken for neither payments nor returns."""
    if is_workbook(file):
        return False
    with open_text(file, name=name) as text:
        head = text.read(500).lstrip()
    if STATEMENT.match(head):
        raise Refusal(
            f"{name} is a BAI2 statement of balances and deposits, which does not say who paid. "
            "Ask the bank for its lockbox file.",
            field="file",
        )
    return nacha.recognises(head) or lockbox.recognises(head)


def refuse_bank_file(file: IO[bytes], *, name: str) -> None:
    if is_bank_file(file, name=name):
        raise Refusal(
            f"{name} is a bank's lockbox or returns file. Import it under Bank items.", field="file"
        )


def read_bank_file(
    file: IO[bytes],
    *,
    name: str,
    reading: FileReading | None = None,
    horizon: Horizon | None = None,
) -> list[BankItem]:
    if not is_bank_file(file, name=name):
        raise Refusal(f"{name} is neither a BAI lockbox file nor a NACHA file.", field="file")
    reading, horizon = reading or FileReading(), horizon or Horizon.of_a_command()
    with open_text(file, name=name, reading=reading) as stream:
        text = stream.read(LONGEST_FILE).replace("\0", " ")
        if stream.read(1) or text.count("\n") > MOST_CHECKED_ROWS:
            raise Refusal(f"{name} has over {MOST_CHECKED_ROWS:,} records.", field="file")
    # An accent written apart would shift every field after it.
    lines = normalize("NFC", text).split("\n")
    if nacha.recognises(text.lstrip()):
        items, places = list(nacha.read(_records(nacha.unblocked(lines), name))), nacha.PLACES
    else:
        items, places = list(lockbox.read(_records(lines, name))), lockbox.PLACES
    reading.columns = [ReadColumn(place, what, BY_PLACE) for what, place in places.items()]
    latest = max((item.date for item in items), default=horizon.today)
    if latest > horizon.last_day:
        problem = f"{name} is dated {latest}, which is in the future"
        raise Refusal(f"Nothing was posted. {problem}.", field="file")
    if latest > horizon.today:
        reading.warnings.append(f"It is dated {latest}, which is after today.")
    return items


def _records(lines: list[str], name: str) -> list[Record]:
    return [Record(name, n, line) for n, line in enumerate(lines, start=1) if line.strip(" \t\x1a")]
