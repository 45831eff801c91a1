"""A revision's rows of one kind as a table, each opening to its own form."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest
from django.urls import reverse

from tariffs.drafting.sheet import Part
from tariffs.filed.filing import Filing


@dataclass(frozen=True)
class Listing:
    part: Part
    # Each row's cells, with the address of its form.
    rows: list[tuple[list[str], str]]
    noun: str
    add_url: str


def add_url(request: HttpRequest, filing: Filing, model: Any) -> str:
    name = model._meta.model_name
    if filing.revision.is_draft and request.user.has_perm(f"tariffs.add_{name}"):
        return f"{reverse(f'admin:tariffs_{name}_add')}?revision={filing.revision.pk}&guided=1"
    return ""


def listing(request: HttpRequest, filing: Filing, model: Any, rows: Any, part: Part) -> Listing:
    """`part` has one row of text for each of `rows`."""
    form = f"admin:tariffs_{model._meta.model_name}_change"
    urls = [f"{reverse(form, args=[row.pk])}?guided=1" for row in rows]
    linked = list(zip(part.rows, urls, strict=True))
    return Listing(part, linked, model._meta.verbose_name, add_url(request, filing, model))
