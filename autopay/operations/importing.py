"""Loads authorities that customers gave before. No message or preview shows a whole number."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Any

from django import forms
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models.functions import Upper

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from autopay.models import Authority
from autopay.numbers.checking import last_digits, stored_fields
from autopay.numbers.sealing import Keys, UnreadableError
from autopay.operations.authorities import store_authorities
from common.db.bulk import update_rows
from common.errors import Refusal, refuse_rows
from common.files.tabular.forms import cleaned_rows, kind_of, one_row_each
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from common.web.fields import DateField, YesNoField

COLUMNS = (
    Wanted("account", ["account|acct", "customer|cust number|no|id"], also="id|customer"),
    Wanted("routing", ["routing|aba|rtn|transit"], also="bank|routing|aba|transit"),
    Wanted("bank_account", ["bank account|acct", "dda|dfi"], also="account|acct"),
    Wanted("type", ["type|kind"], also="bank|account|acct", default="every account is checking"),
    Wanted("authorized_date", ["authori[sz]ed|authori[sz]ation|auth|signed"], also="date|on"),
    Wanted("online", ["online|web"], also="is|given", default="none was given online"),
)
KINDS = {
    **dict.fromkeys(("", "c", "ck", "chk", "checking", "dda", "27"), Authority.Kind.CHECKING),
    **dict.fromkeys(("s", "sv", "sav", "saving", "savings", "37"), Authority.Kind.SAVINGS),
}
# Five digits or more, unless they are a date.
LONG_NUMBER = re.compile(r"(?<![\d-])(\d{4}-\d\d-\d\d)(?![\d-])|\d(?:[ .,-]?\d){4,}")
MOST_LINES_NAMED = 20


class _Row(forms.Form):
    account = forms.CharField()
    routing = forms.CharField()
    bank_account = forms.CharField()
    type = forms.CharField(required=False)
    authorized_date = DateField()
    online = YesNoField()


@dataclass(frozen=True)
class Imported:
    added: int
    restored: int
    skipped: int
    reading: dict[str, Any] = field(compare=False)

    @property
    def summary(self) -> str:
        restored = f"; restored the numbers of {self.restored:,}" * bool(self.restored)
        return (
            f"Added {self.added:,} authorities{restored}; skipped {self.skipped:,} known already."
        )


@transaction.atomic
def import_bank_accounts(
    *,
    file: IO[bytes],
    name: str,
    today: date,
    reading: FileReading | None = None,
    user: User | None = None,
) -> Imported:
    """All rows or none. They get no prenote or letter, and are debited from their next bills."""
    reading, form, keys = reading or FileReading(), _Row({}), Keys()
    try:
        kind = kind_of(form, "bank accounts", COLUMNS)
        rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
        if not rows:
            raise Refusal(f"{name} has no rows.", field="file")
        one_row_each(rows, "account", name=name)
        given = _authorities(rows, keys, today, reading, source=name)
    except Refusal as refusal:
        # A cell in the wrong column may be a bank account's number.
        raise Refusal(_masked(str(refusal)), field=refusal.field) from None
    finally:
        for column in reading.columns:
            is_number = column.read_as == "bank_account"
            column.samples = [
                f"…{last_digits(each)}" if is_number else _masked(each) for each in column.samples
            ]
    new, restored = _news(given, keys, reading)
    for authority in new:
        authority.created_by = user
    store_authorities(new, today)
    if restored:
        update_rows(restored, ["sealed"])
    skipped = len(rows) - len(new) - len(restored)
    return Imported(len(new), len(restored), skipped, reading.as_json())


def _masked(text: str) -> str:
    return LONG_NUMBER.sub(lambda found: found[1] or f"…{found[0][-4:]}", text)


def _authorities(
    rows: dict[int, dict[str, Any]], keys: Keys, today: date, reading: FileReading, *, source: str
) -> dict[int, Authority]:
    """By line, unsaved, and one for each account. Locks the accounts."""
    named = Account.objects.annotate(upper=Upper("number")).filter(
        upper__in={row["account"].upper() for row in rows.values()}
    )
    accounts = {each.number.upper(): each for each in lock_accounts(named.values("pk"))}  # type: ignore[arg-type]
    given, problems = {}, []
    for line, row in rows.items():
        try:
            if (account := accounts.get(row["account"].upper())) is None:
                raise Refusal(f"There is no account {row['account'][:40]}.", field="account")
            given[account.pk] = line, _authority(account, row, keys, today)
        except Refusal as refusal:
            column = "type" if refusal.field == "kind" else refusal.field
            problems.append(f"Line {line}, {column}: {refusal}")
    refuse_rows(problems, source=source)
    if any(len(_as_text(row["routing"])) == 8 for row in rows.values()):
        reading.doubt(
            "Some routing numbers had lost their first zero, which was put back. Check that the "
            "account numbers have not lost theirs."
        )
    return dict(given.values())


def _as_text(cell: str) -> str:
    """A spreadsheet may put an apostrophe before a number, or a decimal point after it."""
    return re.sub(r"^'|\.0+$", "", cell)


def _authority(account: Account, row: dict[str, Any], keys: Keys, today: date) -> Authority:
    if row["authorized_date"] > today:
        raise Refusal(f"{row['authorized_date']} is in the future.", field="authorized_date")
    routing, kind = _as_text(row["routing"]), KINDS.get(row["type"].lower(), "")
    routing = routing.zfill(9) if len(routing) == 8 else routing
    return Authority(
        account=account,
        authorized_date=row["authorized_date"],
        is_online=row["online"],
        **stored_fields(routing, _as_text(row["bank_account"]), kind, keys),
    )


def _news(
    given: dict[int, Authority], keys: Keys, reading: FileReading
) -> tuple[list[Authority], list[Authority]]:
    """The new ones, and the standing ones whose lost numbers the file gives back.

    An old file must not bring back what was revoked, stopped or corrected since.
    """
    known = defaultdict(list)
    ids = [each.account_id for each in given.values()]
    for each in Authority.objects.filter(account__in=ids, is_single=False):
        known[each.account_id].append(each)
    new, restored, outdated = [], [], []
    for line, authority in given.items():
        its = known[authority.account_id]
        standing = next((each for each in its if not each.end_date), None)
        if standing and str(standing) == str(authority) and standing.routing == authority.routing:
            try:
                if keys.open(standing.sealed) == keys.open(authority.sealed):
                    continue
            except UnreadableError:
                standing.sealed = authority.sealed
                restored.append(standing)
                continue
        if all(authority.authorized_date > (e.end_date or e.authorized_date) for e in its):
            new.append(authority)
        else:
            outdated.append(str(line))
    if outdated:
        reading.warnings.append(
            f"Skipped {len(outdated):,} whose accounts have had another authority, or ended one, "
            f"on or since the row's date: line {', '.join(outdated[:MOST_LINES_NAMED])}."
        )
    return new, restored
