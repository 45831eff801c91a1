from datetime import date

from billing.composing.book import Book
from billing.composing.lines import new_line
from billing.composing.recurring import fee_line, waivers
from billing.models import InvoiceLine, LineKind
from common.money import dollars, plain, round_cents
from common.periods import Period, long_date

SCOPE = "once"


def one_time_lines(book: Book, through: date) -> list[InvoiceLine]:
    """Every order and waiting charge up to that day that no bill has carried."""
    lines = []
    for order in book.account.orders.all():
        if order.date <= through:
            line = fee_line(
                LineKind.ONE_TIME,
                ", ".join(filter(None, [order.fee.name, order.note, long_date(order.date)])),
                round_cents(order.quantity * order.unit_price),
                order.fee,
                book.offer(order.date),
                ""
                if order.quantity == 1
                else f"{plain(order.quantity)} × {dollars(order.unit_price)}",
                f"{SCOPE}|order-{order.pk}",
            )
            lines += [line, *waivers(book, line, order.fee, Period.through(order.date, order.date))]
    lines += [
        new_line(
            charge.kind,
            charge.description,
            charge.amount,
            book.offer(charge.date),
            charge.citation,
            workings=charge.workings,
            taxed_as=charge.taxed_as,
            revision_id=charge.revision_id,
            key=f"{SCOPE}|charge-{charge.pk}",
        )
        for charge in book.account.charges.all()
        if charge.date <= through
    ]
    billed = {line.key for bill in book.live_bills for line in bill.lines}
    return [line for line in lines if line.key not in billed and line.amount]
