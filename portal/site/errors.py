"""The portal's error pages. They read nothing, so they work when the database does not."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from portal.models import PREFIX


def _page(status: HTTPStatus, title: str, detail: str) -> HttpResponse:
    context = {"title": title, "detail": detail, "home": PREFIX}
    return HttpResponse(render_to_string("portal/site/error.html", context), status=status)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    return _page(HTTPStatus.NOT_FOUND, "Not found", "There is no such page.")


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _page(HTTPStatus.BAD_REQUEST, "Not understood", "The request could not be read.")


def too_large(request: HttpRequest) -> HttpResponse:
    return _page(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "Too long", "Nothing was done. Send less.")


def stale_form(request: HttpRequest) -> HttpResponse:
    detail = "Nothing was done. Allow cookies for this site, and open the page again."
    return _page(HTTPStatus.FORBIDDEN, "That page has run out", detail)


def server_error(request: HttpRequest) -> HttpResponse:
    detail = "The fault is ours. Please try again later."
    return _page(HTTPStatus.INTERNAL_SERVER_ERROR, "Something went wrong", detail)
