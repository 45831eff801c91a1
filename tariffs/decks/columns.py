"""What carriers' decks call each column, and what each may hold."""

import re
from collections.abc import Sequence
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from common.files.currencies import other_money
from common.files.tabular.forms import kind_of
from common.files.tabular.headers import TableKind
from common.files.tabular.words import Wanted, words_of
from common.money import RATE_PLACES
from common.web.fields import DateField, MoneyField

# These exact names win over any wording, the earlier first.
NAMES = {
    "prefix": "code codes dial_code dialcode dial_codes dialing_code breakout",
    "npanxx": "npa_nxx",
    "rate": "price rate_per_minute rate_min rate_usd price_per_minute cost interstate inter",
    "destination": "description destination_name name",
    "initial_seconds": "initial minimum min_duration minimum_duration first_interval",
    "increment_seconds": "increment billing_increment next_interval interval billing",
    "effective_date": "effective effective_from",
}
ALIASES = {alias: column for column, aliases in NAMES.items() for alias in aliases.split()}
SECONDS = r"(?:[1-9][0-9]?|[1-5][0-9]{2}|600)"
NO_VALUE = r"(?i)-+|#?n/?a|none|null"
NO_RATE = r"(?i)block(?:ed)?|barred|closed|suspended|unavailable|icb|tbd"
REMOVED = r"(?i)delet(?:e|ed|ion)|remov(?:e|ed|al)|expired|terminated|discontinued"


class _Amount(MoneyField):
    def __init__(self) -> None:
        super().__init__(required=False, min_value=0, max_digits=10, decimal_places=RATE_PLACES)

    def to_python(self, value: Any) -> Any:
        says_none = any(re.fullmatch(words, value or "") for words in (NO_VALUE, NO_RATE))
        return None if says_none else super().to_python(value)


class _Day(DateField):
    def to_python(self, value: Any) -> Any:
        # Decks write "no end" as a far year.
        is_none = re.fullmatch(NO_VALUE, value or "") or re.search(
            r"\b(?:[29]999|2099)\b", value or ""
        )
        return None if is_none else super().to_python(value)


class _Steps(forms.Field):
    """6, or 30/6 for the first step and the later ones."""

    def to_python(self, value: Any) -> list[int]:
        text = re.sub(r"(?i)\.0+\b| *s(?:ec(?:ond)?s?)?\b", "", value or "")
        if text in ("", "0"):
            return []
        if not re.fullmatch(rf"{SECONDS}(?: *[/+x-] *{SECONDS})?", text):
            raise ValidationError("Enter seconds up to 600, like 6 or 30/6.")
        return [int(step) for step in re.findall("[0-9]+", text)]


class DeckRow(forms.Form):
    # A form has a `prefix` of its own, so it cannot be assigned like the others.
    vars()["prefix"] = forms.CharField(required=False)
    npanxx = forms.CharField(required=False)
    country_code = forms.CharField(required=False)
    npa = forms.RegexField(r"^[2-9][0-9]{2}$", required=False)
    nxx = forms.RegexField(r"^[0-9]{3}$", required=False)
    rate = _Amount()
    connection_fee = _Amount()
    destination = forms.CharField(required=False)
    initial_seconds = _Steps(required=False)
    increment_seconds = _Steps(required=False)
    effective_date = _Day(required=False)
    end_date = _Day(required=False)
    status = forms.CharField(required=False)


_DIGITS = re.compile(r"['+(]?[0-9][0-9 ()+.,;/|–-]*").fullmatch
_PRICE = "rates?|prices?|costs?|charges?|tariff"
_STEP = "incr?|increments?|intervals?|dur|duration|periods?|pulse|block|billing|time|unit"
_TIMING = f"{_STEP}|call|bill|billed|billable|rate|rules?"
_CODE = "codes?|prefix(?:es)?"
_DAY = "date|time|datetime|day|on|at"
# Another price than that of a minute, or in another money than dollars.
_OTHER_PRICE = (
    "intra.*|indet.*|ij|local|old|prev.*|prior|last|change|diff.*|delta|off|offpeak|peak|weekend|"
    "night|eur|euros?|gbp|cad|aud|cents?|sec|seconds?|conn.*|setup|call|monthly|sms|first|initial|"
    "min(?:imum)|id|center|centre|date|status|type|plan|deck|name|code"
)
_OTHER_QUANTITY = re.compile(
    r"%|(?:\bper|(?<![0-9])/|\bx) ?(?!1 ?m|60 ?s)[0-9]"
    r"|(?:\bper|/) ?(?:s|h|hrs?|hours?|k|hundred|thousand|half|tenth|unit|pulse|increment|day|month"
    r"|message)\b|(?<![0-9/])(?!1 ?m|60 ?s)[0-9]+ ?(?:s|k|mins?|minutes)\b"
)


def _is_not_by_the_minute(header: str, values: Sequence[str]) -> bool:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", header)
    return bool(_OTHER_QUANTITY.search(spaced.lower()))


def _is_not_seconds(header: str, values: Sequence[str]) -> bool:
    """“Min” may be a minimum, minutes or a least charge, so the values decide."""
    words = words_of(header)
    if {"s", "sec", "secs", "seconds"} & set(words):
        return False
    if re.search(r"(?i)[(\[/] ?mins?\b|in[ _]mins?\b", header) or words[1:][-1:] == ["min"]:
        return all(re.fullmatch(r"[0-5](?:[.,][0-9]+)?(?:[/+][0-5])?", value) for value in values)
    is_money = any(re.fullmatch(r"\$.*|[1-5][.,][0-9]{2}", value) for value in values)
    is_bare = set(words) <= {"min", "minimum", "call", "billing", "rate"}
    return bool(other_money(header)) or "$" in header or (is_bare and is_money)


WANTED = (
    Wanted(
        "prefix",
        [
            "prefix(?:es)?",
            "dial|dialing|dialling codes?|digits|string",
            "e 164",
            _CODE,
            "breakouts?",
            "numbering plan",
        ],
        also=f"{_CODE}|dial|dialing|dialling|destination|dest|city|area|network|routing|full|e|164",
        never="country|cc|iso|lata|ocn|currency|status|change|tech|technical|orig.*|id|rate",
        fits=_DIGITS,
    ),
    Wanted("npanxx", ["npa nxx", "1 npa nxx", "1 npanxx", "npanxxx?"], also="x|lrn", fits=_DIGITS),
    Wanted(
        "country_code",
        [f"country {_CODE}", "cc", "country"],
        also="dial|dialing|dialling|calling",
        fits=re.compile(r"['+0]*[1-9][0-9]{0,3}").fullmatch,
        is_ambiguous=True,
    ),
    Wanted("npa", is_ambiguous=True),
    Wanted("nxx", is_ambiguous=True),
    Wanted(
        "rate",
        [f"new {_PRICE}", _PRICE, "inter|interstate", "inter state", "per min|minute", "ppm|cpm"],
        also=f"{_PRICE}|min|mins|minutes?|inter|interstate|state|voice",
        never=_OTHER_PRICE,
        is_other_unit=_is_not_by_the_minute,
    ),
    Wanted(
        "connection_fee",
        [
            f"conn|connect|connection|setup|call|flagfall fees?|surcharge|{_PRICE}",
            f"set up fees?|{_PRICE}",
            "flagfall|connection|connect|setup",
            "rate surcharge",
        ],
        also="call",
    ),
    Wanted(
        "destination",
        ["destinations?|dest", "description|descr?", "location|region|zone|route", "country"],
        also="name|description",
        fits=re.compile(r"[^\W\d]").search,
    ),
    Wanted(
        "initial_seconds",
        [
            f"init|initial|first|min|minimum {_STEP}|secs?|seconds",
            "1 st",
            "interval|increment 1",
            "mcd|init|min|minimum",
        ],
        also=_TIMING,
        is_other_unit=_is_not_seconds,
    ),
    Wanted(
        "increment_seconds",
        [
            f"sub|subs|subsequent|next|add|addl|additional|following|second {_STEP}|secs?|seconds",
            "interval|increment n|2",
            f"incr?|increments?|incremental {_STEP}",
            "incr?|increments?|incremental|intervals?|pulse|round|rounding|subsequent|additional",
            "billing terms?|periods?|units?",
        ],
        also=_TIMING,
        is_other_unit=_is_not_seconds,
    ),
    Wanted(
        "effective_date",
        [
            f"effective|eff {_DAY}|from",
            "effective|eff",
            f"start|starts|begin|valid|activation {_DAY}|from",
        ],
        also=f"{_DAY}|rate|from",
    ),
    Wanted(
        "end_date",
        [
            f"end|ends|expiry|expiration|expire|stop {_DAY}",
            "valid|effective to|until|till|through",
            "expires|expiry",
        ],
        also=f"{_DAY}|rate",
    ),
    Wanted(
        "status",
        ["status", "change|changes"],
        also="rate|code|type|indicator",
        fits=re.compile(
            rf"{REMOVED}|{NO_RATE[4:]}|current|active|new(?: code)?|(?:in|de)creased?|unchanged"
            r"|no change|same|pending.*|open|up|down"
        ).fullmatch,
        is_ambiguous=True,
    ),
)


def deck_kind() -> TableKind:
    required = [("prefix", "npanxx", "country_code", "npa"), ("rate",)]
    return kind_of(
        DeckRow(), "price list", WANTED, required=required, aliases=ALIASES, shares_figures=True
    )
