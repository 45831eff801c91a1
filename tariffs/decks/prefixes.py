"""The prefixes that one cell of a deck stands for."""

import re

from django.core.exceptions import ValidationError

MOST_IN_A_RANGE = 10_000
NOT_A_PREFIX = "Enter digits that begin with the country code."


def digits_of(text: str) -> str:
    return re.sub(r"^(?:\+|011|00)", "", re.sub(r"[ ()'–-]|\.0$", "", text))


def prefixes_in(cell: str, *, country: str = "") -> list[str]:
    """Of “44”, “1-304”, “4477-4479” or “4477, 4478”. With a country, of what follows its code."""
    if re.fullmatch(r"[0-9]{1,2}(?:,[0-9]{3})+", cell):
        raise ValidationError("A spreadsheet may have grouped these digits. Format it as text.")
    found = [each for item in _items(cell) for each in _expanded(item, is_local=bool(country))]
    prefixes = [
        country + re.sub(r"[ ()'–-]", "", each) if country else digits_of(each) for each in found
    ]
    if not all(re.fullmatch(r"[1-9][0-9]{0,14}", each) for each in prefixes):
        raise ValidationError(NOT_A_PREFIX)
    return prefixes


def _are_akin(first: str, second: str) -> bool:
    """Two prefixes of one place, and not the two halves of one, like 44 20 or 351-291."""
    return len(first) == len(second) > 2 and first[:2] == second[:2]


def _items(cell: str) -> list[str]:
    items: list[str] = []
    for item in filter(str.strip, re.split(r"[,;/|\n]", cell)):
        words = item.split()
        is_list = len(words) > 1 and all(len(w) > 3 and w[:2] == words[0][:2] for w in words)
        items += words if is_list else [item.strip()]
    return items or [""]


def _expanded(item: str, *, is_local: bool) -> list[str]:
    if not (ends := re.fullmatch(r"\+?([0-9]{1,15}) *(?:[–-]|\.\.|to) *\+?([0-9]{1,15})", item)):
        return [item]
    first, last = ends.groups()
    if not (_are_akin(first, last) or (is_local and len(first) == len(last))):
        return [item]
    if not 0 <= int(last) - int(first) < MOST_IN_A_RANGE:
        raise ValidationError(f"A range must rise, and by less than {MOST_IN_A_RANGE:,}.")
    return [str(number).zfill(len(first)) for number in range(int(first), int(last) + 1)]


def may_be_a_range(cell: str) -> bool:
    """It is read as one prefix, as 44-20 must be, but 44-47 or 4477-79 may mean several."""
    if not (ends := re.fullmatch(r"([0-9]+) *[–-] *([0-9]+)", cell)) or _are_akin(*ends.groups()):
        return False
    first, last = ends.groups()
    is_shortened = len(first) > max(len(last), 3) and first[0] != "1" and first[-len(last) :] < last
    return is_shortened or (len(first) == len(last) and first[0] == last[0] and first < last)
