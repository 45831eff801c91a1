import re
from contextlib import suppress
from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.urls import reverse

from billing.models import MonthClosing, MonthReopening
from billing.queries.closings import standing_closings
from common.periods import FIRST_YEAR, LAST_YEAR, add_months
from common.web.actions import Action
from common.web.fields import YesNoField
from reports.models import LedgerCode, ledger_accounts
from reports.operations.closing import check_month, close_month, reopen_month
from reports.operations.ledger_codes import remove_ledger_code, set_ledger_code
from reports.queries.checklist import Checklist
from reports.queries.prepared import has_many_accounts


class MonthField(forms.Field):
    widget = forms.TextInput({"type": "month", "placeholder": "YYYY-MM"})

    def to_python(self, value: Any) -> date | None:
        if value in self.empty_values:
            return None
        # The API shows a month as its first day.
        if found := re.fullmatch(r"([0-9]{4})-([0-9]{1,2})(-01)?", str(value).strip()):
            with suppress(ValueError):
                if FIRST_YEAR <= int(found[1]) <= LAST_YEAR:
                    return date(int(found[1]), int(found[2]), 1)
        raise ValidationError("Enter a month like 2026-03.")


class MonthAction(Action):
    month = MonthField(help_text="As YYYY-MM.")

    def facts(self) -> dict[str, str]:
        return {"Closed through": str(standing_closings().last() or "No month yet")}

    def back_url(self) -> str:
        return reverse("month-end")


class CloseMonth(MonthAction):
    title = "Close a month"
    money_effect = "none"
    explanation = (
        "Freezes its reports, and those of any open month before it. Whatever is dated into it "
        "afterwards posts in the open month, and still counts from its true date for the customer."
    )
    permission = "billing.add_monthclosing"
    done_message = "{result} is closed."
    quote_template = "reports/checklist.html"
    quote_label = "Run the checklist"
    may_take_long = True

    despite_differences = YesNoField(
        label="Close it even if the books do not agree",
        help_text="The rest of the checklist only warns.",
    )

    def prepare(self) -> None:
        self.initial.setdefault("month", f"{add_months(self.today, -1):%Y-%m}")

    def is_large(self) -> bool:
        return has_many_accounts()

    def quote(self) -> Checklist:
        return check_month(month=self.cleaned_data["month"], today=self.today)

    def perform(self) -> MonthClosing:
        return close_month(**self.cleaned_data, today=self.today, user=self.user)


class ReopenMonth(MonthAction):
    title = "Reopen a month"
    money_effect = "none"
    explanation = (
        "Undoes its closing, and those of later months. Its reports can then change. "
        "Whatever was posted in a later month while it was closed stays there."
    )
    permission = "billing.add_monthreopening"
    done_message = "{result} is open again."

    reason = forms.CharField(max_length=200)

    def perform(self) -> MonthReopening:
        return reopen_month(**self.cleaned_data, user=self.user)


class SetLedgerCode(Action):
    title = "Set a ledger code"
    money_effect = "none"
    explanation = "Gives a ledger account, or one tax, the code and name that your own books use."
    permission = "reports.change_ledgercode"
    done_message = "The journal summary now uses {result}."

    ledger_account = forms.ChoiceField(choices=ledger_accounts())
    code = forms.CharField(label="Your code", max_length=40)
    name = forms.CharField(
        label="Your name for it", max_length=160, help_text="As your accounting package has it."
    )
    tax_name = forms.CharField(
        label="Tax", max_length=80, required=False, help_text="Empty: every tax with no code."
    )
    place = forms.CharField(
        max_length=80, required=False, help_text="As the tax report shows it. Empty: everywhere."
    )

    def perform(self) -> LedgerCode:
        return set_ledger_code(**self.cleaned_data)

    def back_url(self) -> str:
        return reverse("ledger-codes")


class RemoveLedgerCode(Action):
    title = "Remove a ledger code"
    money_effect = "none"
    explanation = "The journal summary goes back to the more general code, or to the built-in one."
    permission = "reports.change_ledgercode"
    done_message = "{result} is removed."
    subject_model = LedgerCode

    def perform(self) -> LedgerCode:
        return remove_ledger_code(ledger_code=self.subject)
