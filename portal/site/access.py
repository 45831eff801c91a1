"""Signing in and out, enrolling, and passwords. No answer here says who is a customer."""

from datetime import datetime
from typing import Any

from django import forms
from django.http import Http404, HttpRequest, HttpResponseBase
from django.middleware.csrf import rotate_token
from django.shortcuts import redirect
from django.urls import reverse

from common.errors import Refusal
from common.web.fields import YesNoField
from portal.models import PREFIX, Login
from portal.operations import codes, logins, sessions
from portal.operations.acting import Customer
from portal.site import fields
from portal.site.middleware import SESSION_COOKIE, set_cookie
from portal.site.pages import FormPage, OpenFormPage, Page


def _signed_in(
    request: HttpRequest, opened: list[Login], now: datetime, url: str, message: str = ""
) -> HttpResponseBase:
    token, response = sessions.open_session(logins=opened, now=now, message=message), redirect(url)
    set_cookie(response, SESSION_COOKIE, token)
    rotate_token(request)
    return response


class SignInForm(forms.Form):
    email = fields.sign_in_name()
    password = fields.present_password("Password")


class SignIn(OpenFormPage):
    title = button = "Sign in"
    template_name = "portal/site/sign_in.html"
    form_class = SignInForm

    def perform(self, values: dict[str, Any]) -> HttpResponseBase:
        self.count_try("portal_password", values["email"].lower())
        wanted = self.request.GET.get("next", "")
        url = wanted if wanted.startswith(PREFIX) and ".." not in wanted else reverse("my:home")
        return _signed_in(self.request, logins.logins_opened_by(**values), self.now, url)


class SignOut(Page):
    def post(self, request: HttpRequest) -> HttpResponseBase:
        sessions.close_session(session=self.session)
        response = redirect(f"{reverse('my:sign-in')}?out")
        response.delete_cookie(SESSION_COOKIE, path=PREFIX)
        return response


class SwitchAccount(Page):
    def find(self, **key: Any) -> None:
        self.login_id = key["key"]

    def post(self, request: HttpRequest) -> HttpResponseBase:
        try:
            sessions.switch_login(session=self.session, login_id=self.login_id)
        except Refusal as refusal:
            raise Http404 from refusal
        return redirect("my:home")


class CodeRequestForm(forms.Form):
    account_number = forms.CharField(max_length=30, help_text="It is at the top of your bill.")
    by_post = YesNoField(label="Send it by U.S. Mail, even if you have my e-mail address")


class AskForCode(OpenFormPage):
    title = "Get a code"
    button = "Send me a code"
    template_name = "portal/site/ask_for_code.html"
    form_class = CodeRequestForm

    def perform(self, values: dict[str, Any]) -> HttpResponseBase:
        self.count_try("portal_code_request", values["account_number"].upper())
        codes.request_code(**values)
        return redirect(f"{reverse('my:enrol')}?asked")


class EnrolmentForm(fields.NewPasswordForm):
    field_order = ["code", "email"]

    code = forms.CharField(
        max_length=40,
        help_text="Twelve letters and digits, from our letter or e-mail.",
        widget=forms.TextInput(
            {"autocomplete": "one-time-code", "autocapitalize": "characters", "spellcheck": "false"}
        ),
    )
    email = fields.sign_in_name(help_text="You will sign in with this.")


class Enrol(OpenFormPage):
    title = "Use your code"
    button = "Save and sign in"
    template_name = "portal/site/enrol.html"
    form_class = EnrolmentForm

    def perform(self, values: dict[str, Any]) -> HttpResponseBase:
        self.count_try("portal_code")
        login = logins.enrol(
            code=values["code"], email=values["email"], password=values["password"], now=self.now
        )
        welcome = f"You are signed in. Next time, use {login.email} and your password."
        return _signed_in(self.request, [login], self.now, reverse("my:home"), welcome)


class PasswordForm(fields.NewPasswordForm):
    field_order = ["present"]

    present = fields.present_password("Present password")


class ChangePassword(FormPage):
    title = "Change your password"
    button = "Save"
    tab = "Account"
    then = "my:account"
    form_class = PasswordForm

    def perform(self, values: dict[str, Any]) -> HttpResponseBase:
        login = self.session.login
        self.count_try("portal_password", login.email)
        opened = logins.change_password(
            customer=Customer(login, self.now),
            present=values["present"],
            password=values["password"],
        )
        done = "Your password is changed, and you are signed out everywhere else."
        if len(opened) > 1:
            done += f" The new one opens all {len(opened)} of your accounts."
        opened.sort(key=lambda each: each != login)
        return _signed_in(self.request, opened, self.now, self.back_url(), done)
