"""What staff do about the portal."""

from django import forms
from django.urls import reverse
from django.utils import timezone

from accounts.actions.base import AccountAction
from accounts.models import Account
from common.web.actions import Action
from common.web.fields import CodeField, YesNoField
from portal.models import Code, LetterBatch, Login, Portal
from portal.operations import codes, logins, mail, switch
from portal.queries.addresses import addresses_for_codes


class SetPortal(Action):
    title = "Set up the portal"
    money_effect = "none"
    button = "Save"
    explanation = "Turning it off signs every customer out. Their logins are kept."
    permission = "portal.change_portal"

    is_on = YesNoField(label="Customers may use the portal")
    address = forms.URLField(
        required=False,
        max_length=200,
        assume_scheme="https",
        help_text="Where they reach it, like https://billing.example.com.",
    )

    def prepare(self) -> None:
        portal = Portal.current()
        self.start_from({"is_on": portal.is_on, "address": portal.address})

    def perform(self) -> Portal:
        return switch.set_portal(**self.cleaned_data)

    def report(self, result: Portal) -> str:
        return f"The portal is on, at {result.url}" if result.is_on else "The portal is off."


class SendCode(AccountAction):
    title = "Send a code for online access"
    money_effect = "none"
    button = "Send the code"
    explanation = (
        "It makes a new login, or replaces a forgotten password. It goes only to an address that "
        "has been on file for 30 days. Never read one out to a caller."
    )
    permission = "portal.add_code"

    method = CodeField(
        label="It goes",
        required=False,
        choices=[("", "By e-mail if it can, else by mail"), *Account.Delivery.choices],
    )

    def facts(self) -> dict[str, str]:
        email, postal = addresses_for_codes(self.subject, self.today)
        return {
            "E-mail address of record": email or "None",
            "Postal address of record": ", ".join(postal.splitlines()) or "None",
        }

    def perform(self) -> Code:
        return codes.send_code(
            account=self.subject, now=timezone.now(), user=self.user, **self.cleaned_data
        )

    def report(self, result: Code) -> str:
        if result.method == Account.Delivery.EMAIL:
            return f"The code is on its way to {result.address}."
        return "The code's letter waits to be printed, under Portal."


class EndLogin(Action):
    title = "End the login"
    money_effect = "none"
    explanation = "It is signed out at once, and the account's unused codes are withdrawn."
    permission = "portal.change_login"
    subject_model = Login
    done_message = "{result} can no longer sign in."

    reason = forms.CharField(max_length=200)

    def perform(self) -> Login:
        return logins.end_login(
            login=self.subject, why=self.cleaned_data["reason"], now=timezone.now(), user=self.user
        )


class PrintLetters(Action):
    title = "Print the waiting letters"
    money_effect = "none"
    explanation = (
        "They count as sent from now. They hold codes, so their PDF can be had for one day only, "
        "and each download is logged."
    )
    permission = "portal.change_mailing"
    done_message = "Download the batch below, and mail it today."

    def perform(self) -> LetterBatch:
        return mail.print_letters(now=timezone.now(), user=self.user)

    def back_url(self) -> str:
        return reverse("portal-mail")
