"""Where one account stands with its bank debits."""

from datetime import date
from decimal import Decimal

from django.db.models import Q, QuerySet

from accounts.models import Account
from autopay.models import Authority, Debit
from autopay.queries.owed import Owed
from autopay.rules.banking_days import banking_days_after
from common.money import ZERO, total

Kind, Status = Debit.Kind, Debit.Status
# A retry is of money that was asked for already, so it outlives a reissue of its bill.
OF_CANCELLED_BILL = Q(
    status=Status.SCHEDULED, kind__in=(Kind.BILL, Kind.FEE), invoice__cancellation__isnull=False
)


def standing_authorities() -> QuerySet[Authority]:
    return Authority.objects.filter(end_date=None, is_single=False)


def standing_authority(account: Account) -> Authority | None:
    return standing_authorities().filter(account=account).first()


def all_coming() -> QuerySet[Debit]:
    """Those that are scheduled or in a file, and move money."""
    coming = Debit.objects.filter(status__in=Debit.COMING).exclude(kind=Kind.PRENOTE)
    return coming.exclude(OF_CANCELLED_BILL)


def coming_debits(account: Account) -> QuerySet[Debit]:
    """Soonest first. A scheduled one's amount is the most that will be taken."""
    return all_coming().filter(account=account).select_related("authority").order_by("date", "pk")


def debit_on_its_way(account: Account, day: date) -> Debit | None:
    """One that is in a file and has not settled, belongs in that day's file, or is a retry."""
    is_near = Q(status=Status.IN_FILE) | Q(date__lte=banking_days_after(day)) | Q(kind=Kind.RETRY)
    return coming_debits(account).filter(is_near).exclude(kind=Kind.FEE).first()


def payable_now(account: Account, today: date) -> Decimal:
    """The most that one more single payment may be."""
    asked = coming_debits(account).filter(Q(status=Status.IN_FILE) | Q(kind=Kind.SINGLE))
    owed = Owed([account.pk], today).undisputed(account.pk)
    return max(owed - total(each.amount for each in asked), ZERO)
