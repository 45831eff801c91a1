from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Case, Count, OuterRef, Q, QuerySet, Subquery, Sum, When
from django.db.models.functions import Coalesce

from accounts.places import local_time
from billing.models import BillRun, BillRunItem, Invoice, InvoiceLine, LineKind
from billing.queries.due import live_invoices
from common.money import total
from common.periods import Period, midnight
from rating.models import Call, PriceBasis
from rating.queries import with_current_price

SUMMARISED = ("accounts", "set_aside", "unusual", "invoice_count", "amount")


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


def _of_items(figure: Any, **conditions: object) -> Coalesce:
    items = BillRunItem.objects.filter(run=OuterRef("pk"), **conditions)
    sums = Subquery(items.values("run").annotate(figure=figure).values("figure"))
    return Coalesce(sums, 0, output_field=sums.output_field)


def runs_with_counts() -> Any:
    """A run's items are read only until it has its summary, and once it is voided."""
    status, count = BillRunItem.Status, Count("*")
    figures = (
        _of_items(count),
        _of_items(count, status=status.SET_ASIDE),
        _of_items(count, is_unusual=True),
        _of_items(Sum("invoice_count")),
        _of_items(Sum("amount")),
    )
    return BillRun.objects.order_by("-pk").annotate(
        waiting=_of_items(count, status=status.WAITING),
        **{
            name: Case(When(void_status="", then=0), default=_of_items(count, status=each))
            for name, each in (("to_void", status.TO_VOID), ("not_voided", status.KEPT))
        },
        **{
            name: Coalesce(f"summary__{name}", figure, output_field=figure.output_field)
            for name, figure in zip(SUMMARISED, figures, strict=True)
        },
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
