from datetime import date

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Min

from billing.models import LedgerEntry, MonthClosing, MonthReopening
from billing.operations.ledger import lock_ledger
from billing.queries.closings import first_open_date, standing_closings
from common.db.bulk import insert_rows
from common.errors import Refusal
from common.jobs.progress import counted
from common.periods import Period, add_months, cycles_touching
from reports.models import FrozenReport, FrozenRow
from reports.queries.catalogue import REPORTS
from reports.queries.checklist import Checklist, checklist
from reports.queries.posted import latest_ids


def check_month(*, month: date, today: date) -> Checklist:
    """The checklist of a month that can be closed."""
    if month < first_open_date():
        raise Refusal(f"{month:%B %Y} is closed already.", field="month")
    if today < add_months(month, 1):
        raise Refusal(f"{month:%B %Y} is not over yet.", field="month")
    return checklist(month)


@transaction.atomic
def close_month(
    *, month: date, today: date, despite_differences: bool = False, user: User | None = None
) -> MonthClosing:
    """Closes the open months before it too. Postings wait until it is done."""
    lock_ledger(alone=True)
    month = month.replace(day=1)
    found = check_month(month=month, today=today)
    if not (found.books_agree or despite_differences):
        raise Refusal(
            "\n".join(
                ["The books do not agree, so nothing was closed:", *found.checks[-1].examples]
            )
        )
    first = first_open_date()
    if first == date.min:
        first = min(month, LedgerEntry.objects.aggregate(first=Min("date"))["first"] or month)
    for period in cycles_touching(Period(first, add_months(month, 1)), 1):
        closing = MonthClosing.objects.create(
            month=period.start,
            outstanding=found.outstanding,
            last_ids=latest_ids(),
            created_by=user,
        )
        _freeze(closing)
    return closing


def _freeze(closing: MonthClosing) -> None:
    for key, report in counted(REPORTS.items(), f"Reports of {closing}", len(REPORTS)):
        if not report.table_for:
            table = report.fresh_table(closing.period)
            frozen = FrozenReport.objects.create(
                closing=closing,
                key=key,
                columns=table.columns,
                totals=table.totals,
                used=table.used,
            )
            insert_rows(
                FrozenRow(report=frozen, key=row.key, cells=list(row), records=row.records)
                for row in table.rows
            )


@transaction.atomic
def reopen_month(*, month: date, reason: str, user: User | None = None) -> MonthReopening:
    """Reopens the later months too. What was posted in a later month meanwhile stays there."""
    lock_ledger(alone=True)
    closings = standing_closings().filter(month__gte=month.replace(day=1))
    if not closings:
        raise Refusal(f"{month:%B %Y} is not closed.", field="month")
    return MonthReopening.objects.bulk_create(
        MonthReopening(closing=each, reason=reason, created_by=user) for each in closings
    )[0]
