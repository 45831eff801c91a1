"""Named in the settings, so it cannot import DRF's views, which load the settings."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from rest_framework import permissions
from rest_framework.pagination import CursorPagination
from rest_framework.request import Request

from common.errors import Refusal
from common.files.limits import LARGEST_PAGE

IGNORED = "ignored_fields"


class HasPermission(permissions.BasePermission):
    """A view that names no permission is closed."""

    def has_permission(self, request: Request, view: Any) -> bool:
        return bool(request.user.has_perm(view.needed_permission()))


class Pages(CursorPagination):
    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = LARGEST_PAGE

    def get_page_size(self, request: Request) -> int:
        asked = request.query_params.get(self.page_size_query_param) or self.page_size
        try:
            return int(forms.IntegerField(min_value=1, max_value=LARGEST_PAGE).clean(asked))
        except ValidationError:
            raise Refusal(f"Enter 1 to {LARGEST_PAGE:,}.", field="page_size") from None

    def get_ordering(self, request: Request, queryset: Any, view: Any) -> tuple[str, ...]:
        return tuple(view.ordering)


def describe_problems(result: dict[str, Any], **generation: Any) -> dict[str, Any]:
    """Adds to the schema the errors that every route may answer with."""
    text = {"type": "string"}
    error = {"field": text | {"nullable": True}, "detail": text}
    result["components"]["schemas"]["Problem"] = {
        "type": "object",
        "required": ["type", "title", "status", "detail"],
        "properties": {
            **dict.fromkeys(("type", "title", "detail"), text),
            "status": {"type": "integer"},
            "errors": {"type": "array", "items": {"type": "object", "properties": error}},
        },
    }
    result["components"]["responses"] = {
        "Problem": {
            "description": "Refused, as an RFC 9457 problem.",
            "content": {
                "application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}
            },
        }
    }
    for operations in result["paths"].values():
        for operation in operations.values():
            operation["responses"]["4XX"] = {"$ref": "#/components/responses/Problem"}
    return result


def describe_ignored_fields(result: dict[str, Any], **generation: Any) -> dict[str, Any]:
    """Adds to the schema how actions and lists treat a field that they do not know."""
    prefer = {
        "name": "Prefer",
        "in": "header",
        "schema": {"type": "string"},
        "description": "With `handling=strict`, a field that would be ignored is refused.",
    }
    answers = {"Problem"}
    for operations in result["paths"].values():
        for method, operation in operations.items():
            parameters = operation.get("parameters", [])
            if method == "post" or any(each["name"] == "cursor" for each in parameters):
                if own := next((each for each in parameters if each["name"] == "Prefer"), None):
                    own["description"] += f" {prefer['description']}"
                else:
                    operation["parameters"] = [*parameters, prefer]
                answers |= set(re.findall(r"/schemas/(\w+)", str(operation["responses"])))
    for name in answers:
        result["components"]["schemas"][name].setdefault("properties", {})[IGNORED] = {
            "type": "array",
            "items": {"type": "string"},
            "description": "What the request held that was not used. Absent if nothing.",
        }
    return result
