"""What a carrier's invoice says beyond a retail one's, as it was on the day."""

import re
from datetime import timedelta
from decimal import Decimal
from typing import Any

from accounts.models import Service
from accounts.queries import cics_of
from billing.composing.book import Book
from billing.composing.late_charges import last_day_without_charge
from billing.models import Invoice, InvoiceLine
from common.db.related import related
from common.money import dollars, percent_of, plain, total

SUBJECT = re.compile(r"\|(?:(service|order)-(\d+))")


def carrier_heading(book: Book, invoice: Invoice, lines: list[InvoiceLine]) -> dict[str, Any]:
    account = book.account
    days = {invoice.period_start, invoice.period_end}
    sharing = [name for name, _ in _percents(book, invoice)]
    return {
        "ocn": account.tariff.ocn,
        "cics": sorted({cic for day in days for cic in cics_of(account, day)}),
        "deadlines": [] if invoice.is_credit_note else _deadlines(book, invoice),
        # By the line's position.
        "circuits": {
            str(line.position): [each.circuit or f"No ID ({each.pk})", str(each.office or "")]
            for line in lines
            if (each := _circuit_of(book, line))
        },
        "joint_users": {
            user.name: {"address": user.address, "email": user.email}
            for user in related(account, "joint_users")
            if user.name in sharing
        },
    }


def _deadlines(book: Book, invoice: Invoice) -> list[list[str]]:
    """Each with its name, its date and its section."""
    offer, found = book.offer(invoice.date), []
    # A replacement keeps the age of what the first version showed.
    for each in {x.date: x for x in (invoice, book.first_version(invoice))}.values():
        then = book.offer(each.date)
        if then.get("late_charge"):
            found.append((last_day_without_charge(book, each, then), then.cite("late_charge")))
    names = ("Penalty date", "Penalty date for new amounts")
    deadlines = [
        [name, str(day), cited] for name, (day, cited) in zip(names, sorted(found), strict=False)
    ]
    if (days := offer.get("dispute_days")) is not None:
        day = invoice.date + timedelta(days)
        deadlines.append(["Dispute deadline", str(day), offer.cite("dispute_days")])
    return deadlines


def _circuit_of(book: Book, line: InvoiceLine) -> Service | None:
    if not (found := SUBJECT.search(line.key)):
        return None
    pk: int | None = int(found[2])
    if found[1] == "order":
        orders = related(book.account, "orders")
        pk = next((each.installs_id for each in orders if each.pk == pk), None)
    return next((each for each in related(book.account, "services") if each.pk == pk), None)


def _percents(book: Book, invoice: Invoice) -> list[tuple[str, Decimal]]:
    """A credit is shared as its invoice was, whatever the shares have since become."""
    if invoice.credits:
        shares = invoice.credits.parties.get("shares", [])[:-1]
        return [(name, Decimal(percent.rstrip("%"))) for name, percent, _ in shares]
    return [
        (user.name, user.percent) for user in related(book.account, "joint_users") if user.percent
    ]


def joint_shares(book: Book, invoice: Invoice) -> list[list[str]]:
    """Each joint user's part of the new charges. The customer has what is left, and owes it all."""
    whole = invoice.new_charges
    shares = [(name, share, percent_of(whole, share)) for name, share in _percents(book, invoice)]
    if shares:
        rest = 100 - total(each[1] for each in shares), whole - total(each[2] for each in shares)
        shares.append((book.account.name, *rest))
    return [[name, f"{plain(percent)}%", dollars(amount)] for name, percent, amount in shares]
