"""Signs that a figure is in another money than US dollars."""

import re

SIGNS = "¢£¤¥\u20a0-\u20bf\uffe0\uffe1\uffe5"
# Codes that are also words or names, such as ALL and TRY, are left out.
CODES = (
    "eur|gbp|chf|cad|aud|nzd|jpy|cny|rmb|hkd|sgd|twd|krw|inr|pkr|bdt|idr|myr|thb|vnd|php|aed|sar|"
    "qar|ils|egp|zar|ngn|kes|sek|nok|dkk|isk|pln|czk|huf|bgn|rub|uah|mxn|brl|ars|clp|jmd|xcd"
)
NAMES = (
    r"(?:euro|us)?cents?|cts|mills|millicents?|pence|pennies|euros?|pounds?|sterling|francs?|yen|"
    r"yuan|rupees?|pesos?|kron(?:a|e|or|er)|(?:canadian|australian) dollars?"
)
OTHER_MONEY = re.compile(
    rf"[{SIGNS}]|(?<![a-z])(?:{CODES}|{NAMES}|(?:c|ca|a|au|nz|hk|s|r|mx)\$"
    r"|(?:ct?|p)(?= ?/ ?m| per\b)|(?<=\()(?:ct?|p)(?=\)))(?![a-z])"
)


def other_money(text: str) -> str:
    """The first such sign in it, as in “Rate (€)”, “c/min” or “RateCHF”. Empty if it has none."""
    found = OTHER_MONEY.search(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text[:500]).lower())
    return found[0] if found else ""
