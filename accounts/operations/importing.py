from typing import IO, Any

from django import forms
from django.core.exceptions import ValidationError

from accounts.forms import ApplicationForm, application_from
from accounts.models import Account
from accounts.operations.opening import open_existing_customers
from common.files.tabular.forms import cleaned_rows, kind_of
from common.files.tabular.report import FileReading
from common.files.tabular.words import Wanted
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
    Wanted("email", ["email", "e mail"], also=f"{_WHOSE}|address", default="bills on paper"),
    Wanted("numbers", ["numbers?", _PHONE], also=f"{_PHONE}|numbers|service|main|billing"),
    Wanted("toll_free_numbers", ["toll free", "tollfree|tfns?|800"], also="numbers"),
    Wanted(
        "cycle_day", ["cycle", "bill|billing day"], also="bill|billing|day", default="cycle day 1"
    ),
    Wanted("term_months", ["term"], also="months?|mos?|contract|length", default="no term"),
    Wanted("commitment", ["commitment|commit"], also="amount", default="no commitment"),
    Wanted("piu", ["piu", "percent|pct interstate"], also="percent|pct|factor|usage|use"),
    Wanted("billing_percent", ["billing percent|percentage|pct", "bp|bip"]),
)


class _AccountRow(ApplicationForm):
    address_2 = forms.CharField(required=False)

    def clean(self) -> dict[str, Any]:
        row = self.cleaned_data
        if row.get("address") and row.get("address_2"):
            try:
                row["address"] = self.fields["address"].clean(
                    f"{row['address']}, {row['address_2']}"
                )
            except ValidationError as error:
                self.add_error("address_2", error)
        return row


def import_accounts(
    *, file: IO[bytes], name: str, reading: FileReading | None = None
) -> list[Account]:
    form = _AccountRow({})
    form.offer_plans(plan_choices(published_filings()))
    kind = kind_of(form, "accounts", WANTED)
    rows = cleaned_rows(file, name=name, form=form, kind=kind, reading=reading)
    by_line = {line: application_from(values) for line, values in rows.items()}
    return open_existing_customers(by_line=by_line, source=name)
