from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import IO

from django.contrib.auth.models import User
from django.db import transaction

from accounts.operations.locking import lock_account
from billing.composing.book import Bill, Book
from billing.composing.loading import load_book
from billing.documents.letters import write_letter
from billing.models import Invoice, InvoiceLine, LineKind
from billing.operations.credit_notes import credit_lines, creditable
from billing.queries.invoices import calls_on
from billing.rules.reach_back import earliest_reachable
from common.errors import Refusal
from common.money import ZERO, dollars, from_cents, percent_of, round_cents, total
from common.periods import ONE_DAY
from disputes.models import Dispute, DisputeNote
from disputes.operations.notices import withdraw_settled
from rating.models import PriceBasis
from tariffs.filed.filing import Offer
from webhooks.models import Event
from webhooks.outbox import announce

LARGEST_ATTACHMENT_BYTES = 20 * 2**20


@transaction.atomic
def open_dispute(
    *,
    invoice: Invoice,
    reason: str,
    day: date,
    amount: Decimal | None = None,
    line: InvoiceLine | None = None,
    calls: Sequence[str] = (),
    late_reason: str = "",
    user: User | None = None,
) -> Dispute:
    """On the whole invoice, one line, or some calls. `amount` is before tax; empty means all."""
    book = load_book(lock_account(invoice.account))
    bill = next((each for each in book.live_bills if each.invoice.pk == invoice.pk), None)
    if bill is None or day < invoice.date:
        raise Refusal(f"{invoice} is a credit note, is cancelled, or was not yet issued.")
    offer = book.offer(invoice.date)
    _check_window(invoice, offer, day, late_reason, user)
    room = _room(book, bill)
    if calls:
        room = _room_for_calls(bill, room, calls)
    elif line:
        room = {line.pk: room.get(line.pk, ZERO)}
    most = min(total(room.values()), _before_tax(book, bill))
    if most <= 0 or (amount or most) > most:
        raise Refusal(
            f"Before tax, only {dollars(max(most, ZERO))} of this is left to dispute.",
            field="amount",
        )
    lines = _spread(amount or most, room)
    hold_days, protected_days = offer.get("dispute_hold_days"), offer.get("disputed_bill_days")
    hold = book.account.holds.create(
        invoice=invoice,
        parts=_with_taxes(bill, lines),
        end_date=hold_days and day + timedelta(hold_days) + ONE_DAY,
        collectable_date=protected_days and invoice.date + timedelta(protected_days),
    )
    dispute = book.account.disputes.create(
        invoice=invoice,
        amount=amount or most,
        lines={str(pk): part for pk, part in lines.items()},
        calls=list(calls),
        reason=reason,
        opened_date=day,
        late_reason=late_reason,
        opened_by=user,
        hold=hold,
    )
    withdraw_settled([book.account.pk], today=day)
    return _announced(dispute)


def _announced(dispute: Dispute) -> Dispute:
    news = {
        "id": dispute.pk,
        "account": dispute.account.number,
        "invoice": dispute.invoice.number,
        "status": dispute.status,
        "amount": round_cents(dispute.amount),
    }
    announce(Event.DISPUTE_CHANGED, [news])
    return dispute


def _check_window(
    invoice: Invoice, offer: Offer, day: date, late_reason: str, user: User | None
) -> None:
    if (days := offer.get("dispute_days")) is not None:
        is_late, citation = day > invoice.date + timedelta(days), offer.cite("dispute_days")
    else:
        is_late, citation = (
            invoice.date < (earliest_reachable(offer, day) or date.min),
            offer.cite("reach_back_days"),
        )
    if is_late and not (late_reason and user and user.has_perm("disputes.change_dispute")):
        raise Refusal(
            f"The time to dispute this bill is over ({citation}). A supervisor may take it, "
            "with a reason.",
            field="late_reason",
        )


def _open_disputes(bill: Bill) -> list[Dispute]:
    return list(Dispute.objects.filter(invoice=bill.invoice, status=Dispute.Status.OPEN))


def _room(book: Book, bill: Bill) -> dict[int, Decimal]:
    """By line, what is neither credited nor in dispute already."""
    others = _open_disputes(bill)
    return {
        line.pk: max(
            creditable(book, line) - total(Decimal(d.lines.get(str(line.pk), 0)) for d in others),
            ZERO,
        )
        for line in bill.lines
    }


def _before_tax(book: Book, bill: Bill) -> Decimal:
    """What the bill came to after its discounts, less credits and open disputes."""
    notes = [each for each in book.history if each.invoice.credits_id == bill.invoice.pk]
    charged = total(x.amount for x in bill.lines if x.kind not in (LineKind.TAX, LineKind.CREDIT))
    credited = total(x.amount for note in notes for x in note.lines if x.kind != LineKind.TAX)
    return charged + credited - total(each.amount for each in _open_disputes(bill))


def _room_for_calls(
    bill: Bill, room: Mapping[int, Decimal], references: Sequence[str]
) -> dict[int, Decimal]:
    chosen = [call for call in calls_on(bill.invoice) if call.reference in references]
    taken = Dispute.objects.filter(invoice=bill.invoice, calls__overlap=references).exclude(
        status=Dispute.Status.DENIED
    )
    if len(chosen) != len(set(references)) or taken.exists():
        raise Refusal(
            "One of those calls is not on this invoice, or was disputed before.", field="calls"
        )
    bases = PriceBasis.objects.in_bulk({call.current_basis for call in chosen})
    lines: dict[int, Decimal] = defaultdict(lambda: ZERO)
    for call in chosen:
        citation = bases[call.current_basis].citation
        usage = sorted(
            (x for x in bill.lines if "usage" in x.figures), key=lambda x: x.citation != citation
        )
        for pk, part in _spread(
            from_cents(call.current_cents or 0), {x.pk: room[x.pk] - lines[x.pk] for x in usage}
        ).items():
            lines[pk] += part
    return lines


def _spread(amount: Decimal, room: Mapping[int, Decimal]) -> dict[int, Decimal]:
    parts = {}
    for pk, most in room.items():
        if part := min(amount, most):
            parts[pk], amount = part, amount - part
    return parts


def _with_taxes(bill: Bill, amounts: Mapping[int, Decimal]) -> dict[str, Decimal]:
    parts: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for line in bill.lines:
        parts[line.category] += amounts.get(line.pk, ZERO)
        if line.kind == LineKind.TAX:
            base = total(
                amounts.get(x.pk, ZERO)
                for x in bill.lines
                if x.position in line.figures["positions"]
            )
            parts[line.category] += percent_of(base, Decimal(line.figures["percent"]))
    return parts


def add_note(
    *,
    dispute: Dispute,
    text: str,
    file: IO[bytes] | None = None,
    file_name: str = "",
    user: User | None = None,
) -> DisputeNote:
    content = file.read(LARGEST_ATTACHMENT_BYTES + 1) if file else b""
    if len(content) > LARGEST_ATTACHMENT_BYTES:
        raise Refusal("An attachment may be at most 20 MB.", field="file")
    return dispute.notes.create(text=text, file_name=file_name, content=content, created_by=user)


@transaction.atomic
def resolve_dispute(*, dispute: Dispute, credit: Decimal, finding: str, day: date) -> Dispute:
    """`credit` is before tax: all of the amount upholds it, and none denies it.

    Late charges follow by themselves: the next bill takes back, or adds, the difference.
    """
    account = lock_account(dispute.account)
    dispute.refresh_from_db()
    if dispute.status != Dispute.Status.OPEN or day < dispute.opened_date:
        raise Refusal(
            f"This dispute is {dispute.get_status_display().lower()}, and was opened on "
            f"{dispute.opened_date}."
        )
    if credit > dispute.amount:
        raise Refusal(f"Only {dollars(dispute.amount)} was disputed.", field="credit")
    dispute.status, dispute.finding, dispute.resolved_date = Dispute.Status.DENIED, finding, day
    if credit:
        dispute.status = (
            Dispute.Status.UPHELD if credit == dispute.amount else Dispute.Status.PARTLY_UPHELD
        )
        amounts = _spread(credit, {int(pk): Decimal(part) for pk, part in dispute.lines.items()})
        dispute.credit_note = credit_lines(
            invoice=dispute.invoice, amounts=amounts, reason=str(dispute), day=day
        )
    hold = dispute.hold
    hold.end_date = min(day, hold.end_date or day)
    # Only what is still owed of it stays protected from collection.
    hold.parts = {
        part: str(round_cents(Decimal(held) * (1 - credit / dispute.amount)))
        for part, held in hold.parts.items()
    }
    hold.save()
    credited = -dispute.credit_note.new_charges if dispute.credit_note else ZERO
    dispute.letter = write_letter(
        account, "Your dispute", "dispute_outcome", day, dispute=dispute, credited=credited
    )
    dispute.save()
    return _announced(dispute)
