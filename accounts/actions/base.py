from accounts.models import Account
from common.web.actions import Action


class AccountAction(Action):
    subject_model = Account
    subject_field = "number"
    subject: Account
    permission = "accounts.change_account"
