"""Money in and out by the day that the bank saw it."""

from datetime import date

from django.db.models import Case, Exists, F, OuterRef, Q, Subquery, Value, When
from django.db.models.functions import Coalesce, NullIf

from billing.models import LedgerAccount, Payment, Posting
from common.periods import Period, long_date
from reports.queries.posted import postings_in
from reports.queries.shapes import Row
from reports.queries.sums import Sums, only, tallied

CASH_COLUMNS = ["Received", "Paid out or returned", "Net"]
# A deposit's entries and a refund record no method.
DEPOSITS, OTHER = "Customer deposits", "Corrections and other"
METHODS = dict(Payment.Kind.choices + Payment.Method.choices)


@tallied
def cash_sums(period: Period) -> list[Sums]:
    of_deposits = Posting.objects.filter(
        entry=OuterRef("entry"),
        ledger_account__in=[LedgerAccount.DEPOSITS, LedgerAccount.UNCLAIMED],
    )
    # A corrected payment's reversal is filed under that payment's method.
    undone = Payment.recorded.filter(undoing__reversals=OuterRef("entry")).exclude(method="")
    method = Coalesce(
        NullIf("entry__payment__method", Value("")),
        NullIf("entry__payment__reverses__method", Value("")),
        "entry__payment__kind",
        Subquery(undone.values("method")[:1]),
        Case(When(Exists(of_deposits), then=Value(DEPOSITS)), default=Value(OTHER)),
    )
    posted_late = Case(When(entry__true_date__isnull=False, then="entry__date"))
    amounts = only(Q(amount__gt=0)), only(Q(amount__lt=0), -F("amount")), F("amount")
    return [
        Sums(
            "cash",
            postings_in(period).filter(ledger_account=LedgerAccount.CASH),
            [Coalesce("entry__true_date", "entry__date"), method, posted_late],
            dict(zip(CASH_COLUMNS, amounts, strict=True)),
        )
    ]


def daily_cash(period: Period) -> list[Row]:
    rows = []
    for key, (day, method, posted), amounts in cash_sums(period)[0].groups():
        note = posted and f"Posted {long_date(date.fromisoformat(posted))}: its month was closed"
        cells = [date.fromisoformat(day), METHODS.get(method, method), note, *amounts.values()]
        rows.append(Row(cells, key))
    return rows
