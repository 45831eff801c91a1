"""Keeps stored calls in step with facts keyed after them. Callers hold the store's lock."""

from collections.abc import Sequence
from datetime import date

from django.utils import timezone

from accounts.models import Account, TrunkGroup
from accounts.queries import offer_on
from billing.queries.due import live_invoices
from billing.rules.reach_back import earliest_reachable
from common.periods import LAST_YEAR, Period
from rating.operations import moving
from rating.operations.following_moves import follow_move
from rating.operations.held import rate_newly_served
from rating.operations.rerating import rerate_calls
from rating.queries import refuse_if_archived


def _in_reach(account: Account, day: date) -> date:
    """No later bill can reach further back than the last one could."""
    invoices = account.invoices.filter(undoing=None).order_by("date")
    if (last := invoices.values_list("date", "run__created_at").last()) is None:
        return day
    dated, run_at = last
    # A run that was dated ahead by mistake will be voided, and must put nothing out of reach.
    issued = min(dated, timezone.localdate(run_at)) if run_at else dated
    return max(day, earliest_reachable(offer_on(account, issued), issued) or day)


def reprice_from(account: Account, day: date) -> None:
    day = _in_reach(account, day)
    refuse_if_archived(max(day, account.start_date))
    rerate_calls(account=account, period=Period(day, date(LAST_YEAR + 1, 1, 1)))
    rate_newly_served(account)


def reprice_after_change(account: Account, day: date) -> None:
    """For a change of plan, which may have moved the service or taken a move back."""
    if account.has_moved:
        follow_move(account, day, billed_of)
    reprice_from(account, day)


def billed_of(account: Account) -> moving.Billed:
    floor = _in_reach(account, date.min)
    last = live_invoices().filter(account=account).order_by("number").last()
    if last is None:
        return moving.Billed(floor)
    return moving.Billed(floor, last.window.end, last.window.through_batch)


def follow_number(account: Account, number: str, day: date) -> None:
    """Gives the number's calls from that day on to whoever had it when they were made."""
    if moving.may_have_calls(number, day):
        refuse_if_archived(_in_reach(account, day))
        moving.follow_number(number, day, billed_of)


def follow_trunks(entries: Sequence[TrunkGroup]) -> int:
    return moving.follow_trunks(entries, billed_of)
