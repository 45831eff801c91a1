"""At a day's end: what is billed but not yet earned, and what is earned but not yet billed."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from fractions import Fraction
from itertools import groupby

from django.db.models import QuerySet

from accounts.models import Account
from billing.composing import keys
from billing.composing.early_lines import fill_days
from billing.composing.lines import days_of
from billing.models import InvoiceLine
from common.errors import Refusal
from common.money import dollars, round_cents, total
from common.periods import ONE_DAY, Period
from reports.queries.by_account import account_row
from reports.queries.posted import lines_in
from reports.queries.shapes import Record, Row
from reports.queries.unbilled import Unbilled, each_unbilled

UNEARNED_COLUMNS = ["Unearned", "Unbilled calls", "Unbilled access", "Unbilled monthly charges"]
# A period that runs past a day cannot have begun longer ago than this.
LONGEST_PERIOD = timedelta(days=62)


def unearned(accounts: QuerySet[Account], day: date) -> Iterator[Row]:
    ahead = defaultdict(list)
    for record in _billed_ahead(accounts, day):
        ahead[record.account].append(record)
    for each in each_unbilled(accounts, day):
        records, note = _columns(each, ahead[each.account.number])
        if note or any(records.values()):
            yield account_row(each.account, records, note)


def _columns(unbilled: Unbilled, ahead: list[Record]) -> tuple[dict[str, list[Record]], str]:
    parts, note = [ahead, unbilled.calls, [], []], ""
    try:
        parts[2:] = unbilled.access(), list(unbilled.monthly())
    except Refusal as refusal:
        note = f"Access and monthly charges are left out. {refusal}"
    return dict(zip(UNEARNED_COLUMNS, parts, strict=True)), note


def _billed_ahead(accounts: QuerySet[Account], day: date) -> Iterator[Record]:
    """Each monthly charge, net of its corrections and credits, is earned evenly over its days."""
    since = day - LONGEST_PERIOD
    rows = (
        lines_in(Period.through(since - LONGEST_PERIOD, day))
        .filter(invoice__account__in=accounts, key__startswith=f"{keys.MONTHLY}:")
        .order_by("invoice__account", "key", "invoice__number")
        .values_list(
            *("invoice__account__number", "key", "invoice", "invoice__cancels", "invoice__credits"),
            *("invoice__number", "invoice__date", "description", "figures", "amount"),
            named=True,
        )
    )
    for (account, key), group in groupby(rows.iterator(), lambda row: row[:2]):
        if (keys.day_of(key) or date.min) < since:
            continue
        lines = list(group)
        cancelled = {each.invoice__cancels for each in lines}
        billing = [x for x in lines if not x.invoice__credits and x.invoice not in cancelled]
        if not billing:
            continue
        # The latest line tells which days the charge now covers.
        first, last = billing[0], billing[-1]
        line = InvoiceLine(description=last.description, figures=last.figures)
        if "days" not in line.figures:
            fill_days(line)
        days, net = days_of(line), total(each.amount for each in lines)
        if days and net and (left := days & Period(day + ONE_DAY, date.max)):
            what = f"{line.figures['name']}, {days}: {left.days}/{days.days} of {dollars(net)}"
            amount = round_cents(Fraction(net) * left.days / days.days)
            yield Record(first.invoice__date, account, what, amount, first.invoice__number)
