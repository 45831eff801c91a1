"""Checks a bank account's numbers. No message repeats one, since a message may be kept."""

import re

from django.core.exceptions import ValidationError

from autopay.models.authorities import BankAccount
from autopay.numbers.sealing import Keys
from common.errors import Refusal
from common.models.company import validate_routing


def checked_routing(text: str) -> str:
    routing = re.sub(r"[\s-]", "", text)
    try:
        validate_routing(routing)
    except ValidationError as error:
        raise Refusal(error.messages[0], field="routing") from None
    return routing


def checked_number(text: str) -> str:
    number = re.sub(r"\s", "", text).upper()
    if re.fullmatch(r"[\d.,]+E\+\d+", number):
        problem = "A spreadsheet shortened the account number. Format the column as text."
    elif re.match(r"XX|[*•]", number):
        problem = "The account number is masked. Give all of it."
    elif not re.fullmatch(r"[0-9A-Z-]{4,17}", number) or not re.search(r"[1-9]", number):
        problem = "An account number has 4 to 17 digits, letters or hyphens, and is not all zeros."
    else:
        return number
    raise Refusal(problem, field="bank_account")


def last_digits(number: str) -> str:
    """Never the whole of a short number."""
    return number[-4:] if len(number) > 4 else number[-2:]


def stored_fields(routing: str, bank_account: str, kind: str, keys: Keys) -> dict[str, str]:
    """A bank account as its model keeps it."""
    routing, number = checked_routing(routing), checked_number(bank_account)
    if kind not in BankAccount.Kind.values:
        raise Refusal("Choose checking or savings.", field="kind")
    return {
        "routing": routing,
        "kind": kind,
        "last_digits": last_digits(number),
        "sealed": keys.seal(number),
    }
