"""Proof that files, calls and totals agree."""

from collections import Counter
from collections.abc import Iterator

from django.db import connection
from django.db.models import Count, Sum

from common.money import dollars, from_cents
from common.running.work import WorkStatus
from rating.models import ArchivedCalls, Call, CallImport, CallStatus, RejectedRow
from rating.models.calls import MOVED

CALLS_AGAINST_TOTALS = """
    SELECT account.number, batch_id, sum(calls), sum(cents)
    FROM (
        SELECT account_id, batch_id, 1 AS calls, cents FROM rating_call
        WHERE status IN ('rated', 'moved')
        UNION ALL
        SELECT account_id, batch_id, calls, cents FROM rating_archivedcalls
        WHERE status IN ('rated', 'moved')
        UNION ALL
        SELECT account_id, batch_id, calls, cents - previous_cents FROM rating_callcorrection
        UNION ALL
        SELECT account_id, batch_id, -calls, -cents FROM rating_usagetotal
    ) AS signed LEFT JOIN accounts_account account ON account.id = account_id
    GROUP BY 1, 2 HAVING sum(calls) <> 0 OR sum(cents) <> 0 ORDER BY 1, 2
"""


def differences() -> Iterator[str]:
    yield from _imports_against_calls()
    with connection.cursor() as cursor:
        cursor.execute(CALLS_AGAINST_TOTALS)
        for account, batch, calls, cents in cursor.fetchall():
            yield (
                f"Account {account}, batch {batch}: its calls differ from its totals "
                f"by {calls} calls and {dollars(from_cents(int(cents)))}."
            )


def _imports_against_calls() -> Iterator[str]:
    counts: Counter[tuple[int, str]] = Counter()
    cents: Counter[int] = Counter()
    for table, count in ((Call.objects, Count("*")), (ArchivedCalls.objects, Sum("calls"))):
        groups = table.exclude(status=MOVED).values_list("call_import_id", "status")
        for pk, status, calls, amount in groups.annotate(n=count, sum=Sum("cents", default=0)):
            counts[pk, status] += calls
            cents[pk] += int(amount)
    rejected = dict(RejectedRow.objects.order_by().values_list("call_import").annotate(Count("pk")))
    for each in CallImport.objects.order_by("pk"):
        name = f"Import {each.pk} ({each.name})"
        if each.status == WorkStatus.DONE and each.rows != each.accounted_for:
            yield f"{name}: {each.rows} rows were read, but {each.accounted_for} are accounted for."
        found = {status: counts[each.pk, status] for status in CallStatus.values}
        for outcome, count in {**found, "rejected": rejected.get(each.pk, 0)}.items():
            if count != getattr(each, outcome):
                yield f"{name} counts {getattr(each, outcome)} {outcome}, but {count} are stored."
        amount = from_cents(cents[each.pk])
        if amount != each.amount:
            yield f"{name} came to {dollars(each.amount)}, but its calls to {dollars(amount)}."
