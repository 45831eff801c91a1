from django import forms
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from accounts.queries import find_account
from billing.models import BillRun, PrintBatch
from billing.operations.delivery import make_print_batch, release_mail
from billing.operations.runs import plan_run, queue_run
from billing.queries.invoices import runs_with_counts
from common.errors import Refusal
from common.web.actions import Action
from common.web.fields import TodayField, YesNoField


class StartBillRun(Action):
    title = "Start a bill run"
    money_effect = "none"
    explanation = (
        "Issues an invoice for each cycle that ended before the bill date and has none. "
        "Running it again bills nothing twice."
    )
    permission = "billing.add_billrun"
    done_message = "{result} has started."

    date = TodayField(label="Bill date")
    cycle_day = forms.IntegerField(
        min_value=1, max_value=31, required=False, help_text="Empty: every cycle day."
    )
    account = forms.CharField(required=False, help_text="Empty: every account.")
    preview = YesNoField(label="Preview only", help_text="Works out every bill, and issues none.")

    @transaction.atomic
    def perform(self) -> BillRun:
        values = self.cleaned_data
        if values["date"] > self.today and not values["preview"]:
            raise Refusal("Only a preview may be dated after today.", field="date")
        account = find_account(values["account"])
        if values["account"] and not account:
            raise Refusal("There is no such account.", field="account")
        run = plan_run(
            bill_date=values["date"],
            cycle_day=values["cycle_day"],
            account=account,
            is_preview=values["preview"],
            user=self.user,
        )
        return runs_with_counts().get(pk=queue_run(run).pk)


class ReleaseMail(Action):
    title = "Release the mail"
    money_effect = "none"
    explanation = (
        "Its e-mail goes now, and the next print batch takes the rest. Each bill falls due as "
        "much later as it was held."
    )
    permission = "billing.change_billrun"
    subject_model = BillRun
    done_message = "The mail is released."

    def perform(self) -> BillRun:
        return runs_with_counts().get(pk=release_mail(run=self.subject, day=self.today).pk)


class MakePrintBatch(Action):
    title = "Make a print batch"
    money_effect = "none"
    explanation = "Gathers every invoice that waits to be mailed into one PDF, and marks them sent."
    permission = "billing.add_printbatch"
    done_message = "{result} is ready."

    def perform(self) -> PrintBatch:
        return make_print_batch(now=timezone.now(), user=self.user)

    def back_url(self) -> str:
        return reverse("print-batches")
