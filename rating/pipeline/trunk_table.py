"""What the table of trunk groups and CICs says of one kind of record."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from accounts.models import TrunkGroup
from tariffs.models import CallType
from tariffs.models.access import Direction

NO_CARRIER = "No carrier has"
UNCHARGED = "Its trunk group or CIC bears no access charge"
NO_PAYER = "No account had the number, and no carrier has"


class Written(NamedTuple):
    """What a record says of whose it is."""

    account: str | None
    account_is_hint: bool
    type: str | None
    office: str | None
    direction: str | None
    route: str | None
    route_hint: str | None
    tandem_owner: str | None
    cic: str | None
    trunk_group: str | None
    trunk_in: str | None
    trunk_out: str | None


class Placed(NamedTuple):
    # Empty unless it is an access record. It tells one carrier's record of a call from another's.
    leg: str | None = None
    carrier_id: int | None = None
    its_direction: str | None = None
    its_office: str | None = None
    its_route: str | None = None
    its_owner: str | None = None
    # Its trunk group, or failing that its CIC, as the page of minutes names it.
    trunk: str | None = None
    # Why it is held, if no retail customer pays for it either; and why it is free.
    unplaced: str | None = None
    uncharged: str | None = None
    # It came in from one carrier and went out to another.
    has_two_carriers: bool = False


@dataclass(frozen=True)
class TrunkTable:
    """The entries in force for one source at one time."""

    entries: list[TrunkGroup]
    # By account number, in capitals.
    carriers: Mapping[str, int]
    customers: Collection[str]

    def place(self, record: Written) -> Placed:
        named = (record.account or "").upper()
        is_stated = record.type == CallType.ACCESS or (not record.type and bool(record.office))
        is_retail = record.type or (named in self.customers and not record.account_is_hint)
        if is_retail and not is_stated:
            return Placed()
        comes_in, goes_out = self._payer(record.trunk_in), self._payer(record.trunk_out)
        is_in = bool(record.trunk_in) and not goes_out and bool(comes_in or not record.trunk_out)
        group = record.trunk_group or (record.trunk_in if is_in else record.trunk_out)
        side = Direction.TERMINATING if is_in else record.trunk_out and Direction.ORIGINATING
        cic = record.cic
        carrier = self.carriers.get(named) or self._carrier(group, cic)
        is_access = is_stated or (
            bool(group or cic)
            and bool(carrier or self._payer(group) or self._has_no_other_payer(record))
        )
        if not is_access:
            groups = (record.trunk_group, record.trunk_in, record.trunk_out)
            return Placed(unplaced=self._unknown(NO_PAYER, groups, cic))
        own, others = self._entries_for(group, cic, carrier)
        at_its_place = [
            each
            for each in own or others
            if record.route in (None, each.route)
            and record.office in (None, each.office and each.office.code)
        ]
        direction = record.direction or _agreed(each.direction for each in own) or side or None
        route = record.route or _agreed(each.route for each in own) or record.route_hint
        offices = (each.office.code for each in own or others if each.office)
        is_unplaced = not carrier and bool(group or cic)
        unknown = self._unknown(NO_CARRIER, [group], cic) if is_unplaced else None
        written = re.sub(r"[|\x00-\x1f]", " ", named[:60])
        placed = Placed(
            leg="|".join(each or "" for each in (record.direction or side, written, cic, group)),
            carrier_id=carrier,
            its_direction=direction and str(direction),
            its_office=record.office or _agreed(offices),
            its_route=route or _agreed(each.route for each in others),
            its_owner=record.tandem_owner
            or _agreed(x.tandem_owner for x in at_its_place if own or route in (None, x.route)),
            trunk=group or (cic and f"CIC {cic}"),
            unplaced=unknown,
            has_two_carriers=bool(comes_in and goes_out),
        )
        if is_unplaced and not unknown:
            return placed._replace(uncharged=UNCHARGED)
        return placed

    @staticmethod
    def _has_no_other_payer(record: Written) -> bool:
        # A switch gives its retail calls a direction too.
        return bool(record.direction) and not record.account_is_hint

    def _of_group(self, group: str | None) -> list[TrunkGroup]:
        return [each for each in self.entries if group and each.trunk_group == group]

    def _of_cic(self, cic: str | None) -> list[TrunkGroup]:
        return [each for each in self.entries if cic and each.cic == cic]

    def _payer(self, group: str | None) -> bool:
        return any(each.account_id for each in self._of_group(group))

    def _carrier(self, group: str | None, cic: str | None) -> int | None:
        if of_cic := self._of_cic(cic):
            return of_cic[-1].account_id
        of_group = self._of_group(group)
        if cic:
            # A group may carry several carriers' traffic, so a strange CIC is not given to one
            # whose own CICs are known.
            with_cics = {each.account_id for each in self.entries if each.cic}
            of_group = [each for each in of_group if each.account_id not in with_cics]
        whole = [each for each in of_group if not each.cic][-1:]
        accounts = {each.account_id for each in whole or of_group}
        return accounts.pop() if len(accounts) == 1 else None

    def _entries_for(
        self, group: str | None, cic: str | None, carrier: int | None
    ) -> tuple[list[TrunkGroup], list[TrunkGroup]]:
        """Those that are the record's own, and the carrier's others, which tell what they share."""
        of_group = [each for each in self._of_group(group) if each.account_id]
        own = (
            [each for each in of_group if each.cic == (cic or "")][-1:]
            or [each for each in of_group if each.account_id == carrier]
            or of_group
            or [each for each in self._of_cic(cic) if not each.trunk_group][-1:]
        )
        its = [each for each in self.entries if carrier and each.account_id == carrier]
        return own, self._of_cic(cic) or its

    def _unknown(self, words: str, groups: Iterable[str | None], cic: str | None) -> str | None:
        """None if the table says that all of them are free."""
        if self._of_cic(cic):
            return None
        names = [f"CIC {cic}"] if cic and any(map(self._payer, groups)) else []
        for group in filter(None, groups):
            if not self._of_group(group):
                names.append(f"trunk group {group}")
            elif self._payer(group) and not cic:
                return f"Trunk group {group} has several carriers, and the record has no CIC"
        if cic and not any(map(self._of_group, groups)):
            names.append(f"CIC {cic}")
        return f"{words} {' or '.join(names)}" if names else None


def _agreed(values: Iterable[str]) -> str | None:
    distinct = set(values)
    return (distinct.pop() or None) if len(distinct) == 1 else None
