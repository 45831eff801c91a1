from django import forms

from accounts.actions.base import AccountAction
from accounts.forms import ContactForm
from accounts.models import BillAddress, Contact
from accounts.operations import contacts
from common.web.actions import Action


class AddContact(AccountAction, ContactForm):
    title = "Add a contact"
    money_effect = "none"
    explanation = "If they may act for the account, a notice is written to its address."
    done_message = "Added {result}."

    def perform(self) -> Contact:
        contact = Contact(account=self.subject)
        return contacts.save_contact(contact=contact, day=self.today, **self.cleaned_data)


class ChangeContact(Action, ContactForm):
    title = "Edit the contact"
    money_effect = "none"
    button = "Save"
    permission = "accounts.change_account"
    subject_model = Contact
    done_message = "Saved."

    def prepare(self) -> None:
        self.start_from({name: getattr(self.subject, name) for name in self.fields})

    def perform(self) -> Contact:
        return contacts.save_contact(contact=self.subject, day=self.today, **self.cleaned_data)


class RemoveContact(Action):
    title = "Remove the contact"
    money_effect = "none"
    explanation = "They may no longer act for the account."
    permission = "accounts.change_account"
    subject_model = Contact
    done_message = "Removed {result}."

    def perform(self) -> Contact:
        return contacts.remove_contact(contact=self.subject)


class AddBillAddress(AccountAction):
    title = "Add an address for bills"
    money_effect = "none"
    explanation = (
        "Every bill goes there too, without its call detail. A notice is written to the account's "
        "own address."
    )
    done_message = "Bills also go to {result}."

    email = forms.EmailField(label="E-mail", required=False, max_length=254)
    postal = forms.CharField(
        label="Or a postal address",
        required=False,
        max_length=300,
        widget=forms.Textarea({"rows": 3}),
    )

    def perform(self) -> BillAddress:
        return contacts.add_bill_address(account=self.subject, day=self.today, **self.cleaned_data)


class RemoveBillAddress(Action):
    title = "Stop sending bills there"
    money_effect = "none"
    permission = "accounts.change_account"
    subject_model = BillAddress
    done_message = "Bills no longer go to {result}."

    def perform(self) -> BillAddress:
        return contacts.remove_bill_address(address=self.subject)
