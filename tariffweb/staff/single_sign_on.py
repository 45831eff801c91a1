"""The step from our sign-in page to the identity provider's."""

import logging
import re
from collections.abc import Callable

from allauth.socialaccount.models import SocialApp
from allauth.socialaccount.providers.openid_connect.views import OpenIDConnectOAuth2Adapter
from csp.decorators import csp_update
from django.contrib import messages
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse

logger = logging.getLogger(__name__)
Handler = Callable[[HttpRequest], HttpResponseBase]
PROVIDER_ID = "sso"
ORIGIN = re.compile(r"https?://[\w.:\[\]-]+")


def let_sign_on_leave(respond: Handler) -> Handler:
    """A browser holds every redirect that follows a form to the form's `form-action` policy."""

    def guard(request: HttpRequest) -> HttpResponseBase:
        if not request.path.endswith("/login/") or request.path != reverse(
            "openid_connect_login", args=[PROVIDER_ID]
        ):
            return respond(request)
        try:
            origin = _sign_in_origin(request)
        except SocialApp.DoesNotExist:
            return respond(request)
        except (OSError, ValueError, LookupError, AttributeError) as error:
            logger.warning("The identity provider's configuration could not be read: %r", error)
            messages.error(
                request,
                "The single sign-on provider did not answer as it should. Try again, or have "
                "TARIFFWEB_OIDC_URL checked.",
            )
            return redirect("account_login")
        # A provider may pass the browser on to another, whose address it tells nobody.
        return csp_update({"form-action": [origin, "https:"]})(respond)(request)

    return guard


def _sign_in_origin(request: HttpRequest) -> str:
    """It need not be the issuer's: Cognito's is not."""
    address = OpenIDConnectOAuth2Adapter(request, PROVIDER_ID).authorize_url
    if not (origin := ORIGIN.match(str(address))):
        raise ValueError("authorization_endpoint is not a web address")
    return origin[0]
