"""What a NACHA return code asks of us."""

# Only these may be retried, or bear a fee.
LACK_OF_FUNDS = ("R01", "R09")
ADMINISTRATIVE = ("R02", "R03", "R04")
UNAUTHORIZED = ("R05", "R07", "R10", "R11", "R29")
# Nothing more is debited until there is a new authority.
STOPPING = (*ADMINISTRATIVE, *UNAUTHORIZED, "R08")
MEANINGS = {
    "R01": "insufficient funds",
    "R02": "account closed",
    "R03": "no such account",
    "R04": "invalid account number",
    "R05": "unauthorized debit of a consumer's account",
    "R06": "returned at our bank's request",
    "R07": "authorization revoked",
    "R08": "payment stopped",
    "R09": "uncollected funds",
    "R10": "not authorized",
    "R11": "not as authorized",
    "R17": "the entry could not be processed",
    "R24": "duplicate entry",
    "R29": "not authorized by the business",
}


def concerns_earlier_return(code: str) -> bool:
    return "R61" <= code <= "R77"


def described(code: str) -> str:
    return f"{code}, {MEANINGS[code]}" if code in MEANINGS else code
