import hashlib
import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from common.errors import Refusal
from common.money import dollars, from_cents


@dataclass(frozen=True)
class Record:
    """One line of a fixed-width file. Positions count from 1, as banks' manuals do."""

    file_name: str
    line: int
    content: str

    @property
    def kind(self) -> str:
        return self.content[0]

    def text(self, first: int, last: int | None = None) -> str:
        return " ".join(self.content[first - 1 : last].split())

    def number(self, first: int, last: int, what: str) -> int:
        digits = self.content[first - 1 : last]
        if not (digits.isascii() and digits.isdigit() and len(digits) == last - first + 1):
            # In a record that has slipped, these places may hold a bank account's number.
            shown = re.sub(r"\d(?=\d{4})", "•", digits) if self.kind == "6" else digits
            raise self.refusal(f"{what} in positions {first} to {last} is “{shown}”, not digits")
        return int(digits)

    def amount(self, first: int, last: int) -> Decimal:
        return from_cents(self.number(first, last, "the amount"))

    def day(self, first: int) -> date:
        """Written YYMMDD."""
        year, rest = divmod(self.number(first, first + 5, "the date"), 10_000)
        try:
            return date(2000 + year, *divmod(rest, 100))
        except ValueError:
            raise self.refusal(f"positions {first} to {first + 5} hold no date") from None

    def confirm(self, stated: Decimal, found: Decimal) -> None:
        if stated != found:
            raise self.refusal(
                f"the total is {dollars(stated)}, but its items come to {dollars(found)}"
            )

    def refusal(self, problem: str) -> Refusal:
        return Refusal(
            f"Nothing was posted. {self.file_name}, line {self.line}: {problem}.", field="file"
        )


def item_key(*identity: object) -> str:
    return hashlib.sha256(repr(identity).encode()).hexdigest()
