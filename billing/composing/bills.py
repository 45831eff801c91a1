"""Composes the bills that accounts are owed. Nothing is stored here, so a preview is the same."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta

from billing.composing import late_charges
from billing.composing.access import access_lines
from billing.composing.book import Bill, Book
from billing.composing.commitments import annual_progress, monthly_shortfalls, years_ending_in
from billing.composing.discounts import discount_lines
from billing.composing.heading import fill_heading
from billing.composing.lines import unbilled_part
from billing.composing.loading import first_unseen_days, load_usage
from billing.composing.one_time import one_time_lines
from billing.composing.recurring import monthly_lines, monthly_scope, per_bill_lines, per_call_lines
from billing.composing.slots import Slot, bill_before, due_slots
from billing.composing.taxes import tax_lines
from billing.composing.tiers import load_tier_prices
from billing.composing.usage import usage_lines
from billing.models import Invoice, InvoiceLine, LineKind
from billing.rules.reach_back import earliest_reachable
from billing.rules.usage_window import UsageWindow
from common.periods import Period, cycle_containing

KINDS = LineKind.values


def load_due_usage(books: Sequence[Book], cutoff: date, through_batch: int) -> None:
    """Loads the usage of the periods due, and of any earlier one that late usage reopens."""
    first = {b.account.pk: slots[0] for b in books if (slots := due_slots(b, cutoff))}
    books = [book for book in books if book.account.pk in first]
    before = {b.account.pk: bill_before(b, first[b.account.pk]) for b in books}
    unseen = first_unseen_days(
        books, {pk: bill.window.through_batch if bill else 0 for pk, bill in before.items()}
    )
    since = {}
    for book in books:
        pk = book.account.pk
        # A federal price list may be entered at any time, and then reaches every past period.
        day = (
            book.account.start_date if book.is_carrier else min(unseen[pk], first[pk].period.start)
        )
        periods = [bill.invoice.period for bill in book.live_bills if day in bill.invoice.period]
        years = years_ending_in(book, Period(day, cutoff))
        since[pk] = min([day, *(p.start for p in periods), *(c.term_start_date for c, _ in years)])
    load_usage(books, since, through_batch)
    load_tier_prices(books, since, through_batch)


def compose_bills(book: Book, *, bill_date: date, cutoff: date, through_batch: int) -> list[Bill]:
    """Adds them to the book's history too, since each bill rests on those before."""
    slots, bills = due_slots(book, cutoff), []
    for slot in slots:
        invoice = _blank_invoice(book, slot, bill_date, through_batch)
        is_last = slot is slots[-1]
        lines = usage_lines(book, slot.period, invoice.window)
        if book.is_carrier:
            lines += access_lines(
                book, _chargeable(book, invoice.window), slot.period, invoice.window
            )
        lines += one_time_lines(book, bill_date if is_last else slot.period.last)
        if slot.kind == Invoice.Kind.SUPPLEMENTARY and not lines and not slot.replaces:
            continue
        lines += _recurring(book, slot) + _earned_by_usage(book, slot, invoice.window)
        if is_last:
            late = late_charges.late_charge_lines(
                book, bill_date, is_new_month=invoice.is_new_month
            )
            lines += unbilled_part(book, late, {late_charges.SCOPE})
        lines.sort(key=lambda line: KINDS.index(line.kind))
        number_lines(lines)
        lines += tax_lines(book, lines, bill_date, has_days=bool(slot.period))
        number_lines(lines)
        fill_heading(book, invoice, lines)
        bills.append(Bill(invoice, lines))
        book.history.append(bills[-1])
    return bills


def number_lines(lines: list[InvoiceLine]) -> None:
    for position, line in enumerate(lines, start=1):
        line.position = position


def _blank_invoice(book: Book, slot: Slot, bill_date: date, through_batch: int) -> Invoice:
    offer, previous = book.offer(bill_date), bill_before(book, slot)
    floor = earliest_reachable(offer, bill_date)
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
    return Invoice(
        account=book.account,
        kind=slot.kind,
        sequence=slot.sequence,
        version=sum(bill.invoice.sequence == slot.sequence for bill in book.history),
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
    )


def _recurring(book: Book, slot: Slot) -> list[InvoiceLine]:
    """This period's charges put right, and the next one's where they are billed in advance."""
    later = {bill.invoice.start_date: bill.invoice for bill in book.live_bills}
    end = slot.period.end
    cycle = later[end].cycle if end in later else cycle_containing(end, book.account.cycle_day)
    owed = monthly_lines(book, slot.period, slot.cycle)
    scopes = {monthly_scope(slot.period)}
    if book.offer(end).get("monthly_charges") == "advance":
        owed += monthly_lines(book, Period(end, cycle.end), cycle)
        scopes.add(monthly_scope(Period(end, cycle.end)))
    per_bill = [line for line in per_bill_lines(book, slot.period) if line.amount]
    return unbilled_part(book, owed, scopes) + per_bill


def _earned_by_usage(book: Book, slot: Slot, window: UsageWindow) -> list[InvoiceLine]:
    """Discounts and shortfalls, for this period and for any that late usage has changed."""
    live = [bill.invoice for bill in book.live_bills]
    known = _chargeable(book, window)
    late_days = {
        usage.day
        for usage in (*known.usage, *known.pooled_usage)
        if usage.day < slot.period.start and window.holds(usage.day, usage.batch)
    }
    periods = [
        (each.period, each.cycle) for each in live if any(d in each.period for d in late_days)
    ]
    owed, scopes = [], set()
    for period, cycle in [*periods, (slot.period, slot.cycle)]:
        if period:
            scope = f"usage:{period.start}"
            scopes.add(scope)
            owed += per_call_lines(known, period, scope)
            owed += discount_lines(known, period, scope)
            owed += monthly_shortfalls(known, period, cycle, scope)
    reopened = Period(min([slot.period.start, *late_days]), slot.period.end)
    for contract, year in years_ending_in(book, reopened):
        if progress := annual_progress(known, contract, year.last):
            scopes.add(f"year:{year.end}")
            owed.append(progress.shortfall(f"year:{year.end}|commitment"))
    return unbilled_part(book, owed, scopes)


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
