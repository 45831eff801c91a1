"""Which days the batches after a given one have added to."""

from collections.abc import Mapping
from datetime import date

from django.db import connection

from rating.models.indexes import STORED_WEEKS, WEEK, WEEK_OF

FIRST_UNSEEN_DAY = f"""
    WITH wanted AS (
        SELECT * FROM unnest(%s::int[], %s::int[]) AS wanted(account_id, after_batch)
    ), reach AS MATERIALIZED (
        SELECT after_batch, (SELECT min(first_day) FROM rating_batch WHERE id > after_batch) AS day
        FROM (SELECT DISTINCT after_batch FROM wanted) batches
    ), weeks AS MATERIALIZED (
        SELECT after_batch, array_agg(week) AS weeks
        FROM reach JOIN unnest({STORED_WEEKS}) AS stored(week) ON week >= {WEEK_OF.format("day")}
        GROUP BY after_batch
    )
    SELECT account_id, (
        SELECT min(day) FROM rating_usagetotal
        WHERE {WEEK} = ANY(weeks) AND account_id = wanted.account_id AND batch_id > after_batch
    )
    FROM wanted JOIN weeks USING (after_batch)
"""


def first_days_after(batches: Mapping[int, int]) -> dict[int, date]:
    """By account id, the first day with usage in a later batch than the one given, if any."""
    if not batches:
        return {}
    with connection.cursor() as cursor:
        cursor.execute(FIRST_UNSEEN_DAY, [list(batches), list(batches.values())])
        return {pk: day for pk, day in cursor.fetchall() if day}
