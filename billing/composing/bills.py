"""Composes the bills that accounts are owed. Nothing is stored here, so a preview is the same."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

from billing.composing import keys, late_charges
from billing.composing.access import access_lines
from billing.composing.book import Bill, Book
from billing.composing.differences import Reach, period_differences
from billing.composing.endings import base_months, earliest_day_needed
from billing.composing.facts import first_changed_day
from billing.composing.given import beside_corrections, given_lines
from billing.composing.heading import fill_heading
from billing.composing.lines import unbilled_part
from billing.composing.loading import first_unseen_days, lengthen, load_repriced_calls, load_usage
from billing.composing.one_time import one_time_lines
from billing.composing.slots import Slot, bill_before, due_slots
from billing.composing.taxes import tax_lines
from billing.composing.tiers import load_tier_prices
from billing.composing.usage import usage_lines
from billing.models import Invoice, InvoiceLine, LineKind
from billing.rules.reach_back import earliest_reachable
from billing.rules.usage_window import UsageWindow
from common.db.related import related
from common.db.rows import new_row
from common.periods import Period, cycle_containing

KINDS = LineKind.values


def load_due_usage(books: Sequence[Book], cutoff: date, through_batch: int) -> None:
    """Finds each account's settled point, and loads the usage that bears on the days after it.

    A short book is made whole if something new reaches back past its horizon.
    """
    unseen = first_unseen_days(books, {b.account.pk: _seen_batch(b) for b in books if b.history})
    changed = {b.account.pk: first_changed_day(b) if b.history else date.max for b in books}
    lengthen(
        [
            book
            for book in books
            if (horizon := book.horizon)
            if unseen[book.account.pk] < horizon.open_from or changed[book.account.pk] < horizon.day
        ]
    )
    since, older = {}, {}
    for book in books:
        pk, start = book.account.pk, book.account.billed_until_date
        day = min(start, unseen[pk], changed[pk]) if book.history else start
        starts = [period.start for period, _ in book.periods() if period.end > day]
        book.settled_date = min([start, *starts]) if day > date.min else day
        credited = (keys.day_of(x.key) for note in book.credit_notes for x in note.lines)
        reach = Period(book.settled_date, max(cutoff, start))
        needed, older[pk] = earliest_day_needed(book, reach), base_months(book, reach)
        since[pk] = min(book.settled_date, needed, day, *filter(None, credited))
    load_usage(books, since, through_batch, older)
    load_tier_prices(books, since, through_batch)
    load_repriced_calls(books, through_batch)


def _seen_batch(book: Book) -> int:
    """Calls in later batches may belong to days that are billed."""
    points, bills = related(book.account, "settled_points"), book.live_bills
    if not bills or book.awaits_reissue:
        return 0
    return min([bills[-1].invoice.window.through_batch, *(each.through_batch for each in points)])


def compose_bills(book: Book, *, bill_date: date, cutoff: date, through_batch: int) -> list[Bill]:
    """Adds them to the book's history too, since each bill rests on those before."""
    slots = [slot for slot in due_slots(book, cutoff) if not _must_wait(book, slot, bill_date)]
    bills, since = [], book.settled_date
    for slot in slots:
        bill = Bill(_blank_invoice(book, slot, bill_date, through_batch), [])
        is_extra = slot.kind == Invoice.Kind.SUPPLEMENTARY and not slot.replaces
        through = bill_date if slot is slots[-1] else slot.period.last
        _compose(book, bill, slot, since=since, through=through, is_last=slot is slots[-1])
        if is_extra and not bill.lines:
            book.history.pop()
            continue
        fill_heading(book, bill.invoice, bill.lines)
        bills.append(bill)
        since = since if slot.replaces else slot.period.end
    return bills


def _must_wait(book: Book, slot: Slot, day: date) -> bool:
    """A closed account gets at most one supplementary invoice a month, reissues apart."""
    invoices = [bill.invoice for bill in book.history]
    return (
        slot.kind == Invoice.Kind.SUPPLEMENTARY
        and all(each.sequence != slot.sequence for each in invoices)
        and any(
            each.kind == slot.kind and not each.version and each.date >= day.replace(day=1)
            for each in invoices
        )
    )


def forecast(book: Book, *, day: date, through_batch: int) -> Book:
    """The book with one more bill: what the next will put right of the days billed so far."""
    book, live = replace(book, history=[*book.history]), book.live_bills
    start = book.account.billed_until_date
    sequence = max((bill.invoice.sequence or 0 for bill in live), default=0) + 1
    slot = Slot("", sequence, Period(start, start), cycle_containing(start, book.account.cycle_day))
    day = max([day, *(bill.invoice.date for bill in book.history)])
    bill = Bill(_blank_invoice(book, slot, day, through_batch), [], is_forecast=True)
    if live:
        bill.invoice.usage_end_date = live[-1].invoice.window.end
        _compose(book, bill, slot, since=book.settled_date, through=date.max, is_last=True)
    else:
        bill.lines += one_time_lines(book, date.max)
        book.history.append(bill)
    return book


def _compose(
    book: Book, bill: Bill, slot: Slot, *, since: date, through: date, is_last: bool
) -> None:
    lines, window = bill.lines, bill.invoice.window
    reach = Reach(Period(min(since, slot.period.start), slot.period.end), window.floor or date.min)
    if slot.replaces:
        # It says again what the cancelled bill said, as things now stand. The rest waits.
        old = [x for b in book.history if b.invoice.sequence == slot.sequence for x in b.lines]
        families = (keys.ACCESS, keys.MONTHLY, keys.PER_BILL, keys.BY_USAGE)
        own = {f"{family}:{slot.period.start}" for family in families}
        reach = replace(reach, only=frozenset({*own, *map(keys.scope_of, old)}))
    book.history.append(bill)
    known = _chargeable(book, window)
    lines += usage_lines(book, slot.period, window)
    if book.is_carrier:
        lines += access_lines(book, known, slot.period, window, reach)
    lines += one_time_lines(book, through)
    lines += period_differences(book, known, reach)
    lines += _already_given(known, bill)
    _add_taxes(book, bill)
    if is_last and len(book.history) > 1:
        _add_late_charges(book, known, bill)


def _add_late_charges(book: Book, known: Book, bill: Bill) -> None:
    """This bill's own credits count, with their taxes, against what was late."""
    others = [*bill.lines]
    # So does a late charge that it takes back: its money goes to what else was owed.
    # And one that is shown again keeps its age, and so the money that had paid it.
    day = bill.invoice.date
    is_reissue = any(each.invoice.version and each.invoice.date == day for each in book.history)
    for is_again in (False, True):
        owed = late_charges.late_charge_lines(book, day, is_new_month=False)
        bill.lines[:] = others
        if late := late_charges.unbilled_late_charges(book, owed):
            bill.lines += late
            bill.lines += _already_given(known, bill)
        if late or is_again:
            _add_taxes(book, bill)
        if all(line.amount > 0 and not is_reissue for line in late):
            return


def _already_given(known: Book, bill: Bill) -> list[InvoiceLine]:
    if not known.credit_notes or (known.awaits_reissue and not bill.invoice.version):
        return []
    lines = unbilled_part(known, given_lines(known), {keys.GIVEN})
    return list(beside_corrections(known, bill, lines)) if known.awaits_reissue else lines


def _add_taxes(book: Book, bill: Bill) -> None:
    lines = bill.lines
    lines[:] = [line for line in lines if line.kind != LineKind.TAX]
    lines.sort(key=lambda line: KINDS.index(line.kind))
    number_lines(lines)
    lines += tax_lines(book, lines, bill.invoice.date, has_days=bool(bill.invoice.period))
    number_lines(lines)


def number_lines(lines: list[InvoiceLine]) -> None:
    for position, line in enumerate(lines, start=1):
        line.position = position


def _blank_invoice(book: Book, slot: Slot, bill_date: date, through_batch: int) -> Invoice:
    offer, previous = book.offer(bill_date), bill_before(book, slot)
    versions = [b.invoice for b in book.history if b.invoice.sequence == slot.sequence]
    floor = earliest_reachable(offer, versions[0].date if versions else bill_date)
    window = UsageWindow(
        prior_end=previous.window.end if previous else date.min,
        after_batch=previous.window.through_batch if previous else 0,
        # The last bill takes whatever is left, so that no call can be stranded after it.
        end=slot.period.end if slot.kind == Invoice.Kind.BILL else date.max,
        through_batch=through_batch,
        floor=floor and min(floor, slot.period.start),
    )
    if slot.replaces:
        window = slot.replaces.window
    elif versions and _would_revive(book, window, bill_date):
        # The calls that came since wait for the next bill, which holds them to its own limit.
        window = replace(window, through_batch=max(_issued_batch(book), window.after_batch))
    invoice = new_row(
        Invoice,
        account_id=book.account.pk,
        kind=slot.kind,
        sequence=slot.sequence,
        version=len(versions),
        date=bill_date,
        due_date=bill_date + timedelta(days=offer.get("due_days")),
        start_date=slot.period.start,
        end_date=slot.period.end,
        cycle_start_date=slot.cycle.start,
        cycle_end_date=slot.cycle.end,
        usage_prior_end_date=window.prior_end,
        usage_after_batch=window.after_batch,
        usage_end_date=window.end,
        usage_through_batch=window.through_batch,
        usage_floor_date=window.floor,
        fees_waived=book.account.waivable_fees_waived,
    )
    Invoice.account.field.set_cached_value(invoice, book.account)
    return invoice


def _issued_batch(book: Book) -> int:
    """The last that any issued bill saw, cancelled or not."""
    issued = (bill.invoice for bill in book.history if bill.invoice.number)
    return max((each.usage_through_batch or 0 for each in issued), default=0)


def _would_revive(book: Book, window: UsageWindow, day: date) -> bool:
    """Whether a replacement, by its first date's limit, would charge calls that came too late."""
    barred = Period(window.floor or day, earliest_reachable(book.offer(day), day) or date.min)
    seen = _issued_batch(book)
    return any(u.day in barred and u.batch > seen and not u.is_correction for u in book.usage)


def _chargeable(book: Book, new: UsageWindow) -> Book:
    """The book with only the usage that its bills, and a new one, have seen and could charge."""
    windows = [new, *(bill.invoice.window for bill in book.live_bills)]
    batch = max(window.through_batch for window in windows)
    barring = [window for window in windows if window.floor]
    newest_floor = max((window.floor for window in barring if window.floor), default=date.min)

    def is_charged(day: date, seen_in: int) -> bool:
        return seen_in <= batch and (
            day >= newest_floor
            or not any(w.is_too_old(day) and w.holds(day, seen_in) for w in barring)
        )

    return replace(
        book,
        usage=[
            u
            for u in book.usage
            if is_charged(u.day, u.batch) or (u.is_correction and u.batch <= batch)
        ],
        pooled_usage=[usage for usage in book.pooled_usage if usage.batch <= batch],
        tier_prices=[each for each in book.tier_prices if is_charged(each.day, each.batch)],
    )
