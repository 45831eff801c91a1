"""What came with a check: the scan line of our slip, or words that may name an account or bill."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from billing.models import Invoice
from common.money import ZERO, to_cents

MOST_CENTS = 10**10 - 1
MOST_WORDS = 20
# Some banks put a space between the fields.
SCAN_LINE = re.compile(r"(?<![0-9])([0-9]{10}) ?([0-9]{10}) ?([0-9]{10}) ?([0-9])(?![0-9])")
# A reader drops a digit, or puts a mark for one that it cannot make out.
DAMAGED = re.compile(r"(?<![0-9])0[0-9?*@]{24,}")
WORD = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._-]*[A-Za-z0-9])?")
# As bills print it, or after the word, so that a stray "2" is not taken for an invoice.
INVOICE = re.compile(r"(?i)(?:inv(?:oice)?[._-]?)?([0-9]{6,12})")


class Slip(NamedTuple):
    account_id: int
    invoice: int


@dataclass(frozen=True)
class Memo:
    slips: list[Slip]
    has_damaged_slip: bool
    words: list[str]
    invoices: list[int]


def check_digit(digits: str) -> str:
    """Luhn's modulus 10."""
    weighted = (int(digit) * (2 - place % 2) for place, digit in enumerate(reversed(digits)))
    return str(-sum(sum(divmod(each, 10)) for each in weighted) % 10)


def scan_line(invoice: Invoice) -> str:
    """An account's number may hold letters, so its id stands for it."""
    cents = min(to_cents(max(invoice.balance, ZERO)), MOST_CENTS)
    digits = f"{invoice.account_id:010}{invoice.number:010}{cents:010}"
    return digits + check_digit(digits)


def read_memo(text: str, *, account_number: str = "") -> Memo:
    """The account's own number, if it is given, is not taken for an invoice's."""
    scanned, rest = SCAN_LINE.findall(text), SCAN_LINE.sub(" ", text)
    slips = [
        Slip(int(account), int(invoice))
        for account, invoice, cents, check in scanned
        if check_digit(account + invoice + cents) == check
    ]
    words = WORD.findall(DAMAGED.sub(" ", rest))[:MOST_WORDS]
    named = (INVOICE.fullmatch(word) for word in words if word != account_number)
    invoices = [*(slip.invoice for slip in slips), *(int(each[1]) for each in named if each)]
    return Memo(slips, len(slips) < len(scanned) or bool(DAMAGED.search(rest)), words, invoices)
