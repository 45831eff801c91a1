"""What every load does: read rows that name accounts, take all or none, and keep a record."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import IO, Any, TypeVar

from django import forms
from django.contrib.auth.models import User
from django.db.models.functions import Upper

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.models import InvoiceCounter
from common.errors import Refusal, refuse_rows
from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
from common.money import dollars
from conversion.models import Load

ACCOUNT = Wanted("account", ["account|acct", "customer|cust number|no|id"], also="id|customer")
MOST_WARNINGS = 20
Made = TypeVar("Made")
Row = dict[str, Any]
Totals = Mapping[str, int | Decimal]


@dataclass(frozen=True)
class SentFile:
    content: IO[bytes]
    name: str
    reading: FileReading
    user: User | None = None

    def rows(self, form: forms.Form, kind: str, wanted: Sequence[Wanted]) -> dict[int, Row]:
        table = kind_of(form, kind, [ACCOUNT, *wanted])
        rows = cleaned_rows(
            self.content, name=self.name, form=form, kind=table, reading=self.reading
        )
        if not rows:
            raise Refusal(f"{self.name} has no rows.", field="file")
        return rows


def accounts_named(rows: Mapping[int, Row]) -> dict[str, int]:
    """Their ids, by number in capitals."""
    wanted = {row["account"].upper() for row in rows.values()}
    found = Account.objects.annotate(upper=Upper("number")).filter(upper__in=wanted)
    return dict(found.values_list("upper", "pk"))


def take_rows(
    rows: Mapping[int, Row], take: Callable[[Account, Row], Made], *, source: str
) -> list[Made]:
    """Locks the accounts. Refuses the file, naming every row that `take` refuses."""
    named = lock_accounts(accounts_named(rows).values()).prefetch_related("contracts")
    accounts, made, problems = {each.number.upper(): each for each in named}, [], []
    for line, row in rows.items():
        try:
            if (account := accounts.get(row["account"].upper())) is None:
                raise Refusal(f"There is no account {row['account']}.", field="account")
            made.append(take(account, row))
        except Refusal as refusal:
            problems.append(f"Line {line}, {refusal.field or 'account'}: {refusal}")
    refuse_rows(problems, source=source)
    return made


def record_load(
    kind: str,
    records: Collection[Any],
    totals: Totals,
    *,
    name: str,
    user: User | None,
) -> Load:
    """`records` are accounts, or belong to them."""
    counter = InvoiceCounter.objects.first()
    return Load.objects.create(
        kind=kind,
        file_name=name[:255],
        totals=[
            [label, dollars(figure) if isinstance(figure, Decimal) else f"{figure:,}"]
            for label, figure in totals.items()
        ],
        account_ids=sorted({getattr(each, "account_id", each.pk) for each in records}),
        record_ids=[each.pk for each in records],
        after_number=counter.last_number if counter else 0,
        created_by=user,
    )


def warn(reading: FileReading, warnings: list[str]) -> None:
    reading.warnings += warnings[:MOST_WARNINGS]
    if len(warnings) > MOST_WARNINGS:
        reading.warnings.append(f"... and {len(warnings) - MOST_WARNINGS:,} more.")
