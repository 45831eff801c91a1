import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import IO, Any

from django import forms
from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.bank import refuse_bank_file
from billing.models import Payment
from billing.operations.payments import store_payments
from common.errors import refuse_rows
from common.files.horizon import Horizon
from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import BY_NAME, FileReading
from common.files.tabular.words import Wanted
from common.money import total
from common.web.fields import DateField, MoneyField

_PAID = "payment|pay|paid|pmt|check|cheque|chk|received|deposit|transaction|txn"
WANTED = (
    Wanted("account", ["account|acct", "customer|cust number|no|id"], also="id|customer|billing"),
    Wanted("date", ["date", "paid|received|posted on|at"], also=f"{_PAID}|posted|posting|time"),
    Wanted("amount", ["amount|amt", "paid|payment"], also=_PAID),
    Wanted(
        "reference",
        [
            "reference|ref",
            "check|cheque|chk|ck",
            "confirmation|trace|receipt",
            "transaction|txn|payment id|number|no",
        ],
        also=f"id|code|{_PAID}|ref|reference",
        # A column called "check" may hold yes or no.
        fits=re.compile(r"\d").search,
        default="no reference",
    ),
)
Key = tuple[int, date, Decimal, str]


class _PaymentRow(forms.Form):
    account = forms.CharField()
    date = DateField()
    amount = MoneyField()
    reference = forms.CharField(max_length=120, required=False)


@dataclass(frozen=True)
class PaymentImport:
    posted: int
    duplicates: int
    amount: Decimal
    reading: dict[str, Any] | None = field(default=None, compare=False)


@transaction.atomic
def import_payments(
    *,
    file: IO[bytes],
    name: str,
    user: User | None = None,
    reading: FileReading | None = None,
    horizon: Horizon | None = None,
) -> PaymentImport:
    """All rows or none. A row with a stored payment's four values is a duplicate."""
    refuse_bank_file(file, name=name)
    form, reading = _PaymentRow({}), reading or FileReading()
    kind = kind_of(form, "payments", WANTED)
    rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    _check_dates(rows, horizon or Horizon.of_a_command(), name, reading)
    ids = {number.upper(): pk for pk, number in Account.objects.values_list("pk", "number")}
    refuse_rows(
        [
            f"Line {line}, account: There is no account {row['account']}."
            for line, row in rows.items()
            if row["account"].upper() not in ids
        ],
        source=name,
    )
    keys = [
        (ids[row["account"].upper()], row["date"], row["amount"], row["reference"])
        for row in rows.values()
    ]
    accounts = list(lock_accounts({key[0] for key in keys}).values_list("pk", flat=True))
    # With those since corrected, or sending the file again would bring the slip back.
    stored = Payment.recorded.filter(account__in=accounts, kind=Payment.Kind.PAYMENT)
    known = set(stored.values_list("account", "date", "amount", "reference"))
    fresh = [key for key in dict.fromkeys(keys) if key not in known]
    if (column := reading.column_for("reference")) and column.by != BY_NAME:
        fresh = _without_unreferenced(fresh, known - set(keys), reading)
    if repeats := sum(n - 1 for key, n in Counter(keys).items() if not key[3]):
        reading.warnings.append(
            f"Rows skipped because they repeat another and have no reference: {repeats:,}. If "
            "they are payments of their own, give them references and send them again."
        )
    payments = [
        Payment(
            account_id=key[0],
            date=key[1],
            amount=key[2],
            reference=key[3],
            method=Payment.Method.CHECK,
            created_by=user,
        )
        for key in fresh
    ]
    store_payments(payments)
    amount = total(each.amount for each in payments)
    return PaymentImport(len(payments), len(keys) - len(payments), amount, reading.as_json())


def _check_dates(
    rows: dict[int, dict[str, Any]], horizon: Horizon, name: str, reading: FileReading
) -> None:
    ahead = {line: row["date"] for line, row in rows.items() if row["date"] > horizon.today}
    refuse_rows(
        [
            f"Line {line}, date: {day} is in the future."
            for line, day in ahead.items()
            if day > horizon.last_day
        ],
        source=name,
    )
    if ahead:
        reading.warnings.append(
            f"Payments dated after today: {len(ahead):,}, the first on line {min(ahead)}."
        )


def _without_unreferenced(fresh: list[Key], known: set[Key], reading: FileReading) -> list[Key]:
    """A file sent while its column of references was ignored must not post again."""
    bare, kept = {key for key in known if not key[3]}, []
    for key in fresh:
        if (twin := (*key[:3], "")) in bare:
            bare.remove(twin)
            reading.warnings.append(
                f"“{key[3]}” was skipped: its account has a payment of that date and amount, "
                "with no reference."
            )
        else:
            kept.append(key)
    return kept
