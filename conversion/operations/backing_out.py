"""Undoes a load. The ledger keeps its entries, and gains their opposites on the same days."""

from collections.abc import Callable
from datetime import datetime

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from accounts.models import Account, Contact, Contract, NumberAssignment, Service, TrunkGroup
from accounts.operations.locking import lock_accounts
from autopay.operations.authorities import end_with_backed_out_accounts
from billing.composing.book import Bill
from billing.composing.lines import copy_line
from billing.models import (
    Adjustment,
    Charge,
    DepositEntry,
    Hold,
    Invoice,
    InvoiceLine,
    LedgerEntry,
    Payment,
    TaxExemption,
)
from billing.operations.undoing import refuse_if_month_closed
from billing.queries.due import live_invoices
from common.db.locks import Lock, lock_until_commit
from common.errors import Refusal
from conversion.models import Load
from conversion.operations.accounts import store_deposits
from conversion.operations.open_items import open_item, store_items
from disputes.models import Dispute, ServiceAction
from disputes.operations.notices import withdraw_settled
from portal.operations.logins import end_all_access
from rating.models import Call


@transaction.atomic
def back_out_load(*, load: Load, why: str, now: datetime, user: User | None = None) -> Load:
    lock_until_commit(Lock.CALL_STORE)
    lock_until_commit(Lock.OPEN_ITEMS)
    list(lock_accounts(load.account_ids).values_list("pk"))
    load.refresh_from_db()
    if load.backed_out_at:
        raise Refusal(f"{load} was backed out already.")
    billed = live_invoices().filter(account__in=load.account_ids, number__gt=load.after_number)
    if load.kind != Load.Kind.CONTACTS and (invoice := billed.last()):
        raise Refusal(f"{invoice} of {invoice.account.number} was billed on this load.")
    if load.kind == Load.Kind.ACCOUNTS:
        end_with_backed_out_accounts(load.account_ids, timezone.localdate(now))
    _UNDO[load.kind](load)
    withdraw_settled(load.account_ids, today=timezone.localdate(now))
    load.backed_out_at, load.backed_out_by, load.why = now, user, why
    load.save()
    return load


def _refuse_if_closed(entries: QuerySet[LedgerEntry]) -> None:
    """A backed-out account leaves every list, and so would leave a closed month's reports."""
    if entry := entries.order_by("date").first():
        refuse_if_month_closed(entry.date)


def _accounts(load: Load) -> None:
    ids = load.account_ids
    _refuse_if_used(load)
    _refuse_if_closed(LedgerEntry.objects.filter(account__in=ids))
    brought = DepositEntry.objects.filter(account__in=ids)
    store_deposits(
        DepositEntry(
            account_id=each.account_id,
            kind=DepositEntry.Kind.BACKED_OUT,
            date=each.date,
            amount=each.amount,
            follows=each,
        )
        for each in brought
    )
    for model in (Contract, NumberAssignment, Service):
        model.objects.filter(account__in=ids).update(end_date=F("start_date"))
    Contact.objects.filter(account__in=ids).update(is_removed=True, may_act=False)
    TrunkGroup.objects.filter(account__in=ids).delete()
    end_all_access(account_ids=ids, why="Its account's load was backed out", now=timezone.now())
    accounts = list(Account.objects.filter(pk__in=ids))
    for account in accounts:
        # No one can key a tilde, so the number is free again.
        mark = f"~{account.pk}"
        account.number = account.number[: 30 - len(mark)] + mark
        account.end_date, account.is_backed_out = account.start_date, True
    Account.objects.bulk_update(accounts, ["number", "end_date", "is_backed_out"], batch_size=500)


def _refuse_if_used(load: Load) -> None:
    ids = load.account_ids
    later = Load.objects.filter(account_ids__overlap=ids, backed_out_at=None).exclude(pk=load.pk)
    if later:
        raise Refusal(f"First back out what was loaded onto them: {', '.join(map(str, later))}.")
    if call := Call.objects.of_accounts(ids).first():
        raise Refusal(f"First back out the import of their calls, {call.call_import}.")
    deposits = DepositEntry.objects.exclude(kind=DepositEntry.Kind.BROUGHT)
    notes = Invoice.objects.filter(kind=Invoice.Kind.CREDIT_NOTE, cancels=None)
    for rows in (Payment.objects, deposits, notes, Charge.objects, ServiceAction.objects):
        if record := rows.filter(account__in=ids).first():
            raise Refusal(f"{record.account.number} has been used since: {record}.")
    pooled = Contract.objects.filter(master__in=ids).exclude(account__in=ids)
    if contract := pooled.exclude(end_date=F("start_date")).first():
        raise Refusal(f"{contract.account.number} pools its usage with one of them.")


def _open_items(load: Load) -> None:
    ids = load.record_ids
    if note := Invoice.objects.filter(credits__in=ids).first():
        raise Refusal(f"{note} credits one of them.")
    pending = Adjustment.objects.filter(line__invoice__in=ids, status=Adjustment.Status.PENDING)
    if adjustment := pending.first():
        raise Refusal(f"First decide the waiting adjustment: {adjustment}.")
    resting = Payment.objects.filter(kind__in=[Payment.Kind.WRITE_OFF, Payment.Kind.REFUND])
    if payment := resting.filter(account__in=load.account_ids, reversal=None).first():
        raise Refusal(f"{payment.account.number} has been used since: {payment}.")
    disputes = Dispute.objects.filter(invoice__in=ids)
    if dispute := disputes.filter(~Q(status=Dispute.Status.OPEN) | Q(notes__isnull=False)).first():
        raise Refusal(f"{dispute}, on one of them, has been worked on.")
    disputes.delete()
    Hold.objects.filter(invoice__in=ids).delete()
    lines = InvoiceLine.objects.filter(invoice__in=ids).select_related("invoice__account")
    store_items([_reversal(line) for line in lines])


def _reversal(line: InvoiceLine) -> Bill:
    item = line.invoice
    reversal = open_item(item.account, item.reference, item.date, item.date, -line.amount)
    reversal.cancels = item
    description = f"Backed out: {line.description}"
    return Bill(reversal, [copy_line(line, amount=-line.amount, description=description)])


_UNDO: dict[str, Callable[[Load], object]] = {
    Load.Kind.ACCOUNTS: _accounts,
    Load.Kind.OPEN_ITEMS: _open_items,
    Load.Kind.SERVICES: lambda load: Service.objects.filter(pk__in=load.record_ids).delete(),
    Load.Kind.EXEMPTIONS: lambda load: TaxExemption.objects.filter(pk__in=load.record_ids).delete(),
    Load.Kind.CONTACTS: lambda load: Contact.objects.filter(pk__in=load.record_ids).update(
        is_removed=True, may_act=False
    ),
}
