"""Searches of the call and total tables that their indexes can serve.

Each index begins with a stretch of time, so that new rows go at its end however much is stored.
A search by account must therefore name the stretches, which these querysets do.
"""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, Self

from django.db import models
from django.db.models.expressions import RawSQL

DAY_OF = "date_bin('1 day', {}, '2000-01-01 00:00+00')"
DAY = DAY_OF.format("answered_at")
WEEK_OF = "({} - DATE '2000-01-03') / 7"
WEEK = WEEK_OF.format("day")


def _stored(table: str, key: str, first: str = "true", goes_on: str = "true") -> str:
    # PostgreSQL 16 cannot skip an index's first column, so its values are found one at a time.
    return f"""ARRAY(
        WITH RECURSIVE stored(found) AS (
            SELECT min({key}) FROM {table} WHERE {first}
            UNION ALL
            SELECT (SELECT min({key}) FROM {table} WHERE {key} > found)
            FROM stored WHERE found IS NOT NULL AND {goes_on}
        )
        SELECT found FROM stored WHERE found IS NOT NULL
    )"""


STORED_DAYS = _stored(
    "rating_call", DAY, f"{DAY} >= {DAY_OF.format('%s::timestamptz')}", "found < %s::timestamptz"
)
STORED_WEEKS = _stored("rating_usagetotal", WEEK)
IN_STORED_WEEKS = f"{WEEK} = ANY({STORED_WEEKS})"


def _is_among(key: models.Func, stored: str, *parameters: object) -> models.Func:
    values = RawSQL(stored, parameters)
    return models.Func(
        key,
        values,
        template="%(expressions)s",
        arg_joiner=" = ANY",
        output_field=models.BooleanField(),
    )


def week(day: Any) -> models.Func:
    template = f"({WEEK_OF.format('%(expressions)s')})"
    return models.Func(day, template=template, output_field=models.IntegerField())


def utc_day(instant: Any) -> models.Func:
    template = DAY_OF.format("%(expressions)s")
    return models.Func(instant, template=template, output_field=models.DateTimeField())


class CallQuerySet(models.QuerySet[Any]):
    def between(self, start: datetime | None, end: datetime | None) -> Self:
        """Those answered from `start` until just before `end`."""
        calls = self.alias(utc_day=utc_day("answered_at"))
        if start:
            calls = calls.filter(answered_at__gte=start, utc_day__gte=utc_day(models.Value(start)))
        if end:
            calls = calls.filter(answered_at__lt=end, utc_day__lt=end)
        return calls

    def of_accounts(
        self, ids: Iterable[Any], start: datetime | None = None, end: datetime | None = None
    ) -> Self:
        bounds = start or "-infinity", end or "infinity"
        is_stored_day = _is_among(utc_day("answered_at"), STORED_DAYS, *bounds)
        return self.between(start, end).filter(is_stored_day, account_id__in=ids)

    def rated_as_of(self, batch: int) -> Self:
        """As a bill that saw that batch had them. Ask it of `Call.with_moved`."""
        was_rated = models.Q(status="rated") | models.Q(moved_in__gt=batch)
        return self.filter(was_rated, batch_id__lte=batch)

    def order_by(self, *fields: Any) -> Self:
        """By time is by day and then time, so that a first page need not sort every call."""
        if not fields or fields[0] not in ("answered_at", "-answered_at"):
            return super().order_by(*fields)
        day = fields[0].replace("answered_at", "utc_day")
        return self.between(None, None).order_by(day, *fields)


class TotalQuerySet(models.QuerySet[Any]):
    def of_account(self, account_id: int | models.OuterRef) -> Self:
        return self.filter(_is_among(week("day"), STORED_WEEKS), account_id=account_id)
