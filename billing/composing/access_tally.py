"""What became of an invoice's access minutes, charged or not. It is kept with the invoice."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from common.periods import Period
from tariffs.filed.access_classes import AccessClass
from tariffs.models import Jurisdiction

# A tally counts a period as it now stands, or as other invoices had it, or what is out of reach.
NOW, BEFORE, LATE = "now", "before", "late"
CHARGED, FREE, UNBILLED = "charged", "zero_rated", "not_billed"


def shown(number: Fraction) -> Decimal:
    """To six places, with no trailing zeros. Amounts are worked from the exact number."""
    return Decimal(f"{round(Decimal(number.numerator) / number.denominator, 6).normalize():f}")


def placed_by(access_class: str, measured_as: str) -> str:
    """What decided the jurisdiction."""
    if measured_as == Jurisdiction.UNKNOWN:
        return "factor"
    if measured_as == Jurisdiction.LOCAL:
        return "record"
    return AccessClass.parse(access_class).placed_by.upper() or "numbers"


@dataclass(frozen=True)
class Tally:
    """One class of one office's traffic, over days with the same rates and factors."""

    count: str
    key: str
    measured_as: str
    period: Period
    days: Period
    # Invoices of the first format did not keep these two by class.
    records: int | None
    seconds: int | None
    minutes: int | None = None
    piu: Decimal | None = None
    pvu: Decimal | None = None
    factor: str = ""
    # By jurisdiction, its minutes and what became of them.
    shares: Mapping[str, tuple[Decimal, str]] = field(default_factory=dict)

    @property
    def traffic(self) -> AccessClass:
        return AccessClass.parse(self.key)

    @property
    def office(self) -> str:
        return self.traffic.office

    @staticmethod
    def footed(exact: Mapping[str, tuple[Fraction, str]]) -> dict[str, tuple[Decimal, str]]:
        """The shares to six places, still adding up to the whole."""
        shares, so_far = {}, Fraction()
        for name, (minutes, outcome) in exact.items():
            shares[name] = shown(so_far + minutes) - shown(so_far), outcome
            so_far += minutes
        return shares

    def stored(self) -> dict[str, Any]:
        spans = {"period": self.period, "days": self.days}
        return vars(self) | {name: [str(p.start), str(p.end)] for name, p in spans.items()}

    @classmethod
    def read(cls, stored: dict[str, Any]) -> "Tally":
        values = dict(stored)
        for name in ("period", "days"):
            values[name] = Period(*map(date.fromisoformat, stored[name]))
        for name in ("piu", "pvu"):
            values[name] = None if stored[name] is None else Decimal(stored[name])
        values["shares"] = {k: (Decimal(n), how) for k, (n, how) in stored["shares"].items()}
        return cls(**values)
