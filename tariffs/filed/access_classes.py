"""Classes of access traffic, and the rate elements that each pays."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple, TypeVar

from tariffs.filed.filing import Offer
from tariffs.models.access import AccessElement, AccessRate, Direction, Route, TandemOwner

Element = TypeVar("Element", bound=AccessElement)
SEPARATOR = "|"
ORDINARY, TOLL_FREE, SERVICE_CODE = "ordinary", "toll_free", "900_or_700"
CALL, VERTICAL, BLOCKED = "call", "vertical", "blocked"
BY_LRN, BY_JIP = "lrn", "jip"


class AccessClass(NamedTuple):
    office: str
    direction: str
    route: str
    tandem_owner: str
    dialed: str
    event: str
    # What gave its jurisdiction, if not the numbers. A key leaves it out when it is empty.
    placed_by: str = ""

    @classmethod
    def parse(cls, key: str) -> "AccessClass":
        return cls(*key.split(SEPARATOR))

    @property
    def is_queried(self) -> bool:
        return self.dialed == TOLL_FREE and self.direction == Direction.ORIGINATING

    @property
    def label(self) -> str:
        third_party = self.tandem_owner == TandemOwner.THIRD_PARTY
        words = [
            self.direction,
            f"{self.route} via a third party"
            if third_party and self.route != Route.TRANSIT
            else self.route,
            {TOLL_FREE: "toll-free", SERVICE_CODE: "900 or 700"}.get(self.dialed),
            {VERTICAL: "vertical features", BLOCKED: "blocked"}.get(self.event),
        ]
        return ", ".join(filter(None, words))

    @property
    def units(self) -> tuple[str, ...]:
        unit = AccessElement.Unit
        if self.event == BLOCKED:
            return (unit.BLOCKED,)
        return (unit.MINUTE, unit.MINUTE_MILE, *([unit.QUERY] if self.is_queried else []))


def fitting(
    elements: Iterable[Element], traffic: AccessClass, *, area: str, day: date
) -> list[Element]:
    found = [
        each
        for each in elements
        if each.unit in traffic.units
        and day in each.period
        and each.direction in ("", traffic.direction)
        and (not each.routes or traffic.route in each.routes)
        and each.tandem_owner in ("", traffic.tandem_owner)
        and each.toll_free in (None, traffic.is_queried)
        and each.vertical_features in (None, traffic.event == VERTICAL)
        and each.area in ("", area)
    ]
    closest = sorted(found, key=lambda each: sum(c is not None for c in each.conditions))
    winners = {(each.name, each.unit): each for each in closest}
    return [each for each in found if winners[each.name, each.unit] is each]


def filed_rates(
    offer: Offer, traffic: AccessClass, kind: str, *, area: str, day: date
) -> list[AccessRate]:
    rates = [rate for rate in offer.filing.access_rates if rate.traffic == kind]
    found = fitting(rates, traffic, area=area, day=day)
    if (
        traffic.is_queried
        and traffic.event != BLOCKED
        and offer.get("toll_free_takes_terminating_rates")
    ):
        queries = [rate for rate in found if rate.unit == rate.Unit.QUERY]
        as_terminating = traffic._replace(direction=Direction.TERMINATING)
        return fitting(rates, as_terminating, area=area, day=day) + queries
    return found
