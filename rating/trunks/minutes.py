"""Rated access minutes by trunk group and day, and the changes in them that staff should see."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.db.models import DecimalField, ExpressionWrapper, F, Q, QuerySet, Sum
from django.db.models.functions import Round
from django.urls import reverse

from accounts.models import Account, TrunkGroup
from common.periods import ONE_DAY, long_date
from rating.models import TrunkTotal
from tariffs.models import Jurisdiction

JURISDICTIONS = {
    Jurisdiction.INTRASTATE.value: "intrastate",
    Jurisdiction.INTERSTATE.value: "interstate",
    Jurisdiction.LOCAL.value: "local",
    Jurisdiction.UNKNOWN.value: "by factor",
}
WATCHED = timedelta(days=60)
# A group carried traffic if it did on so many days. Its latest so many are set against the rest.
FEWEST_DAYS = 3
# Whole days with none, while other groups have some; and while none has.
QUIET, ALL_QUIET = timedelta(days=3), timedelta(days=7)
SHIFT_POINTS, FEWEST_SECONDS = 25, 100 * 60
# Seconds by day, and then by jurisdiction.
Days = dict[date, Counter[str]]


class Alert(NamedTuple):
    day: date
    account: Account | None
    title: str
    url: str


def minutes_by_day() -> QuerySet[TrunkTotal, Any]:
    def minutes(only: Q | None = None) -> Round:
        seconds = Sum("seconds", filter=only, default=0)
        return Round(ExpressionWrapper(seconds / Decimal("60.0"), DecimalField()), 1)

    return (
        TrunkTotal.objects.values("day", "trunk_group", carrier=F("account__number"))
        .annotate(
            records=Sum("calls"),
            minutes=minutes(),
            **{each: minutes(Q(jurisdiction=each)) for each in JURISDICTIONS},
        )
        .filter(records__gt=0)
        .order_by("-day", "trunk_group", "carrier")
    )


def trunk_alerts(today: date) -> Iterator[Alert]:
    groups: dict[tuple[str, int], Days] = defaultdict(lambda: defaultdict(Counter))
    totals = (
        TrunkTotal.objects.filter(day__range=(today - WATCHED, today))
        .values_list("trunk_group", "account", "day", "jurisdiction")
        .annotate(time=Sum("seconds"), records=Sum("calls"))
    )
    for name, account_id, day, jurisdiction, seconds, _ in totals.filter(records__gt=0):
        groups[name, account_id][day][jurisdiction] = int(seconds)
    if not groups:
        return
    accounts = Account.objects.in_bulk({account_id for _, account_id in groups})
    entries = list(TrunkGroup.objects.filter(start_date__lte=today).order_by("start_date"))
    latest, silent = max(max(days) for days in groups.values()), []
    for (name, account_id), days in sorted(groups.items()):
        account, last = accounts[account_id], max(days)
        if len(days) < FEWEST_DAYS or _has_ended(name, account, entries, today):
            continue
        label = name if name.startswith("CIC ") else f"Trunk group {name}"
        url = f"{reverse('trunk-minutes')}?{urlencode({'trunk_group': name})}"
        if latest - last >= QUIET:
            title = f"{label} has gone quiet: no traffic since {long_date(last)}"
            yield Alert(last + QUIET + ONE_DAY, account, title, url)
        else:
            silent.append(name)
        if shift := _shift(days):
            yield Alert(last, account, f"{label} has shifted in jurisdiction: {shift}", url)
    if silent and today - latest > ALL_QUIET:
        names = ", ".join(silent[:3]) + " and others" * (len(silent) > 3)
        title = f"Every trunk group has gone quiet since {long_date(latest)}: {names}"
        yield Alert(latest + ALL_QUIET + ONE_DAY, None, title, reverse("trunk-minutes"))


def _has_ended(name: str, account: Account, entries: list[TrunkGroup], today: date) -> bool:
    """Whether staff have said that it no longer carries this account's traffic."""
    its = [each for each in entries if (each.trunk_group or f"CIC {each.cic}") == name]
    latest = {(each.cic, each.source): each for each in its}
    goes_on = any(x.account_id == account.pk and today in x.period for x in latest.values())
    had_entry = any(each.account_id == account.pk for each in its)
    return account.is_closed_on(today) or (had_entry and not goes_on)


def _shift(days: Days) -> str | None:
    in_order = [days[day] for day in sorted(days)]
    before, now = (
        sum(part, Counter()) for part in (in_order[:-FEWEST_DAYS], in_order[-FEWEST_DAYS:])
    )
    if min(before.total(), now.total()) < FEWEST_SECONDS:
        return None
    shares = {
        words: [100 * part[each] // part.total() for part in (before, now)]
        for each, words in JURISDICTIONS.items()
    }
    words, (was, share) = max(shares.items(), key=lambda each: abs(each[1][1] - each[1][0]))
    return f"{share}% {words}, from {was}%" if abs(share - was) >= SHIFT_POINTS else None
