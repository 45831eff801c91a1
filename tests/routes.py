import re

from django.urls import URLResolver, get_resolver


def routes(patterns=None, prefix="/"):
    """Every route, with <> for each of its variable parts, and its view."""
    for each in patterns or get_resolver().url_patterns:
        route = prefix + str(each.pattern).strip("^$")
        if isinstance(each, URLResolver):
            yield from routes(each.url_patterns, route)
        else:
            yield re.sub(r"\(\?P<\w+>[^)]*\)|<[^>]*>", "<>", route), each.callback


def filled(route):
    """An address on that route, which names no record."""
    if route == "/admin/<>/":
        return "/admin/tariffs/"
    return route.replace("v1/calls/<>", "v1/calls/0-0-0-0").replace("<>", "0")
