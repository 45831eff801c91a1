"""Decides which debits go in a file, and for how much. The caller holds the accounts' locks."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from datetime import date
from decimal import Decimal

from django.db.models import Max, Min, QuerySet
from django.utils import timezone

from autopay.models import Debit
from autopay.nacha.writing import MOST_CENTS
from autopay.queries.owed import Owed
from autopay.queries.standing import OF_CANCELLED_BILL, all_coming
from autopay.rules.banking_days import banking_days_after, on_or_after
from autopay.rules.timing import NOTICE, PRENOTE_BANKING_DAYS, RETRIED_WITHIN, is_consumer
from billing.models import Delivery, DueDateChange
from common.db.bulk import update_rows
from common.money import ZERO, from_cents, total

Kind, Status = Debit.Kind, Debit.Status
HELD = "Waits for its bill, whose mail is held"


def due_by(settles: date) -> QuerySet[Debit]:
    return Debit.objects.filter(status=Status.SCHEDULED, date__lte=settles)


def choose_debits(account_ids: Collection[int], day: date) -> list[Debit]:
    """Those for that day's file, with their amounts. Others are put off or cancelled."""
    settles = banking_days_after(day)
    due = due_by(settles).filter(account__in=account_ids)
    cancel_for_cancelled_bills(due)
    debits = list(
        due.select_related("account", "authority", "invoice__run", "follows__file").defer(
            "invoice__parties", "invoice__untaxed", "follows__file__sealed"
        )
    )
    ready = []
    for debit, (first_day, why) in zip(debits, _first_days(debits, day), strict=True):
        debit.note = why if first_day > settles else ""
        if first_day <= settles:
            ready.append(debit)
        elif first_day < date.max:
            debit.date = first_day
    _fix_amounts(ready, day)
    if debits:
        update_rows(debits, ["date", "status", "note"])
    return [debit for debit in ready if debit.status == Status.SCHEDULED]


def cancel_for_cancelled_bills(debits: QuerySet[Debit]) -> None:
    debits.filter(OF_CANCELLED_BILL).update(status=Status.CANCELLED, note="Its bill was cancelled")


def _first_days(debits: list[Debit], day: date) -> Iterator[tuple[date, str]]:
    """For each, the first day on which it may settle, and what keeps it until then."""
    invoices = {debit.invoice_id for debit in debits if debit.invoice_id}
    changes = DueDateChange.objects.filter(invoice__in=invoices).values_list("invoice")
    due_dates = dict(changes.annotate(Max("due_date")).order_by())
    mail = Delivery.objects.filter(invoice__in=invoices, is_copy=False).values_list("invoice")
    mailed = {
        pk: timezone.localdate(at) for pk, at in mail.annotate(Min("sent_at")).order_by() if at
    }
    prenotes = Debit.objects.filter(
        kind=Kind.PRENOTE, authority__in={debit.authority_id for debit in debits}
    ).exclude(status=Status.CANCELLED)
    tested = dict(prenotes.values_list("authority", "file__settlement_date"))
    for debit in debits:
        waits = [(debit.date, "")]
        if debit.authority_id in tested and debit.kind != Kind.PRENOTE:
            sent = tested[debit.authority_id] or banking_days_after(day)
            waits.append((banking_days_after(sent, PRENOTE_BANKING_DAYS), "Waits for its prenote"))
        if (invoice := debit.invoice) and invoice.pk in due_dates:
            waits.append((on_or_after(due_dates[invoice.pk]), "Its bill's due date was moved"))
        if invoice and debit.kind != Kind.RETRY:
            told, is_notice = (
                mailed.get(invoice.pk),
                debit.is_on_bill and is_consumer(debit.account),
            )
            if told is None and invoice.run and invoice.run.mail_is_held:
                waits.append((date.max, HELD))
            elif told and told <= day and is_notice:
                waits.append((on_or_after(told + NOTICE), "Waits for ten days from its bill"))
        yield max(waits)


def count_unmailed(debits: list[Debit]) -> int:
    """Of the consumers' debits, those whose bill, their notice, is not recorded as sent."""
    bills = {x.invoice_id for x in debits if x.is_on_bill and is_consumer(x.account)} - {None}
    sent = Delivery.objects.filter(invoice__in=bills, is_copy=False).exclude(sent_at=None)
    return len(bills - set(sent.values_list("invoice", flat=True)))


def _fix_amounts(debits: list[Debit], day: date) -> None:
    """Money that came in another way lessens the earliest debit first."""
    ids, settles = {debit.account_id for debit in debits}, banking_days_after(day)
    owed, taken = Owed(ids, day), defaultdict[int, Decimal](Decimal)
    announced = defaultdict(list)
    for other in all_coming().filter(account__in=ids):
        if other.status == Status.IN_FILE:
            taken[other.account_id] += other.amount
        elif other.kind != Kind.SINGLE:
            announced[other.account_id].append(other)
    for debit in sorted(debits, key=_turn):
        if debit.kind == Kind.PRENOTE:
            continue
        pk = debit.account_id
        if debit.kind == Kind.SINGLE:
            # The customer chose its amount, from the balance that they were shown.
            left = owed.undisputed(pk) - taken[pk]
        else:
            later = (each.amount for each in announced[pk] if _turn(each) > _turn(debit))
            left = owed.after_credits(pk) - taken[pk] - total(later) - owed.put_off(pk, settles)
        amount = max(min(debit.announced_amount, left, from_cents(MOST_CENTS)), ZERO)
        if why := _why_not(debit, amount, settles):
            debit.status, debit.note = Status.CANCELLED, why
        else:
            debit.amount = amount
            taken[pk] += amount


def _turn(debit: Debit) -> tuple[bool, int]:
    """What the customer asked to pay comes first. A retry has the place of the first try."""
    return debit.kind != Kind.SINGLE, (debit.kind == Kind.RETRY and debit.follows_id) or debit.pk


def _why_not(debit: Debit, amount: Decimal, settles: date) -> str:
    if not amount:
        return "Nothing undisputed was left to pay"
    if debit.kind == Kind.RETRY and debit.follows and debit.follows.file:
        if amount < debit.announced_amount:
            return "A retry must be for the same amount, and less is owed now"
        if settles > debit.follows.file.settlement_date + RETRIED_WITHIN:
            return f"It is over {RETRIED_WITHIN.days} days since the first try"
    return ""
