"""The three return rates by which a bank judges those who send it debits."""

from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from django.db.models import Count

from autopay.models import Debit
from billing.bank.return_codes import ADMINISTRATIVE, UNAUTHORIZED

MEASURED_OVER = timedelta(days=60)
# Each with the codes that count toward it, or None for all, and its limit in percent.
LIMITS = {
    "unauthorized": (UNAUTHORIZED, Decimal("0.5")),
    "administrative": (ADMINISTRATIVE, Decimal(3)),
    "overall": (None, Decimal(15)),
}


@dataclass(frozen=True)
class ReturnRate:
    name: str
    returns: int
    debits: int
    limit: Decimal

    @property
    def percent(self) -> Decimal:
        return round(Decimal(100 * self.returns) / max(self.debits, self.returns, 1), 2)

    @property
    def is_over(self) -> bool:
        return 100 * self.returns > self.limit * self.debits


def return_rates(today: date) -> list[ReturnRate]:
    """What came back in the last 60 days, against what settled in them. Prenotes do not count."""
    days = today - MEASURED_OVER + timedelta(days=1), today
    gone = Debit.objects.filter(status__in=(Debit.Status.SETTLED, Debit.Status.RETURNED))
    gone = gone.exclude(kind=Debit.Kind.PRENOTE)
    returned = gone.filter(status=Debit.Status.RETURNED, returned_date__range=days)
    counts = dict(returned.values_list("return_code").annotate(Count("pk")).order_by())
    debits = gone.filter(date__range=days).count()
    return [
        ReturnRate(name, sum(counts.get(code, 0) for code in codes or counts), debits, limit)
        for name, (codes, limit) in LIMITS.items()
    ]
