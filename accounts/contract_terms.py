"""What a customer may sign, and where a term stands on a day."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from accounts.models import Account, Contract
from common.errors import Refusal
from common.money import dollars
from common.periods import Period, add_months
from tariffs.filed.filing import Offer


@dataclass(frozen=True)
class Terms:
    plan: str
    term_months: int = 0
    commitment: Decimal | None = None
    bundled: bool = False
    association: bool = False
    long_distance_only: bool = False


def check_terms(terms: Terms, offer: Offer, *, is_new_order: bool) -> None:
    """Existing customers keep what new orders may no longer have."""
    if is_new_order and offer.get("grandfathered"):
        raise Refusal(
            f"{offer.plan} is closed to new orders ({offer.cite('grandfathered')}).", field="plan"
        )
    shortest = offer.get("minimum_term_months", 0) if is_new_order else 0
    allowed = [months for months in offer.get("terms", range(121)) if months >= shortest]
    if terms.term_months not in allowed:
        offered = ", ".join(map(str, allowed)) if offer.get("terms") else f"{shortest} to 120"
        raise Refusal(f"{offer.plan} has terms of {offered} months.", field="term_months")
    if levels := offer.get("commitment_levels"):
        if terms.commitment not in levels:
            raise Refusal(
                f"{offer.plan} needs a commitment of {', '.join(map(dollars, levels))}.",
                field="commitment",
            )
    elif terms.commitment and (
        offer.get("commitment") not in ("monthly", "annual") or offer.get("commitment_amount")
    ):
        raise Refusal(f"{offer.plan} takes no chosen commitment.", field="commitment")


def draw_contract(account: Account, terms: Terms, offer: Offer, start: date) -> Contract:
    expires = terms.term_months and not offer.get("renewal_months")
    return Contract(
        account=account,
        plan=offer.plan,
        start_date=start,
        term_months=terms.term_months,
        term_start_date=start,
        term_end_date=add_months(start, terms.term_months) if expires else None,
        commitment=terms.commitment or None,
        bundled=terms.bundled,
        association=terms.association,
        long_distance_only=terms.long_distance_only,
    )


def raises_commitment(old: Contract, terms: Terms, offer: Offer, day: date) -> bool:
    """Whether the change only raises an annual commitment, so that the term goes on."""
    return (
        offer.get("plan_change") == "under_utilization"
        and (old.plan_id, old.term_months, old.master_id)
        == (offer.plan.pk, terms.term_months, None)
        and day in old.term
        and (terms.commitment or 0) > (old.commitment or 0)
    )


def current_term(contract: Contract, offer: Offer, day: date) -> Period | None:
    """The first term, or the renewal, in which `day` lies."""
    if day not in contract.term:
        return None
    start, months = contract.term_start_date, contract.term_months
    term = Period(start, add_months(start, months))
    while day >= term.end:
        months += offer.get("renewal_months", contract.term_months)
        term = Period(term.end, add_months(start, months))
    return term
