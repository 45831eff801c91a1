"""API errors as RFC 9457 problem details."""

from http import HTTPStatus
from typing import Any

from rest_framework.exceptions import ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from common.errors import Refusal


def problem_response(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refusal):
        error = ValidationError({error.field or "__all__": [str(error)]})
    response = exception_handler(error, context)
    if response is None:
        return None
    problem: dict[str, Any] = {
        "type": "about:blank",
        "title": HTTPStatus(response.status_code).phrase,
        "status": response.status_code,
    }
    if isinstance(error, ValidationError):
        by_field = response.data if isinstance(response.data, dict) else {"__all__": response.data}
        problem["errors"] = [
            {"field": None if field == "__all__" else field, "detail": str(message)}
            for field, messages in by_field.items()
            for message in messages
        ]
        problem["detail"] = " ".join(
            f"{item['field']}: {item['detail']}" if item["field"] else item["detail"]
            for item in problem["errors"]
        )
    else:
        problem["detail"] = str(response.data["detail"])
    response.data = problem
    response.content_type = "application/problem+json"
    return response
