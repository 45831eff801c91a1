"""Reads the day's totals that a worker keeps of the ledger."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.db import connection

from common.money import ZERO
from common.periods import Period

# Amounts, by their labels.
Totals = dict[tuple[Any, ...], list[Decimal]]
# One query, so that the totals are those of just that last entry.
TALLIED = """
    SELECT through_entry, labels, {sums} FROM reports_tally tally
    LEFT JOIN reports_daytotal ON tally_id = tally.id AND date >= %s AND date < %s
    WHERE definition = %s GROUP BY 1, 2
"""


def add_to(totals: Totals, rows: Iterable[tuple[Any, ...]], labels: int) -> Totals:
    """Each row is that many labels, and then amounts."""
    for row in rows:
        amounts = row[labels:]
        so_far = totals.get(row[:labels], [ZERO] * len(amounts))
        totals[row[:labels]] = [a + (b or ZERO) for a, b in zip(so_far, amounts, strict=True)]
    return totals


def tallied_in(period: Period, definition: str, columns: int) -> tuple[int, Totals]:
    """The last entry that was tallied, and the period's totals as far as that one."""
    sums = ", ".join(f"sum(amounts[{n + 1}])" for n in range(columns))
    with connection.cursor() as cursor:
        cursor.execute(TALLIED.format(sums=sums), [period.start, period.end, definition])
        rows = cursor.fetchall()
    totals = {tuple(labels): amounts for _, labels, *amounts in rows if labels is not None}
    return rows[0][0] if rows else 0, totals
