from datetime import date

from billing.composing.book import Book
from billing.composing.lines import new_line
from billing.composing.recurring import billed_percent, fee_line, share_words, waivers
from billing.models import Category, InvoiceLine, LineKind
from common.db.related import related
from common.money import dollars, percent_of, plain
from common.periods import Period, long_date

SCOPE = "once"


def one_time_lines(book: Book, through: date) -> list[InvoiceLine]:
    """Every order and waiting charge up to that day that no bill has carried."""
    lines = []
    for order in related(book.account, "orders"):
        if (day := order.due_date) and day <= through:
            percent = billed_percent(book, order.fee, day)
            is_plain = order.quantity == 1 and percent == 100
            line = fee_line(
                LineKind.ONE_TIME,
                ", ".join(filter(None, [order.fee.name, order.note, long_date(day)])),
                percent_of(order.quantity * order.unit_price, percent),
                order.fee,
                book.offer(day),
                ""
                if is_plain
                else f"{plain(order.quantity)} × {dollars(order.unit_price)}{share_words(percent)}",
                f"{SCOPE}|order-{order.pk}",
            )
            lines += [line, *waivers(book, line, order.fee, Period.through(day, day))]
    lines += [
        new_line(
            charge.kind,
            charge.description,
            charge.amount,
            book.offer(charge.date),
            charge.citation,
            workings=charge.workings,
            taxed_as=charge.taxed_as,
            category=Category.TELECOM if charge.regulated else Category.UNREGULATED,
            revision_id=charge.revision_id,
            key=f"{SCOPE}|charge-{charge.pk}",
        )
        for charge in related(book.account, "charges")
        if charge.date <= through
    ]
    billed = {line.key for bill in book.live_bills for line in bill.lines}
    return [line for line in lines if line.key not in billed and line.amount]
