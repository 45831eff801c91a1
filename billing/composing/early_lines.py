"""Lines of the first format lack some keys and figures. They are filled in as they are read."""

import re
from datetime import date, datetime
from decimal import Decimal

from billing.composing import keys
from billing.composing.book import Book
from billing.composing.called_due import ACCELERATION
from billing.composing.lines import with_days
from billing.composing.outages import outage_credits
from billing.models import Invoice, InvoiceLine, LineKind
from common.db.related import related
from common.periods import ONE_DAY, Period
from tariffs.models import CallType, Fee

DAYS = re.compile(r"(?:(\w{3} \d+)(?:, (\d{4}))? – )?(\w{3} \d+), (\d{4})")


def fill_early_lines(book: Book) -> None:
    early = [b for b in book.history if b.invoice.fees_waived is None]
    if not early:
        return
    periods = [period for period, _ in book.periods()]
    # A cancelled bill's period has the same start before its replacement is issued as after.
    own = (
        bill.invoice.start_date for bill in early if bill.invoice.sequence and bill.invoice.period
    )
    starts = [x.start for x in periods] + [day for day in own if not any(day in x for x in periods)]
    once = _one_time_facts(book)
    for bill in early:
        for line in bill.lines:
            if line.kind == LineKind.TAX:
                _fill_tax(book, bill.invoice, line)
            elif "usage" in line.figures and not line.key and line.amount:
                _fill_calls(bill.invoice, line, starts)
            elif line.key in once:
                line.key, figures = once[line.key]
                line.figures = figures | line.figures
            elif keys.family_of(line.key) == keys.MONTHLY and "days" not in line.figures:
                fill_days(line)
    lines = {line.pk: line for bill in book.history for line in bill.lines}
    for line in (each for bill in early for each in bill.lines if each.credits_id):
        origin = lines[line.credits_id or 0]
        line.key = origin.key
        line.figures = {
            k: origin.figures[k] for k in ("class", "element") if k in origin.figures
        } | line.figures


def _named_days(text: str) -> tuple[str, Period] | None:
    """The words before the days that a description names, and those days."""
    if not (found := [*DAYS.finditer(text)]):
        return None
    first, first_year, last, year = found[-1].groups()
    days = (f"{first or last} {first_year or year}", f"{last} {year}")
    ends = (datetime.strptime(each, "%b %d %Y").date() for each in days)  # noqa: DTZ007
    return text[: found[-1].start()].rstrip(", "), Period.through(*ends)


def fill_days(line: InvoiceLine) -> None:
    if named := _named_days(line.description):
        name, days = re.sub(r"^(Credit|Correction): ", "", named[0]), named[1]
        is_gone = line.figures.get("quantity") == 0
        line.figures |= with_days(name, Period(days.start, days.start) if is_gone else days)


def _fill_calls(invoice: Invoice, line: InvoiceLine, starts: list[date]) -> None:
    named, words = _named_days(line.description), line.description.lower()
    day = named[1].start if named else invoice.start_date
    start = max((each for each in starts if each <= day), default=day)
    kind = next(each for each in CallType if f"{each.label.lower()} calls" in words)
    line.key = keys.calls_key(start, kind.value, line.jurisdiction)
    if words.startswith("correction"):
        line.figures |= {"is_correction": True}


def _fill_tax(book: Book, invoice: Invoice, line: InvoiceLine) -> None:
    if "parts" in line.figures:
        return
    figures, sequence = line.figures, invoice.sequence
    base, positions = figures.get("base", "0"), figures.get("positions", [])
    if invoice.is_credit_note:
        credited = next(b for b in book.history if b.invoice.pk == invoice.credits_id)
        own = next(b for b in book.history if b.invoice is invoice)
        taxed = {each.pk for each in credited.lines if each.position in positions}
        sequence, base = credited.invoice.sequence, -Decimal(base)
        positions = [each.position for each in own.lines if each.credits_id in taxed]
    part = {"sequence": sequence, "category": line.category, "positions": positions}
    line.figures = figures | {"parts": [part | {"base": base, "amount": line.amount}]}


def _one_time_facts(book: Book) -> dict[str, tuple[str, dict[str, object]]]:
    """By its stored key, the present key and figures of each charge's and order's line."""
    facts: dict[str, tuple[str, dict[str, object]]] = {}
    outages = outage_credits(book)
    for charge in related(book.account, "charges"):
        stored = key = f"{keys.ONCE}|charge-{charge.pk}"
        figures = {"date": str(charge.date)}
        if charge.pk in outages:
            figures |= outages[charge.pk].figures
        elif charge.is_estimate and charge.description != ACCELERATION:
            key = f"{keys.LEAVING}:{charge.date}|{charge.description}"
        facts[stored] = key, dict(figures)
    for order in related(book.account, "orders"):
        stored = key = f"{keys.ONCE}|order-{order.pk}"
        if order.fee.timing == Fee.Timing.MONTHLY:
            key = f"{keys.LEAVING}:{order.date + ONE_DAY}|minimum-{order.fee.code}"
        facts[stored] = key, {"date": str(order.due_date or order.date)}
    return facts
