from django import forms

from billing.actions.base import MoneyAction
from billing.models import Undoing
from disputes.operations.undoing import undo_disconnection


class UndoDisconnection(MoneyAction):
    title = "Undo a disconnection keyed in error"
    money_effect = "back_dated"
    explanation = (
        "The account goes on as if it had never been disconnected, and its monthly charges run for "
        "the days since. If service was really off, report those days as an outage."
    )
    permission = "disputes.add_serviceaction"
    done_message = "The disconnection is undone."

    reason = forms.CharField(max_length=200)

    def perform(self) -> Undoing:
        return undo_disconnection(
            account=self.subject, day=self.today, user=self.user, **self.cleaned_data
        )
