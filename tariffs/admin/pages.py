"""What the admin's own pages share."""

from collections.abc import Callable
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.response import TemplateResponse
from django.urls import URLPattern, path


def admin_page(
    route: str, view: Callable[..., HttpResponseBase], permission: str, name: str
) -> URLPattern:
    def guarded(request: HttpRequest, **keys: Any) -> HttpResponseBase:
        if not request.user.has_perm(permission):
            raise PermissionDenied
        return view(request, **keys)

    return path(route, admin.site.admin_view(guarded), name=name)


def show(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    context |= {**admin.site.each_context(request), "title": title}
    return TemplateResponse(request, f"admin/tariffs/{template}.html", context)
