"""Named in the settings, so it cannot import DRF's views, which load the settings."""

from typing import Any

from rest_framework import permissions
from rest_framework.pagination import CursorPagination
from rest_framework.request import Request


class HasPermission(permissions.BasePermission):
    """A view that names no permission is closed."""

    def has_permission(self, request: Request, view: Any) -> bool:
        return bool(request.user.has_perm(view.needed_permission()))


class Pages(CursorPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000

    def get_ordering(self, request: Request, queryset: Any, view: Any) -> tuple[str, ...]:
        return tuple(view.ordering)
