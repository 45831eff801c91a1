"""The prefixes that one cell of a deck stands for."""

import re

from django.core.exceptions import ValidationError

MOST_IN_A_RANGE = 10_000
NOT_A_PREFIX = "Enter digits that begin with the country code."
# Countries whose area codes are written at home with a 0 that is not dialled from abroad. In some
# others, as in Italy, a first 0 is part of the number.
TRUNK_ZERO = re.compile(
    r"2[07]|3[123]|4[013469]|5[13458]|6[0-46]|8[1246]|9[0-58]|21[1238]|23[1-4]|24[349]|25[0-24-6]"
    r"|26[0-5]|35[3589]|37[34]|38[0-35-79]|421|59[1358]|85[56]|88[06]|96[1-467]|97[0-267]|99[456]"
)


def digits_of(text: str) -> str:
    return re.sub(r"^(?:\+|011|00)", "", re.sub(r"\(0\)|[ ()'–-]|\.0$", "", text))


def prefixes_in(cell: str, *, country: str = "") -> list[str]:
    """Of “44”, “1-304”, “4477-4479” or “4477, 4478”. With a country, of what follows its code."""
    if re.fullmatch(r"[0-9]{1,2}(?:,[0-9]{3})+", cell):
        raise ValidationError("A spreadsheet may have grouped these digits. Format it as text.")
    items = _items(cell) if country else _in_full(cell)
    found = [each for item in items for each in _expanded(item, is_local=bool(country))]
    prefixes = [_after(country, each) if country else digits_of(each) for each in found]
    if not all(re.fullmatch(r"[1-9][0-9]{0,14}", each) for each in prefixes):
        raise ValidationError(NOT_A_PREFIX)
    return prefixes


def _after(country: str, area: str) -> str:
    area = re.sub(r"[ ()'–-]", "", area)
    return country + (re.sub("^0(?=[1-9])", "", area) if TRUNK_ZERO.fullmatch(country) else area)


def _halves(cell: str) -> re.Match[str] | None:
    """44/20 may be London, or two countries."""
    found = re.fullmatch(r"\+?([0-9]{1,3}) */ *([0-9]+)", cell)
    return found if found and not found[2].startswith(found[1]) else None


def _in_full(cell: str) -> list[str]:
    """A list's items. In “4477, 78” and “44 77, 78” the later ones leave out how they begin."""
    if halves := _halves(cell):
        first, second = halves.groups()
        are_neighbours = len(first) == len(second) and first[0] == second[0]
        return [first, second] if are_neighbours else [first + second]
    items, whole = [], ""
    for item in _items(cell):
        short = re.fullmatch(r"([0-9]+)(?: *[–-] *([0-9]+))?", item)
        is_figure = short and len(short[2] or short[1]) == len(short[1])
        if short and is_figure and (stem := _stem(whole, short[1])):
            items.append("-".join(stem + end for end in short.groups() if end))
        else:
            items.append(whole := item)
    return items


def _stem(whole: str, ending: str) -> str:
    """What `ending` leaves out of the prefix before it. Empty if it is a prefix of its own."""
    parts = re.fullmatch(r"\+?([0-9]{1,3})[ –-]+\(?([0-9]+)\)?", whole)
    if parts and not _are_akin(*parts.groups()):
        return "" if ending.startswith(parts[1]) else parts[1]
    digits = digits_of(_expanded(whole, is_local=False)[-1])
    if len(digits) < 4 or len(ending) >= len(digits) or not digits.isdecimal():
        return ""
    stem, last = digits[: -len(ending)], digits[-len(ending) :]
    is_near = last[0] == ending[0] or int(ending) - int(last) < 10
    return stem if last < ending and is_near and not digits.startswith(ending[:2]) else ""


def may_be_shortened(cell: str) -> bool:
    """Whether a list may be read two ways: its later items as endings, or as other countries."""
    first, *later = map(digits_of, _items(cell))
    has_short = any(len(each) < len(first) > 3 and each[:2] != first[:2] for each in later)
    return bool(later and (_halves(cell) or has_short or _in_full(cell) != _items(cell)))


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
