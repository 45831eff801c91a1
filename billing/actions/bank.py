from typing import Any

from django import forms
from django.urls import reverse

from accounts.queries import find_account
from billing.actions.base import PostsPayments
from billing.models import BankItem
from billing.operations import bank, payment_files
from common.errors import Refusal
from common.files.horizon import Horizon
from common.files.tabular.report import FileReading
from common.web.actions import Action
from common.web.table_import import TableImport, remarks_on


class ImportPayments(PostsPayments, TableImport):
    title = "Import payments"
    money_effect = "amount"
    explanation = (
        "A table with the columns account, date, amount and reference. Every row is checked "
        "before any is posted, and payments already recorded are skipped."
    )
    permission = "common.import_records"
    done_message = (
        "Posted {result.posted} payments, ${result.amount:,} in all; skipped {result.duplicates} "
        "duplicates."
    )

    def load(self, file: Any, name: str) -> payment_files.PaymentImport:
        horizon = Horizon.of_an_upload(self.today)
        return payment_files.import_payments(
            file=file, name=name, user=self.user, reading=self.reading, horizon=horizon
        )

    def back_url(self) -> str:
        return reverse("payments")


class ImportBankFile(PostsPayments):
    title = "Import a bank file"
    money_effect = "amount"
    explanation = (
        "A BAI lockbox file posts checks; a NACHA returns file reverses payments, and acts on "
        "each return's code. The same file twice posts once."
    )
    permission = "billing.change_payment"
    done_message = (
        "Posted {result.posted}; {result.unmatched} wait to be matched; skipped "
        "{result.duplicates} duplicates."
    )
    may_take_long = True

    file = forms.FileField()

    def perform(self) -> bank.BankImport:
        file = self.cleaned_data["file"]
        self.reading = FileReading()
        return bank.import_bank_file(
            file=file.file,
            name=file.name,
            user=self.user,
            reading=self.reading,
            horizon=Horizon.of_an_upload(self.today),
        )

    def remarks(self) -> list[tuple[int, str]]:
        return remarks_on(self.reading)

    def back_url(self) -> str:
        return reverse("bank-items")


class ItemAction(Action):
    permission = "billing.change_payment"
    subject_model = BankItem


class MatchBankItem(PostsPayments, ItemAction):
    title = "Match it to an account"
    money_effect = "amount"
    done_message = "{result.payment} recorded."

    account = forms.CharField(label="Account number")
    payment = forms.IntegerField(
        min_value=1,
        max_value=2**62,
        required=False,
        help_text="For a return, if several payments fit.",
    )

    def prepare(self) -> None:
        self.explanation = f"{self.subject.note} Its memo: {self.subject.memo or 'none'}."

    def perform(self) -> BankItem:
        values = self.cleaned_data
        if (account := find_account(values["account"])) is None:
            raise Refusal("There is no such account.", field="account")
        return bank.match_item(
            item=self.subject, account=account, payment_id=values["payment"], user=self.user
        )

    def report(self, result: BankItem) -> str:
        return super().report(result) if result.payment else result.note


class DismissBankItem(ItemAction):
    title = "Dismiss it"
    money_effect = "none"
    answer_names = {"note": "why"}
    explanation = "For what is not ours to post. Nothing enters the ledger."

    why = forms.CharField(max_length=200)

    def perform(self) -> BankItem:
        return bank.dismiss_item(item=self.subject, **self.cleaned_data)
