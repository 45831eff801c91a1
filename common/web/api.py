"""The kinds of API route that every app is made of."""

import json
import re
from collections.abc import Callable
from http import HTTPStatus
from typing import Any, ClassVar, cast

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError as DjangoValidationError
from django.http import HttpResponse, HttpResponseBase, QueryDict
from django.urls import URLPattern, path
from django.utils import timezone
from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, PolymorphicProxySerializer, extend_schema
from rest_framework import mixins, serializers, viewsets
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from common.approvals.serializers import ApprovalSerializer
from common.errors import Refusal
from common.jobs.handing_over import ASYNC, hand_over, wants_job
from common.jobs.serializers import PREFER_A_JOB, JobSerializer, answer_with_job, job_as_json
from common.web.actions import Action
from common.web.api_defaults import IGNORED, Pages
from common.web.fields import NumbersField, WordsField
from common.web.idempotency import KEY, Answer, answer_once, fingerprint
from common.web.problems import PROBLEM, problem
from common.web.request_fields import (
    ActionFields,
    applied_preference,
    filter_parameters,
    ignored_parameters,
    sent_values,
    strict_errors,
)

IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    str,
    "header",
    pattern=f"^{KEY}$",
    description="A retry with the same key and body is given the first answer again.",
)
_REQUEST_OR_JOB = PolymorphicProxySerializer(
    "ApprovalOrJob", [ApprovalSerializer, JobSerializer], resource_type_field_name=None
)


class Listing(mixins.ListModelMixin, viewsets.GenericViewSet):
    """Lists one kind of record."""

    permission: ClassVar[str]
    ordering: ClassVar[tuple[str, ...]] = ("-pk",)
    lookup_value_regex = "[0-9]{1,18}"

    def needed_permission(self) -> str:
        creating = getattr(self, "performs", None)
        return creating.permission if creating and self.action == "create" else self.permission

    def list(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        known = [Pages.cursor_query_param, Pages.page_size_query_param]
        if filters := DjangoFilterBackend().get_filterset(request, self.get_queryset(), self):
            known += filter_parameters(request, filters.form)
        ignored = ignored_parameters(request, known)
        if errors := strict_errors(request, ignored):
            raise ValidationError(errors)
        response = super().list(request, *args, **kwargs)
        if ignored and isinstance(response.data, dict):
            response.data[IGNORED] = ignored
        for header, value in applied_preference(request).items():
            response[header] = value
        return response

    def paginate_queryset(self, queryset: Any) -> Any:
        try:
            return super().paginate_queryset(queryset)
        except (ValueError, OverflowError, DjangoValidationError) as error:
            # A cursor can be well formed, and still hold no position.
            raise NotFound("Invalid cursor") from error


class Resource(mixins.RetrieveModelMixin, Listing):
    """Lists one kind of record, and shows each."""


class Reading(APIView):
    """An answer that is worked out, not a stored record."""

    permission: ClassVar[str]

    def needed_permission(self) -> str:
        return self.permission


class Amount(serializers.DecimalField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_digits=14, decimal_places=2, **options)


def file_route(
    route: str,
    permission: str,
    media_type: str,
    respond: Callable[[Any], HttpResponseBase],
    *,
    log: Callable[[Any, Any], None] | None = None,
    job_title: str = "",
) -> URLPattern:
    """A download. `respond` is given the key in the route; `log`, the request too.

    With a `job_title`, a client may ask that a worker make it.
    """
    later: dict[Any, Any] = {(202, "application/json"): JobSerializer} if job_title else {}

    class FileView(APIView):
        def needed_permission(self) -> str:
            return permission

        def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
            # The file has one type, whatever the client says it accepts.
            return super().perform_content_negotiation(request, force=True)

        @extend_schema(
            responses={(200, media_type): OpenApiTypes.BINARY} | later,
            parameters=[PREFER_A_JOB] if job_title else [],
        )
        def get(self, request: Request, key: object) -> HttpResponseBase:
            if job_title and wants_job(request):
                return answer_with_job(request, f"{job_title} {key}")
            response = respond(key)
            if log:
                log(request, key)
            return response

    return path(route, FileView.as_view())


def _respond(
    request: Request,
    action: type[Action],
    result: type[serializers.BaseSerializer],
    status: int,
    key: object = None,
    quote_only: bool = False,
) -> HttpResponse:
    user, values = cast(User, request.user), sent_values(request)
    fields = ActionFields(action, result, is_new=status != HTTPStatus.OK)
    data = fields.form_data(values)

    def work() -> Answer:
        form = action(
            data,
            request.FILES,
            subject=action.find_subject(key),
            user=user,
            today=timezone.localdate(),
        )
        ignored = fields.ignored(request, values, form)
        named = {IGNORED: ignored} if ignored else {}
        if errors := strict_errors(request, ignored):
            return Answer(400, json.dumps(problem(400, errors=errors)))
        if action.may_take_long and wants_job(request) and form.is_valid():
            job = hand_over(request, action.title, form=_as_form(data, without=request.FILES))
            return Answer(HTTPStatus.ACCEPTED, job_as_json(request, job))
        outcome = form.attempt(quote_only=quote_only)
        if form.errors:
            return Answer(400, json.dumps(problem(400, errors=form.error_texts()) | named))
        if form.held:
            body = {**ApprovalSerializer(form.held, context={"request": request}).data, **named}
            return Answer(HTTPStatus.ACCEPTED, JSONRenderer().render(body).decode())
        body = {**result(outcome, context={"request": request}).data, **named}
        return Answer(status, JSONRenderer().render(body).decode())

    once = request.headers.get(IDEMPOTENCY_KEY.name)
    if once is None or quote_only:
        answer = work()
    elif re.fullmatch(KEY, once):
        sent = fingerprint(request.path, values)
        answer = answer_once(user=user, key=once, request=sent, work=work)
    else:
        raise Refusal("Use 1 to 255 visible ASCII characters.", field=IDEMPOTENCY_KEY.name)
    applied = list(applied_preference(request).values())
    # By the answer, which may be the replay of one to a request that preferred otherwise.
    if answer.status == HTTPStatus.ACCEPTED and "kept_until" in json.loads(answer.body):
        applied.append(ASYNC)
    return HttpResponse(
        answer.body,
        status=answer.status,
        content_type=PROBLEM if answer.status >= 400 else "application/json",
        headers=({"Preference-Applied": ", ".join(applied)} if applied else {})
        | ({"Idempotent-Replayed": "true"} if answer.is_replay else {}),
    )


def _as_form(data: dict[str, Any], *, without: Any) -> QueryDict:
    form = QueryDict(mutable=True)
    for name, value in data.items():
        if name not in without:
            form.setlist(name, value if isinstance(value, list) else [value])
    return form


def _responses(
    action: type[Action], result: Any, status: int, quote_only: bool = False
) -> dict[int, Any]:
    later: Any = ApprovalSerializer if action.is_weighed() and not quote_only else None
    if action.may_take_long:
        later = _REQUEST_OR_JOB if later else JobSerializer
    return ({202: later} if later else {}) | {status: result}


def _parameters(action: type[Action], quote_only: bool = False) -> list[OpenApiParameter]:
    return [IDEMPOTENCY_KEY] * (not quote_only) + [PREFER_A_JOB] * action.may_take_long


def creates(action: type[Action], *, status: int = 201) -> Any:
    """Class decorator: POST to the resource's list performs `action`."""

    def decorate(resource: Any) -> Any:
        result = resource.serializer_class

        @extend_schema(
            summary=action.title,
            request=_input(action),
            responses=_responses(action, result, status),
            parameters=_parameters(action),
        )
        def create(self: Resource, request: Request) -> HttpResponse:
            return _respond(request, action, result, status)

        resource.create, resource.performs = create, action
        return resource

    return decorate


def action_route(
    route: str,
    action: type[Action],
    result: type[serializers.BaseSerializer],
    *,
    status: int = 201,
    quote_only: bool = False,
) -> URLPattern:
    class ActionView(APIView):
        performs = action

        def needed_permission(self) -> str:
            return self.performs.permission

        @extend_schema(
            summary=f"Quote: {action.title}" if quote_only else action.title,
            description=action.explanation,
            request=_input(action),
            responses=_responses(action, result, status, quote_only),
            parameters=_parameters(action, quote_only),
        )
        def post(self, request: Request, key: object = None) -> HttpResponse:
            return _respond(request, action, result, status, key, quote_only)

    return path(route, ActionView.as_view())


def quoted_routes(
    route: str, action: type[Action], quote: type[serializers.BaseSerializer]
) -> list[URLPattern]:
    """The action, and beneath it a route that only says what it would cost."""
    return [
        action_route(route, action, quote, status=200),
        action_route(f"{route}quote/", action, quote, status=200, quote_only=True),
    ]


_inputs: dict[type[Action], type[serializers.Serializer]] = {}


def _input(action: type[Action]) -> type[serializers.Serializer]:
    """The action's form as a serializer, for the schema alone."""
    if action not in _inputs:
        fields = {name: _describe(field) for name, field in action.base_fields.items()}
        _inputs[action] = type(action.__name__, (serializers.Serializer,), fields)
    return _inputs[action]


def _describe(field: forms.Field) -> serializers.Field:
    options: dict[str, Any] = {"required": field.required, "help_text": field.help_text or None}
    match field:
        case forms.FileField():
            return serializers.FileField(**options)
        case NumbersField() | WordsField():
            return serializers.ListField(child=serializers.CharField(), **options)
        case forms.BooleanField():
            return serializers.BooleanField(**options)
        case forms.DateField():
            return serializers.DateField(**options)
        case forms.DateTimeField():
            return serializers.DateTimeField(**options)
        case forms.DecimalField():
            return serializers.DecimalField(field.max_digits, field.decimal_places, **options)
        case forms.IntegerField():
            return serializers.IntegerField(**options)
        case forms.ChoiceField() if isinstance(field.choices, list) and field.choices:
            return serializers.ChoiceField(field.choices, **options)
    return serializers.CharField(**options)
