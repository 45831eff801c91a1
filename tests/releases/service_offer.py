"""The commands, tasks, routes and API fields that a release offers, one to a line.

A line that ends in "is required" is a demand on the caller. Those may go, but none may be added
to what was released.
"""

import re

from django.core.management import get_commands, load_command_class
from django.urls import URLResolver, get_resolver
from drf_spectacular.generators import SchemaGenerator

from tariffweb.celery import app
from tests.releases.python_offer import packages

REQUIRED = " is required"
VARIABLE = re.compile(r"\(\?P<(\w+)>[^)]*\)|<\w+:(\w+)>")


def list_offer():
    return {*_commands(), *_tasks(), *_routes(get_resolver().url_patterns), *_api()}


def faults(released, today):
    gone = {line for line in released - today if not line.endswith(REQUIRED)}
    demands = {line for line in today - released if line.endswith(REQUIRED)}
    # A new command, route or optional object may require what it likes.
    owners = {line: line.removesuffix(REQUIRED).rpartition(" ")[0] for line in demands}
    return sorted(
        [*(f"{line} is gone" for line in gone), *(x for x in demands if owners[x] in released)]
    )


def _commands():
    for name, package in get_commands().items():
        if package not in packages():
            continue
        yield (command := f"command {name}")
        arguments = load_command_class(package, name).create_parser("", name)._actions
        by_position = [each for each in arguments if not each.option_strings]
        for each in arguments:
            choices = each.choices or ()
            if isinstance(choices, range):
                choices = [n for n in choices if n <= 31 or n % 365 == 0]
            for flag in each.option_strings or [f"argument-{by_position.index(each) + 1}"]:
                yield f"{command} {flag}"
                yield f"{command} {flag} takes {'no' if each.nargs == 0 else 'a'} value"
                yield from (f"{command} {flag} accepts {choice}" for choice in choices)
                if each.nargs in ("+", "*"):
                    yield f"{command} {flag} takes many values"
                if each.required:
                    yield f"{command} {flag}{REQUIRED}"


def _tasks():
    app.loader.import_default_modules()
    return [f"task {name}" for name in app.tasks if not name.startswith("celery.")]


def _routes(patterns, prefix="/", namespace=""):
    for each in patterns:
        route = prefix + VARIABLE.sub(r"<\1\2>", str(each.pattern).strip("^$"))
        if isinstance(each, URLResolver):
            inner = f"{namespace}{each.namespace}:" if each.namespace else namespace
            yield from _routes(each.url_patterns, route, inner)
        else:
            yield f"route {route}" + (f" named {namespace}{each.name}" if each.name else "")
            yield f"route {route}"


def _api():
    schema = SchemaGenerator().get_schema(public=True)
    shapes = schema["components"]["schemas"]
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            yield (route := f"api {method.upper()} {path}")
            for each in operation.get("parameters", ()):
                yield (parameter := f"{route} {each['in']}:{each['name']}")
                if each.get("required"):
                    yield parameter + REQUIRED
            for media, body in operation.get("requestBody", {}).get("content", {}).items():
                yield f"{route} reads {media}"
                yield from _fields(route, body["schema"], shapes, is_request=True)
            for status, response in operation["responses"].items():
                if status.startswith("2"):
                    yield (answer := f"{route} answers {status}")
                    for body in response.get("content", {}).values():
                        yield from _fields(answer, body["schema"], shapes, is_request=False)


def _fields(place, shape, shapes, *, is_request):
    if "$ref" in shape:
        shape = shapes[shape["$ref"].rpartition("/")[2]]
    inner = [*shape.get("allOf", ()), *shape.get("oneOf", ()), *filter(None, [shape.get("items")])]
    for each in inner:
        yield from _fields(place, each, shapes, is_request=is_request)
    if is_request:
        yield from (f"{place} accepts {choice!r}" for choice in shape.get("enum", ()))
        yield from (f"{place} {name}{REQUIRED}" for name in shape.get("required", ()))
    for name, field in shape.get("properties", {}).items():
        yield f"{place} {name}"
        if "type" in field:
            yield f"{place} {name} is {field['type']}"
        yield from _fields(f"{place} {name}", field, shapes, is_request=is_request)
