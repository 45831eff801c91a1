"""How each rule is put to whoever files a tariff: its subject, its choices and its default."""

import calendar
from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils.text import capfirst

from tariffs.filed.rules import TARIFF_RULES, with_unit, yes_no
from tariffs.models import CustomerClass, Tariff


@dataclass(frozen=True)
class Wording:
    # Where the rule's own meaning does not stand by itself.
    label: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)
    # Several of the choices may hold at once.
    is_list: bool = False
    # The rows of a filing whose codes are the choices.
    codes_of: str = ""
    # Filled in when the tariff needs the rule and lacks it.
    suggested: str = ""
    # What holds when the rule is left out, unless it simply does not apply.
    otherwise: str = ""
    example: str = ""


@dataclass(frozen=True)
class Subject:
    title: str
    rules: Mapping[str, Wording]
    # The kind of tariff that usually has these, if only one does.
    kind: str = ""


_PLAIN = Wording()
_MONTHS = {str(n): calendar.month_abbr[n] for n in range(1, 13)}


def _codes(rows: str, label: str = "", otherwise: str = "None") -> Wording:
    return Wording(label, is_list=True, codes_of=rows, otherwise=otherwise)


SUBJECTS = {
    "bills": Subject(
        "Bills",
        {
            "call_rounding": Wording(
                choices={"up": "Up to the next cent", "nearest": "To the nearest cent"},
                suggested="nearest",
            ),
            "due_days": Wording(suggested="30"),
            "monthly_charges": Wording(
                choices={"advance": "In advance", "arrears": "In arrears"}, suggested="advance"
            ),
            "reach_back_months": Wording(
                "Late usage and corrections may reach back, in months", otherwise="No limit"
            ),
            "reach_back_days": Wording(
                "Late usage and corrections may reach back, in days", otherwise="No limit"
            ),
        },
    ),
    "late": Subject(
        "Late charges",
        {
            "late_charge": Wording(
                choices={
                    "once": "Once on each late amount",
                    "each_bill": "On each bill, while it is unpaid",
                    "compounded_daily": "Daily, compounded",
                },
                otherwise="No late charge",
            ),
            "late_charge_percent": Wording("The late charge, each time", suggested="1.5"),
            "late_charge_after_days": Wording(suggested="30"),
            "late_charge_skips_local_tax": _PLAIN,
        },
    ),
    "payments": Subject(
        "Payments",
        {
            "card_fee_classes": Wording(
                choices={each.value: each.label for each in CustomerClass},
                is_list=True,
                otherwise="Nobody",
            ),
            "draft_days": Wording("A bank draft is taken within this long of the cycle's end"),
            "draft_notice_working_days": Wording(
                "Notice before a cycle's end that stops bank drafts", suggested="10"
            ),
            "advance_payment_months": _PLAIN,
            "advance_payment_adds_one_time": Wording(
                "An advance payment may also cover the one-time charges"
            ),
            "overpayment_free_days": _PLAIN,
        },
    ),
    "calls": Subject(
        "Call prices and discounts",
        {
            "negotiated_rates": Wording(
                choices={"below_filed": "Only lower rates", "any": "Any rate"},
                otherwise="None allowed",
            ),
            "price_list_calls_bear_payphone": _PLAIN,
            "completion_services": _codes("call_charges"),
            "association_discount_percent": Wording(
                "Discount on association members' toll usage", otherwise="No discount"
            ),
            "low_usage_minutes": Wording(
                "Long-distance-only customers pay a low usage charge below"
            ),
            "low_usage_charge": Wording("The low usage charge"),
            "promotion_days": Wording(otherwise="No limit"),
            "promotion_days_a_year": Wording(otherwise="No limit"),
        },
    ),
    "orders": Subject(
        "Orders and features",
        {
            "grandfathered": _PLAIN,
            "starts_at_first_use": _PLAIN,
            "cancelled_order_owes_installation": _PLAIN,
            "minimum_service_months": Wording(otherwise="No minimum"),
            "cancellation_notice_days": Wording(otherwise="No notice"),
            "dedicated": _PLAIN,
            "dedicated_features": _codes("fees"),
            "number_features": _codes("fees"),
        },
    ),
    "terms": Subject(
        "Terms and renewal",
        {
            "terms": Wording(example="0 12 24", otherwise="Any term up to 120 months"),
            "minimum_term_months": Wording(otherwise="No minimum"),
            "renewal_months": Wording(otherwise="A term does not renew"),
            "renewal_notice_days": Wording(suggested="30"),
            "plan_change": Wording(
                choices={
                    "free": "Always",
                    "same_or_greater": "For the same or a greater commitment",
                    "covers_remaining_term": "If the new term covers what is left of the old",
                    "under_utilization": "On paying what the commitment falls short by",
                },
                otherwise="Never",
            ),
            "conversion_first_days": Wording(
                "Customers in term may move to this plan within their first"
            ),
            "conversion_last_months": Wording(
                "Customers in term may move to this plan within their last", suggested="0"
            ),
        },
        Tariff.Kind.RETAIL,
    ),
    "commitments": Subject(
        "Minimums and commitments",
        {
            "commitment": Wording(
                choices={
                    "none": "None",
                    "monthly": "Monthly",
                    "annual": "Annual",
                    "annual_from_usage": "Annual, set by an early month's usage",
                },
                otherwise="No commitment",
            ),
            "commitment_name": Wording(suggested="Minimum usage charge"),
            "commitment_amount": _PLAIN,
            "commitment_levels": Wording(example="50 200 500"),
            "commitment_counts": Wording(
                "What counts toward the commitment",
                {
                    "outbound": "Outbound calls",
                    "toll_free": "Toll-free calls",
                    "card": "Calling card calls",
                    "conference": "Conference calls",
                    "everything": "All usage and recurring charges",
                },
                is_list=True,
                suggested="outbound toll_free",
            ),
            "commitment_is_domestic": Wording("International calls do not count toward it"),
            "commitment_prorated": Wording("The commitment is prorated in a part month"),
            "commitment_grace_bills": Wording(otherwise="None"),
            "commitment_pools": _PLAIN,
            "commitment_outlasts_term": Wording("The commitment goes on after the term has ended"),
            "commitment_base_month": Wording(
                "The month of service whose usage sets the commitment", suggested="3"
            ),
            "commitment_base_percent": Wording(
                "The commitment is this share of twelve such months", suggested="50"
            ),
        },
        Tariff.Kind.RETAIL,
    ),
    "leaving": Subject(
        "Leaving early",
        {
            "termination": Wording(
                "The charge for leaving within a term",
                {
                    "months_remaining": "The monthly commitment, for the months that remain",
                    "later_years": "A share of each later year's commitment",
                    "unmet_commitment": "What is not yet met of the commitment",
                },
                otherwise="No charge",
            ),
            "termination_percent": Wording(suggested="50"),
            "termination_counts_current_year": Wording("That share is taken of this year's too"),
            "termination_adds_monthly_charges": Wording("The remaining monthly charges are added"),
            "termination_recovers_waivers": Wording("Charges that were waived are added"),
            "termination_follows_disconnection": Wording("It is also owed when we disconnect"),
            "good_standing_waivers": _codes("waivers"),
        },
        Tariff.Kind.RETAIL,
    ),
    "outages": Subject(
        "Outages",
        {
            "outage_credit": Wording(
                choices={
                    "hourly": "By the hour",
                    "whole_days": "By whole days",
                    "nearest_day": "To the nearest day",
                    "initial_period": "One initial period of the interrupted call",
                },
                otherwise="No credit",
            ),
            "outage_minimum_minutes": Wording(otherwise="No minimum"),
            "outage_credit_is_for_future_service": Wording(
                "The credit never reduces a balance that is outstanding"
            ),
        },
    ),
    "deposits": Subject(
        "Deposits",
        {
            "deposit_months": Wording(otherwise="No deposits"),
            "deposit_months_residential": Wording("The largest deposit for a residence"),
            "deposit_counts_usage_only": _PLAIN,
            "deposit_instalments_residential": Wording("A residence may pay its deposit over"),
            "deposit_notice_days": _PLAIN,
            "deposit_interest_after_days": _PLAIN,
            "deposit_request_bills_residential": Wording(
                "A residence's is refunded on request after this many prompt payments"
            ),
            "deposit_refund_bills": _PLAIN,
            "deposit_refund_bills_residential": Wording(
                "A residence's is refunded unasked after this many prompt payments"
            ),
            "deposit_longest_months": Wording(
                "The longest that a deposit is held from a customer in good standing"
            ),
            "abnormal_toll_percent": _PLAIN,
            "abnormal_toll_amount": Wording("Abnormal usage must also rise by this amount"),
            "abnormal_toll_months": Wording(
                "Before this long in service, usage is set against the deposit", suggested="6"
            ),
        },
    ),
    "disputes": Subject(
        "Disputes and complaints",
        {
            "dispute_days": Wording(otherwise="No limit"),
            "dispute_hold_days": _PLAIN,
            "disputed_bill_days": _PLAIN,
            "complaint_status_days": _PLAIN,
        },
    ),
    "notices": Subject(
        "Notices and cut-offs",
        {
            "notice_phone": Wording(example="(800) 555-0100"),
            "notice_by_email": _PLAIN,
            "spares_eve_of_days_off": _PLAIN,
            "suspension_days": _PLAIN,
            "acceleration_discount_percent": Wording(
                "Future charges may be called due after a cut, discounted yearly by"
            ),
            "acceleration_grounds": _codes(
                "grounds", "The grounds after which charges may be called due", "Any ground"
            ),
        },
    ),
    "factors": Subject(
        "Interstate (PIU) and VoIP (PVU) shares",
        {
            "default_piu": Wording(suggested="50"),
            "default_piu_is_measured": Wording(
                "Ordinary calls take the measured share in place of that default"
            ),
            "piu_reported_as": Wording(
                choices={"interstate": "Percent interstate", "intrastate": "Percent intrastate"},
                otherwise="Percent interstate",
            ),
            "separate_pius": Wording(
                choices={"terminating": "Terminating", "toll_free": "Originating toll-free"},
                is_list=True,
                otherwise="One PIU covers all usage",
            ),
            "piu_report_months": Wording(choices=_MONTHS, is_list=True),
            "piu_report_last_day": Wording(
                "The last day of those months for a PIU", suggested="15"
            ),
            "piu_update_waits_a_month": _PLAIN,
            "facility_piu_is_developed": Wording(
                "The facilities' PIU is measured each quarter, unless the carrier reports one"
            ),
            "pvu_report_months": Wording(choices=_MONTHS, is_list=True),
            "pvu_report_last_day": Wording(
                "The last day of those months for a PVU", suggested="15"
            ),
            "pvu_information_days": _PLAIN,
            "pvu_is_capped": Wording("A PVU may not exceed the state's cap"),
            "audit_days": _PLAIN,
            "audit_interval_months": _PLAIN,
            "audit_lapse_defaults_piu": _PLAIN,
            "toll_free_takes_terminating_rates": Wording(
                "Originating toll-free minutes take the terminating rates"
            ),
        },
        Tariff.Kind.ACCESS,
    ),
    "circuits": Subject(
        "Circuits",
        {
            "circuit_minimum_months": Wording(otherwise="No minimum"),
            "order_acceptance_days": _PLAIN,
            "move_percent": _PLAIN,
            "cancellation_cap_adds_installation": Wording(
                "The cap on a cancelled order's charge includes installation"
            ),
        },
        Tariff.Kind.ACCESS,
    ),
    "filing": Subject(
        "Marking changes",
        {"change_symbols": Wording(example="N I R C D", otherwise="N I D C O")},
    ),
}
WORDINGS = {key: words for subject in SUBJECTS.values() for key, words in subject.rules.items()}


def label_of(key: str) -> str:
    return WORDINGS[key].label or TARIFF_RULES[key].meaning


def choices_of(key: str) -> Mapping[str, str]:
    is_yes_or_no = TARIFF_RULES[key].read is yes_no
    return {"yes": "Yes", "no": "No"} if is_yes_or_no else WORDINGS[key].choices


def default_of(key: str) -> str:
    """What holds when the rule is left out."""
    return WORDINGS[key].otherwise or ("No" if "no" in choices_of(key) else "Not filed")


def in_words(key: str, text: str) -> str:
    if choices := choices_of(key):
        return ", ".join(choices.get(word, word) for word in text.split())
    return text if WORDINGS[key].codes_of else str(capfirst(with_unit(key, text)))
