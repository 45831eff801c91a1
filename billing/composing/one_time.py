from datetime import date

from accounts.orders import work_owed
from billing.composing import keys
from billing.composing.book import Book
from billing.composing.called_due import ACCELERATION, acceleration
from billing.composing.lines import new_line, unbilled_part
from billing.composing.outages import outage_credits
from billing.composing.recurring import billed_percent, fee_line, share_words, waivers
from billing.models import Category, Charge, InvoiceLine, LineKind
from common.db.related import related
from common.money import dollars, percent_of, plain
from common.periods import Period, long_date

SCOPE = keys.ONCE


def one_time_lines(book: Book, through: date) -> list[InvoiceLine]:
    """What no bill has carried of every order and waiting charge up to that day."""
    billed = {line.key for bill in book.live_bills for line in bill.lines}
    first = str(book.account.moved_in_date or date.min)
    owed = [*(x for x in order_lines(book) if x.figures["date"] >= first), *_charge_lines(book)]
    due = [line for line in owed if line.key in billed or line.figures["date"] <= str(through)]
    done = book.horizon.once if book.horizon else ()
    return [line for line in unbilled_part(book, due, {SCOPE}) if line.key not in done]


def order_lines(book: Book) -> list[InvoiceLine]:
    lines = []
    for work in work_owed(book.account, book.setting.filings):
        day, percent = work.day, billed_percent(book, work.fee, work.day)
        is_plain = work.quantity == 1 and percent == 100
        line = fee_line(
            LineKind.ONE_TIME,
            ", ".join(filter(None, [work.fee.name, work.note, long_date(day)])),
            percent_of(work.amount, percent),
            work.fee,
            book.offer(day),
            ""
            if is_plain
            else f"{plain(work.quantity)} × {dollars(work.unit_price)}{share_words(percent)}",
            f"{SCOPE}|order-{work.order.pk}",
        )
        for each in [line, *waivers(book, line, work.fee, Period.through(day, day))]:
            each.figures = {"date": str(day)}
            lines.append(each)
    return lines


def charge_line(book: Book, charge: Charge) -> InvoiceLine:
    return new_line(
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
        figures={"date": str(charge.date)},
    )


def _charge_lines(book: Book) -> list[InvoiceLine]:
    lines, outages = [], outage_credits(book)
    for charge in related(book.account, "charges"):
        line = charge_line(book, charge)
        if outage := outages.get(charge.pk):
            line.amount, line.workings = -outage.amount, outage.workings
            line.figures |= outage.figures
        elif charge.is_estimate and charge.description == ACCELERATION:
            line.amount, line.workings = acceleration(book)
        elif charge.is_estimate:
            # A charge for leaving that an early release fixed when it was keyed; see `endings`.
            continue
        lines.append(line)
    return lines
