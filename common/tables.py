"""Columns that look the same in every list."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import django_tables2 as tables
from django.urls import reverse
from django.utils.html import format_html

from common.money import dollars
from common.templatetags.display import badge

RIGHT = {"th": {"class": "text-end"}, "td": {"class": "text-end text-nowrap"}}


class MoneyColumn(tables.Column):
    attrs = RIGHT

    def render(self, value: Decimal) -> str:
        return dollars(value)


class CountColumn(tables.Column):
    attrs = RIGHT

    def render(self, value: int) -> str:
        return f"{value:,}"


class StatusColumn(tables.Column):
    def render(self, value: str) -> str:
        return badge(value)


class DayColumn(tables.DateColumn):
    def __init__(self, verbose_name: str | None = None, **options: Any) -> None:
        attrs = {"td": {"class": "text-nowrap"}}
        super().__init__("M j, Y", verbose_name=verbose_name, attrs=attrs, **options)


class AccountColumn(tables.Column):
    def __init__(self, accessor: str = "account") -> None:
        super().__init__("Account", accessor, linkify=True, order_by=f"{accessor}__number")


class ActionColumn(tables.Column):
    """A link to an action, on the rows that it fits, for those who may do it."""

    def __init__(
        self, label: str, url_name: str, permission: str, fits: Callable[[Any], bool]
    ) -> None:
        super().__init__("Action", empty_values=(), orderable=False, attrs=RIGHT)
        self.label, self.url_name, self.permission, self.fits = label, url_name, permission, fits

    def render(self, record: Any, table: Any) -> str:
        if not (self.fits(record) and table.request.user.has_perm(self.permission)):
            return ""
        return format_html(
            '<a href="{}">{}</a>', reverse(self.url_name, args=[record.pk]), self.label
        )
