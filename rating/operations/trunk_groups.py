"""Changes the table of trunk groups and CICs, and brings the stored records into line with it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import IO, Any

from django import forms
from django.db.models import Q

from accounts.models import Account, TrunkGroup
from accounts.queries import find_account
from accounts.signals import trunks_changed
from common.errors import Refusal, refuse_rows
from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted, as_digits
from common.periods import FIRST_YEAR, ONE_DAY
from common.web.fields import CodeField, DateField
from rating.intake.records import tidy_trunk_group
from rating.models import Call, CallStatus
from rating.operations.held import rate_again
from rating.queries import find_source
from rating.store.writing import locked_store
from tariffs.models import Office
from tariffs.models.access import Direction, Route, TandemOwner

KEY = ("trunk_group", "cic", "source", "start_date")
WANTED = [
    Wanted("account", ["account|acct", "carrier"], also="id|carrier"),
    Wanted("office", ["office", "clli"], also="end|code|clli|id"),
    Wanted("route", ["route|routing"], also="type"),
    Wanted("trunk_group", ["trunk group", "tgn?|trunk"], also="id|name"),
    Wanted("cic", ["cic", "carrier identification code"], also="code"),
    Wanted("tandem_owner", ["tandem owner", "tandem"], default="no tandem's owner"),
    Wanted("start", ["start|effective|from"], also="date", default="from the carrier's first day"),
    Wanted("last_date", ["last|end|through"], also="date|day"),
]


class TrunkGroupForm(forms.Form):
    trunk_group = forms.RegexField(
        r"^[^|\x00-\x1f]*$",
        max_length=60,
        required=False,
        strip=True,
        help_text="As the switch writes it.",
    )
    cic = forms.RegexField(
        r"^(?!0+$)[0-9]{1,4}$",
        label="CIC",
        required=False,
        strip=True,
        help_text="Give a trunk group, a CIC or both.",
        error_messages={"invalid": "Enter up to four digits, not all zeros."},
    )
    account = forms.CharField(label="Carrier's account", max_length=60)
    office = forms.CharField(max_length=30)
    route = CodeField(choices=[("", "—"), *Route.choices])
    tandem_owner = CodeField(
        label="Whose tandem", required=False, choices=[("", "Not known"), *TandemOwner.choices]
    )
    direction = CodeField(
        required=False,
        choices=[("", "Both ways"), *Direction.choices],
        help_text="For records that give none.",
    )
    source = forms.CharField(
        required=False, max_length=50, help_text="A source's code. Empty: every source."
    )
    start = DateField(label="From", required=False, help_text="Empty: the carrier's first day.")
    last_date = DateField(label="Through", required=False)


@dataclass(frozen=True)
class Mapping:
    """What a change of the table did."""

    saved: int
    # Of the records that were held.
    rated: int
    not_billable: int
    held: int
    # Rated records that now have another carrier or class, or are held; and further records.
    moved: int


def save_trunk_group(**fields: Any) -> Mapping:
    """Takes the fields of `TrunkGroupForm`. With no account, its traffic bears no charge.

    An entry with the same names, source and start is corrected.
    """
    with locked_store():
        return _follow([_saved(_entry(**fields))])


def remove_trunk_group(*, entry: TrunkGroup) -> Mapping:
    with locked_store():
        TrunkGroup.objects.filter(pk=entry.pk).delete()
        return _follow([entry])


def import_trunk_groups(
    *, file: IO[bytes], name: str, reading: FileReading | None = None
) -> Mapping:
    """All rows or none."""
    form, reading = TrunkGroupForm({}), reading or FileReading()
    required = [["account"], ["office"], ["route"], ["trunk_group", "cic"]]
    kind = kind_of(form, "trunk groups", WANTED, required=required)
    rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    _respell_groups(rows, reading)
    entries: dict[tuple[Any, ...], TrunkGroup] = {}
    problems = []
    with locked_store():
        for line, row in rows.items():
            try:
                entry = _entry(**row)
                first = entries.setdefault(tuple(getattr(entry, each) for each in KEY), entry)
                if _values(first) != _values(entry):
                    raise Refusal(f"The {entry} stands earlier with other values.", field="start")
                _saved(entry)
            except Refusal as refusal:
                problems.append(f"Line {line}, {refusal.field}: {refusal}")
        refuse_rows(problems, source=name)
        return _follow(list(entries.values()))


def _respell_groups(rows: dict[int, dict[str, Any]], reading: FileReading) -> None:
    """A spreadsheet writes group 1001 as 1,001 or 1001.0. But 12.001 may be a group's own name."""
    doubts = []
    for line, row in rows.items():
        if (digits := as_digits(name := row["trunk_group"])) == name:
            continue
        if "." in name.removesuffix(".0"):
            doubts.append(
                f"Line {line}, trunk_group: “{name}” was taken as it is, not as {digits}."
            )
        else:
            row["trunk_group"] = digits
    reading.doubt(*doubts[:1])


def _entry(
    *,
    account: str,
    trunk_group: str = "",
    cic: str = "",
    office: str = "",
    route: str = "",
    tandem_owner: str = "",
    direction: str = "",
    source: str = "",
    start: date | None = None,
    last_date: date | None = None,
) -> TrunkGroup:
    switch = find_source(source)
    entry = TrunkGroup(
        trunk_group=tidy_trunk_group(trunk_group),
        cic=cic and cic.zfill(4),
        source=switch.code if switch else "",
        start_date=start or date(FIRST_YEAR, 1, 1),
        end_date=last_date and last_date + ONE_DAY,
    )
    if not (entry.trunk_group or entry.cic):
        raise Refusal("Give a trunk group, a CIC or both.", field="trunk_group")
    if account:
        entry.account = carrier = _carrier(account)
        entry.start_date = start or carrier.start_date
        entry.office = Office.objects.filter(code=office.upper()).first()
        entry.route, entry.tandem_owner, entry.direction = route, tandem_owner, direction
        if entry.office is None:
            raise Refusal(f"There is no office “{office}”.", field="office")
        if not route:
            raise Refusal("Say how its traffic is routed.", field="route")
    if last_date and last_date < entry.start_date:
        raise Refusal(f"It starts later, on {entry.start_date}.", field="last_date")
    return entry


def _carrier(number: str) -> Account:
    account = find_account(number)
    if account is None:
        raise Refusal(f"There is no account {number}.", field="account")
    if account.customer_class != "carrier":
        raise Refusal(f"{account.number} is not a carrier.", field="account")
    return account


def _values(entry: TrunkGroup) -> dict[str, Any]:
    names = ("account", "office", "route", "tandem_owner", "direction", "end_date")
    return {name: getattr(entry, name) for name in names}


def _saved(entry: TrunkGroup) -> TrunkGroup:
    key = {name: getattr(entry, name) for name in KEY}
    same_cic = TrunkGroup.objects.filter(
        cic=entry.cic, source=entry.source, start_date=entry.start_date
    ).exclude(trunk_group=entry.trunk_group)
    if entry.cic and (other := same_cic.exclude(account=entry.account).first()):
        raise Refusal(
            f"CIC {entry.cic} is {other.account or 'nobody'}'s from the same day.", field="cic"
        )
    return TrunkGroup.objects.update_or_create(**key, defaults=_values(entry))[0]


def _follow(entries: Sequence[TrunkGroup]) -> Mapping:
    answers: list[tuple[Any, Any]] = (
        trunks_changed.send(TrunkGroup, entries=entries) if entries else []
    )
    has_trunk = Q(given__regex='"(cic|trunk_group|trunk_in|trunk_out)":"')
    held = Call.objects.filter(has_trunk | Q(call_type="access"), status=CallStatus.HELD)
    return Mapping(len(entries), **rate_again(held), moved=sum(moved for _, moved in answers))
