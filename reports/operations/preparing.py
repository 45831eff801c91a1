"""Slow reports, which a worker prepares for the pages."""

from datetime import datetime

from django.db import transaction

from common.db.bulk import insert_rows
from common.periods import Period
from reports.models import PreparedReport, PreparedRow
from reports.queries.prepared import SHOWN_FOR
from reports.queries.report import Report


@transaction.atomic
def prepare_report(*, report: Report, period: Period, now: datetime) -> None:
    table = report.fresh_table(period)
    prepared = PreparedReport.objects.create(
        key=report.key,
        day=period.last,
        columns=table.columns,
        totals=table.totals,
        used=table.used,
        begun_at=now,
    )
    insert_rows(PreparedRow(report=prepared, key=row.key, cells=list(row)) for row in table.rows)


def forget_prepared_reports(*, now: datetime) -> None:
    # Not the moment that it lapses, when a download of it may be under way.
    PreparedReport.objects.filter(finished_at__lt=now - 2 * SHOWN_FOR).delete()
