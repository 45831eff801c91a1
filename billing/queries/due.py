from datetime import date
from typing import Any

from django.db.models import CharField, Exists, F, Max, OuterRef, Q, QuerySet, Subquery, Value
from django.db.models.functions import Concat

from accounts.models import Account, ServiceOrder
from billing.composing.one_time import SCOPE
from billing.composing.slots import due_periods
from billing.models import Charge, Invoice, InvoiceLine
from rating.models import UsageTotal


def live_invoices() -> QuerySet[Invoice]:
    return Invoice.objects.filter(cancellation=None).exclude(kind=Invoice.Kind.CREDIT_NOTE)


def accounts_due(accounts: QuerySet[Account], cutoff: date) -> list[int]:
    """Those with an ended cycle, a cancelled bill to replace, or something left after closing."""
    due = {
        pk
        for pk, until, end, day in accounts.values_list(
            "pk", "billed_until_date", "end_date", "cycle_day"
        )
        if due_periods(billed_until=until, end_date=end, cycle_day=day, cutoff=cutoff)
    }
    same_place = live_invoices().filter(account=OuterRef("account"), sequence=OuterRef("sequence"))
    cancelled = Invoice.objects.filter(account__in=accounts, cancellation__isnull=False)
    later = live_invoices().filter(account=OuterRef("account"), sequence__gt=OuterRef("sequence"))
    due.update(
        cancelled.filter(Exists(later), ~Exists(same_place)).values_list("account", flat=True)
    )

    own = live_invoices().filter(account=OuterRef("pk")).order_by()
    closed = accounts.filter(end_date__lte=cutoff).annotate(
        seen=Subquery(
            own.values("account").annotate(last=Max("usage_through_batch")).values("last")
        )
    )
    left_over = (
        ~Exists(own.filter(kind=Invoice.Kind.FINAL))
        | Exists(
            UsageTotal.objects.of_account(OuterRef("pk")).filter(batch_id__gt=OuterRef("seen"))
        )
        | _unbilled(Charge.objects.all(), "charge", cutoff)
        | _unbilled(
            ServiceOrder.objects.exclude(unit_price=0).exclude(
                installs__start_date=F("installs__end_date")
            ),
            "order",
            cutoff,
        )
    )
    return sorted(due | set(closed.filter(Q(left_over)).values_list("pk", flat=True)))


def _unbilled(items: QuerySet[Any], word: str, cutoff: date) -> Exists:
    key = Concat(Value(f"{SCOPE}|{word}-"), OuterRef("pk"), output_field=CharField())
    lines = InvoiceLine.objects.filter(
        invoice__in=live_invoices(), invoice__account=OuterRef("account"), key=key
    )
    return Exists(items.filter(~Exists(lines), account=OuterRef("pk"), date__lte=cutoff))
