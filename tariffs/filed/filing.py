"""A revision and all its rows in memory, so that pricing and billing need no queries."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, TypeVar

from common.errors import Refusal
from tariffs.models import (
    AccessRate,
    CallCharge,
    Fee,
    Ground,
    Holiday,
    PeriodWindow,
    Plan,
    RateTable,
    Revision,
    RevisionRow,
    Rule,
    StateRule,
    Waiver,
)
from tariffs.models.tariff import PlanRow

Row = TypeVar("Row", bound=PlanRow)


@dataclass(eq=False)
class Filing:
    revision: Revision
    tables: list[RateTable]
    access_rates: list[AccessRate]
    call_charges: list[CallCharge]
    windows: list[PeriodWindow]
    holidays: list[Holiday]
    fees: list[Fee]
    rules: list[Rule]
    waivers: list[Waiver]
    grounds: list[Ground]
    _offers: dict[int, "Offer"] = field(default_factory=dict)

    def offer(self, plan: Plan) -> "Offer":
        if plan.pk not in self._offers:
            self._offers[plan.pk] = Offer(self, plan)
        return self._offers[plan.pk]

    def rows(self) -> list[RevisionRow]:
        return [
            *(*self.tables, *self.access_rates, *self.call_charges, *self.fees, *self.windows),
            *(*self.holidays, *self.rules, *self.waivers, *self.grounds),
        ]

    @cached_property
    def fee_bases(self) -> set[str]:
        return {fee.basis for fee in self.fees}

    @cached_property
    def size(self) -> int:
        return len(self.rows())

    @cached_property
    def newest_plan_id(self) -> int:
        """Of the plans that its rows name; 0 if they name none."""
        return max((getattr(row, "plan_id", None) or 0 for row in self.rows()), default=0)

    def plans_among(self, plans: Iterable[Plan]) -> list[Plan]:
        """Those that it has, oldest first. A published one lacks those that were added since."""
        own = [plan for plan in plans if plan.tariff_id == self.revision.tariff_id]
        return sorted(filter(self._has, own), key=lambda plan: plan.pk)

    def _has(self, plan: Plan) -> bool:
        if self.revision.is_draft:
            return True
        if plan.first_revision_id is None:
            # It may have been read just before this revision was published.
            return plan.pk <= self.newest_plan_id
        # A tariff has one draft at a time, so revisions are published in the order of their ids.
        return plan.first_revision_id <= self.revision.pk

    def periods(self, schedule: str) -> list[str]:
        windows = [window for window in self.windows if window.schedule == schedule]
        names = [name for window in windows for name in (window.period, window.holiday_period)]
        return list(dict.fromkeys(filter(None, names)))


class Offer:
    """What one revision says for one plan."""

    def __init__(self, filing: Filing, plan: Plan) -> None:
        self.filing, self.plan = filing, plan
        self.revision, self.tariff = filing.revision, filing.revision.tariff
        self.rules = {rule.key: rule for rule in self._rows(filing.rules)}
        self._values = {key: rule.value for key, rule in self.rules.items()}
        self._fees = self._rows(filing.fees)
        self._fees_for: dict[tuple[bool, str], dict[str, Fee]] = {}

    def _rows(self, rows: Iterable[Row]) -> list[Row]:
        """The tariff's rows, then the plan's, so that a later row replaces an earlier one."""
        fitting = [row for row in rows if row.plan_id in (None, self.plan.pk)]
        return sorted(fitting, key=lambda row: row.plan_id is not None)

    def get(self, key: str, default: Any = None) -> Any:
        return self._values.get(key, default)

    def cite(self, *keys: str) -> str:
        return self.tariff.cite(*(self.rules[key].section for key in keys if key in self.rules))

    def table(self, call_type: str, jurisdiction: str) -> RateTable | None:
        tables = [
            table
            for table in self._rows(self.filing.tables)
            if call_type in table.call_types and table.jurisdiction == jurisdiction
        ]
        return tables[-1] if tables else None

    def call_charges(self, call_type: str) -> list[CallCharge]:
        charges = self._rows(self.filing.call_charges)
        return list({each.code: each for each in charges if call_type in each.call_types}.values())

    def fees(self, *, in_term: bool, customer_class: str) -> dict[str, Fee]:
        if (key := (in_term, customer_class)) not in self._fees_for:
            self._fees_for[key] = self._fitting_fees(in_term, customer_class)
        return dict(self._fees_for[key])

    def _fitting_fees(self, in_term: bool, customer_class: str) -> dict[str, Fee]:
        fitting = [
            fee
            for fee in self._fees
            if fee.in_term in (None, in_term) and fee.customer_class in ("", customer_class)
        ]
        fitting.sort(key=lambda f: (bool(f.plan_id), f.in_term is not None, f.customer_class))
        return {fee.code: fee for fee in fitting}


class Filings:
    """Every published revision, and the states' rules."""

    def __init__(
        self, filings: Sequence[Filing], plans: Iterable[Plan], state_rules: Iterable[StateRule]
    ) -> None:
        self.plans = {plan.pk: plan for plan in plans}
        self.plans_by_code = {plan.code.lower(): plan for plan in self.plans.values()}
        self.by_revision = {filing.revision.pk: filing for filing in filings}
        self._state_rules = sorted(state_rules, key=lambda rule: rule.effective_date, reverse=True)
        self._newest_first: dict[int, list[Filing]] = {}
        for filing in sorted(filings, key=lambda f: (f.revision.effective_date, f.revision.number)):
            self._newest_first.setdefault(filing.revision.tariff_id, []).insert(0, filing)

    @property
    def state_rules(self) -> list[StateRule]:
        return self._state_rules

    def with_only(self, filing: Filing) -> "Filings":
        """As if this revision, even a draft, had always been in force."""
        return Filings([filing], self.plans.values(), self._state_rules)

    def in_force(self, tariff_id: int, day: date) -> Filing | None:
        for filing in self._newest_first.get(tariff_id, []):
            if filing.revision.effective_date <= day:
                return filing
        return None

    def offer(self, plan_id: int, day: date) -> Offer:
        """The plan's terms. A contract older than its tariff takes the first revision's."""
        plan = self.plans[plan_id]
        filing = self.in_force(plan.tariff_id, max(day, self.first_date(plan_id)))
        assert filing
        return filing.offer(plan)

    def filed_date(self, plan: Plan) -> date | None:
        """When the first published revision that has the plan takes effect."""
        for filing in reversed(self._newest_first.get(plan.tariff_id, [])):
            if plan in filing.plans_among(self.plans.values()):
                return filing.revision.effective_date
        return None

    def check_filed(self, plan: Plan, day: date) -> None:
        """Nobody may be put on a plan for days that no approved revision prices."""
        if plan in self.offer(plan.pk, day).filing.plans_among(self.plans.values()):
            return
        first = self.filed_date(plan)
        raise Refusal(
            f"{plan} is in {plan.tariff} only from {first}."
            if first and first > day
            else f"{plan} is not in the published revision of {plan.tariff} for {day}.",
            field="plan",
        )

    def first_date(self, plan_id: int) -> date:
        if filings := self._newest_first.get(self.plans[plan_id].tariff_id):
            return filings[-1].revision.effective_date
        raise Refusal(f"{self.plans[plan_id].tariff} has no published revision.", field="plan")

    def change_dates(self, plan_id: int) -> list[date]:
        filings = self._newest_first.get(self.plans[plan_id].tariff_id, [])
        return [filing.revision.effective_date for filing in filings]

    def call_types_priced_by_distance(self) -> list[str]:
        tables = [table for filing in self.by_revision.values() for table in filing.tables]
        return [
            call_type
            for table in tables
            if any(rate.has_band for rate in table.rates.all())
            for call_type in table.call_types
        ]

    def state_rule_dates(self, state: str, key: str) -> list[date]:
        return [
            rule.effective_date
            for rule in self._state_rules
            if (rule.state, rule.key) == (state, key)
        ]

    def state_rule(self, state: str, key: str, day: date) -> StateRule | None:
        for rule in self._state_rules:
            if (rule.state, rule.key) == (state, key) and rule.effective_date <= day:
                return rule if rule.text else None
        return None
