"""What each step of filing writes into a draft. Only what differs is written."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.db import models, transaction

from common.errors import Refusal
from tariffs.drafting.named_rows import NAMED_FEES, NAMED_GROUNDS, general_fee, ground_of
from tariffs.drafting.simple_plans import FLAT_RATES, MONTHLY_CHARGES, TIMING, SimplePlan
from tariffs.drafting.whole_tariff import Values
from tariffs.filed.filing import Filing
from tariffs.models import CallCharge, Fee, Ground, Plan, Rate, RateTable, Revision, Rule
from tariffs.operations.revisions import draft_digest, open_draft
from tariffs.operations.whole_tariffs import unused_code
from tariffs.queries import filings_of

# By code or key. None removes the row.
Wanted = Mapping[str, Values | None]


@contextmanager
def editing(revision: Revision, *, as_read: str) -> Iterator[Filing]:
    """A page holds many rows, so saving a stale one would undo what was entered meanwhile."""
    with transaction.atomic():
        draft = open_draft(revision)
        if as_read != draft_digest(draft):
            raise Refusal(
                "The draft has changed since you opened this page, so nothing was saved. "
                "Open the page afresh to see how, or save again to keep what is entered here."
            )
        yield filings_of([draft])[0]


def _put(row: Any, values: Values | None) -> None:
    if values is None:
        if row.pk:
            row.delete()
    elif not row.pk or any(getattr(row, name) != value for name, value in values.items()):
        for name, value in values.items():
            setattr(row, name, value)
        row.save()


def save_rules(*, draft: Filing, plan: Plan | None, rules: Wanted) -> None:
    stored = {rule.key: rule for rule in draft.rules if rule.plan == plan}
    for key, values in rules.items():
        _put(stored.get(key) or Rule(revision=draft.revision, plan=plan, key=key), values)


def save_named_fees(*, draft: Filing, fees: Wanted) -> None:
    for code, values in fees.items():
        new = Fee(revision=draft.revision, code=code, name=NAMED_FEES[code].name)
        _put(general_fee(draft, code) or new, values)


def save_named_grounds(*, draft: Filing, grounds: Wanted) -> None:
    for code, values in grounds.items():
        new = Ground(revision=draft.revision, code=code, name=NAMED_GROUNDS[code])
        _put(ground_of(draft, code) or new, values)


def save_plan(*, draft: Filing, plan: Plan | None, figures: Values) -> None:
    """`figures` has its name and section, and whichever rates, timing and charges change."""
    tariff, simple = draft.revision.tariff, SimplePlan.of(draft, plan)
    plan = plan or Plan(tariff=tariff, code=unused_code(Plan, f"{tariff.code} {figures['name']}"))
    old_name, old_section = plan.name, plan.section
    _put(plan, {"name": figures["name"], "section": figures["section"]})
    own: Values = {"revision": draft.revision, "plan": plan, "section": plan.section}

    def cited(row: RateTable | Fee) -> Values:
        return {"section": plan.section} if row.section == old_section else {}

    timing = {name: figures[name] for name in TIMING if name in figures}
    sibling = next(filter(None, simple.tables.values()), RateTable())
    for name, table in simple.tables.items():
        if figures.get(name, table) is None:
            _put(table or RateTable(), None)
            continue
        _, call_type, jurisdiction = FLAT_RATES[name]
        table = table or RateTable(
            call_types=[call_type],
            jurisdiction=jurisdiction,
            **{each: getattr(sibling, each) for each in TIMING},
            **own,
        )
        _put(table, timing | cited(table))
        if name in figures:
            _put(table.rates.first() or Rate(table=table), {"initial_rate": figures[name]})
    for name, fee in simple.fees.items():
        charge = MONTHLY_CHARGES[name]
        fee = fee or Fee(code=charge.code, basis=charge.basis, timing=Fee.Timing.MONTHLY, **own)
        values = {"amount": figures.get(name, fee.amount)} | cited(fee)
        if fee.name in ("", f"{old_name} {charge.name}"):
            values["name"] = f"{plan.name} {charge.name}"
        _put(fee, None if values["amount"] is None else values)


def remove_plan(*, draft: Filing, plan: Plan) -> None:
    for model in (RateTable, CallCharge, Fee, Rule):
        model.objects.filter(revision=draft.revision, plan=plan).delete()
    try:
        plan.delete()
    except models.ProtectedError:
        raise Refusal(
            f"{plan} is published or in use. To close it to new orders, set that rule for it."
        ) from None
