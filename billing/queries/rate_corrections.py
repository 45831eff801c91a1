from typing import Any

from django.db.models import Count, Q, Sum

from accounts.models import Account
from billing.models import RateCorrection, RateCorrectionItem

Status = RateCorrectionItem.Status


def awaits_rerating(account: Account) -> bool:
    """Its calls still stand at a rate that has been corrected, so what it owes is not known."""
    items = account.rate_corrections.filter(status__in=RateCorrectionItem.OPEN)
    return items.exclude(first_call_date=None).exists()


def corrections_with_counts() -> Any:
    return (
        RateCorrection.objects.select_related("revision__tariff")
        .order_by("-pk")
        .annotate(
            accounts=Count("items"),
            waiting=Count("items", filter=Q(items__status=Status.WAITING)),
            corrected=Count("items", filter=Q(items__status=Status.CORRECTED)),
            set_aside=Count("items", filter=Q(items__status=Status.SET_ASIDE)),
            difference=Sum("items__difference", default=0),
        )
    )
