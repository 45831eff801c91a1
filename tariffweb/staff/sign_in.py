from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.shortcuts import redirect

from common.models import Company


class StaffOnlyAdapter(DefaultAccountAdapter):
    """An administrator makes users; nobody signs up."""

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_from_email(self) -> str:
        return Company.current().email

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        if settings.EMAIL_HOST and self.get_from_email():
            super().send_mail(template_prefix, email, context)


class KnownUsersAdapter(DefaultSocialAccountAdapter):
    """OpenID Connect lets in only a user whom an administrator has made, by verified address."""

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        if sociallogin.is_existing or request.user.is_authenticated:
            return
        verified = [each.email for each in sociallogin.email_addresses if each.verified]
        users = [
            user
            for email in verified[:1]
            for user in User.objects.filter(is_active=True, email__iexact=email)
        ]
        if len(users) != 1:
            messages.error(request, "No one user here has that verified e-mail address.")
            raise ImmediateHttpResponse(redirect("account_login"))
        sociallogin.connect(request, users[0])
