from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import Sum
from django.urls import reverse
from django.utils import timezone

from accounts.actions.base import AccountAction
from accounts.models import Account
from billing.actions.base import MoneyAction
from billing.models import Adjustment, Delivery, Invoice, InvoiceLine, Outage, TaxExemption, TaxRate
from billing.models.taxes import TaxLevel
from billing.operations.adjustments import decide_adjustment, request_adjustment
from billing.operations.backing_out import back_out_import
from billing.operations.changes import rerate
from billing.operations.credit_notes import cancel_invoice
from billing.operations.delivery import send_copy
from billing.operations.exemptions import exempt_from_tax
from billing.operations.outages import credit_outage
from billing.queries.stakes import tax_saving
from common.approvals import gate
from common.errors import Refusal
from common.periods import Period
from common.web.actions import Action
from common.web.fields import CodeField, DateField, InstantField, MoneyField, TodayField, YesNoField
from rating.models import CallImport, UsageTotal
from rating.operations.removing import Removal
from rating.operations.rerating import Rerating
from rating.queries import FEW_CALLS


class InvoiceAction(Action):
    subject_model = Invoice
    subject_field = "number"


class AdjustmentAction(Action):
    """An adjustment waits as a record of its own, but shares the gate's limit."""

    def ask(self, account: Account, amount: Decimal, line: InvoiceLine | None = None) -> Adjustment:
        gate.lock_account_limit(account.number)
        credit = max(-amount, Decimal(0))
        adjustment = request_adjustment(
            account=account,
            amount=amount,
            line=line,
            reason=self.cleaned_data["reason"],
            day=self.today,
            user=self.user,
            must_wait=bool(gate.over_limit(account.number, credit, self.today)),
        )
        if adjustment.status == Adjustment.Status.APPROVED:
            gate.count_toward_limit(self, credit)
        return adjustment


class Adjust(AdjustmentAction, MoneyAction):
    title = "Give a credit or make an adjustment"
    money_effect = "own_approval"
    explanation = (
        "It goes on the next bill. Above the company's limit, a supervisor approves it first."
    )
    permission = "billing.add_adjustment"
    done_message = "{result}: {result.status}."

    direction = CodeField(
        choices=[("credit", "Credit to the customer"), ("charge", "Charge to the customer")]
    )
    amount = MoneyField()
    reason = forms.CharField(max_length=200, help_text="Shown on the bill.")

    def perform(self) -> Adjustment:
        values = self.cleaned_data
        amount = -values["amount"] if values["direction"] == "credit" else values["amount"]
        return self.ask(self.subject, amount)


class CreditLine(AdjustmentAction):
    title = "Credit a line"
    money_effect = "own_approval"
    explanation = (
        "Issues a credit note for the amount, less any discount that it had, and its taxes. "
        "Above the company's limit, a supervisor approves it first."
    )
    permission = "billing.add_adjustment"
    subject_model = InvoiceLine
    done_message = "{result}: {result.status}."

    amount = MoneyField()
    reason = forms.CharField(max_length=200, help_text="Shown on the credit note.")

    def prepare(self) -> None:
        self.fields["amount"].initial = self.subject.amount

    def perform(self) -> Adjustment:
        return self.ask(self.subject.invoice.account, -self.cleaned_data["amount"], self.subject)


class DecideAdjustment(Action):
    title = "Decide an adjustment"
    money_effect = "own_approval"
    permission = "billing.change_adjustment"
    subject_model = Adjustment
    done_message = "{result}: {result.status}."

    decision = CodeField(choices=[("approve", "Approve"), ("reject", "Reject")])

    def prepare(self) -> None:
        self.explanation = f"Reason given: {self.subject.reason}"

    def perform(self) -> Adjustment:
        approve = self.cleaned_data["decision"] == "approve"
        return decide_adjustment(
            adjustment=self.subject, approve=approve, day=self.today, user=self.user
        )

    def back_url(self) -> str:
        return reverse("approvals")


class CancelInvoice(InvoiceAction):
    title = "Cancel the invoice"
    money_effect = "amount"
    explanation = (
        "A credit note undoes it in full. Put right what was wrong; the next bill run then "
        "issues its replacement, which keeps its payments, disputes and due date."
    )
    permission = "billing.change_invoice"
    done_message = "{result} was issued."

    reason = forms.CharField(max_length=200, help_text="Shown on the credit note.")

    def perform(self) -> Invoice:
        return cancel_invoice(
            invoice=self.subject, reason=self.cleaned_data["reason"], day=self.today
        )

    def at_stake(self, result: Invoice) -> Decimal:
        return -result.new_charges


class SendCopy(InvoiceAction):
    title = "Send a copy"
    money_effect = "amount"
    waivers = ("free",)
    explanation = (
        "The tariff's fee for a copy, if it has one, goes on the next bill. Call detail is "
        "included only when it goes to an address that has been on file for 30 days."
    )
    permission = "accounts.change_account"
    done_message = "The copy is queued."

    address = forms.CharField(
        widget=forms.Textarea({"rows": 3}),
        max_length=200,
        required=False,
        help_text="Empty: where the bills usually go.",
    )
    unit_price = MoneyField(
        label="Fee", required=False, max_digits=8, help_text="Only where the tariff files no price."
    )
    free = YesNoField(label="The first never arrived", help_text="No fee is charged.")

    def perform(self) -> Delivery:
        values = self.cleaned_data
        return send_copy(
            invoice=self.subject,
            day=self.today,
            address=values["address"],
            free=values["free"],
            price=values["unit_price"],
        )


class CreditOutage(AccountAction):
    title = "Report an outage"
    money_effect = "amount"
    explanation = "For an outage that was not the customer's fault, maintenance or force majeure."
    permission = "billing.add_adjustment"
    done_message = "The next bill will show {result.credit.amount}: {result.credit.workings}."

    started_at = InstantField(label="Reported at", help_text="In the account's time zone.")
    ended_at = InstantField(label="Restored at")
    monthly = MoneyField(
        label="Monthly charges affected", required=False, help_text="Empty: all of the account's."
    )

    def full_clean(self) -> None:
        with timezone.override(self.subject.time_zone):
            super().full_clean()

    def perform(self) -> Outage:
        if self.cleaned_data["ended_at"] > timezone.now():
            raise Refusal("Report it once service is restored.", field="ended_at")
        return credit_outage(account=self.subject, user=self.user, **self.cleaned_data)

    def at_stake(self, result: Outage) -> Decimal:
        return -result.credit.amount


class Rerate(AccountAction):
    title = "Re-rate calls"
    money_effect = "back_dated"
    explanation = (
        "Prices them by the tariff and contract as they now stand. Only a difference is billed."
    )
    permission = "billing.change_invoice"
    done_message = (
        "{result.changed} of {result.calls} calls changed, by {result.difference} in all. "
        "{result.unpriceable} had no rate and keep their price."
    )
    may_take_long = True

    first_date = DateField(label="From")
    last_date = TodayField(label="Through")

    def is_large(self) -> bool:
        days = self.cleaned_data["first_date"], self.cleaned_data["last_date"]
        totals = UsageTotal.objects.of_account(self.subject.pk).filter(day__range=days)
        return bool(totals.aggregate(calls=Sum("calls", default=0))["calls"] > FEW_CALLS)

    def perform(self) -> Rerating:
        values = self.cleaned_data
        return rerate(
            account=self.subject,
            period=Period.through(values["first_date"], values["last_date"]),
            today=self.today,
        )


class ExemptFromTax(AccountAction):
    title = "Record a tax exemption"
    money_effect = "lasting"
    permission = "billing.add_taxexemption"
    done_message = "{result}."

    level = CodeField(choices=[("", "Every level"), *TaxLevel.choices], required=False)
    tax_name = CodeField(label="Tax", required=False)
    certificate = forms.CharField(max_length=120)
    first_date = TodayField(label="From")
    last_date = DateField(label="Through", required=False)

    def prepare(self) -> None:
        names: Any = TaxRate.objects.order_by("name").values_list("name", "name").distinct()
        self.set_choices("tax_name", [("", "Every tax"), *names])

    def perform(self) -> TaxExemption:
        return exempt_from_tax(account=self.subject, **self.cleaned_data)

    def at_stake(self, result: TaxExemption) -> Decimal:
        return tax_saving(result, self.today)


class BackOutImport(Action):
    title = "Back out the import"
    money_effect = "amount"
    explanation = "Removes every call that it stored, if none of them has been billed."
    permission = "rating.delete_callimport"
    subject_model = CallImport
    may_take_long = True

    why = forms.CharField(max_length=200)

    def is_large(self) -> bool:
        return bool(self.subject.rows > FEW_CALLS)

    def at_stake(self, result: Removal) -> Decimal:
        return self._amount

    def perform(self) -> Removal:
        self._amount: Decimal = self.subject.amount
        return back_out_import(call_import=self.subject, **self.cleaned_data)

    def report(self, result: Removal) -> str:
        again = ", ".join(f"{each.pk} ({each})" for each in result.to_send_again)
        advice = f" These later imports may have skipped some of them; send them again: {again}."
        return f"Removed {result.calls:,} calls.{advice if again else ''}"
