from datetime import date
from pathlib import Path

from django.db.models import Exists, OuterRef

from billing.queries.due import live_invoices
from common.errors import Refusal
from common.periods import ONE_DAY, add_months
from rating.models import Archive, UsageTotal
from rating.operations.archiving import archive_month
from rating.store.writing import locked_store


def archive_billed_month(*, month: date, path: Path, today: date) -> Archive:
    with locked_store():
        # The month runs in UTC, which reaches into the local day before it.
        totals = UsageTotal.objects.filter(day__gte=month - ONE_DAY, day__lt=add_months(month, 1))
        seen = live_invoices().filter(
            account=OuterRef("account_id"),
            usage_end_date__gt=OuterRef("day"),
            usage_through_batch__gte=OuterRef("batch_id"),
        )
        if totals.filter(~Exists(seen)).exists():
            raise Refusal("Some of that month's calls are on no invoice yet. Run billing first.")
        return archive_month(month=month, path=path, today=today)
