from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Count, Q, QuerySet, Sum

from accounts.places import local_time
from billing.models import BillRun, BillRunItem, Invoice, InvoiceLine, LineKind
from billing.queries.due import live_invoices
from common.money import total
from common.periods import Period, midnight
from rating.models import Call, PriceBasis
from rating.queries import with_current_price


def invoices_with_lines(*, open_items: bool = False) -> QuerySet[Invoice]:
    invoices = Invoice.with_open_items if open_items else Invoice.objects
    return invoices.select_related("account", "credits", "cancellation").prefetch_related("lines")


def lines_by_kind(lines: list[InvoiceLine]) -> list[tuple[str, list[InvoiceLine], Decimal]]:
    groups = [(kind.label, [line for line in lines if line.kind == kind]) for kind in LineKind]
    return [
        (label, group, total(line.amount for line in group)) for label, group in groups if group
    ]


def calls_on(invoice: Invoice) -> QuerySet[Call]:
    """The calls that the invoice charged for, at the prices that it knew."""
    account, window = invoice.account, invoice.window
    if account.has_moved:
        # A call's day is that of the zone that it was rated in.
        calls = Call.with_moved.none()
        for zone in set(account.service_addresses.values_list("tariff__time_zone", flat=True)):
            bases = PriceBasis.objects.filter(zone=zone).values("pk")
            calls |= _in_window(invoice, zone).filter(basis_id__in=bases)
    else:
        calls = _in_window(invoice, account.time_zone)
    return with_current_price(calls.order_by("answered_at", "line"), window.through_batch)


def _in_window(invoice: Invoice, zone: str) -> Any:
    window = invoice.window
    calls = Call.with_moved.of_accounts(
        [invoice.account_id],
        midnight(window.floor, zone) if window.floor else None,
        midnight(window.end, zone) if date.min < window.end < date.max else None,
    ).rated_as_of(window.through_batch)
    unseen = Q(batch_id__gt=window.after_batch)
    if date.min < window.prior_end < date.max:
        unseen |= Q(answered_at__gte=midnight(window.prior_end, zone))
    return calls.filter(unseen)


def runs_with_counts() -> Any:
    def count(**conditions: object) -> Count:
        return Count(
            "items", filter=Q(**{f"items__{key}": value for key, value in conditions.items()})
        )

    return BillRun.objects.order_by("-pk").annotate(
        accounts=Count("items"),
        waiting=count(status=BillRunItem.Status.WAITING),
        set_aside=count(status=BillRunItem.Status.SET_ASIDE),
        to_void=count(status=BillRunItem.Status.TO_VOID),
        not_voided=count(status=BillRunItem.Status.KEPT),
        unusual=count(is_unusual=True),
        invoice_count=Sum("items__invoice_count", default=0),
        amount=Sum("items__amount", default=0),
    )


def records_behind(line: InvoiceLine) -> QuerySet[Call]:
    """The access records of a line's class and days, as its invoice knew them."""
    line = line.credits or line
    invoice, figures = line.invoice, line.figures
    if "class" not in figures:
        return with_current_price(Call.objects.none())
    zone = invoice.account.time_zone
    days = Period.through(
        *(date.fromisoformat(figures[end]) for end in ("first_date", "last_date"))
    )
    bases = PriceBasis.objects.filter(access=figures["class"], jurisdiction=figures["measured_as"])
    calls = (
        Call.with_moved.rated_as_of(invoice.window.through_batch)
        .of_accounts([invoice.account_id], midnight(days.start, zone), midnight(days.end, zone))
        .filter(basis_id__in=bases.values("pk"))
    )
    return with_current_price(calls.order_by("answered_at", "line"))


def invoice_of(call: Call) -> Invoice | None:
    for invoice in live_invoices().filter(account=call.account_id).select_related("account"):
        day = local_time(invoice.account, call.answered_at).date()
        if invoice.window.holds(day, call.batch_id) and not invoice.window.is_too_old(day):
            return invoice
    return None
