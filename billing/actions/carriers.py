from django import forms

from accounts.actions.base import AccountAction
from billing.actions.base import PostsPayments
from billing.actions.contracts import QUOTE
from billing.composing.leaving import Quote
from billing.models import Payment
from billing.operations import carriers
from common.web.fields import DateField, MoneyField, PastDayField


class Accelerate(AccountAction):
    title = "Call the rest of the term due"
    money_effect = "none"
    permission = "billing.change_invoice"
    quote_template = QUOTE
    done_message = "${result.charge:,} goes on the next bill."

    def quote(self) -> Quote:
        return carriers.quote_acceleration(account=self.subject)

    def perform(self) -> Quote:
        return carriers.accelerate(account=self.subject, day=self.today)


class TakeAdvance(PostsPayments, AccountAction):
    title = "Take an advance payment"
    money_effect = "amount"
    permission = "billing.add_payment"
    done_message = "{result} recorded."

    amount = MoneyField()
    monthly_estimate = MoneyField(label="Estimated monthly charges")
    date = PastDayField(label="Received on")
    reference = forms.CharField(max_length=100, required=False)

    def perform(self) -> Payment:
        values = dict(self.cleaned_data)
        return carriers.take_advance_payment(
            account=self.subject, day=values.pop("date"), user=self.user, **values
        )


class RefundOverpayment(AccountAction):
    title = "Refund an overpayment, with interest"
    money_effect = "amount"
    explanation = "For an overpayment that our billing error caused. Credit the error first."
    permission = "billing.change_payment"
    done_message = "{result} recorded. Any interest goes on the next bill."

    amount = MoneyField()
    paid_date = DateField(label="Overpaid on")
    date = PastDayField(label="Refunded on")

    def perform(self) -> Payment:
        values = dict(self.cleaned_data)
        return carriers.refund_overpayment(
            account=self.subject, day=values.pop("date"), user=self.user, **values
        )
