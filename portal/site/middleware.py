"""Keeps customers and staff apart: neither side is shown the other's cookies, or its routes."""

from collections.abc import Callable
from http import HTTPStatus

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from portal.models import PREFIX, Portal
from portal.site import errors

Handler = Callable[[HttpRequest], HttpResponseBase]
SESSION_COOKIE, CSRF_COOKIE = "customer", "customer_csrf"
# No form of the portal takes a file.
LARGEST_BODY = 64 * 1024


def keep_customers_apart(respond: Handler) -> Handler:
    """It must stand before Django's session, CSRF and message middleware."""

    def guard(request: HttpRequest) -> HttpResponseBase:
        sent = request.COOKIES
        if not request.path_info.startswith(PREFIX):
            sent.pop(SESSION_COOKIE, None)
            return respond(request)
        names = {SESSION_COOKIE: SESSION_COOKIE, CSRF_COOKIE: settings.CSRF_COOKIE_NAME}
        request.COOKIES = {inner: sent[outer] for outer, inner in names.items() if outer in sent}
        request.urlconf = "portal.site.urls"
        if not Portal.current().is_on:
            return errors.not_found(request)
        if int(request.META.get("CONTENT_LENGTH") or 0) > LARGEST_BODY:
            return errors.too_large(request)
        response = respond(request)
        if response.status_code == HTTPStatus.FORBIDDEN:
            # No view answers so. It is Django's own page for a failed CSRF check.
            return errors.stale_form(request)
        if token := response.cookies.pop(settings.CSRF_COOKIE_NAME, None):
            set_cookie(response, CSRF_COOKIE, token.value)
        return response

    return guard


def set_cookie(response: HttpResponseBase, name: str, value: str) -> None:
    secure = settings.SESSION_COOKIE_SECURE
    response.set_cookie(name, value, path=PREFIX, secure=secure, httponly=True, samesite="Lax")
