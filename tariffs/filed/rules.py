"""Every term that a tariff or a state may set, with how its text is read."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any


def whole(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 6):
        raise ValueError("a whole number")
    return int(text)


def positive(text: str) -> int:
    if whole(text) == 0:
        raise ValueError("a whole number above 0")
    return int(text)


def number(text: str) -> Decimal:
    try:
        value = Decimal(text)
    except InvalidOperation:
        raise ValueError("a number") from None
    if not value.is_finite() or value < 0:
        raise ValueError("a number, not negative")
    return value


def one_of(*choices: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        if text not in choices:
            raise ValueError(f"one of: {', '.join(choices)}")
        return text

    return read


def yes_no(text: str) -> bool:
    return one_of("yes", "no")(text) == "yes"


def list_of(read: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    return lambda text: [read(word) for word in text.split()]


def five_letters(text: str) -> list[str]:
    if not re.fullmatch(r"[A-Z]( [A-Z]){4}", text):
        raise ValueError("five capital letters, like N I D C O")
    return text.split()


@dataclass(frozen=True)
class RuleKind:
    read: Callable[[str], Any]
    meaning: str
    unit: str = ""


_DOLLARS, _PERCENT, _BILLS = "${}", "{}%", "{} bills"
_MINUTES, _DAYS, _WORKING_DAYS, _MONTHS = "{} minutes", "{} days", "{} working days", "{} months"
_COUNTED = one_of("outbound", "toll_free", "card", "conference", "everything")
_CODES = list_of(str)
_CLASSES = list_of(one_of("business", "residential", "carrier"))

TARIFF_RULES = {
    "call_rounding": RuleKind(one_of("up", "nearest"), "How a call is rounded to the cent"),
    "negotiated_rates": RuleKind(
        one_of("below_filed", "any"), "Which contract rates may replace the filed ones"
    ),
    "price_list_calls_bear_payphone": RuleKind(
        yes_no, "A call priced from a price list bears the payphone surcharge too"
    ),
    "completion_services": RuleKind(
        _CODES, "Services after which a call also pays for its minutes, as an outbound one"
    ),
    "change_symbols": RuleKind(
        five_letters, "The symbols for new, increased, reduced, changed and removed, in that order"
    ),
    "grandfathered": RuleKind(yes_no, "Closed to new orders"),
    "terms": RuleKind(list_of(whole), "Terms offered, in months; 0 is month to month"),
    "minimum_term_months": RuleKind(whole, "Shortest term of a new order", _MONTHS),
    "renewal_months": RuleKind(positive, "A term renews itself for this long", _MONTHS),
    "renewal_notice_days": RuleKind(whole, "Notice that stops a renewal", _DAYS),
    "cancellation_notice_days": RuleKind(
        whole, "Notice that a customer owes before leaving", _DAYS
    ),
    "minimum_service_months": RuleKind(
        whole, "Monthly charges are owed for at least this long", _MONTHS
    ),
    "starts_at_first_use": RuleKind(yes_no, "A new order may wait for its first call to start"),
    "cancelled_order_owes_installation": RuleKind(
        yes_no, "An order cancelled before service still owes its installation charges"
    ),
    "number_features": RuleKind(
        _CODES, "Fees that belong to one toll-free number, and replace its monthly rate"
    ),
    "dedicated_features": RuleKind(_CODES, "Fees that only dedicated service may order"),
    "dedicated": RuleKind(yes_no, "The plan is for dedicated service"),
    "conversion_first_days": RuleKind(
        whole, "Customers in term may move to this plan this early", _DAYS
    ),
    "conversion_last_months": RuleKind(whole, "... or this near to the end of their term", _MONTHS),
    "due_days": RuleKind(whole, "Days from a bill to its due date", _DAYS),
    "monthly_charges": RuleKind(one_of("advance", "arrears"), "When monthly charges are billed"),
    "late_charge": RuleKind(
        one_of("once", "each_bill", "compounded_daily"), "How often a late charge is taken"
    ),
    "late_charge_percent": RuleKind(number, "The late charge", _PERCENT),
    "late_charge_after_days": RuleKind(
        whole, "Days from a bill to its last day without charge", _DAYS
    ),
    "late_charge_skips_local_tax": RuleKind(yes_no, "No late charge is taken on local taxes"),
    "reach_back_months": RuleKind(
        whole, "How far back late usage and corrections may reach", _MONTHS
    ),
    "reach_back_days": RuleKind(whole, "How far back late usage and corrections may reach", _DAYS),
    "outage_credit": RuleKind(
        one_of("hourly", "whole_days", "nearest_day", "initial_period"), "How an outage is credited"
    ),
    "outage_minimum_minutes": RuleKind(whole, "The shortest outage that earns a credit", _MINUTES),
    "outage_credit_is_for_future_service": RuleKind(
        yes_no, "It never reduces a balance that is outstanding"
    ),
    "association_discount_percent": RuleKind(number, "Discount on members' toll usage", _PERCENT),
    "promotion_days": RuleKind(whole, "The longest that one promotion may run", _DAYS),
    "promotion_days_a_year": RuleKind(
        whole, "The most days of promotion in any twelve months", _DAYS
    ),
    "draft_days": RuleKind(
        whole, "A draft is taken within this many days of the cycle's end", _DAYS
    ),
    "draft_notice_working_days": RuleKind(
        whole, "Notice before a cycle's end that stops drafts", _WORKING_DAYS
    ),
    "card_fee_classes": RuleKind(_CLASSES, "Who may be charged a fee for paying by card"),
    "low_usage_minutes": RuleKind(
        whole, "Long-distance-only customers below this pay a charge", _MINUTES
    ),
    "low_usage_charge": RuleKind(number, "That charge", _DOLLARS),
    "commitment": RuleKind(
        one_of("none", "monthly", "annual", "annual_from_usage"), "The kind of commitment"
    ),
    "commitment_name": RuleKind(str, "What a bill calls the shortfall"),
    "commitment_amount": RuleKind(
        number, "A commitment that is the same for every customer", _DOLLARS
    ),
    "commitment_levels": RuleKind(list_of(number), "The commitments that a customer may choose"),
    "commitment_counts": RuleKind(list_of(_COUNTED), "The calls that count toward it"),
    "commitment_is_domestic": RuleKind(yes_no, "International calls do not count toward it"),
    "commitment_prorated": RuleKind(yes_no, "It is prorated in a part month"),
    "commitment_grace_bills": RuleKind(whole, "First bills that carry no shortfall", _BILLS),
    "commitment_pools": RuleKind(yes_no, "Sub-accounts' usage counts toward the master's"),
    "commitment_outlasts_term": RuleKind(yes_no, "It goes on after the term has ended"),
    "commitment_base_month": RuleKind(positive, "The month whose usage sets it"),
    "commitment_base_percent": RuleKind(number, "It is this share of twelve such months", _PERCENT),
    "termination": RuleKind(
        one_of("months_remaining", "later_years", "unmet_commitment"), "The charge for leaving"
    ),
    "termination_percent": RuleKind(number, "The share of each later year's commitment", _PERCENT),
    "termination_counts_current_year": RuleKind(yes_no, "It takes that share of this year's too"),
    "termination_adds_monthly_charges": RuleKind(yes_no, "It adds the remaining monthly charges"),
    "termination_recovers_waivers": RuleKind(yes_no, "It adds the charges that were waived"),
    "termination_follows_disconnection": RuleKind(yes_no, "It is owed when we disconnect, too"),
    "good_standing_waivers": RuleKind(_CODES, "Waivers that need an account in good standing"),
    "plan_change": RuleKind(
        one_of("free", "same_or_greater", "covers_remaining_term", "under_utilization"),
        "When a change of plan within a term costs nothing",
    ),
    "toll_free_takes_terminating_rates": RuleKind(yes_no, "For originating toll-free minutes"),
    "default_piu": RuleKind(
        number, "Percent interstate where the carrier has reported none", _PERCENT
    ),
    "default_piu_is_measured": RuleKind(yes_no, "Ordinary calls take the measured share instead"),
    "piu_reported_as": RuleKind(
        one_of("interstate", "intrastate"), "What a carrier's report states"
    ),
    "separate_pius": RuleKind(
        list_of(one_of("terminating", "toll_free")), "Traffic that may have a PIU of its own"
    ),
    "piu_report_months": RuleKind(list_of(positive), "Months in which a PIU may be updated"),
    "piu_report_last_day": RuleKind(positive, "... by this day"),
    "piu_update_waits_a_month": RuleKind(
        yes_no, "An update applies from the bill date in the month after it arrives"
    ),
    "pvu_report_months": RuleKind(list_of(positive), "Months in which a PVU may be updated"),
    "pvu_report_last_day": RuleKind(positive, "... by this day"),
    "pvu_information_days": RuleKind(
        whole, "Days to support a PVU that could not be verified", _DAYS
    ),
    "pvu_is_capped": RuleKind(yes_no, "A PVU may not exceed the state's pvu_cap"),
    "facility_piu_is_developed": RuleKind(
        yes_no, "Measured each quarter, unless the carrier reports one"
    ),
    "audit_days": RuleKind(whole, "Days to supply the data behind a PIU", _DAYS),
    "audit_interval_months": RuleKind(whole, "The least time between two audits", _MONTHS),
    "audit_lapse_defaults_piu": RuleKind(yes_no, "The default PIU applies while data is overdue"),
    "circuit_minimum_months": RuleKind(
        whole, "A circuit's monthly charge is owed for this long", _MONTHS
    ),
    "order_acceptance_days": RuleKind(
        whole, "An order may be put off or cancelled this long after its service date", _DAYS
    ),
    "move_percent": RuleKind(
        number, "Share of the installation charge for a move within a building", _PERCENT
    ),
    "cancellation_cap_adds_installation": RuleKind(yes_no, "For an order cancelled before service"),
    "acceleration_discount_percent": RuleKind(
        number, "Yearly rate by which charges called due are discounted", _PERCENT
    ),
    "acceleration_grounds": RuleKind(_CODES, "The grounds of a cut after which that is allowed"),
    "advance_payment_months": RuleKind(
        whole, "The largest advance payment, in months of charges", _MONTHS
    ),
    "advance_payment_adds_one_time": RuleKind(yes_no, "... plus the one-time charges"),
    "overpayment_free_days": RuleKind(
        whole, "An overpayment earns interest unless refunded this soon", _DAYS
    ),
    "deposit_months": RuleKind(
        number, "The largest deposit, in months of charges; 0 is none", _MONTHS
    ),
    "deposit_months_residential": RuleKind(number, "... for a residence", _MONTHS),
    "deposit_counts_usage_only": RuleKind(yes_no, "A month's charges leave out monthly fees"),
    "deposit_instalments_residential": RuleKind(
        positive, "A residence may pay it over this many months", _MONTHS
    ),
    "deposit_notice_days": RuleKind(whole, "Days to pay a new or additional deposit", _DAYS),
    "deposit_interest_after_days": RuleKind(
        whole, "A deposit earns interest once held this long", _DAYS
    ),
    "deposit_request_bills_residential": RuleKind(
        positive, "Refunded on request after this many prompt payments", _BILLS
    ),
    "deposit_refund_bills": RuleKind(
        positive, "Refunded unasked after this many prompt payments", _BILLS
    ),
    "deposit_refund_bills_residential": RuleKind(positive, "... for a residence", _BILLS),
    "deposit_longest_months": RuleKind(
        positive, "The longest that a customer in good standing's is held", _MONTHS
    ),
    "abnormal_toll_percent": RuleKind(
        number, "Usage is abnormal when it rises by this share", _PERCENT
    ),
    "abnormal_toll_amount": RuleKind(number, "... and by this amount", _DOLLARS),
    "abnormal_toll_months": RuleKind(
        whole, "Before this long in service, it is set against the deposit", _MONTHS
    ),
    "dispute_days": RuleKind(whole, "Days from a bill's date to dispute it", _DAYS),
    "dispute_hold_days": RuleKind(
        whole, "A disputed amount falls due again after this long", _DAYS
    ),
    "disputed_bill_days": RuleKind(
        whole, "No collection of a disputed amount this soon after its bill", _DAYS
    ),
    "complaint_status_days": RuleKind(whole, "Days to tell a written complaint's status", _DAYS),
    "notice_phone": RuleKind(str, "The toll-free number that a notice must give"),
    "notice_by_email": RuleKind(yes_no, "A notice may go by e-mail"),
    "spares_eve_of_days_off": RuleKind(
        yes_no, "No cut on the last working day before a weekend or holiday"
    ),
    "suspension_days": RuleKind(whole, "Days to pay between suspension and disconnection", _DAYS),
}
REQUIRED_RULES = ("call_rounding", "due_days", "monthly_charges")
# A rule that makes no sense without others.
RULES_NEEDED_BY = {
    "abnormal_toll_percent": ("abnormal_toll_amount", "abnormal_toll_months"),
    "piu_report_months": ("piu_report_last_day",),
    "pvu_report_months": ("pvu_report_last_day",),
    "overpayment_free_days": ("late_charge_percent",),
    "renewal_months": ("renewal_notice_days",),
    "conversion_first_days": ("conversion_last_months",),
    "late_charge": ("late_charge_percent", "late_charge_after_days"),
    "draft_days": ("draft_notice_working_days",),
    "low_usage_minutes": ("low_usage_charge",),
    "commitment_base_month": ("commitment_base_percent",),
}

STATE_RULES = {
    "deposit_months_residential": RuleKind(
        number, "The largest residential deposit, in months of charges", _MONTHS
    ),
    "deposit_interest_above": RuleKind(
        number, "Only a deposit above this earns interest", _DOLLARS
    ),
    "deposit_interest_every_months": RuleKind(
        positive, "Interest is paid at least this often", _MONTHS
    ),
    "deposit_refund_days": RuleKind(
        whole, "Days from the end of service to refund a deposit", _DAYS
    ),
    "unclaimed_deposit_months": RuleKind(
        positive, "An unclaimed deposit is then presumed abandoned", _MONTHS
    ),
    "minimum_notice_days": RuleKind(whole, "The shortest notice, in calendar days", _DAYS),
    "minimum_notice_open_days": RuleKind(
        whole, "The shortest notice, not counting Sundays and holidays", _DAYS
    ),
    "barred_days": RuleKind(
        list_of(one_of("mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday")),
        "Days with no cut after a notice",
    ),
    "carrier_cut_needs_order": RuleKind(yes_no, "Cutting off a carrier needs a Commission order"),
    "daily_interest_cap_percent": RuleKind(
        number, "The legal ceiling on a daily late charge", _PERCENT
    ),
    "pvu_cap": RuleKind(number, "The state's percentage in paragraph 963 of FCC 11-161", _PERCENT),
    "deposit_interest_percent": RuleKind(number, "Yearly interest on deposits", _PERCENT),
    "telecom_paid_first": RuleKind(yes_no, "A part payment goes to telecom charges first"),
    "returned_check_cap": RuleKind(number, "The most that a returned check may cost", _DOLLARS),
    "renewed_term_cap_bills": RuleKind(
        positive,
        "Leaving a renewed business term costs at most the mean of this many last bills",
        _BILLS,
    ),
}


def with_unit(key: str, text: str) -> str:
    """A rule's value, as a rate sheet prints it."""
    kind = TARIFF_RULES.get(key) or STATE_RULES.get(key)
    if not (kind and kind.unit):
        return text.replace("_", " ")
    words = kind.unit.format(text)
    return words.removesuffix("s") if text == "1" else words
