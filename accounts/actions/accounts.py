from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.urls import reverse

from accounts.actions.base import AccountAction, LoadAction
from accounts.forms import (
    MAILING,
    AddressForm,
    ApplicationForm,
    account_field,
    application_from,
    as_account_fields,
)
from accounts.models import Account, AccountCode, Contract, Note
from accounts.operations.contracts import stop_renewal
from accounts.operations.details import add_note, change_details, name_account_code
from accounts.operations.importing import import_accounts
from accounts.operations.opening import open_account
from accounts.plan_fields import show_what_applies
from common.errors import Refusal
from common.models import Company
from common.money import total
from common.web.actions import Action
from common.web.fields import CodeField, TodayField, YesNoField, prose
from tariffs.queries import plan_choices, published_filings

VERIFYING = ("accounts.change_factorreport", "common.import_records")


class OpenAccount(Action, ApplicationForm):
    title = "Open an account"
    money_effect = "none"
    permission = "accounts.add_account"
    done_message = "Opened {result}."

    account = account_field(required=False, help_text="Empty: the next number is given out.")
    reserved_waiver = CodeField(
        label="Waiver reserved for leaving early",
        required=False,
        help_text="Some waivers hold only if the customer names them before installation.",
    )
    existing = YesNoField(
        label="An existing customer",
        help_text="May keep a grandfathered plan, and pays no order charge.",
    )
    awaits_first_use = YesNoField(
        label="Start billing and the term at the first call",
        help_text="For a new order, where the tariff says so.",
    )

    def prepare(self) -> None:
        filings = published_filings()
        self.offer_plans(plan_choices(filings, fits=lambda tariff: not tariff.is_hidden))
        show_what_applies(self, filings, self.today)
        self.fields["start"].initial = self.today
        waivers = {
            waiver.code: f"{waiver.name} ({filing.revision.tariff.carrier})"
            for filing in filings.by_revision.values()
            for waiver in filing.waivers
            if waiver.must_be_reserved and not filing.revision.tariff.is_hidden
        }
        self.set_choices("reserved_waiver", [("", "None"), *waivers.items()])

    def perform(self) -> Account:
        application = application_from(self.cleaned_data)
        may_verify = any(map(self.user.has_perm, VERIFYING))
        if application.factors and not may_verify:
            raise Refusal(
                "A factor given here counts as verified. Leave it empty, and record the carrier's "
                "report once the account is open.",
                field=next(iter(application.factors)),
            )
        self._refuse_free_service()
        details = {**application.details, "awaits_first_use": self.cleaned_data["awaits_first_use"]}
        self.opened = open_account(
            application=replace(application, details=details),
            is_new_order=not self.cleaned_data["existing"],
        )
        return self.opened

    def _refuse_free_service(self) -> None:
        """Nothing is billed here before the billing start, so it is bounded like a due date."""
        deferral = timedelta(days=Company.current().longest_deferral_days)
        latest = max(self.cleaned_data["start"], self.today + deferral)
        if (self.cleaned_data["billing_start"] or latest) > latest:
            raise Refusal(f"Enter {latest} or an earlier date.", field="billing_start")

    def remarks(self) -> list[tuple[int, str]]:
        return [(messages.WARNING, each) for each in self.opened.warnings]


class ImportAccounts(LoadAction):
    title = "Import accounts"
    money_effect = "amount"
    explanation = (
        "A table with the columns account, name, class, plan, start, address, city, state and zip. "
        "Give billing_start too, if an earlier system billed them. Either every row is opened or "
        "none is."
    )
    permission = "common.import_records"
    done_message = "Opened {result[opened]} accounts."

    def load(self, file: Any, name: str) -> dict[str, Any]:
        accounts = import_accounts(file=file, name=name, reading=self.reading, user=self.user)
        self._opened = [each.pk for each in accounts]
        return self.with_reading({"opened": len(accounts)})

    def at_stake(self, result: Any) -> Decimal:
        """No cash backs a deposit that is brought in, so an implausible one is looked at twice."""
        large = Account.objects.filter(
            pk__in=self._opened, deposit_entries__amount__gt=Company.current().overpayment_limit
        )
        return total(large.values_list("deposit_entries__amount", flat=True))

    def next_url(self, result: Any) -> str:
        return reverse("accounts")


class ChangeDetails(AccountAction, AddressForm):
    title = "Edit details"
    money_effect = "amount"
    waivers = ("waivable_fees_waived",)
    button = "Save"
    explanation = (
        "A change of postal or e-mail address writes a notice to the old address. "
        "Mail it today; it is under Letters."
    )
    done_message = "Saved."

    delivery = CodeField(label="Bills go", choices=Account.Delivery.choices)
    waivable_fees_waived = YesNoField(
        label="Uses the same toll-free number for interstate calls",
        help_text="Waives the monthly toll-free fee, where the tariff provides for that.",
    )

    def prepare(self) -> None:
        self.start_from({n: getattr(self.subject, MAILING.get(n, n)) for n in self.fields})

    def perform(self) -> Account:
        details = as_account_fields(self.cleaned_data)
        self.changed = change_details(account=self.subject, day=self.today, **details)
        return self.changed

    def remarks(self) -> list[tuple[int, str]]:
        return [(messages.WARNING, each) for each in self.changed.warnings]


class NameAccountCode(AccountAction):
    title = "Name an account code"
    money_effect = "none"
    explanation = "Bills sum the calls of each code that the customer's callers dial."
    done_message = "Saved."

    code = forms.CharField(max_length=20)
    label = forms.CharField(max_length=60)

    def perform(self) -> AccountCode:
        return name_account_code(account=self.subject, **self.cleaned_data)


class StopRenewal(AccountAction):
    title = "Stop the renewal"
    money_effect = "back_dated"
    explanation = (
        "Service goes on month to month, at non-term rates, after the first term that this "
        "notice is in time for."
    )
    done_message = "The term now ends on {result.last_term_date}."

    date = TodayField(label="Written notice received on")

    def perform(self) -> Contract:
        return stop_renewal(account=self.subject, notice_date=self.cleaned_data["date"])


class AddAccountNote(AccountAction):
    title = "Add a note"
    money_effect = "none"
    done_message = "Noted."

    text = prose(label="Note")

    def perform(self) -> Note:
        return add_note(account=self.subject, user=self.user, **self.cleaned_data)
