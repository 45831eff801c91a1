import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from operator import itemgetter
from typing import IO, Any

from django import forms
from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.bank import refuse_bank_file
from billing.bank.outcomes import OUTCOMES, unknown_outcome, why_not_received
from billing.bank.references import check_number, is_same_check, plain_reference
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
    Wanted("invoice", ["invoice|inv"], also="id", fits=re.compile(r"\d").search),
    *OUTCOMES,
)
LONGEST_REFERENCE = 120
LINES_NAMED = 10
Key = tuple[int, date, Decimal, str]
Rows = dict[int, dict[str, Any]]


class _PaymentRow(forms.Form):
    account = forms.CharField()
    date = DateField()
    amount = MoneyField()
    reference = forms.CharField(max_length=LONGEST_REFERENCE, required=False)
    invoice = forms.CharField(required=False)
    type = forms.CharField(required=False)
    status = forms.CharField(required=False)
    debit_or_credit = forms.CharField(required=False)
    returned = forms.CharField(required=False)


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
    rows = _received(rows, reading)
    _tell_parts_apart(rows)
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
    fresh = _not_stored(keys, known)
    if (column := reading.column_for("reference")) and column.by != BY_NAME:
        fresh = _without_unreferenced(fresh, known - set(keys), reading)
    if repeats := sum(n - 1 for key, n in Counter(keys).items() if not key[3]):
        reading.warnings.append(
            f"Rows skipped because they repeat another and have no reference: {repeats:,}. If "
            "they are payments of their own, give them references and send them again."
        )
    _doubt_repeats(dict(zip(rows, keys, strict=True)), reading)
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


def _listed(cells: dict[int, str]) -> str:
    named = [f"line {line}, “{cell[:40]}”" for line, cell in list(cells.items())[:LINES_NAMED]]
    return f"{len(cells):,} ({'; '.join(named)})"


def _received(rows: Rows, reading: FileReading) -> Rows:
    """Without the refunds and the payments that failed."""
    skipped = {line: why for line, row in rows.items() if (why := why_not_received(row))}
    kept = {line: row for line, row in rows.items() if line not in skipped}
    unknown = {line: cell for line, row in kept.items() if (cell := unknown_outcome(row))}
    told = {
        "Rows skipped as no money received: {}. Record any refund or return by hand.": skipped,
        "Rows taken as money received, though their type or status is not known: {}.": unknown,
    }
    reading.doubt(*(words.format(_listed(cells)) for words, cells in told.items() if cells))
    return kept


def _tell_parts_apart(rows: Rows) -> None:
    """Equal parts of one check, for different invoices, need references of their own."""
    first: dict[tuple[object, ...], str] = {}
    # Sorted, so that each has the same reference in whatever order the rows come.
    for row in sorted(filter(itemgetter("invoice"), rows.values()), key=itemgetter("invoice")):
        same = row["account"].upper(), row["date"], row["amount"], plain_reference(row["reference"])
        if first.setdefault(same, row["invoice"]) != row["invoice"]:
            part = f"{same[3]}, for {row['invoice']}".removeprefix(", ")
            row["reference"] = part[-LONGEST_REFERENCE:]


def _plain(key: Key) -> Key:
    return *key[:3], plain_reference(key[3])


def _checks(keys: Iterable[Key]) -> dict[tuple[int, date, str], list[Decimal]]:
    parts = defaultdict(list)
    for account, day, amount, reference in keys:
        if number := check_number(reference):
            parts[account, day, number].append(amount)
    return parts


def _not_stored(keys: list[Key], known: set[Key]) -> list[Key]:
    """Each once, however its check's number is spelled, and whether it is whole or in parts."""
    distinct: dict[Key, Key] = {}
    for key in keys:
        distinct.setdefault(_plain(key), key)
    stored, seen = _checks(known), set(map(_plain, known))
    sent = _checks(distinct)
    whole = {check for check in sent if is_same_check(sent[check], stored.get(check, []))}
    return [
        key
        for plain, key in distinct.items()
        if plain not in seen and (*key[:2], check_number(key[3])) not in whole
    ]


def _doubt_repeats(keys: dict[int, Key], reading: FileReading) -> None:
    """A column that is ignored may be all that tells two payments apart."""
    first: dict[Key, int] = {}
    repeats = {n: k[3] for n, k in keys.items() if k[3] and first.setdefault(_plain(k), n) != n}
    if repeats and not all(column.read_as for column in reading.columns):
        reading.doubt(
            f"Rows skipped because they repeat another in the columns read: {_listed(repeats)}. "
            "A payment of its own needs its own reference."
        )


def _check_dates(rows: Rows, horizon: Horizon, name: str, reading: FileReading) -> None:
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
