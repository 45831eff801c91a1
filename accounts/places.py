"""Where an account is served on each day, and so its taxes and its clock."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

from accounts.models import Account, ServiceAddress
from common.periods import Period, midnight
from tariffs.models import Tariff

ADDRESS = ("address", "city", "state", "zip")


class Place(NamedTuple):
    # `date.min` for the first.
    start: date
    tariff: Tariff
    address: str
    city: str
    state: str
    zip: str
    # Its ServiceAddress, if the account has ever moved.
    id: int | None = None

    @property
    def zone(self) -> str:
        return self.tariff.time_zone

    @property
    def fields(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in ADDRESS}


class Places:
    """One account's, in order. Each day begins at midnight in the zone of its own place."""

    def __init__(self, rows: Iterable[ServiceAddress]) -> None:
        self.standing: list[Place] = []
        # Days that were billed before a move into them was recorded, or withdrawn.
        self.restated: list[Period] = []
        for row in rows:
            start = row.contract.start_date if row.contract else date.min
            if row.contract:
                self.restated.append(Period(start, row.billed_until_date))
            if not row.contract or row.contract.period:
                values = (getattr(row, name) for name in ADDRESS)
                self.standing.append(Place._make([start, row.tariff, *values, row.pk]))
        self.standing.sort(key=lambda place: place.start)

    @classmethod
    def of(cls, account: Account) -> "Places":
        """It takes a query only for an account that has moved."""
        if account.has_moved:
            return cls(account.service_addresses.select_related("contract", "tariff"))
        places, values = cls(()), (getattr(account, name) for name in ADDRESS)
        places.standing.append(Place(date.min, account.tariff, *values))
        return places

    def on(self, day: date) -> Place:
        return [place for place in self.standing if place.start <= day][-1]

    def under(self, tariff: Tariff, day: date) -> Place:
        """Where it had that tariff on that day, or else last had it, or else next will."""
        own = [place for place in self.standing if place.tariff.serves_the_same(tariff)]
        begun = [place for place in own if place.start <= day]
        return begun[-1] if begun else own[0] if own else self.on(day)

    @cached_property
    def clock_changes(self) -> list[tuple[datetime, Place]]:
        """A move's zone holds from the earlier of the two midnights, so no date runs backward."""
        return [
            (min(midnight(new.start, old.zone), midnight(new.start, new.zone)), new)
            for old, new in pairwise(self.standing)
        ]

    def zone_at(self, instant: datetime) -> str:
        begun = [place for at, place in self.clock_changes if at <= instant]
        return [self.standing[0], *begun][-1].zone


def zones_of(account: Account) -> Callable[[datetime], str]:
    """Gives the account's zone at any instant."""
    return Places.of(account).zone_at if account.has_moved else lambda _: account.time_zone


def local_time(account: Account, instant: datetime) -> datetime:
    return instant.astimezone(ZoneInfo(zones_of(account)(instant)))
