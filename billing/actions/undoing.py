from decimal import Decimal
from typing import Any

from django import forms

from accounts.queries import find_account
from billing.actions.base import PostsPayments
from billing.models import BillRun, Payment, RateCorrection, Undoing
from billing.operations import payment_slips, rate_corrections, voiding
from billing.operations.delivery import hold_mail
from billing.queries.due import live_invoices
from billing.queries.invoices import runs_with_counts
from billing.queries.rate_corrections import corrections_with_counts
from common.errors import Refusal
from common.money import dollars, total
from common.periods import long_date
from common.web.actions import Action
from common.web.fields import MoneyField, PastDayField


class VoidBillRun(Action):
    title = "Void the run"
    money_effect = "amount"
    explanation = (
        "Each of its invoices is mirrored by a credit note, and the books are as if it had never "
        "been. Mail that has not gone never goes; customers who had a bill are sent its note."
    )
    permission = "billing.change_billrun"
    subject_model = BillRun
    done_message = "{result} is being voided."

    reason = forms.CharField(max_length=200, help_text="Shown on the credit notes.")

    def _amounts(self) -> list[Decimal]:
        return list(live_invoices().filter(run=self.subject).values_list("new_charges", flat=True))

    def facts(self) -> dict[str, str]:
        amounts = self._amounts()
        return {"Invoices": f"{len(amounts):,}", "Amount": dollars(total(amounts))}

    def perform(self) -> BillRun:
        run = voiding.start_void(run=self.subject, user=self.user, **self.cleaned_data)
        return runs_with_counts().get(pk=voiding.queue_void(run).pk)

    def at_stake(self, result: BillRun) -> Decimal:
        return total(amount for amount in self._amounts() if amount > 0)

    def attempt(self, *, quote_only: bool = False) -> Any:
        result = super().attempt(quote_only=quote_only)
        if self.held:
            # The bills must not go out while the request waits.
            hold_mail(run=self.subject)
        return result


class PaymentAction(Action):
    subject_model = Payment

    @classmethod
    def find_subject(cls, key: object) -> Any:
        # One that is undone already gets a refusal in words, not a missing page.
        return Payment.recorded.filter(pk=str(key)).first() or super().find_subject(key)

    def facts(self) -> dict[str, str]:
        payment = self.subject
        return {
            "Account": str(payment.account),
            "As keyed": f"{dollars(payment.amount)}, {long_date(payment.date)}",
        }


class CorrectPayment(PostsPayments, PaymentAction):
    title = "Correct this payment"
    money_effect = "back_dated"
    explanation = (
        "For a slip in keying, not a check that bounced. The payment as keyed counts as never "
        "made: no fee is charged, and no later bill shows it."
    )
    permission = "billing.change_payment"
    done_message = "{result}."

    amount = MoneyField(min_value=0, help_text="0 if there was no such payment.")
    account = forms.CharField(label="Account number")
    date = PastDayField(label="Received on")
    reference = forms.CharField(max_length=120, required=False)
    reason = forms.CharField(max_length=200)

    def prepare(self) -> None:
        kept = {name: getattr(self.subject, name) for name in ("amount", "date", "reference")}
        self.start_from(kept | {"account": self.subject.account.number})

    def perform(self) -> Undoing:
        values = dict(self.cleaned_data)
        if (account := find_account(values.pop("account"))) is None:
            raise Refusal("There is no such account.", field="account")
        return payment_slips.correct_payment(
            payment=self.subject, account=account, day=values.pop("date"), user=self.user, **values
        )

    def reaches_back(self) -> bool:
        return bool(self.cleaned_data["date"] < self.subject.date)

    def at_stake(self, result: Undoing) -> Decimal:
        """No bank's record backs what a correction adds to an account."""
        right = self.posted().first()
        stays = right and right.account_id == self.subject.account_id
        added = (right.amount if right else 0) - (self.subject.amount if stays else 0)
        return max(super().at_stake(result), Decimal(added))


class UndoWriteOff(PaymentAction):
    title = "Undo the write-off"
    money_effect = "none"
    explanation = "The debt is owed again, as old as it was, and earns its late charges."
    permission = "billing.change_adjustment"
    done_message = "{result}."

    reason = forms.CharField(max_length=200)

    def perform(self) -> Undoing:
        return payment_slips.undo_write_off(
            write_off=self.subject, user=self.user, **self.cleaned_data
        )


class RetryCorrection(Action):
    title = "Re-rate the accounts that are left"
    # A second person approved the correction when it was published.
    money_effect = "own_approval"
    explanation = "Put right first whatever set them aside."
    permission = "billing.change_billrun"
    subject_model = RateCorrection
    done_message = "They are being re-rated."

    def perform(self) -> RateCorrection:
        correction = rate_corrections.retry_correction(correction=self.subject)
        return corrections_with_counts().get(pk=rate_corrections.queue_correction(correction).pk)
