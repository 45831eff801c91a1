"""A cell's value as its number format shows it, less dollar signs and grouping."""

import re
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from typing import NamedTuple

from common.files.currencies import other_money

# Beyond this a spreadsheet's number is not exact.
LARGEST_EXACT = 1e15


class Look(NamedTuple):
    """What a format does to a value. The default does nothing."""

    is_percent: bool = False
    # Digits before the point, filled with zeros, as in 00000.
    width: int = 0
    # For a number too long for that, as in a ZIP code's [<=99999]00000;00000-0000.
    longer_width: int = 0
    places: int | None = None
    has_clock: bool = False
    hides_seconds: bool = False
    # Stands for the value, as #N/A does.
    text: str = ""
    # Letters before the digits, as in A-007.
    prefix: str = ""
    # Another money than dollars. It is kept, so that the figure is not taken for dollars.
    money: str = ""
    # Digits after a point that the format only draws, as in 0"."00.
    implied_places: int = 0


PLAIN = Look()


@cache
def look_of(number_format: str) -> Look:
    first, *others = number_format.split(";")
    bare = re.sub(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]', "", first).lower()
    money = _money_of(first)
    if "general" in bare or "e+" in bare or "?/" in bare:
        return Look(money=money)
    if re.search("[ymdhs]", bare) and not money:
        is_short = "h" in bare and not re.search("[syd]|a/p|am/pm", bare)
        return Look(has_clock="h" in bare, hides_seconds=is_short)
    if not re.search("[0#]", bare) or re.search("[0#],+(?![0#,])", bare):
        return Look(money=money)
    drawn = re.findall(r'[0#](?:"\."|\\\.)(?=([0#]+))', first)
    if len(drawn) == 1 and "." not in bare:
        return Look(money=money, implied_places=len(drawn[0]))
    whole, _, fraction = bare.partition(".")
    lead = re.match(r'(?:"[^"]*"|\\.)*(?=0)', first)
    prefix = re.sub(r'["\\]', "", lead[0]) if lead else ""
    return Look(
        is_percent="%" in bare,
        width=whole.count("0"),
        longer_width=others[0].count("0") if others and first.startswith("[<") else 0,
        places=len(re.findall("[0#?]", fraction)),
        prefix=prefix if re.fullmatch(r"[A-Za-z]+-?", prefix) and not fraction else "",
        money=money,
    )


def _money_of(number_format: str) -> str:
    # After _ or * a sign is only a width or a filler, and [$€-407] ends in a locale.
    text = re.sub(r'[_*].|["\\]|-[0-9A-Fa-f]+(?=\])', "", number_format)
    if re.match("[A-Za-z]+-?0+$", text):
        return ""
    return other_money(re.sub(r"(?<=[0#]) ?([cp])$", r"(\1)", text))


def _exact(value: float, look: Look) -> Decimal:
    # A spreadsheet shows 15 digits; the rest is binary noise.
    return Decimal(f"{value:.15g}").scaleb(2 * look.is_percent)


def _rounded(value: float, look: Look) -> Decimal:
    exact = _exact(value, look)
    if look.places is None or -int(exact.as_tuple().exponent) <= look.places:
        return exact
    # A rate too small for its cell's format must not become a free one.
    return exact.quantize(Decimal(1).scaleb(-look.places), ROUND_HALF_UP) or exact


def is_rounded(value: object, look: Look) -> bool:
    return (
        look.places is not None
        and isinstance(value, float)
        and abs(value) < LARGEST_EXACT
        and _rounded(value, look) != _exact(value, look)
    )


def is_hours_and_minutes(value: object, look: Look) -> bool:
    """It is shown as 1:01, which as a length is a minute and a second."""
    if isinstance(value, timedelta):
        return look.hides_seconds and not round(value.total_seconds()) % 60
    return look.hides_seconds and isinstance(value, time) and not value.second


def shown(value: object, look: Look) -> str:
    if look.text or isinstance(value, str):
        return look.text or str(value)
    if isinstance(value, float | int) and not isinstance(value, bool):
        return f"{_number(value, look)} {look.money}".rstrip()
    if isinstance(value, timedelta):
        seconds = round(value.total_seconds())
        if is_hours_and_minutes(value, look):
            return f"{seconds // 3600}:{seconds // 60 % 60:02}"
        return str(seconds)
    if isinstance(value, time) and is_hours_and_minutes(value, look):
        return f"{value.hour}:{value.minute:02}"
    if isinstance(value, date) and not isinstance(value, datetime) and look.has_clock:
        return f"{value} 00:00:00"
    return str(value)


def _number(value: float, look: Look) -> str:
    if not abs(value) < LARGEST_EXACT:
        return f"{value:.15g}"
    if look == PLAIN and value == int(value):
        return str(int(value))
    if look.implied_places:
        return f"{_exact(value, look).scaleb(-look.implied_places):f}"
    text = f"{_rounded(value, look).normalize():f}"
    if text.isdigit():
        text = text.zfill(look.width if len(text) <= look.width else look.longer_width)
    return f"{look.prefix}{text}{'%' * look.is_percent}"
