"""Reads the corrected data of a notification of change."""

from autopay.nacha.entries import ACCOUNT_CODES
from autopay.numbers.checking import checked_number, checked_routing
from common.errors import Refusal

# By change code, where each part stands in the addenda's positions 36 to 64.
PLACES = {
    "C01": {"number": slice(0, 17)},
    "C02": {"routing": slice(0, 9)},
    "C03": {"routing": slice(0, 9), "number": slice(9, 29)},
    "C05": {"kind": slice(0, 2)},
    "C06": {"number": slice(0, 17), "kind": slice(20, 22)},
    "C07": {"routing": slice(0, 9), "number": slice(9, 26), "kind": slice(26, 28)},
}


def corrected_parts(code: str, text: str) -> dict[str, str]:
    """Empty for a change to something other than the bank account."""
    readers = {"routing": checked_routing, "number": checked_number, "kind": _kind}
    try:
        return {part: readers[part](text[place]) for part, place in PLACES.get(code, {}).items()}
    except Refusal as refusal:
        raise Refusal(f"Its corrected data cannot be used. {refusal}") from None


def _kind(transaction_code: str) -> str:
    for kind, code in ACCOUNT_CODES.items():
        if transaction_code[:1] == str(code)[0]:
            return kind
    raise Refusal("Its transaction code is for neither checking nor savings.")
