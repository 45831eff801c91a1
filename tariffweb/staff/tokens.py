"""API tokens: named, stored only as hashes, expiring, and revocable."""

from datetime import timedelta
from typing import Any, cast

from django import forms
from django.contrib import messages
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views import View
from knox.models import AuthToken

from common.models import Activity
from tariffweb.models import TokenName

LONGEST_DAYS = 3660


@transaction.atomic
def create_token(*, user: User, name: str, days: int, by: User | None = None) -> str:
    token, secret = AuthToken.objects.create(user, timedelta(days=days))
    TokenName.objects.create(token=token, name=name)
    Activity.objects.create(user=by, action="Make an API token", subject=f"{name}, for {user}")
    return str(secret)


@transaction.atomic
def revoke_token(*, token: AuthToken, by: User) -> None:
    name = token.named.name if hasattr(token, "named") else "Unnamed"
    Activity.objects.create(
        user=by, action="Revoke an API token", subject=f"{name}, for {token.user}"
    )
    token.delete()


def _managed_by(user: User) -> QuerySet[User]:
    return User.objects.all() if user.is_superuser else User.objects.filter(pk=user.pk)


class TokenForm(forms.Form):
    name = forms.CharField(max_length=80, help_text="What will use it.")
    days = forms.IntegerField(
        label="Days until it expires", min_value=1, max_value=LONGEST_DAYS, initial=365
    )
    user = forms.ModelChoiceField(User.objects.none(), label="Acts as", empty_label=None)

    def __init__(self, data: Any, manager: User) -> None:
        super().__init__(data, initial={"user": manager})
        users = _managed_by(manager).filter(is_active=True).order_by("username")
        self.fields["user"].queryset = users  # type: ignore[attr-defined]


class TokenPage(LoginRequiredMixin, View):
    """Not an action, whose answer would be stored: a token is shown once and kept nowhere."""

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    def get(self, request: HttpRequest) -> HttpResponse:
        return self._show(TokenForm(None, self.user))

    def post(self, request: HttpRequest) -> HttpResponse:
        if "revoke" in request.POST:
            for token in self._tokens().filter(token_key=request.POST["revoke"]):
                revoke_token(token=token, by=self.user)
                messages.success(request, "Revoked.")
            return redirect("tokens")
        form = TokenForm(request.POST, self.user)
        if not form.is_valid():
            return self._show(form)
        secret = create_token(by=self.user, **form.cleaned_data)
        return self._show(TokenForm(None, self.user), secret=secret)

    def _tokens(self) -> QuerySet[AuthToken]:
        tokens = AuthToken.objects.filter(user__in=_managed_by(self.user))
        return tokens.select_related("user", "named").order_by("-created")

    def _show(self, form: TokenForm, secret: str = "") -> HttpResponse:
        context = {"form": form, "tokens": self._tokens(), "secret": secret}
        return render(self.request, "tokens.html", context)
