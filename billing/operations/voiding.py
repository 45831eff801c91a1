"""Voids a bill run, a chunk of accounts at a time, so that the books are as if it had never been.

Each invoice is mirrored by a credit note of its own date. Both stay stored, and no book reads them.
"""

from collections.abc import Callable
from datetime import date

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone

from accounts.models import Account
from accounts.operations.locking import lock_accounts
from billing.composing.bills import number_lines
from billing.composing.book import Bill
from billing.composing.lines import copy_line
from billing.composing.loading import load_books
from billing.composing.tax_parts import mirrored
from billing.models import Adjustment, BillRun, BillRunItem, Delivery, Invoice, InvoiceLine, Undoing
from billing.operations.credit_notes import blank_note, reopen_unbilled_days
from billing.operations.issuing import store_bills, usual_delivery
from billing.operations.undoing import (
    applied_to_final_bill,
    recover_again,
    recoveries_after,
    undo_deposit_entries,
    undo_payments,
)
from billing.queries.balances import balance_of
from billing.queries.due import live_invoices
from billing.signals import overbilled
from common.db.bulk import update_rows
from common.errors import Refusal
from common.models import Company
from common.money import ZERO, dollars, total
from common.running.work import UNFINISHED, WorkStatus, enqueue

ACCOUNTS_A_CHUNK = 100
Status = BillRunItem.Status


def runs_to_void(day: date) -> QuerySet[BillRun]:
    """That date's, latest first, with those whose voiding was cut short or left some accounts."""
    unvoided = BillRun.objects.filter(void_status="")
    left = BillRunItem.objects.filter(status=Status.KEPT).values("run")
    begun = BillRun.objects.filter(void_status__in=UNFINISHED) | BillRun.objects.filter(pk__in=left)
    return (unvoided | begun).filter(date=day, is_preview=False).order_by("-pk")


@transaction.atomic
def start_void(*, run: BillRun, reason: str, user: User | None = None) -> BillRun:
    """Stops the run if it is still going, and holds its mail. Started again, it retries."""
    if run.is_preview:
        raise Refusal("A preview issued nothing.")
    if not runs_to_void(run.date).filter(pk=run.pk).exists():
        raise Refusal(f"{run} is void already.")
    # This waits for any chunk that is being billed, and so takes in its accounts too.
    run.items.exclude(status__in=(Status.SET_ASIDE, Status.VOIDED)).update(
        status=Status.TO_VOID, reason=""
    )
    BillRun.objects.filter(pk=run.pk, finished_at=None).update(
        status=WorkStatus.DONE, finished_at=timezone.now()
    )
    BillRun.objects.filter(pk=run.pk).update(
        void_status=WorkStatus.RUNNING, void_reason=reason, voided_by=user
    )
    return BillRun.objects.get(pk=run.pk)


def queue_void(run: BillRun) -> BillRun:
    enqueue("billing.void_chunk", run.pk)
    return run


def complete_void(run: BillRun, progress: Callable[[BillRun], None] | None = None) -> BillRun:
    """Works it off here and now, with no worker."""
    while void_chunk(run_id=run.pk):
        if progress:
            progress(run)
    run.refresh_from_db()
    return run


def void_chunk(*, run_id: int) -> bool:
    """Returns whether there were any accounts left."""
    run, company = BillRun.objects.get(pk=run_id), Company.current()
    left = run.items.filter(status=Status.TO_VOID).order_by("account_id")
    with transaction.atomic():
        items = list(left.select_for_update()[:ACCOUNTS_A_CHUNK])
        accounts = {each.pk: each for each in lock_accounts([item.account_id for item in items])}
        for item in items:
            try:
                with transaction.atomic():
                    _void(run, accounts[item.account_id], company)
                item.status = Status.VOIDED
            except Refusal as refusal:
                item.status, item.reason = Status.KEPT, str(refusal)
        if items:
            voided = run.undoings.filter(account__in=accounts).values_list("account", flat=True)
            for book in load_books([accounts[pk] for pk in voided]):
                reopen_unbilled_days(book, run.date)
            update_rows(items, ["status", "reason"])
    if not left.exists():
        BillRun.objects.filter(pk=run_id, void_status__in=UNFINISHED).update(
            void_status=WorkStatus.DONE
        )
    return bool(items)


def _void(run: BillRun, account: Account, company: Company) -> None:
    # Without its open items, which rest on no bill of ours.
    issued = Invoice.objects.filter(account=account, undoing=None)
    standing = issued.exclude(kind=Invoice.Kind.CREDIT_NOTE)
    invoices = list(standing.filter(run=run).select_related("entry").order_by("-number"))
    others = standing.exclude(run=run)
    if invoices:
        if not live_invoices().filter(account=account, run=run).exists():
            # Staff have cancelled them already.
            return
        _refuse_if_built_on(account, invoices, others)
    last_entry = others.aggregate(last=Max("entry", default=0))["last"]
    deposits, payments = applied_to_final_bill(account, after_entry=last_entry, day=run.date)
    if not (invoices or deposits):
        return
    payments += recoveries_after(account, [*invoices, *payments])
    amount = dollars(total(each.new_charges for each in invoices))
    labels = ", ".join(each.label for each in invoices[::-1]) or "no invoice"
    undoing = undo_payments(
        account,
        payments,
        kind=Undoing.Kind.BILL_RUN,
        summary=f"{run} ({labels}), {amount}" + "; the deposit is held again" * bool(deposits),
        reason=run.void_reason,
        run=run,
        created_by=run.voided_by,
    )
    undo_deposit_entries(deposits, undoing)
    _mirror(account, invoices, undoing, company)
    account.adjustments.filter(line__invoice__in=invoices, status=Adjustment.Status.PENDING).update(
        status=Adjustment.Status.REJECTED
    )
    account.settled_points.all().delete()
    recover_again(account, payments)
    if invoices:
        overbilled.send(Account, account=account, since=min(each.due_date for each in invoices))


def _refuse_if_built_on(
    account: Account, invoices: list[Invoice], others: QuerySet[Invoice]
) -> None:
    if later := others.filter(number__gt=invoices[-1].number).first():
        raise Refusal(f"{later} of {later.date} rests on it. Void that run first.")
    credited = InvoiceLine.objects.filter(credits__invoice__in=invoices).values("invoice")
    notes = account.invoices.filter(pk__in=credited) | account.invoices.filter(credits__in=invoices)
    if note := notes.first():
        raise Refusal(f"{note} rests on it. Cancel what is left of it on the invoice's page.")
    if dispute := account.disputes.filter(invoice__in=invoices, status="open").first():
        raise Refusal(f"{dispute} is open on it. Cancel the invoice, so that the dispute follows.")


def _mirror(account: Account, invoices: list[Invoice], undoing: Undoing, company: Company) -> None:
    notes, balance = [], balance_of(account)
    for invoice in invoices:
        note = blank_note(account, invoice, invoice.date, cancels=True)
        note.undoing, note.new_charges = undoing, -invoice.new_charges
        note.previous_balance, note.balance = balance, balance + note.new_charges
        note.untaxed = mirrored(invoice.untaxed)
        note.payments = note.adjustments = note.past_due = ZERO
        note.parties = invoice.parties | {
            "reason": undoing.reason,
            "shares": [],
            "replaces": "",
            "notes": [],
        }
        lines = [copy_line(x, amount=-x.amount, credits=x) for x in invoice.lines.all()]
        number_lines(lines)
        notes.append(Bill(note, lines))
        balance = note.balance
    # Locked, so that a bill on its way out is either seen as sent or never goes.
    mail = Delivery.objects.select_for_update().filter(invoice__in=invoices)
    sent = {each.invoice_id for each in mail if each.sent_at}
    live_invoices().filter(pk__in=[each.pk for each in invoices]).update(undoing=undoing)
    store_bills(notes)
    # Only a customer who was sent the bill needs to hear that it is void.
    Delivery.objects.bulk_create(
        usual_delivery(note.invoice, company) for note in notes if note.invoice.cancels_id in sent
    )
