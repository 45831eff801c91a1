"""Reads JSON, and refuses what the stock parser would lose or crash on."""

import json
import re
from collections.abc import Mapping
from typing import IO, Any, NoReturn

from rest_framework import parsers
from rest_framework.exceptions import ParseError

from common.errors import Refusal

DEEPEST_NESTING = 32
SURROGATE = re.compile("[\ud800-\udfff]")
TOO_DEEP = f"The JSON is nested over {DEEPEST_NESTING} levels deep."


class JsonParser(parsers.JSONParser):
    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        encoding = (parser_context or {}).get("encoding", "utf-8")
        try:
            text = stream.read().decode(encoding).removeprefix("\ufeff")
            body = json.loads(text, object_pairs_hook=_object, parse_constant=_no_constant)
        except RecursionError:
            raise Refusal(TOO_DEEP) from None
        except ValueError as error:
            raise ParseError(f"JSON parse error - {error}") from error
        _check(body, field=None, depth=1)
        return body


def _no_constant(word: str) -> NoReturn:
    raise ValueError(f"{word} is not JSON")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        _check_text(name, field=None)
        if found.setdefault(name, value) != value:
            raise Refusal("It is given twice, with different values.", field=name)
    return found


def _check(value: object, *, field: str | None, depth: int) -> None:
    if isinstance(value, str):
        _check_text(value, field=field)
    elif isinstance(value, dict | list):
        if depth > DEEPEST_NESTING:
            raise Refusal(TOO_DEEP, field=field)
        for name, item in value.items() if isinstance(value, dict) else ((None, v) for v in value):
            _check(item, field=field or name, depth=depth + 1)


def _check_text(text: str, *, field: str | None) -> None:
    if half := SURROGATE.search(text):
        raise Refusal(
            f"\\u{ord(half[0]):04x} is half of a surrogate pair, and no character.", field=field
        )
