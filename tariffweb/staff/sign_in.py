import logging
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

logger = logging.getLogger(__name__)


class StaffOnlyAdapter(DefaultAccountAdapter):
    """An administrator makes users; nobody signs up."""

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_from_email(self) -> str:
        return Company.current().email

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        if not (settings.EMAIL_HOST and self.get_from_email()):
            return
        try:
            super().send_mail(template_prefix, email, context)
        except (OSError, ValueError) as error:
            # An error page would tell a stranger that the address is a user's.
            logger.error("An e-mail to a user was not sent: %s", type(error).__name__)


class KnownUsersAdapter(DefaultSocialAccountAdapter):
    """OpenID Connect lets in only a user whom an administrator has made, by verified address."""

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        if sociallogin.is_existing or request.user.is_authenticated:
            return
        email = _verified_email(sociallogin.account.extra_data)
        users = list(User.objects.filter(is_active=True, email__iexact=email)) if email else []
        if len(users) != 1:
            messages.error(request, "No one user here has that verified e-mail address.")
            raise ImmediateHttpResponse(redirect("account_login"))
        sociallogin.connect(request, users[0])


def _verified_email(answers: dict[str, Any]) -> str:
    """Providers put the address in the user's details, in the ID token, or in both."""
    sources = [answers.get(name) or {} for name in ("userinfo", "id_token")]
    email = next((str(claims["email"]) for claims in sources if claims.get("email")), "")
    # Cognito writes true and false as text. Entra ID has `xms_edov`, and only if set up to.
    verdicts = [
        (name, str(claims[name]).lower() == "true")
        for claims in sources
        for name in ("email_verified", "xms_edov")
        if claims.get(name) is not None and str(claims.get("email")).lower() == email.lower()
    ]
    is_vouched_for = settings.OIDC_TRUST_EMAIL or ("email_verified", True) in verdicts
    return email if is_vouched_for and all(is_true for _, is_true in verdicts) else ""
