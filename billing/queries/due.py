from collections.abc import Iterator
from datetime import date

from django.db.models import Exists, OuterRef, Q, QuerySet

from accounts.models import Account
from billing.composing.bills import compose_bills, load_due_usage
from billing.composing.slots import due_periods
from billing.models import Delivery, Invoice
from billing.queries.books import chunks_of_books
from common.db.related import load_related, related
from common.errors import Refusal
from common.money import total
from rating.models import UsageTotal
from rating.queries import latest_batch


def live_invoices() -> QuerySet[Invoice]:
    return Invoice.objects.filter(cancellation=None).exclude(kind=Invoice.Kind.CREDIT_NOTE)


def standing_open_items() -> QuerySet[Invoice]:
    return Invoice.with_open_items.filter(
        kind=Invoice.Kind.OPEN_ITEM, cancels=None, cancellation=None
    )


def was_sent() -> Exists:
    """A condition on invoices."""
    return Exists(Delivery.objects.filter(invoice=OuterRef("pk"), sent_at__isnull=False))


def withheld_bill(account: Account, day: date) -> Invoice | None:
    """One that has fallen due while its run's mail is held, so the customer has never seen it."""
    held = live_invoices().filter(account=account, run__mail_is_held=True, due_date__lt=day)
    return held.exclude(was_sent()).first()


def accounts_due(accounts: QuerySet[Account], cutoff: date) -> list[int]:
    """Those with an ended cycle, a cancelled bill to replace, or something left after closing."""
    is_waiting = Q(awaits_first_use=True) & ~Exists(UsageTotal.objects.of_account(OuterRef("pk")))
    due = {
        pk
        for pk, until, end, day in accounts.exclude(is_waiting).values_list(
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
    closed = accounts.filter(end_date__lte=cutoff).values_list("pk", flat=True)
    return sorted(due | set(_with_something_left(set(closed) - due, cutoff)))


def _with_something_left(closed: set[int], cutoff: date) -> Iterator[int]:
    """Closing ends service, not the books: anything may still change what such an account owes."""
    batch = latest_batch() if closed else 0
    for books in chunks_of_books(Account.objects.filter(pk__in=closed)):
        load_due_usage(books, cutoff, batch)
        load_related([book.account for book in books], "deposit_entries")
        for book in books:
            held = total(entry.effect for entry in related(book.account, "deposit_entries"))
            try:
                bills = compose_bills(book, bill_date=cutoff, cutoff=cutoff, through_batch=batch)
            except Refusal:
                # The run will set it aside, with the reason.
                yield book.account.pk
            else:
                if bills or held:
                    yield book.account.pk
