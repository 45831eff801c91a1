from dataclasses import dataclass
from decimal import Decimal
from typing import IO

from django import forms
from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.models import Payment
from billing.operations.payments import store_payments
from common.errors import refuse_rows
from common.files.tabular.forms import cleaned_rows
from common.money import total
from common.web.fields import DateField, MoneyField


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


@transaction.atomic
def import_payments(*, file: IO[bytes], name: str, user: User | None = None) -> PaymentImport:
    """All rows or none. A row with a stored payment's four values is a duplicate."""
    rows = cleaned_rows(file, name=name, form=_PaymentRow({}))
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
    stored = Payment.objects.filter(account__in=accounts, kind=Payment.Kind.PAYMENT)
    known = set(stored.values_list("account", "date", "amount", "reference"))
    payments = [
        Payment(
            account_id=key[0],
            date=key[1],
            amount=key[2],
            reference=key[3],
            method=Payment.Method.CHECK,
            created_by=user,
        )
        for key in dict.fromkeys(keys)
        if key not in known
    ]
    store_payments(payments)
    return PaymentImport(
        len(payments), len(keys) - len(payments), total(each.amount for each in payments)
    )
