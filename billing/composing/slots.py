"""Which bills an account is owed, and which usage each would carry."""

from dataclasses import dataclass
from datetime import date

from billing.composing.book import Book
from billing.models import Invoice
from common.periods import Period, cycle_containing, cycles_touching


@dataclass(frozen=True)
class Slot:
    kind: str
    sequence: int
    period: Period
    cycle: Period
    # Set when later bills stand, so that this one must carry what the cancelled one did.
    replaces: Invoice | None = None


def due_periods(
    *, billed_until: date, end_date: date | None, cycle_day: int, cutoff: date
) -> list[tuple[Period, Period]]:
    """Each unbilled period that ended before the cutoff, with its cycle."""
    unbilled = Period.between(billed_until, end_date)
    cycles = cycles_touching(unbilled & Period(billed_until, cutoff), cycle_day)
    return [(cycle & unbilled, cycle) for cycle in cycles if (cycle & unbilled).end <= cutoff]


def due_slots(book: Book, cutoff: date) -> list[Slot]:
    account = book.account
    live = {bill.invoice.sequence or 0: bill.invoice for bill in book.live_bills}
    last = max(live, default=0)
    cancelled = {
        sequence: bill.invoice
        for bill in book.history
        if (sequence := bill.invoice.sequence) and sequence < last and sequence not in live
    }
    slots = [
        Slot(old.kind, sequence, old.period, old.cycle, old)
        for sequence, old in sorted(cancelled.items())
    ]
    start, end = account.billed_until_date, account.end_date
    if account.awaits_first_use and not live:
        # No bill is cut for the cycles before the first call.
        first = account.first_use_date
        start = max(start, cycle_containing(first, account.cycle_day).start) if first else cutoff
    periods = _as_first_cut(book, last, Period.between(start, end), cutoff)
    periods += due_periods(
        billed_until=periods[-1][0].end if periods else start,
        end_date=end,
        cycle_day=account.cycle_day,
        cutoff=cutoff,
    )
    is_final = bool(periods) or bool(live and live[last].kind == Invoice.Kind.BILL)
    if end and end <= cutoff and (account.is_cancelled_order or not periods):
        day = max(end, account.billed_until_date) if live or account.moved_in_date else end
        periods = [(Period(day, day), cycle_containing(day, account.cycle_day))]
        is_final = is_final if live else bool(account.moved_in_date)
    closing = Invoice.Kind.FINAL if is_final else Invoice.Kind.SUPPLEMENTARY
    return slots + [
        Slot(closing if end and period.end >= end else Invoice.Kind.BILL, sequence, period, cycle)
        for sequence, (period, cycle) in enumerate(periods, start=last + 1)
    ]


def _as_first_cut(
    book: Book, last: int, unbilled: Period, cutoff: date
) -> list[tuple[Period, Period]]:
    """Cancelled bills come back with their own cycles, though the cycle day has changed since."""
    cycles = {b.invoice.sequence or 0: b.invoice.cycle for b in book.history if b.invoice.period}
    periods = []
    for cycle in (cycles[sequence] for sequence in sorted(cycles) if sequence > last):
        if unbilled.start not in cycle or not (part := cycle & unbilled) or part.end > cutoff:
            break
        periods.append((part, cycle))
        unbilled = Period(part.end, unbilled.end)
    return periods


def bill_before(book: Book, slot: Slot) -> Invoice | None:
    earlier = [b.invoice for b in book.live_bills if (b.invoice.sequence or 0) < slot.sequence]
    return earlier[-1] if earlier else None
