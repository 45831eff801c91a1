"""What about bank debits needs someone, for the work queue."""

from collections.abc import Iterator
from datetime import date

from django.urls import reverse

from autopay.models import Debit, DebitFile
from autopay.queries.rates import return_rates
from autopay.queries.standing import OF_CANCELLED_BILL
from autopay.rules.banking_days import banking_days_after, on_or_after


def debits_due(today: date) -> int:
    due = Debit.objects.filter(status=Debit.Status.SCHEDULED, date__lte=banking_days_after(today))
    return due.exclude(OF_CANCELLED_BILL).count()


def debit_alerts(today: date) -> Iterator[tuple[date, None, str, str]]:
    """Each with its due date, no account, its title and its page."""
    page = reverse("debit-files")
    if count := debits_due(today):
        yield on_or_after(today), None, f"Make the debit file: {count:,} due", page
    waiting = DebitFile.objects.filter(fetched_at=None, sent_date=None, withdrawn_date=None)
    for file in waiting.defer("sealed"):
        yield file.date, None, f"{file} has not gone to the bank", file.get_absolute_url()
    for rate in return_rates(today):
        if rate.is_over:
            title = f"The {rate.name} return rate is {rate.percent}%; its limit is {rate.limit}%"
            yield today, None, title, page
