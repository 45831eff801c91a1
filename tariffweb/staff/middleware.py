"""Guards that stand before every view."""

from collections.abc import Callable

from allauth.mfa.models import Authenticator
from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers

from common.web.bodies import UnfitBodyError, body_fault, prepare_body
from common.web.problems import plain_problem

Handler = Callable[[HttpRequest], HttpResponseBase]


def _refuse(request: HttpRequest, status: int, detail: str) -> HttpResponseBase:
    if request.path.startswith("/api/"):
        return plain_problem(status, detail)
    return render(request, "refused.html", {"detail": detail}, status=status)


def refuse_unread(request: HttpRequest, exception: Exception) -> HttpResponseBase:
    """In place of Django's own 400 page, which gives no reason."""
    detail = "The request could not be read."
    if isinstance(exception, DisallowedHost):
        detail = "This server does not answer to that name. TARIFFWEB_HOSTS lists those it does."
    return _refuse(request, *(body_fault(exception) or (400, detail)))


def refuse_unfit_requests(respond: Handler) -> Handler:
    def guard(request: HttpRequest) -> HttpResponseBase:
        try:
            prepare_body(request)
        except UnfitBodyError as error:
            return refuse_unread(request, error)
        # PostgreSQL can hold no NUL, so none may reach a lookup.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return _refuse(request, 400, "The address holds a NUL character.")
        response = respond(request)
        if (
            response.status_code == 404
            and not request.resolver_match
            and request.path.startswith("/api/")
        ):
            response = plain_problem(404, "There is no such route. Each ends with a slash.")
        # Customers' records must not outlive the session in a shared browser's cache.
        add_never_cache_headers(response)
        return response

    return guard


def require_second_factor(respond: Handler) -> Handler:
    def guard(request: HttpRequest) -> HttpResponseBase:
        if (
            settings.REQUIRE_TOTP
            and request.user.is_authenticated
            and not request.path.startswith("/auth/")
            and not Authenticator.objects.filter(user=request.user, type="totp").exists()
        ):
            if request.path.startswith("/api/"):
                return plain_problem(403, "Set up two-factor sign-in first.")
            return redirect("mfa_activate_totp")
        return respond(request)

    return guard
