from datetime import date
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import refuse_if_billed
from common.web.actions import Action
from common.web.fields import YesNoField
from common.web.table_import import TableImport


def check_back_dating(user: User, account: Account, day: date, field: str = "date") -> None:
    if not user.has_perm("billing.change_invoice"):
        refuse_if_billed(account, day, field=field)


class AccountAction(Action):
    subject_model = Account
    subject_field = "number"
    subject: Account
    permission = "accounts.change_account"

    def first_day(self, field: str = "date") -> date:
        """The day from which a change applies. Only a supervisor's may be a billed one."""
        day: date = self.cleaned_data[field]
        check_back_dating(self.user, self.subject, day, field)
        return day


class LoadAction(TableImport):
    """A page has its preview; `dry_run` gives the API the same."""

    dry_run = YesNoField(widget=forms.HiddenInput, help_text="Report, and store nothing.")

    def perform(self) -> Any:
        with transaction.atomic():
            result = super().perform()
            transaction.set_rollback(self.cleaned_data["dry_run"])
        return result
