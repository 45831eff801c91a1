from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.urls import reverse
from django.utils import timezone

from accounts.actions.base import AccountAction, LoadAction
from autopay.models import Authority, Debit, DebitFile, OffsetAccount
from autopay.operations import authorities, debits, files, importing, one_time
from autopay.queries import payable_now, standing_authority
from autopay.queries.alerts import debits_due
from autopay.rules.banking_days import banking_days_after
from common.errors import Refusal
from common.money import ZERO, dollars
from common.periods import long_date
from common.web.actions import Action
from common.web.fields import CodeField, MoneyField, PastDayField, UnrecordedField, YesNoField


class _NeverShownAgain(forms.TextInput):
    def format_value(self, value: Any) -> None:
        return None


class BankAccountField(UnrecordedField):
    """Stays out of the activity log, out of a request for approval, and out of the next page."""

    def __init__(self, **options: Any) -> None:
        widget = _NeverShownAgain({"autocomplete": "off", "inputmode": "numeric"})
        super().__init__(label="Bank account number", max_length=40, widget=widget, **options)


def _routing(**options: Any) -> forms.CharField:
    return forms.CharField(label="Routing number", max_length=20, **options)


class _TakesBankAccount(Action):
    answer_names = {"type": "kind"}

    def bank_account_entered(self) -> dict[str, str]:
        values = self.cleaned_data
        return {
            "routing": values["routing"],
            "bank_account": values["bank_account"],
            "kind": values["kind"] or Authority.Kind.CHECKING,
        }


def _kind() -> CodeField:
    return CodeField(label="Type", choices=Authority.Kind.choices, required=False)


class GiveAuthority(_TakesBankAccount, AccountAction):
    title = "Start bank debits"
    money_effect = "none"
    explanation = (
        "Each bill is then debited on the day that it gives. This replaces any standing authority. "
        "Send the customer the letter that it leaves on the account: it is their copy."
    )
    permission = "autopay.add_authority"
    done_message = "Bills will be debited from: {result}."

    routing = _routing()
    bank_account = BankAccountField()
    kind = _kind()
    authorized_date = PastDayField(label="Authorized on")
    is_online = YesNoField(label="The customer gave it online")
    skips_open_bill = YesNoField(label="Begin with the next bill, and leave what is owed now")

    def facts(self) -> dict[str, str]:
        standing = standing_authority(self.subject)
        return {"Debited now from": str(standing)} if standing else {}

    def perform(self) -> Authority:
        values = self.cleaned_data
        return authorities.give_authority(
            account=self.subject,
            **self.bank_account_entered(),
            authorized_date=values["authorized_date"],
            is_online=values["is_online"],
            takes_open_bill=not values["skips_open_bill"],
            today=self.today,
            user=self.user,
        )


class RevokeAuthority(AccountAction):
    title = "Stop bank debits"
    money_effect = "none"
    explanation = "It holds at once. Only a debit that is in a file already still settles."
    permission = "autopay.add_authority"
    done_message = "Nothing more will be debited from: {result}."

    reason = forms.CharField(max_length=200, required=False)

    def perform(self) -> Authority:
        reason = self.cleaned_data["reason"]
        return authorities.revoke_authority(account=self.subject, day=self.today, reason=reason)


class PayOnce(_TakesBankAccount, AccountAction):
    title = "Debit one payment"
    money_effect = "none"
    explanation = (
        "It goes in the next file, and is posted when it settles. Leave the numbers empty to use "
        "the standing authority's bank account."
    )
    permission = "autopay.add_authority"
    done_message = "{result} is scheduled."

    amount = MoneyField()
    kind = _kind()
    routing = _routing(required=False)
    bank_account = BankAccountField(required=False)
    is_online = YesNoField(label="The customer authorized it online")

    def facts(self) -> dict[str, str]:
        return {
            "May be debited": dollars(payable_now(self.subject, self.today)),
            "Standing authority": str(standing_authority(self.subject) or "None"),
        }

    def perform(self) -> Debit:
        return one_time.pay_once(
            account=self.subject,
            amount=self.cleaned_data["amount"],
            **self.bank_account_entered(),
            is_online=self.cleaned_data["is_online"],
            today=self.today,
            user=self.user,
        )


class _DebitAction(Action):
    permission = "autopay.change_debit"
    subject_model = Debit


class CancelDebit(_DebitAction):
    title = "Cancel the debit"
    money_effect = "none"
    explanation = "The amount is still owed, and a standing authority goes on with the next bill."
    done_message = "{result} is cancelled."

    reason = forms.CharField(max_length=200)

    def perform(self) -> Debit:
        return debits.cancel_debit(debit=self.subject, day=self.today, **self.cleaned_data)


class RetryDebit(_DebitAction):
    title = "Retry the debit"
    money_effect = "none"
    explanation = "For the same amount, in the next file. A debit may be retried twice."
    done_message = "{result} is scheduled."

    def perform(self) -> Debit:
        return debits.retry_debit(debit=self.subject, today=self.today)


class ImportBankAccounts(LoadAction):
    title = "Import bank accounts"
    money_effect = "none"
    explanation = (
        "Authorities that customers gave before: a table with the columns account, routing, "
        "bank_account, type and authorized_date. They are debited from their next bills."
    )
    permission = "common.import_records"
    done_message = "{result.summary}"

    def load(self, file: Any, name: str) -> importing.Imported:
        return importing.import_bank_accounts(
            file=file, name=name, today=self.today, reading=self.reading, user=self.user
        )

    def back_url(self) -> str:
        return reverse("debit-authorities")


class MakeDebitFile(Action):
    title = "Make today's debit file"
    money_effect = "none"
    explanation = (
        "Each debit is for what was announced, less what has been paid or disputed since. Download "
        "the file, and send it to the bank once."
    )
    permission = "autopay.add_debitfile"
    done_message = "{result.summary}"

    def facts(self) -> dict[str, str]:
        settles = long_date(banking_days_after(self.today))
        return {"Due": f"{debits_due(self.today):,}", "Settles": settles}

    def perform(self) -> files.Made:
        self._made = files.make_file(day=self.today, now=timezone.now(), user=self.user)
        return self._made

    def remarks(self) -> list[tuple[int, str]]:
        return [(messages.WARNING, self._made.warning)] * bool(self._made.warning)

    def back_url(self) -> str:
        return reverse("debit-files")

    def next_url(self, result: files.Made) -> str:
        return result.file.get_absolute_url() if result.file else self.back_url()


class _FileAction(Action):
    permission = "autopay.add_debitfile"
    subject_model = DebitFile

    def facts(self) -> dict[str, str]:
        return {"Debits": f"{self.subject.count:,}", "Amount": dollars(self.subject.amount)}


class RecordFileSent(_FileAction):
    title = "Record it as sent"
    money_effect = "none"
    explanation = "Nobody can download it after this, so nobody can send it a second time."
    done_message = "{result} is recorded as sent."

    def perform(self) -> DebitFile:
        return files.record_sent(file=self.subject, day=self.today)


class WithdrawFile(_FileAction):
    title = "Withdraw the file"
    money_effect = "amount"
    explanation = (
        "Its debits go in the next file, and any payments that it posted count as never made. If "
        "the bank does act on this one, its customers are debited twice."
    )
    done_message = "{result} is withdrawn. Delete every copy of it."

    reason = forms.CharField(max_length=200)
    is_unsent = YesNoField(label="The bank has not had it, or has rejected all of it")

    def perform(self) -> DebitFile:
        if not self.cleaned_data["is_unsent"]:
            raise Refusal("Make sure of this first.", field="is_unsent")
        reason = self.cleaned_data["reason"]
        self._file = files.withdraw_file(
            file=self.subject, reason=reason, day=self.today, user=self.user
        )
        return self._file

    def at_stake(self, result: DebitFile) -> Decimal:
        return result.amount if self.needs_second_person() else ZERO

    def needs_second_person(self) -> str:
        is_gone = self._file.sent_date or self._file.is_settled
        return "The file is on record as having gone to the bank." if is_gone else ""


class SetOffsetAccount(_TakesBankAccount):
    title = "Set the offset account"
    money_effect = "none"
    explanation = (
        "Only for a bank that wants each file balanced by a credit to our own account. Leave the "
        "account number empty for no offset."
    )
    permission = "common.change_company"

    routing = _routing(required=False, help_text="Empty: our bank's.")
    bank_account = BankAccountField(required=False)
    kind = _kind()

    def facts(self) -> dict[str, str]:
        return {"Offset now": str(OffsetAccount.objects.first() or "None")}

    def perform(self) -> dict[str, OffsetAccount | None]:
        return {"offset": files.set_offset_account(**self.bank_account_entered())}

    def report(self, result: dict[str, OffsetAccount | None]) -> str:
        return f"Files are offset to: {result['offset'] or 'no account'}."

    def back_url(self) -> str:
        return reverse("debit-files")
