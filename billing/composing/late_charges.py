"""Every late charge that the account's history earns. The bill takes those not yet billed."""

from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal

from billing.composing.book import Book
from billing.composing.lines import new_line
from billing.models import Category, Invoice, InvoiceLine, LineKind
from billing.rules.interest import compounded_daily
from common.db.related import related
from common.money import ZERO, dollars, percent_of, plain, total
from common.periods import long_date
from tariffs.filed.filing import Offer

SCOPE = "late"


def late_charge_lines(book: Book, bill_date: date, *, is_new_month: bool) -> list[InvoiceLine]:
    """A replacement or a supplementary bill is not a new month."""
    if not book.history:
        return []
    return [
        *_once(book, bill_date),
        *_on_each_bill(book, bill_date, is_new_month),
        *_compounded(book, bill_date),
    ]


def last_day_without_charge(book: Book, invoice: Invoice, offer: Offer) -> date:
    filed = invoice.date + timedelta(days=offer.get("late_charge_after_days"))
    return max(filed, book.due_date(invoice))


def _bearing(offer: Offer) -> list[str]:
    """Never an earlier late charge, and never an amount in dispute."""
    skipped = [Category.LATE_FEE] + [Category.LOCAL_TAX] * offer.get(
        "late_charge_skips_local_tax", False
    )
    return [part for part in Category.values if part not in skipped]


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


def _once(book: Book, bill_date: date) -> Iterator[InvoiceLine]:
    checks = [
        (last_day_without_charge(book, bill.invoice, offer), bill.invoice, offer)
        for bill in book.live_bills
        if (offer := book.offer(bill.invoice.date)).get("late_charge") == "once"
    ]
    checks = sorted((check for check in checks if check[0] < bill_date), key=lambda check: check[0])
    if not checks:
        return
    settlement = book.settlement(bill_date)
    for day, invoice, offer in checks:
        debt = next(debt for debt in settlement.through(day).debts if debt.invoice is invoice)
        unpaid = debt.unpaid_of(_bearing(offer))
        yield _line(
            f"Late payment charge on invoice {invoice.label}",
            unpaid,
            offer,
            day,
            str(invoice.number),
        )


def _on_each_bill(book: Book, bill_date: date, is_new_month: bool) -> Iterator[InvoiceLine]:
    days = {bill.invoice.date for bill in book.history if bill.invoice.is_new_month}
    days |= {bill_date} if is_new_month else set()
    checks = [
        (day, offer)
        for day in sorted(days)
        if (offer := book.offer(day)).get("late_charge") == "each_bill"
    ]
    if not checks:
        return
    settlement = book.settlement(bill_date)
    for day, offer in checks:
        unpaid = total(
            debt.unpaid_of(_bearing(offer))
            for debt in settlement.through(day).debts
            if last_day_without_charge(book, debt.invoice, offer) < day
        )
        yield _line("Late payment charge on the past-due balance", unpaid, offer, day, str(day))


def _compounded(book: Book, bill_date: date) -> Iterator[InvoiceLine]:
    """Each part of an invoice is charged for the days until it was paid, or until this bill."""
    offers = {
        bill.invoice.number: offer
        for bill in book.live_bills
        if (offer := book.offer(bill.invoice.date)).get("late_charge") == "compounded_daily"
        and last_day_without_charge(book, bill.invoice, offer) < bill_date
    }
    if not offers:
        return
    settlement = book.settlement(bill_date)
    days = {bill.invoice.date for bill in book.history} | {
        each.date for each in related(book.account, "payments")
    }
    dates = {bill.invoice.number: bill.invoice.due_date for bill in book.history}
    unpaid: dict[int, Decimal] = {}
    late: dict[int, list[tuple[Decimal, int]]] = {number: [] for number in offers}
    for day in [*sorted(each for each in days if each < bill_date), bill_date]:
        for debt in settlement.through(day).debts:
            if (number := debt.invoice.number) in offers:
                offer = offers[number]
                left = ZERO if day == bill_date else debt.unpaid_of(_bearing(offer))
                paid, unpaid[number] = unpaid.get(number, left) - left, left
                if (
                    paid
                    and (
                        days_late := (day - last_day_without_charge(book, debt.invoice, offer)).days
                    )
                    > 0
                ):
                    late[number].append((paid, days_late))
    for number, offer in offers.items():
        percent = daily_percent(book, offer, dates[number])
        parts = " + ".join(f"{dollars(amount)} for {count} days" for amount, count in late[number])
        yield new_line(
            LineKind.LATE_FEE,
            f"Late payment charge on invoice {number:06}",
            compounded_daily(late[number], percent),
            offer,
            offer.cite("late_charge"),
            workings=f"{plain(percent)}% a day, compounded, on {parts}",
            key=f"{SCOPE}|{number}",
            category=Category.LATE_FEE,
        )


def daily_percent(book: Book, offer: Offer, day: date) -> Decimal:
    cap = book.setting.filings.state_rule(offer.tariff.state, "daily_interest_cap_percent", day)
    filed: Decimal = offer.get("late_charge_percent")
    return min(filed, cap.value) if cap else filed
