"""The columns in which a file of payments says that a row is no money received."""

import re
from collections.abc import Mapping

from common.files.tabular.words import NOT_RECEIVED, Wanted
from common.web.fields import NO

_OF = "payment|pay|pmt|transaction|txn|trans|entry|record|item|check|ach|settlement"
_RECEIVED = (
    r"(?:approved|accepted|success(?:ful)?|succeeded|settled(?: successfully)?|completed?|paid|"
    r"posted|cleared|captured|processed|received|deposited|applied|ok|yes|y|true|cr|credit|"
    r"payment|pmt|sale|charge|receipt|deposit|check|cheque|e-?check|cash|ach|eft|wire|lockbox|"
    r"(?:credit |debit )?card|money order|bank|online|autopay|visa|mastercard|amex|discover)"
)
_DEBIT, _CREDIT = "d|dr|db|debit", "c|cr|credit"
NOT_RETURNED = re.compile(rf"(?i)[-$0.]*|n/a|none|null|ok|paid|cleared|not .*|{'|'.join(NO)}")


def _says_not_received(text: str) -> bool:
    words = rf"(?i)(?<!\bnot )(?<!\bno )\b(?:{NOT_RECEIVED})\b"
    return bool(re.search(words, text.replace("_", " ")))


def _is_received(text: str) -> bool:
    return bool(re.fullmatch(rf"(?i){_RECEIVED}(?: {_RECEIVED})*", text))


def _is_known(text: str) -> bool:
    return _is_received(text) or _says_not_received(text)


OUTCOMES = (
    Wanted("type", ["type|kind"], also=_OF, fits=_is_known, is_one_of_several=True),
    Wanted(
        "status",
        ["status", "result|outcome|response"],
        also=_OF,
        fits=_is_known,
        is_one_of_several=True,
    ),
    Wanted(
        "debit_or_credit",
        [f"{_DEBIT} {_CREDIT}", f"{_CREDIT} {_DEBIT}"],
        also="or|indicator|ind|flag",
        fits=re.compile(rf"(?i){_DEBIT}|{_CREDIT}").fullmatch,
    ),
    Wanted(
        "returned",
        ["returned|nsf|bounced|declined|failed|voided|void|reversed", "return code|reason"],
        also="is|flag",
        is_one_of_several=True,
    ),
)


def why_not_received(row: Mapping[str, str]) -> str:
    """The cell that says so. Empty if none does."""
    if not NOT_RETURNED.fullmatch(row["returned"]):
        return row["returned"]
    if re.fullmatch(rf"(?i){_DEBIT}", row["debit_or_credit"]):
        return row["debit_or_credit"]
    return next(filter(_says_not_received, (row["type"], row["status"])), "")


def unknown_outcome(row: Mapping[str, str]) -> str:
    """A cell that says neither. “Debit” is one: as a type, it may be a card."""
    cells = (row["type"], row["status"], row["debit_or_credit"])
    return next((c for c in cells if c.lower() not in ("", "c") and not _is_received(c)), "")
