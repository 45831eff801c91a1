"""Every field of an API request is used, refused, or named in the answer as ignored."""

import re
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import unquote_to_bytes

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError as DjangoValidationError
from django.http import QueryDict, RawPostDataException
from django.utils import timezone
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request

from common.errors import Refusal
from common.periods import ONE_DAY
from common.web.actions import Action
from common.web.answer_names import END_DATE, may_mean, request_names
from common.web.fields import NumbersField, TodayField, WordsField

LIST_FIELDS = (NumbersField, WordsField, forms.MultipleChoiceField, forms.ModelMultipleChoiceField)
# The dashes and line ends around the boundary of a multipart form that has no parts.
EMPTY_FORM_PADDING = 16
REPLACEMENT = "\ufffd"


class Repeated(list[Any]):
    """The different values that a form gave under one name."""


def is_strict(request: Request) -> bool:
    """RFC 7240: preferences are parted by commas, and only the first of one name counts."""
    asked = re.search(r'(?:^|,)\s*handling\s*=\s*"?(\w+)', request.headers.get("Prefer", ""), re.I)
    return bool(asked and asked[1].lower() == "strict")


def applied_preference(request: Request) -> dict[str, str]:
    return {"Preference-Applied": "handling=strict"} if is_strict(request) else {}


def strict_errors(request: Request, ignored: Iterable[str]) -> dict[str, list[str]]:
    """What to refuse, if the client asked that nothing be ignored."""
    words = "This route takes no such field, or not in that place."
    return {name: [words] for name in ignored} if is_strict(request) else {}


def sent_values(request: Request) -> dict[str, Any]:
    """The body, files included."""
    is_mark_sent = _sends_replacement_mark(request)
    body = request.data
    if not isinstance(body, Mapping):
        raise ValidationError(["The body must be a JSON object."])
    if not isinstance(body, QueryDict):
        return dict(body)
    # `curl -d` labels any body a form, and JSON then reads as one field that nothing knows.
    if any(re.match(r'\s*(\[\s*)?\{\s*"', name) for name in body):
        raise Refusal("The body looks like JSON. Send Content-Type: application/json.")
    if boundary := (request.content_params or {}).get("boundary"):
        length = int(request.META.get("CONTENT_LENGTH") or 0)
        if not body and length > 2 * len(boundary) + EMPTY_FORM_PADDING:
            raise Refusal("The multipart body has no field. Its lines must end in CR LF.")
    for name, values in body.lists():
        if not is_mark_sent and any(isinstance(v, str) and REPLACEMENT in v for v in values):
            raise Refusal("It is not valid UTF-8. Send UTF-8, in which é is %C3%A9.", field=name)
    return {name: _one_or_repeated(values) for name, values in body.lists()}


def _sends_replacement_mark(request: Request) -> bool:
    """Django puts that mark for bytes that it cannot decode, but a client may also mean it."""
    length = int(request.META.get("CONTENT_LENGTH") or 0)
    is_small_form = "form" in request.content_type and (
        0 < length <= settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    )
    with suppress(RawPostDataException):
        return is_small_form and REPLACEMENT.encode() in unquote_to_bytes(request.body)
    return False


def _one_or_repeated(values: list[Any]) -> Any:
    return Repeated(values) if len(set(values)) > 1 else values[-1]


class ActionFields:
    """Fits what was sent to an action's form."""

    def __init__(
        self, action: type[Action], result: type[serializers.BaseSerializer], *, is_new: bool
    ) -> None:
        self._fields, self._title, self._is_new = action.base_fields, action.title, is_new
        answered = getattr(result(), "fields", {})
        self._request_names = {
            **request_names(asked=self._fields, answered=answered, is_new=is_new),
            **getattr(action, "answer_names", {}),
        }
        self._lists = {
            name
            for name, field in self._fields.items()
            if isinstance(field, LIST_FIELDS)
            or isinstance(answered.get(name), serializers.ListField)
        }

    def form_data(self, sent: Mapping[str, Any]) -> dict[str, Any]:
        data = {name: self._as_typed(name, value) for name, value in sent.items()}
        for theirs, ours in self._request_names.items():
            if theirs not in data:
                continue
            value = data.pop(theirs)
            if theirs == END_DATE and value:
                value = self._day_before(ours, value)
            if value and data.get(ours) and not self._agree(ours, data[ours], value):
                raise Refusal(f"It disagrees with {ours}. Send only one of them.", field=theirs)
            data[ours] = data.get(ours) or value
        self._refuse_misnamed_date(data)
        return data

    def _refuse_misnamed_date(self, data: Mapping[str, Any]) -> None:
        """Were it ignored like other unknown fields, next June's action would be done today."""
        ours = next((n for n, field in self._fields.items() if isinstance(field, TodayField)), "")
        if not ours or data.get(ours):
            return
        for name in (name for name in data if name not in self._fields):
            if may_mean(name, ours, title=self._title, is_new=self._is_new):
                with suppress(DjangoValidationError):
                    if self._fields[ours].to_python(data[name]) not in (None, timezone.localdate()):
                        raise Refusal(
                            f"This action has no such field, and would take today. Send {ours}.",
                            field=name,
                        )

    def ignored(self, request: Request, sent: Mapping[str, Any], form: Action) -> list[str]:
        known = {*form.fields, *self._request_names, "csrfmiddlewaretoken"}
        unknown = [name for name in sent if name not in known]
        not_files = [
            name
            for name, field in form.fields.items()
            if isinstance(field, forms.FileField) and sent.get(name) and name not in request.FILES
        ]
        return list(dict.fromkeys([*unknown, *not_files, *ignored_parameters(request, ())]))

    def _as_typed(self, name: str, value: object) -> Any:
        """Form fields expect what a browser sends, and fail obscurely on other JSON values."""
        ours = self._request_names.get(name, name)
        if isinstance(value, Repeated) and ours in self._fields and ours not in self._lists:
            raise _repeated(name)
        items = value if isinstance(value, list) else [] if value is None else [value]
        if ours in self._fields and isinstance(self._fields[ours].widget, forms.SelectMultiple):
            return list(map(str, items))
        return " ".join(map(str, items))

    def _day_before(self, ours: str, value: str) -> str:
        try:
            day = self._fields[ours].to_python(value.strip())
        except DjangoValidationError as error:
            raise Refusal(error.messages[0], field=END_DATE) from None
        return (day - ONE_DAY).isoformat() if day else ""

    def _agree(self, ours: str, one: Any, other: Any) -> bool:
        with suppress(DjangoValidationError):
            one, other = map(self._fields[ours].to_python, (one, other))
        return bool(one == other)


def _repeated(name: str) -> Refusal:
    return Refusal("It takes one value, and was given several.", field=name)


def ignored_parameters(request: Request, known: Collection[str]) -> list[str]:
    # DRF reads `format` on every route.
    return [name for name in request.query_params if name not in known and name != "format"]


def filter_parameters(request: Request, filters: forms.BaseForm) -> list[str]:
    """The names that a list's filters read. Refuses two values for one that takes one."""
    for name, field in filters.fields.items():
        values = set(request.query_params.getlist(name))
        if len(values) > 1 and not isinstance(field.widget, forms.SelectMultiple):
            raise _repeated(name)
    return [
        "_".join(filter(None, [name, suffix]))
        for name, field in filters.fields.items()
        for suffix in getattr(field.widget, "suffixes", [""])
    ]
