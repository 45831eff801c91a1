from tariffs.models.access import AccessRate, FederalRate, Office
from tariffs.models.geography import AreaCode, RateCenter
from tariffs.models.price_lists import PrefixRate, PriceList
from tariffs.models.promotions import Promotion
from tariffs.models.states import StateHoliday, StateRule
from tariffs.models.tariff import Plan, Revision, RevisionRow, Tariff
from tariffs.models.terms import CustomerClass, Fee, Ground, Rule, Waiver
from tariffs.models.usage import (
    CallCharge,
    CallType,
    Holiday,
    Jurisdiction,
    PeriodWindow,
    Rate,
    RateTable,
)

# What a revision is made of, besides the rates inside its tables.
REVISION_ROWS: tuple[type[RevisionRow], ...] = (
    RateTable,
    AccessRate,
    CallCharge,
    PeriodWindow,
    Holiday,
    Fee,
    Rule,
    Waiver,
    Ground,
)

__all__ = [
    "REVISION_ROWS",
    "AccessRate",
    "AreaCode",
    "CallCharge",
    "CallType",
    "CustomerClass",
    "FederalRate",
    "Fee",
    "Ground",
    "Holiday",
    "Jurisdiction",
    "Office",
    "PeriodWindow",
    "Plan",
    "PrefixRate",
    "PriceList",
    "Promotion",
    "Rate",
    "RateCenter",
    "RateTable",
    "Revision",
    "RevisionRow",
    "Rule",
    "StateHoliday",
    "StateRule",
    "Tariff",
    "Waiver",
]
