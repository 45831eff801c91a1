"""The account's own page: how bills go, addresses and contacts."""

from copy import deepcopy
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from accounts.forms import MAILING, AddressForm, ContactForm
from accounts.models import Account, Contact
from billing.operations.issuing import can_email
from common.models import Company
from common.money import dollars
from portal.operations import requests
from portal.operations.acting import Customer
from portal.queries.logins import live_logins
from portal.queries.summary import paper_detail_fee
from portal.site.pages import FormPage, Page

EMAIL, PRINT = Account.Delivery.EMAIL.value, Account.Delivery.PRINT.value
WITH_CALLS = "print_with_calls"


class AccountPage(Page):
    title = tab = "Account"
    template_name = "portal/site/account.html"

    def get(self, request: HttpRequest) -> HttpResponse:
        account, session = self.account, self.session
        return self.show(
            login=session.login,
            logins=live_logins().filter(account=account),
            other_accounts=live_logins().filter(pk__in=session.opened).exclude(account=account),
            contacts=account.contacts.filter(is_removed=False),
            paper_fee=paper_detail_fee(account, self.today),
        )


class Changing(FormPage):
    button = "Save"
    tab = "Account"
    then = "my:account"


class ChooseDelivery(Changing):
    title = "How you get your bills"

    def form(self, data: Any = None) -> forms.Form:
        account, form = self.account, forms.Form(data)
        self.fee = fee = paper_detail_fee(account, self.today)
        choices = [(EMAIL, "Paperless: by e-mail"), (PRINT, "By mail")]
        if fee:
            choices[1:] = [
                (PRINT, "By mail, and I will read my calls online"),
                (WITH_CALLS, f"By mail, with every call listed: {dollars(fee.amount)} a bill"),
            ]
        form.fields["way"] = forms.ChoiceField(
            label="Send my bills",
            choices=choices,
            initial=WITH_CALLS if fee and account.paper_detail else account.delivery,
            widget=forms.RadioSelect,
            help_text=f"The {fee.name.lower()} is waived if you read your calls online "
            f"(§{fee.section}). A change applies from your next bill."
            if fee
            else "A change applies from your next bill.",
        )
        if not account.email:
            form.fields["email"] = forms.EmailField(
                label="E-mail address for paperless bills",
                required=False,
                max_length=254,
                initial=self.session.login.email,
            )
        return form

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        way = values["way"]
        is_spared = self.fee and self.account.paper_detail and way != WITH_CALLS
        requests.choose_delivery(
            customer=customer,
            delivery=EMAIL if way == EMAIL else PRINT,
            paper_detail=way == WITH_CALLS,
            email=values.get("email", "") if way == EMAIL else "",
        )
        told = ["Saved."]
        if is_spared and self.fee:
            told.append(f"Your next bill will not have the {dollars(self.fee.amount)} fee.")
        if way == EMAIL and not can_email(Company.current()):
            told.append("Until we can send e-mail, your bills will still come by mail.")
        return " ".join(told)


class AddressesForm(forms.Form):
    clean_mailing_zip = AddressForm.clean_mailing_zip

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields = {n: deepcopy(AddressForm.base_fields[n]) for n in ("email", *MAILING)}
        self.fields["mailing_address"].help_text = "Leave it empty to use the service address."


class ChangeAddresses(Changing):
    title = "Where we write to you"

    def form(self, data: Any = None) -> forms.Form:
        present = {name: getattr(self.account, own) for name, own in MAILING.items()}
        return AddressesForm(data, initial=present | {"email": self.account.email})

    def context(self) -> dict[str, Any]:
        return {
            "lead": "For your protection, we send a notice of any change to the old address. "
            "If the service itself is moving, please call us."
        }

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        mailing = [values[name] for name in MAILING]
        requests.change_addresses(customer=customer, email=values["email"], mailing=mailing)
        return "Saved."


class AddContact(Changing):
    title = "Add a contact"
    contact: Contact | None = None

    def form(self, data: Any = None) -> forms.Form:
        present = {name: getattr(self.contact, name, "") for name in ContactForm.base_fields}
        form = ContactForm(data, initial=present)
        form.fields["phone"].widget.attrs["inputmode"] = "tel"
        return form

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        return f"Saved {requests.save_contact(customer=customer, contact=self.contact, **values)}."


class OfAContact(Changing):
    def find(self, **key: Any) -> None:
        self.contact: Any = get_object_or_404(
            self.account.contacts, pk=key["key"], is_removed=False
        )


class ChangeContact(OfAContact, AddContact):
    title = "Edit the contact"


class RemoveContact(OfAContact):
    title = "Remove the contact"
    button = "Remove"

    def context(self) -> dict[str, Any]:
        return {
            "lead": f"{self.contact} will no longer be a contact. If they also sign in here, call "
            "us to end their login."
        }

    def act(self, customer: Customer, values: dict[str, Any]) -> str:
        return f"Removed {requests.remove_contact(customer=customer, contact=self.contact)}."
