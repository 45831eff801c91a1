from datetime import date

from django.contrib.auth.models import User

from accounts.models import Account
from accounts.operations.locking import refuse_if_billed
from common.web.actions import Action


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
