"""Which fields of a form apply to each plan, so that a page can hide the rest."""

import json
from datetime import date

from django import forms

from accounts.factors import SEPARATE_PIUS, kinds_taken
from accounts.places import ADDRESS
from tariffs.filed.filing import Filings, Offer
from tariffs.models import Tariff

OF_CARRIERS = ("piu", "opvu", "tpvu", "wire_center_v", "wire_center_h", "billing_percent")
OF_CALLERS = ("numbers", "toll_free_numbers", "paper_detail")
# Shown only for an existing customer.
OF_MOVING_IN = ("billing_start", "commitment_used", "annual_commitment")


def show_what_applies(
    form: forms.Form, filings: Filings, day: date, *, moving_from: Tariff | None = None
) -> None:
    """Tells static/tariffweb.js. The operations check what is sent, whatever was shown."""

    def of_moving(tariff: Tariff) -> dict[str, bool]:
        if moving_from is None:
            return {}
        return dict.fromkeys(ADDRESS, not tariff.serves_the_same(moving_from))

    plans = {
        plan.code: {
            "isAccess": plan.tariff.kind == Tariff.Kind.ACCESS,
            "fields": applying(filings.offer(plan.pk, day)) | of_moving(plan.tariff),
        }
        for plan in filings.plans.values()
        if filings.change_dates(plan.pk)
    }
    told = {"plans": plans, "ofExisting": OF_MOVING_IN}
    form.fields["plan"].widget.attrs["data-applies"] = json.dumps(told)


def applying(offer: Offer) -> dict[str, bool]:
    is_access, kind = offer.tariff.kind == Tariff.Kind.ACCESS, offer.get("commitment")
    tables = (each for each in offer.filing.tables if each.plan_id in (None, offer.plan.pk))
    return {
        **dict.fromkeys(OF_CARRIERS, is_access),
        **{str(kind): kind in kinds_taken(offer) for kind in SEPARATE_PIUS.values()},
        **dict.fromkeys(OF_CALLERS, not is_access),
        "term_months": any(offer.get("terms", [1])),
        "commitment": bool(offer.get("commitment_levels"))
        or (kind in ("monthly", "annual") and not offer.get("commitment_amount")),
        "commitment_used": kind in ("annual", "annual_from_usage"),
        "annual_commitment": kind == "annual_from_usage",
        "bundled": any(rate.bundled is not None for each in tables for rate in each.rates.all()),
        "association": bool(offer.get("association_discount_percent")),
        "long_distance_only": bool(offer.get("low_usage_minutes")),
        "reserved_waiver": any(each.must_be_reserved for each in offer.filing.waivers),
        "awaits_first_use": bool(offer.get("starts_at_first_use")),
    }
