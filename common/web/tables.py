"""Columns that look the same in every list."""

from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.urls import reverse
from django.utils import timezone
from django.utils.dateformat import format as format_date
from django.utils.html import format_html_join

from common.money import dollars
from common.templatetags.display import badge

DAY, INSTANT = "M j, Y", "M j, Y H:i"
RIGHT = {"th": {"class": "text-end"}, "td": {"class": "text-end text-nowrap"}}


class MoneyColumn(tables.Column):
    attrs = RIGHT

    def render(self, value: Decimal) -> str:
        return dollars(value)

    def value(self, value: Decimal) -> Decimal:
        return value


class CountColumn(tables.Column):
    attrs = RIGHT

    def render(self, value: int) -> str:
        return f"{value:,}"

    def value(self, value: int) -> int:
        return value


class StatusColumn(tables.Column):
    def render(self, value: str) -> str:
        return badge(value)


def _shown(value: date | None, format: str, default: str) -> str:
    """django-tables2's own date columns compile a template for every cell."""
    if isinstance(value, datetime):
        value = timezone.localtime(value)
    return format_date(value, format) if value else default


class DayColumn(tables.DateColumn):
    def __init__(self, verbose_name: str | None = None, **options: Any) -> None:
        attrs = {"td": {"class": "text-nowrap"}}
        super().__init__(DAY, verbose_name=verbose_name, attrs=attrs, **options)

    def render(self, value: date | None, bound_column: Any) -> str:
        return _shown(value, DAY, bound_column.default)

    def value(self, value: Any) -> Any:
        return timezone.localdate(value) if isinstance(value, datetime) else value


class InstantColumn(tables.DateTimeColumn):
    def __init__(self, verbose_name: str | None = None, **options: Any) -> None:
        attrs = {"td": {"class": "text-nowrap"}}
        super().__init__(INSTANT, verbose_name=verbose_name, attrs=attrs, **options)

    def render(self, value: datetime | None, bound_column: Any) -> str:
        return _shown(value, INSTANT, bound_column.default)


class AccountColumn(tables.Column):
    def __init__(self, accessor: str = "account") -> None:
        super().__init__("Account", accessor, linkify=True, order_by=f"{accessor}__number")


class ActionLinksColumn(tables.Column):
    """`links` gives each of a row's links: its label, its address, and the permission needed."""

    def __init__(self, links: Callable[[Any], list[tuple[str, str, str]]]) -> None:
        super().__init__("Action", empty_values=(), orderable=False, attrs=RIGHT)
        self.links = links

    def render(self, record: Any, table: Any) -> str:
        may = table.request.user.has_perm
        allowed = [(url, label) for label, url, needs in self.links(record) if may(needs)]
        return format_html_join("", '<a class="ms-3" href="{}">{}</a>', allowed)


class ActionColumn(ActionLinksColumn):
    """A link to an action, on the rows that it fits, for those who may do it."""

    def __init__(
        self, label: str, url_name: str, permission: str, fits: Callable[[Any], bool]
    ) -> None:
        super().__init__(
            lambda row: [(label, reverse(url_name, args=[row.pk]), permission)] if fits(row) else []
        )
