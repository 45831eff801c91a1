from datetime import date

from django.db.models import Exists, OuterRef, Q, QuerySet

from accounts.models import Account
from billing.composing.slots import due_periods
from billing.models import Delivery, Invoice
from billing.queries.closed import with_something_left
from rating.models import UsageTotal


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
    due.update(_awaiting_replacement(accounts))
    closed = set(accounts.filter(end_date__lte=cutoff).values_list("pk", flat=True)) - due
    if closed:
        due.update(with_something_left(Account.objects.filter(pk__in=closed), cutoff))
    return sorted(due)


def _awaiting_replacement(accounts: QuerySet[Account]) -> list[int]:
    """Those with a cancelled bill that later bills have passed over."""
    # By their ids, since a join would go through every invoice.
    ids = list(Invoice.objects.filter(cancels__isnull=False).values_list("cancels", flat=True))
    cancelled = Invoice.objects.filter(pk__in=ids, account__in=accounts)
    own = live_invoices().filter(account=OuterRef("account"))
    later, same = (own.filter(**{f"sequence__{x}": OuterRef("sequence")}) for x in ("gt", "exact"))
    return list(cancelled.filter(Exists(later), ~Exists(same)).values_list("account", flat=True))
