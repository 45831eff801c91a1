"""What should be put right before a month is closed."""

from dataclasses import dataclass
from datetime import date

from django.conf import settings
from django.urls import reverse

from accounts.models import Account
from billing.models import BankItem
from billing.queries.audit import check_books
from billing.queries.due import accounts_due
from common.jobs.progress import tell
from common.periods import ONE_DAY, add_months, midnight
from rating.models import Call, CallStatus

MOST_NAMED = 10


@dataclass(frozen=True)
class Check:
    name: str
    count: int
    # The first few.
    examples: list[str]
    url: str = ""

    def __str__(self) -> str:
        return f"{self.name}: {self.count:,}" if self.count else f"{self.name}: none"


@dataclass(frozen=True)
class Checklist:
    month: date
    checks: list[Check]
    books_agree: bool

    @property
    def outstanding(self) -> list[str]:
        return [str(each) for each in self.checks if each.count]


def checklist(month: date) -> Checklist:
    end = add_months(month, 1)
    held = Call.objects.between(None, midnight(end, settings.TIME_ZONE)).filter(
        status=CallStatus.HELD
    )
    reasons = held.values_list("reason", flat=True).distinct().order_by("reason")
    # A cycle that ends with the month is billed in the next.
    due = accounts_due(Account.objects.all(), end - ONE_DAY)
    numbers = Account.objects.filter(pk__in=due[:MOST_NAMED]).values_list("number", flat=True)
    items = BankItem.objects.filter(status=BankItem.Status.UNMATCHED, date__lt=end)
    tell("Checking that the books agree")
    differences = check_books()
    checks = [
        Check("Held calls", held.count(), list(reasons[:MOST_NAMED]), reverse("held-calls")),
        Check("Accounts unbilled", len(due), list(numbers), reverse("bill-runs")),
        Check(
            "Unmatched bank items",
            items.count(),
            [str(each) for each in items[:MOST_NAMED]],
            reverse("bank-items"),
        ),
        Check("Differences in the books", len(differences), differences[:MOST_NAMED]),
    ]
    return Checklist(month, checks, books_agree=not differences)
