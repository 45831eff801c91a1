"""Revenue and receivables month by month, for the home page."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import DateField, Q
from django.db.models.functions import Cast, TruncMonth

from billing.models import LedgerAccount
from common.money import total
from common.periods import Period
from reports.queries.posted import postings_in
from reports.queries.sums import ALL_TIME, Sums, only, tallied


class Trend(NamedTuple):
    # By month: what was billed in it, and what was receivable at its end.
    revenue: dict[date, Decimal]
    receivable: dict[date, Decimal]
    receivable_now: Decimal


@tallied
def trend_sums(period: Period) -> list[Sums]:
    amounts = {
        "revenue": only(Q(ledger_account__startswith="4")),
        "receivable": only(Q(ledger_account=LedgerAccount.RECEIVABLE)),
    }
    month = Cast(TruncMonth("entry__date"), DateField())
    return [Sums("trend", postings_in(period), [month], amounts)]


def trend(months: list[date]) -> Trend:
    (sums,) = trend_sums(ALL_TIME)
    posted = {date.fromisoformat(each.labels[0]): each.amounts for each in sums.groups()}
    return Trend(
        {x: -total(each["revenue"] for on, each in posted.items() if on == x) for x in months},
        {x: total(each["receivable"] for on, each in posted.items() if on <= x) for x in months},
        total(each["receivable"] for each in posted.values()),
    )
