"""What all undoings share. Callers hold the account's lock."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from django.db.models import Q

from accounts.models import Account
from billing.models import DepositEntry, Invoice, LedgerEntry, Payment, Undoing
from billing.operations.ledger import post
from billing.operations.payments import WRITTEN_OFF_AGAIN, payment_news, recover_write_offs
from billing.queries.closings import first_open_date
from billing.queries.due import live_invoices
from common.errors import Refusal
from common.money import total
from webhooks.models import Event
from webhooks.outbox import announce

FINAL_BILL = "To the final bill"


def refuse_if_month_closed(day: date) -> None:
    """For what cannot be put right by an entry in the open month."""
    if day < first_open_date():
        raise Refusal(f"{day:%B %Y} is closed. Reopen the month first.")


def undo_payments(account: Account, payments: Sequence[Payment], **fields: Any) -> Undoing:
    """Records the undoing, with any payments that it takes out of the books.

    Each is reversed on its own date, so that no day's balance has it; in a closed month, on the
    first open day.
    """
    entries = list(LedgerEntry.objects.filter(payment__in=payments).select_related("payment"))
    undoing = account.undoings.create(**{"restated": _restated(account, entries), **fields})
    if not payments:
        return undoing
    Payment.objects.filter(pk__in=[each.pk for each in payments]).update(undoing=undoing)
    reversals = [
        (
            LedgerEntry(
                date=entry.date,
                true_date=entry.true_date,
                account=account,
                description=f"Undone: {entry}"[:200],
            ),
            {each.ledger_account: -each.amount for each in entry.postings.all()},
        )
        for entry in entries
    ]
    post(reversals)  # type: ignore[arg-type]
    undoing.reversals.add(*(entry for entry, _ in reversals))
    announce(Event.PAYMENT_UNDONE, payment_news(list(payments)))
    return undoing


def _restated(account: Account, entries: list[LedgerEntry]) -> dict[str, str]:
    """An account's ledger entries are numbered in the order in which they were made."""
    if not entries:
        return {}
    bills = account.invoices.filter(undoing=None).exclude(kind=Invoice.Kind.CREDIT_NOTE)
    amounts = {
        pk: total(
            -each.payment.effect
            for each in entries
            if each.payment and each.pk < entry_id and each.payment.date <= day
        )
        for pk, day, entry_id in bills.values_list("pk", "date", "entry")
    }
    return {str(pk): str(amount) for pk, amount in amounts.items() if amount}


def recoveries_after(account: Account, records: Iterable[Payment | Invoice]) -> list[Payment]:
    """Those that may rest on the records. Undo them too, and then call `recover_again`."""
    first = min((each.entry.pk for each in records), default=None)
    later = account.payments.filter(kind=Payment.Kind.RECOVERY, entry__gt=first or 0)
    recoveries = list(later) if first else []
    # A recovery whose payment bounced was written off again, and that goes with it.
    again = account.payments.filter(kind=Payment.Kind.WRITE_OFF, reference=WRITTEN_OFF_AGAIN)
    bounces = account.payments.filter(reverses__in={x.follows_id for x in recoveries} - {None})
    sequels = (again.filter(pk__gt=each.pk).order_by("pk").first() for each in bounces)
    return [*recoveries, *dict.fromkeys(filter(None, sequels))]


def recover_again(account: Account, undone: Iterable[Payment]) -> None:
    """Makes anew whichever of the undone recoveries the money that is left still brings."""
    if any(each.kind == Payment.Kind.RECOVERY for each in undone):
        money = account.payments.filter(
            kind__in=(Payment.Kind.PAYMENT, Payment.Kind.DEPOSIT), reversal=None
        )
        if cause := money.first() or live_invoices().filter(account=account).first():
            recover_write_offs({account.pk: cause})


def applied_to_final_bill(
    account: Account, *, after_entry: int = 0, day: date | None = None
) -> tuple[list[DepositEntry], list[Payment]]:
    """The deposit that a bill run last applied, and the interest that it credited with it."""
    payments = account.payments.filter(
        kind=Payment.Kind.DEPOSIT, reference=FINAL_BILL, entry__gt=after_entry
    )
    applied = (payments.filter(date=day) if day else payments).first()
    if applied is None:
        return [], []
    same_day = account.deposit_entries.filter(date=applied.date)
    entry = same_day.filter(kind=DepositEntry.Kind.APPLIED, reference=FINAL_BILL).latest("pk")
    interest = Q(kind=DepositEntry.Kind.INTEREST, pk__gt=entry.pk)
    credited = account.payments.filter(
        kind=Payment.Kind.INTEREST, date=applied.date, pk__gt=applied.pk
    )
    return [entry, *same_day.filter(interest)], [applied, *credited]


def undo_deposit_entries(entries: Iterable[DepositEntry], undoing: Undoing) -> None:
    DepositEntry.objects.filter(pk__in=[each.pk for each in entries]).update(undoing=undoing)
