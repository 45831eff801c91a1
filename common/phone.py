"""Telephone numbers. They are kept as ten digits; anything else is kept as it was dialled."""

import re

PUNCTUATION = r"[\s().,\-/–]"
NORTH_AMERICAN = r"^(?:\+?1)?([2-9][0-9]{9})$"
# What a switch leaves about a number, outermost first. Each keeps its one group.
WRAPPINGS = (
    r"^.*<([^<>]*)>.*$",
    r"(?i)^(?:sips?:|tel:)([^@;]*).*$",
    r"^([+0-9]+)@.*$",
    r"^(.*[0-9])#$",
    # Codes that hide or show the caller's number, or silence call waiting, for this one call.
    r"^(?:\*(?:67|70|82))+(\+?[0-9]{7,})$",
)
TOLL_FREE_CODES = ("800", "833", "844", "855", "866", "877", "888")
_ONE_NUMBER = re.compile(r"(?<!\d)(?:\+?1[ .\-]?)?\(?\d{3}\)?[ .\-/]?\d{3}[ .\-]?\d{4}(?!\d)")


def ten_digits(text: str) -> str | None:
    match = re.match(NORTH_AMERICAN, re.sub(PUNCTUATION, "", text))
    return match[1] if match else None


def split_numbers(text: str) -> list[str]:
    """The items of a list in which a number may itself hold spaces."""
    rest = _ONE_NUMBER.sub(" ", text)
    return [*_ONE_NUMBER.findall(text), *re.findall(r"[^\s,;]+", rest)]


def is_toll_free(number: str) -> bool:
    return number.startswith(TOLL_FREE_CODES)


def _unwrapped(text: str) -> str:
    bare = text
    for wrapping in WRAPPINGS:
        bare = re.sub(wrapping, r"\1", bare)
    return ten_digits(bare) or (bare if re.fullmatch(r"\+?[0-9]{7,}", bare) else text)


def display_number(number: str) -> str:
    if not number.lstrip("+").isdigit():
        number = _unwrapped(number)
    if re.fullmatch(r"[2-9][0-9]{9}", number):
        return f"({number[:3]}) {number[3:6]}-{number[6:]}"
    return number
