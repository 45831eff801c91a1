"""The charge for changing an annual commitment or its term (SNET §2.19.2)."""

from decimal import Decimal
from typing import NamedTuple

from common.money import ZERO, dollars


class Commitment(NamedTuple):
    annual: Decimal
    years: int

    @property
    def whole_term(self) -> Decimal:
        return self.annual * self.years

    def __str__(self) -> str:
        return f"{self.years} × {dollars(self.annual)}"


def keeps_term(old: Commitment, new: Commitment) -> bool:
    return new.years == old.years and new.annual > old.annual


def under_utilization(
    old: Commitment,
    new: Commitment,
    *,
    used: Decimal,
    later_years: int,
    required: Decimal | None = None,
) -> tuple[Decimal, str]:
    """The charge and its arithmetic. `used` is the usage of the current contract year.

    `required` is that year's commitment, where it was raised during the year and so prorated.
    """
    required = old.annual if required is None else required
    unmet = max(required - used, ZERO)
    this_year = f"{dollars(required)} less {dollars(used)} used"
    if new.annual >= old.annual and new.years >= old.years:
        return ZERO, ""
    if new.years == old.years:
        return unmet, this_year
    if new.annual == old.annual:
        return (
            unmet + old.annual * later_years,
            f"{this_year}, plus {later_years} × {dollars(old.annual)}",
        )
    if new.annual < old.annual and new.years < old.years:
        return max(old.whole_term - used, ZERO), f"{old} less {dollars(used)} used"
    return max(old.whole_term - new.whole_term, ZERO), f"{old} less {new}"
