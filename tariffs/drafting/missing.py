"""What a draft still lacks, in words, with the step of filing at which to supply it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tariffs.drafting.named_rows import ground_of
from tariffs.drafting.rule_wording import label_of
from tariffs.drafting.soundness import NO_PLAN, lacking_rules, rule_fault
from tariffs.filed.filing import Filing
from tariffs.models import Ground, Plan, Tariff


@dataclass(frozen=True)
class Gap:
    words: str
    step: str = ""
    # What to add to that step's address.
    place: str = ""


def barring(filing: Filing, plans: Sequence[Plan], obstacles: Sequence[str]) -> list[Gap]:
    """The obstacles to publishing, with a rule that every plan lacks said once."""
    lacking = defaultdict(list)
    for plan in plans:
        for key in lacking_rules(filing.offer(plan)):
            lacking[key].append(plan)
    gaps, said = [], {rule_fault(plan, key) for key, some in lacking.items() for plan in some}
    for key, some in lacking.items():
        if len(some) == len(plans):
            gaps.append(Gap(label_of(key), "rules", f"#id_{key}"))
        else:
            gaps += [
                Gap(f"{p}: {label_of(key)}", "rules", f"?plan={p.code}#id_{key}") for p in some
            ]
    return [Gap(each, "plans" * (each == NO_PLAN)) for each in obstacles if each not in said] + gaps


def worth_a_look(filing: Filing, plans: Sequence[Plan]) -> Iterator[Gap]:
    """What a tariff may do without, but seldom means to."""
    if filing.revision.tariff.kind == Tariff.Kind.ACCESS:
        if not filing.access_rates:
            yield Gap("There are no access rates, so every record would be held.", "rates")
    else:
        priced = {row.plan_id for row in filing.tables} | {x.plan_id for x in filing.call_charges}
        for plan in plans:
            if plan.pk not in priced and all(table.plan_id for table in filing.tables):
                yield Gap(f"{plan} has no rates, so its calls would be held.", "plans")
    for plan in plans:
        offer = filing.offer(plan)
        has_amount = offer.get("commitment_amount") or offer.get("commitment_levels")
        if has_amount and not offer.get("commitment"):
            words = f"{plan} has a commitment's amount but not its kind, so none would be billed."
            yield Gap(words, "rules", f"?plan={plan.code}#id_commitment")
    if not any(rule.key == "late_charge" for rule in filing.rules):
        yield Gap("No late charge is filed.", "rules", "#id_late_charge")
    if not ground_of(filing, Ground.NONPAYMENT):
        words = "Service cannot be cut off for an unpaid bill."
        yield Gap(words, "rules", f"#id_{Ground.NONPAYMENT}-notice_days")
