"""Keeps stored calls in step with facts keyed after them. Callers hold the store's lock."""

from datetime import date

from accounts.models import Account
from accounts.queries import offer_on
from billing.rules.reach_back import earliest_reachable
from common.periods import LAST_YEAR, Period
from rating.operations.rerating import rerate_calls
from rating.queries import refuse_if_archived


def _in_reach(account: Account, day: date) -> date:
    """No later bill can reach further back than the last one could."""
    last = account.invoices.filter(undoing=None).order_by("date").last()
    floor = last and earliest_reachable(offer_on(account, last.date), last.date)
    return max(day, floor or day)


def reprice_from(account: Account, day: date) -> None:
    day = _in_reach(account, day)
    refuse_if_archived(max(day, account.start_date))
    rerate_calls(account=account, period=Period(day, date(LAST_YEAR + 1, 1, 1)))


def follow_number(account: Account, number: str, day: date) -> None:
    pass
