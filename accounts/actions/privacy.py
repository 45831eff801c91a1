from typing import Any

from django import forms
from django.urls import reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme

from accounts.actions.base import AccountAction
from accounts.models import CallerCheck, CallerPassword, Proof
from accounts.operations.privacy import check_caller, set_password
from common.web.actions import Action
from common.web.fields import CodeField, PasswordField, UnrecordedField


class OpenCalls(Action):
    title = "Open all accounts' calls"
    money_effect = "none"
    explanation = (
        "For our own work only: nothing seen this way may be read out to a caller. "
        "Each look is logged."
    )
    permission = "rating.view_call"
    done_message = "Call detail is open to you for 20 minutes."

    reason = forms.CharField(label="What the work is", max_length=200)
    next = UnrecordedField(required=False, widget=forms.HiddenInput)

    def perform(self) -> CallerCheck:
        values = self.cleaned_data
        return check_caller(
            account=self.subject,
            proof=values.get("proof", Proof.INTERNAL),
            password=values.get("password", ""),
            reason=values["reason"],
            user=self.user,
            now=timezone.now(),
        )

    def next_url(self, result: Any) -> str:
        url: str = self.cleaned_data["next"]
        is_ours = url.startswith("/") and url_has_allowed_host_and_scheme(url, None)
        return url if is_ours else self.back_url() or reverse("calls")


class CheckCaller(OpenCalls, AccountAction):
    title = "Show call detail"
    money_effect = "none"
    explanation = (
        "A caller may hear call detail only after giving the account's password, unprompted by "
        "any hint (47 CFR 64.2010). Failing that, call back, or send a copy of the bill. "
        "Each look is logged."
    )
    field_order = ["password", "proof"]

    password = PasswordField(label="Caller's password", required=False)
    proof = CodeField(label="On what ground", choices=Proof.choices)
    reason = forms.CharField(
        label="What the work is", max_length=200, required=False, help_text="For our own work."
    )


class SetPassword(AccountAction):
    title = "Set the caller's password"
    money_effect = "none"
    explanation = "Personal or account facts, such as an address or a balance, prove nothing."
    done_message = "Set. Mail the notice of the change, which is under Letters."

    proof = CodeField(
        label="How the customer was identified",
        choices=[choice for choice in Proof.choices if choice[0] != Proof.INTERNAL],
    )
    password = PasswordField(label="Present password", required=False)
    new_password = PasswordField(min_length=4)

    def perform(self) -> CallerPassword:
        values = dict(self.cleaned_data)
        chosen = values.pop("new_password")
        check = check_caller(account=self.subject, user=self.user, now=timezone.now(), **values)
        return set_password(check=check, password=chosen, day=self.today)
