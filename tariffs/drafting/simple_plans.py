"""The part of a plan that one figure each can state: flat rates and monthly charges."""

from dataclasses import dataclass
from typing import NamedTuple

from tariffs.filed.filing import Filing
from tariffs.models import CallType, Fee, Jurisdiction, Plan, RateTable


class FlatRate(NamedTuple):
    label: str
    call_type: str
    jurisdiction: str


class MonthlyCharge(NamedTuple):
    label: str
    basis: str
    code: str
    # What a bill calls it, after the plan's name.
    name: str


FLAT_RATES = {
    "rate": FlatRate("In-state calls", CallType.OUTBOUND, Jurisdiction.INTRASTATE),
    "interstate_rate": FlatRate("Interstate calls", CallType.OUTBOUND, Jurisdiction.INTERSTATE),
    "toll_free_rate": FlatRate(
        "In-state toll-free calls", CallType.TOLL_FREE, Jurisdiction.INTRASTATE
    ),
}
MONTHLY_CHARGES = {
    "account_fee": MonthlyCharge("Each account", Fee.Basis.EACH_ACCOUNT, "plan", "monthly charge"),
    "line_fee": MonthlyCharge("Each line", Fee.Basis.EACH_LINE, "plan-line", "line charge"),
}
TIMING = ("initial_seconds", "increment_seconds")


@dataclass(frozen=True)
class SimplePlan:
    """Its rows by figure: None where it has none yet, and no entry where one figure is too few."""

    tables: dict[str, RateTable | None]
    fees: dict[str, Fee | None]

    @classmethod
    def of(cls, filing: Filing, plan: Plan | None) -> "SimplePlan":
        tables: dict[str, RateTable | None] = {}
        for name, (_, call_type, jurisdiction) in FLAT_RATES.items():
            table = filing.offer(plan).table(call_type, jurisdiction) if plan else None
            if table is None or (table.plan_id and _is_flat(table)):
                tables[name] = table
        fees: dict[str, Fee | None] = {}
        for name, charge in MONTHLY_CHARGES.items():
            own = [f for f in filing.fees if plan and f.plan == plan and f.basis == charge.basis]
            if len(own) < 2 and all(map(_is_plain, own)):
                fees[name] = own[0] if own else None
        return cls(tables, fees)


def _is_flat(table: RateTable) -> bool:
    rates = table.rates.all()
    if len(rates) != 1 or len(table.call_types) != 1 or table.basis != table.Basis.MINUTE:
        return False
    rate = rates[0]
    conditions = (rate.term_months, rate.commitment, rate.bundled, rate.additional_rate)
    return set(conditions) == {None} and not (rate.period or rate.has_band or rate.tier_from)


def _is_plain(fee: Fee) -> bool:
    return fee.timing == Fee.Timing.MONTHLY and fee.in_term is None and not fee.customer_class
