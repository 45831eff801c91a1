from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password


class _Unechoed(forms.TextInput):
    def format_value(self, value: Any) -> None:
        return None


def unechoed(label: str, *, keys: str = "text", **options: Any) -> forms.CharField:
    """It can be read as it is typed, but is never sent back in a page."""
    attributes = {"autocomplete": "off", "inputmode": keys, "spellcheck": "false"}
    return forms.CharField(label=label, max_length=40, widget=_Unechoed(attributes), **options)


def _password(label: str, purpose: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": purpose})
    return forms.CharField(label=label, max_length=200, strip=False, widget=widget, **options)


def present_password(label: str) -> forms.CharField:
    return _password(label, "current-password")


def sign_in_name(**options: Any) -> forms.EmailField:
    widget = forms.EmailInput({"autocomplete": "username"})
    return forms.EmailField(label="E-mail address", max_length=254, widget=widget, **options)


class NewPasswordForm(forms.Form):
    password = _password(
        "New password",
        "new-password",
        validators=[validate_password],
        help_text="At least 8 characters. A few unrelated words make a good one.",
    )
    again = _password("New password again", "new-password")

    def clean_again(self) -> None:
        if self.cleaned_data.get("password") not in (None, self.cleaned_data["again"]):
            raise forms.ValidationError("The two passwords differ.")
