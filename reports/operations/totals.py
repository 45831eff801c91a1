"""Adds new ledger entries to the day's totals, so that a report need not read every posting."""

from django.db import OperationalError, connection, transaction
from django.db.models import Max

from billing.models import LedgerEntry
from common.db.locks import Lock, try_lock
from reports.models import DayTotal, Tally
from reports.queries import catalogue, trend  # noqa: F401  (They fill TALLIED.)
from reports.queries.sums import ALL_TIME, TALLIED, Sums
from reports.queries.tallies import add_to


def add_up_new_entries() -> None:
    """Gives way to postings and to another worker: the next sweep will do as well."""
    with try_lock(Lock.REPORT_TOTALS, 0) as is_ours:
        if not is_ours or (last := _last_settled_entry()) is None:
            return
        sources = (each for sums_for in TALLIED for each in sums_for(ALL_TIME))
        wanted = {each.definition(): each for each in sources if not each.is_always_summed}
        Tally.objects.exclude(definition__in=wanted).delete()
        for definition, sums in wanted.items():
            _add_up(definition, sums, last)


def _last_settled_entry() -> int | None:
    """Entries commit out of order, so the last is asked for only while nobody is posting."""
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("LOCK TABLE billing_ledgerentry IN SHARE MODE NOWAIT")
            return int(LedgerEntry.objects.aggregate(last=Max("pk", default=0))["last"])
    except OperationalError:
        return None


@transaction.atomic
def _add_up(definition: str, sums: Sums, last: int) -> None:
    tally, _ = Tally.objects.get_or_create(definition=definition)
    if tally.through_entry >= last:
        return
    totals = sums.by_day(after_entry=tally.through_entry, through_entry=last)
    touched = tally.days.filter(date__in={day for day, *_ in totals})
    add_to(totals, ((x.date, *x.labels, *x.amounts) for x in touched), len(sums.labels) + 1)
    touched.delete()
    DayTotal.objects.bulk_create(
        (
            DayTotal(tally=tally, date=day, labels=labels, amounts=amounts)
            for (day, *labels), amounts in totals.items()
        ),
        batch_size=2000,
    )
    tally.through_entry = last
    tally.save()
