"""Every late charge that the account's history earns. The bill takes those not yet billed."""

from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from functools import partial

from billing.composing import keys
from billing.composing.book import Book
from billing.composing.debts import settlement_of
from billing.composing.lines import new_line, unbilled_part
from billing.models import Category, Invoice, InvoiceLine, LineKind, Payment
from billing.rules.interest import compounded_daily
from billing.rules.settlement import Debt
from common.money import ZERO, dollars, percent_of, plain, total
from common.periods import ONE_DAY, add_months, long_date
from tariffs.filed.filing import Offer

SCOPE = keys.LATE
SHORTEST_MONTH = timedelta(days=28)


def late_charge_lines(book: Book, bill_date: date, *, is_new_month: bool) -> list[InvoiceLine]:
    """`is_new_month` says that a regular bill of that date is not in the book yet."""
    # A run with an earlier date takes back nothing that a later bill rightly charged.
    day = max([bill_date, *(bill.invoice.date for bill in book.history)])
    dates = {b.invoice.date for b in book.history if b.invoice.number}
    dates.update(each.invoice.date for each in (book.horizon.debts if book.horizon else ()))
    methods = {book.offer(each).get("late_charge") for each in (*dates, day)} if dates else set()
    lines: list[InvoiceLine] = []
    if "once" in methods:
        lines += _once(book, day)
    if "each_bill" in methods:
        lines += _each_month(book, day, bill_date if is_new_month else None)
    if "compounded_daily" in methods:
        lines += _compounded(book, day)
    _end_with_write_off(book, day, lines)
    return lines


def unbilled_late_charges(book: Book, owed: list[InvoiceLine]) -> list[InvoiceLine]:
    lines, horizon = unbilled_part(book, owed, {SCOPE}), book.horizon
    return [x for x in lines if not (horizon and horizon.has_settled_late_charge(subject_of(x)))]


def subject_of(line: InvoiceLine) -> str:
    return line.key.partition("|")[2]


def _end_with_write_off(book: Book, day: date, lines: list[InvoiceLine]) -> None:
    """A closed account owes no more of a late charge than it had been billed by its write-off."""
    write_offs = [p.date for p in book.standing_payments(day) if p.kind == Payment.Kind.WRITE_OFF]
    if not (book.account.end_date and book.account.end_date <= max(write_offs, default=date.min)):
        return
    then = [b for b in book.history if b.invoice.number and b.invoice.date <= max(write_offs)]
    # A bill that was cancelled by then may come back as it was, or within another.
    latest = {b.invoice.sequence: b for b in then if not b.invoice.is_credit_note}.values()
    for line in lines:
        billed = max(
            total(x.amount for bill in bills for x in bill.lines if x.key == line.key)
            for bills in (latest, replace(book, history=then).live_bills)
        )
        if line.amount > billed:
            line.amount, line.workings = billed, f"{line.workings}; ended by the write-off"


def last_day_without_charge(book: Book, invoice: Invoice, offer: Offer) -> date:
    filed = book.rendered_date(invoice) + timedelta(days=offer.get("late_charge_after_days", 0))
    return max(filed, book.due_date(invoice))


def last_day_of(book: Book, debt: Debt) -> date:
    shown = debt.shown_on
    return max(last_day_without_charge(book, shown, book.offer(shown.date)), debt.due_date)


def _bearing(offer: Offer) -> list[str]:
    """Never an earlier late charge, and never an amount in dispute."""
    skipped = [Category.LATE_FEE] + [Category.LOCAL_TAX] * offer.get(
        "late_charge_skips_local_tax", False
    )
    return [part for part in Category.values if part not in skipped]


def withhold_for_good(book: Book, debt: Debt) -> None:
    """Having borne its one charge, a withheld amount must make no later bill late."""
    if debt.withheld_until > date.min and debt.withheld_until > last_day_of(book, debt):
        debt.withheld_until = date.max


def _played(book: Book, day: date, method: str) -> list[Debt]:
    """The debts that a bill has shown, with their payments through that day."""
    arrange = partial(withhold_for_good, book) if method == "once" else None
    payments = [_write_off_counted(book, each, method) for each in book.standing_payments(day)]
    settlement = settlement_of(book, day, payments=payments, arrange=arrange).through(day)
    return [each for each in (*settlement.items, *settlement.refunded) if each.shown_on.number]


def _write_off_counted(book: Book, payment: Payment, method: str) -> Payment:
    """A write-off ends late charges with the last bill before it, which keeps its own."""
    if payment.kind != Payment.Kind.WRITE_OFF:
        return payment
    bills = (b.invoice for b in book.history if not (b.invoice.is_credit_note or b.is_forecast))
    last = max((each.date for each in bills if each.date <= payment.date), default=payment.date)
    counted = copy(payment)
    counted.date = last + ONE_DAY * (method == "each_bill")
    return counted


def _by_invoice(book: Book, day: date, method: str) -> Iterator[tuple[Invoice, Offer, list[Debt]]]:
    """Each invoice under that method, with those of the debts it first showed that can be late."""
    groups = defaultdict(list)
    for debt in _played(book, day, method):
        is_settled = book.horizon and book.horizon.has_settled_late_charge(
            str(debt.shown_on.number)
        )
        if not is_settled and last_day_of(book, debt) < day:
            groups[debt.shown_on].append(debt)
    for invoice, debts in groups.items():
        if (offer := book.offer(invoice.date)).get("late_charge") == method:
            yield invoice, offer, debts


def _line(description: str, unpaid: Decimal, offer: Offer, day: date, subject: str) -> InvoiceLine:
    percent = offer.get("late_charge_percent")
    return new_line(
        LineKind.LATE_FEE,
        description,
        percent_of(unpaid, percent),
        offer,
        offer.cite("late_charge"),
        workings=f"{plain(percent)}% of {dollars(unpaid)} unpaid on {long_date(day)}",
        key=f"{SCOPE}|{subject}",
        category=Category.LATE_FEE,
    )


def _once(book: Book, today: date) -> Iterator[InvoiceLine]:
    for invoice, offer, debts in _by_invoice(book, today, "once"):
        unpaid = total(d.unpaid_on(last_day_of(book, d), _bearing(offer)) for d in debts)
        if unpaid and not invoice.is_late_charged:
            yield _line(
                f"Late payment charge on invoice {invoice.label}",
                unpaid,
                offer,
                max(last_day_of(book, debt) for debt in debts),
                str(invoice.number),
            )


def _monthly_checks(book: Book, today: date, new_bill_date: date | None) -> Iterator[date]:
    """One day for each month: that of its bill, or its cycle's end if no bill came in time."""
    regular = [
        book.first_version(bill.invoice)
        for bill in book.live_bills
        if bill.invoice.period and not bill.is_forecast
    ]
    dates = {each.cycle_end_date: each.date for each in regular}
    if new_bill_date and new_bill_date not in dates.values():
        dates[new_bill_date] = new_bill_date
    if dates and book.account.end_date and book.account.end_date <= max(dates):
        while (end := add_months(max(dates), 1, day_of_month=book.account.cycle_day)) <= today:
            dates[end] = end
    previous = date.min
    for end, day in sorted(dates.items()):
        if end <= today and end - previous >= SHORTEST_MONTH:
            previous = end
            yield day if end <= day < add_months(end, 1) else end


def _each_month(book: Book, today: date, new_bill_date: date | None) -> Iterator[InvoiceLine]:
    # A debt that was billed under another tariff bears that one's late charge, and no second.
    by_tariff = defaultdict(list)
    for debt in _played(book, today, "each_bill"):
        by_tariff[book.offer(debt.shown_on.date).tariff].append((debt, last_day_of(book, debt)))
    for day in _monthly_checks(book, today, new_bill_date):
        if (offer := book.offer(day)).get("late_charge") == "each_bill":
            bearing, debts = _bearing(offer), by_tariff[offer.tariff]
            if unpaid := total(debt.unpaid_on(day, bearing) for debt, last in debts if last < day):
                description = "Late payment charge on the past-due balance"
                yield _line(description, unpaid, offer, day, str(day))


def _compounded(book: Book, today: date) -> Iterator[InvoiceLine]:
    """Each part of an invoice is charged for the days until it was paid, or until this bill."""
    for invoice, offer, debts in _by_invoice(book, today, "compounded_daily"):
        bearing = _bearing(offer)
        charged_until = book.account.earliest_billable_date if invoice.is_late_charged else date.min
        late: dict[int, Decimal] = defaultdict(lambda: ZERO)
        for debt in debts:
            paid = [(on, amount) for on, part, amount in debt.reductions if part in bearing]
            for on, amount in (*paid, (today, debt.unpaid_of(bearing))):
                if amount and (days := (on - max(last_day_of(book, debt), charged_until)).days) > 0:
                    late[days] += amount
        percent, parts = daily_percent(book, offer, invoice.due_date), sorted(late.items())
        words = " + ".join(
            f"{dollars(amount)} for {days} day{'s' * (days != 1)}" for days, amount in parts
        )
        yield new_line(
            LineKind.LATE_FEE,
            f"Late payment charge on invoice {invoice.label}",
            compounded_daily([(amount, days) for days, amount in parts], percent),
            offer,
            offer.cite("late_charge"),
            workings=f"{plain(percent)}% a day, compounded, on {words}",
            key=f"{SCOPE}|{invoice.number}",
            category=Category.LATE_FEE,
        )


def daily_percent(book: Book, offer: Offer, day: date) -> Decimal:
    cap = book.setting.filings.state_rule(offer.tariff.state, "daily_interest_cap_percent", day)
    filed: Decimal = offer.get("late_charge_percent")
    return min(filed, cap.value) if cap else filed
