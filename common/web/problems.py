"""API errors as RFC 9457 problem details."""

from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from django.http import JsonResponse
from rest_framework.exceptions import ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from common.errors import Refusal
from common.web.bodies import body_fault
from common.web.idempotency import KeyReusedError

PROBLEM = "application/problem+json"


def problem(
    status: int, detail: str = "", *, errors: Mapping[str, Sequence[object]] | None = None
) -> dict[str, Any]:
    body: dict[str, Any] = {
        "type": "about:blank",
        "title": HTTPStatus(status).phrase,
        "status": status,
        "detail": detail,
    }
    if errors is not None:
        body["errors"] = [
            {"field": None if field == "__all__" else field, "detail": str(message)}
            for field, messages in errors.items()
            for message in messages
        ]
        body["detail"] = " ".join(
            f"{item['field']}: {item['detail']}" if item["field"] else item["detail"]
            for item in body["errors"]
        )
    return body


def plain_problem(status: int, detail: str) -> JsonResponse:
    """For a refusal made before any API view is reached."""
    return JsonResponse(problem(status, detail), status=status, content_type=PROBLEM)


def problem_response(error: Exception, context: dict[str, Any]) -> Response | None:
    if fault := body_fault(error):
        return Response(problem(*fault), fault[0], content_type=PROBLEM)
    if isinstance(error, Refusal):
        status = 422 if isinstance(error, KeyReusedError) else 400
        error = ValidationError({error.field or "__all__": [str(error)]})
        error.status_code = status
    response = exception_handler(error, context)
    if response is None:
        return None
    if isinstance(error, ValidationError):
        by_field = response.data if isinstance(response.data, dict) else {"__all__": response.data}
        response.data = problem(response.status_code, errors=by_field)
    else:
        response.data = problem(response.status_code, str(response.data["detail"]))
    response.content_type = PROBLEM
    return response
