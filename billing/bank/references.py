"""Knowing one check under the several ways in which banks, files and clerks write its number."""

import re
from collections.abc import Collection
from decimal import Decimal

from common.files.tabular.words import as_digits
from common.money import total

CHECK_NUMBER = re.compile(
    r"(?i)(check|cheque|chk|ck)?[ .:]*(?:number|no|#)?[ .:']*0*([0-9]+)(?:\.0)?(, for .*)?"
)


def check_number(reference: str) -> str:
    """Empty if the reference is not one."""
    found = CHECK_NUMBER.fullmatch(as_digits(reference.strip()))
    return found[2] if found else ""


def plain_reference(reference: str) -> str:
    """“Check 1001”, “#1001”, “1,001” and “001001” are all 1001. Any other stays as it is."""
    if not (found := CHECK_NUMBER.fullmatch(as_digits(reference.strip()))):
        return reference
    # “Check 1001, for …” is a lockbox's whole check, and “1001, for …” a part of one.
    return found[2] + ("" if found[1] else found[3] or "")


def is_same_check(some: Collection[Decimal], others: Collection[Decimal]) -> bool:
    """Of two lists of amounts under one number: whether one is the whole of the other."""
    return 1 in (len(some), len(others)) and total(some) == total(others)
