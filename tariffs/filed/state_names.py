import re
from functools import cache
from unicodedata import normalize

import holidays

# As NANPA's report and people write them.
OTHER_NAMES = {
    "VI": ("USVI", "US Virgin Islands", "Virgin Islands"),
    "MP": ("CNMI",),
    "DC": ("Washington DC",),
    "WV": ("W Va",),
}


def _letters(text: str) -> str:
    return re.sub(r"[^A-Z]", "", normalize("NFKC", text).upper())


@cache
def _codes() -> dict[str, str]:
    named = holidays.country_holidays("US").subdivisions_aliases
    others = {name: code for code, names in OTHER_NAMES.items() for name in names}
    every = {code: code for code in named.values()} | dict(named) | others
    return {_letters(name): code for name, code in every.items()}


def state_code(text: str) -> str:
    """WV for “West Virginia” or “W.V.”. What names no state or territory is left as it is."""
    return _codes().get(_letters(text), text)


def is_state(code: str) -> bool:
    return code in _codes().values()
