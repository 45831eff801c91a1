"""What a customer may see. Every page finds its records here, starting from the account."""

from datetime import date
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import Http404

from accounts.models import Account
from autopay.models import Debit
from autopay.queries import coming_debits
from billing.models import Delivery, Invoice, InvoiceLine, Letter, LineKind, Payment
from billing.queries.invoices import calls_on, invoice_of, invoices_with_lines
from rating.models import Call, CallStatus
from rating.queries import all_calls, calls_ever, find_call


def _is_unreleased(today: date) -> Q:
    sent = Delivery.objects.filter(invoice=OuterRef("pk"), sent_at__isnull=False)
    return Q(date__gt=today) | Q(~Exists(sent), run__mail_is_held=True)


def bills_of(account: Account, today: date) -> QuerySet[Invoice]:
    """With credit notes and open items. A void one counts as never issued."""
    own = invoices_with_lines(open_items=True).filter(account=account, undoing=None)
    is_backed_out = Q(kind=Invoice.Kind.OPEN_ITEM) & ~Q(cancels=None, cancellation=None)
    shown = own.exclude(is_backed_out).filter(~_is_unreleased(today))
    return shown.order_by("-date", "-number")


def unreleased_bills(account: Account, today: date) -> QuerySet[Invoice]:
    """On the books, but dated ahead or in a run whose mail is held."""
    return Invoice.with_open_items.filter(_is_unreleased(today), account=account, undoing=None)


def debits_of(account: Account, today: date) -> QuerySet[Debit]:
    """Those that are coming, but for an unreleased bill's."""
    return coming_debits(account).exclude(invoice__in=unreleased_bills(account, today))


def lines_of(account: Account, today: date) -> QuerySet[InvoiceLine]:
    return InvoiceLine.objects.filter(invoice__in=bills_of(account, today).values("pk"))


def disputable_lines(account: Account, today: date) -> QuerySet[InvoiceLine]:
    """A tax follows its charge."""
    charges = lines_of(account, today).filter(amount__gt=0).exclude(kind=LineKind.TAX)
    return charges.filter(invoice__cancellation=None, invoice__credits=None)


def calls_of(account: Account) -> Any:
    return all_calls().of_accounts([account.pk]).filter(status=CallStatus.RATED)


def own_call(account: Account, reference: str, today: date) -> tuple[Call, Invoice | None]:
    """With its bill, if it has one. A call that proved another's is shown only if it was billed."""
    call = find_call(reference, calls_ever().filter(account_id=account.pk))
    invoice = invoice_of(call)
    if invoice and not bills_of(account, today).filter(pk=invoice.pk).exists():
        invoice = None
    same = {"call_import": call.call_import_id, "line": call.line}
    was_billed = call.moved_in and invoice and calls_on(invoice).filter(**same).exists()
    if call.status != CallStatus.RATED and not was_billed:
        raise Http404
    return call, invoice


def letters_of(account: Account, today: date) -> QuerySet[Letter]:
    letters = account.letters.filter(date__lte=today)
    # A letter does not say whose complaint it answers, and another person's is not theirs to read.
    if account.complaints.exclude(name=account.name).exists():
        return letters.exclude(title__icontains="complaint")
    return letters


def payments_of(account: Account) -> QuerySet[Payment]:
    return account.payments.exclude(kind__in=[Payment.Kind.WRITE_OFF, Payment.Kind.RECOVERY])
