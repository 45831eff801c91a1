from typing import IO, Any

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction

from accounts.forms import ApplicationForm, application_from
from accounts.models import Account
from accounts.operations.opening import open_existing_customers
from accounts.signals import accounts_imported
from common.files.horizon import far_off
from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted, as_digits
from common.periods import ONE_DAY
from common.web.fields import DateField, MoneyField, NumbersField
from tariffs.queries import plan_choices, published_filings

_WHOSE = "customer|cust|account|acct|subscriber|service|billing"
_PHONE = "phones?|telephones?|tel|btn|wtn|tns?|anis?|dids?"
WANTED = (
    Wanted("account", ["account|acct", "customer|cust number|no|id"], also="id|customer|billing"),
    Wanted("name", ["name", "company|business|customer"], also=f"{_WHOSE}|company|business|full"),
    Wanted("class", ["class", "type"], also=_WHOSE),
    Wanted("plan", ["plan"], also="code|rate|calling|service|id"),
    Wanted("start", ["start|started|install|activation", "first day"], also="date|service|on"),
    Wanted("address", ["address|addr", "street"], also="service|street|line|1"),
    Wanted("address_2", ["address|addr|street 2", "suite|apt|unit"], also="service|line|apt"),
    Wanted("city", ["city|town"], also="service"),
    Wanted("state", ["state|st"], also="service|code|province"),
    Wanted("zip", ["zip", "postal|post code"], also="service|code|postal|4"),
    Wanted("mailing_address", ["mail|mailing address|addr|street"], also="street|line|1"),
    Wanted("mailing_city", ["mail|mailing city|town"]),
    Wanted("mailing_state", ["mail|mailing state|st"], also="code"),
    Wanted("mailing_zip", ["mail|mailing zip|postal"], also="code"),
    Wanted("billing_start", ["billing|bill start|from"], also="date"),
    Wanted("deposit", ["deposit"], also="amount|amt|held|balance"),
    Wanted("deposit_date", ["deposit date"], also="received|paid"),
    Wanted("interest_paid_through", ["interest paid through|thru|to"], also="date|deposit"),
    Wanted("email", ["email", "e mail"], also=f"{_WHOSE}|address", default="bills on paper"),
    Wanted("numbers", ["numbers?", _PHONE], also=f"{_PHONE}|numbers|service|main|billing"),
    Wanted("toll_free_numbers", ["toll free", "tollfree|tfns?|800"], also="numbers"),
    Wanted(
        "cycle_day", ["cycle", "bill|billing day"], also="bill|billing|day", default="cycle day 1"
    ),
    Wanted("term_months", ["term"], also="months?|mos?|contract|length", default="no term"),
    Wanted("commitment", ["commitment|commit"], also="amount", default="no commitment"),
    Wanted("piu", ["piu", "percent|pct interstate"], also="percent|pct|factor|usage|use"),
    Wanted("terminating_piu", ["terminating|term piu", "tpiu"], also="percent|pct|factor"),
    Wanted(
        "toll_free_piu",
        ["toll free piu", "tollfree|800 piu", "8 yy|xx piu"],
        also="percent|pct|factor|originating|orig",
    ),
    Wanted("billing_percent", ["billing percent|percentage|pct", "bp|bip"]),
)


class _NumbersCell(NumbersField):
    def to_python(self, value: Any) -> Any:
        return super().to_python(as_digits(value or ""))


class _AccountRow(ApplicationForm):
    numbers = _NumbersCell(required=False)
    toll_free_numbers = _NumbersCell(required=False)
    address_2 = forms.CharField(required=False)
    deposit = MoneyField(required=False, min_value=0)
    deposit_date = DateField(required=False)
    interest_paid_through = DateField(required=False)

    def clean(self) -> dict[str, Any]:
        row = self.cleaned_data
        if row.get("address") and row.get("address_2"):
            try:
                row["address"] = self.fields["address"].clean(
                    f"{row['address']}, {row['address_2']}"
                )
            except ValidationError as error:
                self.add_error("address_2", error)
        received, paid_through = row.get("deposit_date"), row.get("interest_paid_through")
        if received and paid_through and paid_through < received - ONE_DAY:
            self.add_error("interest_paid_through", "This is before the deposit's date.")
        for name, why in far_off(row, "billing_start", "deposit_date", "interest_paid_through"):
            self.add_error(name, why)
        return row


@transaction.atomic
def import_accounts(
    *, file: IO[bytes], name: str, reading: FileReading | None = None, user: User | None = None
) -> list[Account]:
    form, reading = _AccountRow({}), reading or FileReading()
    form.offer_plans(plan_choices(published_filings()))
    kind = kind_of(form, "accounts", WANTED)
    rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    by_line = {line: application_from(values) for line, values in rows.items()}
    accounts = open_existing_customers(by_line=by_line, source=name)
    accounts_imported.send(
        Account, accounts=accounts, rows=rows, name=name, reading=reading, user=user
    )
    return accounts
