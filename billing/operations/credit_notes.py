from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from django.db import transaction

from accounts.operations.locking import lock_account
from billing.composing.bills import number_lines
from billing.composing.book import Bill, Book
from billing.composing.heading import fill_heading
from billing.composing.lines import copy_line
from billing.composing.loading import load_book
from billing.models import Invoice, InvoiceLine, LineKind
from billing.operations.issuing import issue
from billing.rules.reach_back import refuse_beyond_reach
from common.errors import Refusal
from common.money import ZERO, dollars, percent_of, plain, total
from rating.queries import refuse_if_archived


@transaction.atomic
def cancel_invoice(*, invoice: Invoice, reason: str, day: date) -> Invoice:
    """Mirrors the invoice in a credit note. The next bill run issues its replacement."""
    account = lock_account(invoice.account)
    book = load_book(account)
    bill = _live_bill(book, invoice, day)
    refuse_beyond_reach(book.offer(day), reaching=invoice.date, today=day)
    refuse_if_archived(invoice.start_date)
    if any(each.invoice.credits_id == invoice.pk for each in book.history):
        raise Refusal(f"{invoice} is partly credited already. Credit its other lines instead.")
    lines = [copy_line(line, amount=-line.amount, credits=line) for line in bill.lines]
    note = _issue_note(book, bill.invoice, lines, reason, day, cancels=True)
    live = [each.invoice for each in book.live_bills]
    # With no later bill standing, the period is open again, and its contract can be put right.
    account.billed_until_date = (
        live[-1].end_date if live else min(each.invoice.start_date for each in book.history)
    )
    account.save(update_fields=["billed_until_date"])
    return note


@transaction.atomic
def credit_lines(
    *, invoice: Invoice, amounts: Mapping[int, Decimal], reason: str, day: date
) -> Invoice:
    """Gives back these amounts of these lines, by id, with their share of each tax."""
    book = load_book(lock_account(invoice.account))
    bill = _live_bill(book, invoice, day)
    given = credited_so_far(book)
    lines = []
    for line in bill.lines:
        if amount := amounts.get(line.pk):
            check_creditable(book, line, amount)
            given[line.pk] = given.get(line.pk, ZERO) + amount
            lines.append(
                copy_line(
                    line,
                    kind=LineKind.CREDIT,
                    amount=-amount,
                    credits=line,
                    workings="",
                    figures={},
                )
            )
    if len(lines) != len(amounts):
        raise Refusal(f"Those are not lines of {invoice}.")
    if sum(given.get(x.pk, ZERO) for x in bill.lines if x.kind != LineKind.TAX) > _before_tax(bill):
        raise Refusal(f"That is more than {invoice} came to after its discounts.", field="amount")
    for tax in bill.lines:
        if tax.kind == LineKind.TAX and tax.figures["positions"]:
            # Tax on all that is credited, less what earlier notes gave: the cents cannot drift.
            base = total(
                given.get(x.pk, ZERO) for x in bill.lines if x.position in tax.figures["positions"]
            )
            percent = Decimal(tax.figures["percent"])
            due = min(percent_of(base, percent), max(tax.amount, ZERO)) - given.get(tax.pk, ZERO)
            taxed = total(
                amounts.get(x.pk, ZERO)
                for x in bill.lines
                if x.position in tax.figures["positions"]
            )
            if due:
                workings = f"{plain(percent)}% of {dollars(taxed)}"
                lines.append(
                    copy_line(
                        tax,
                        amount=-due,
                        credits=tax,
                        workings=workings,
                        figures=tax.figures | {"base": taxed},
                    )
                )
    return _issue_note(book, bill.invoice, lines, reason, day, cancels=False)


def credited_so_far(book: Book) -> dict[int, Decimal]:
    given: dict[int, Decimal] = {}
    for bill in book.history:
        for line in bill.lines:
            if line.credits_id:
                given[line.credits_id] = given.get(line.credits_id, ZERO) - line.amount
    return given


def creditable(book: Book, line: InvoiceLine) -> Decimal:
    """What is left of the line, once credit notes and later bills have given theirs."""
    if line.kind == LineKind.TAX:
        return ZERO
    given = credited_so_far(book)
    left = line.amount - given.get(line.pk, ZERO)
    if line.key:
        same = [x for each in book.live_bills for x in each.lines if x.key == line.key]
        left = min(left, total(x.amount - given.get(x.pk, ZERO) for x in same))
    return max(left, ZERO)


def check_creditable(book: Book, line: InvoiceLine, amount: Decimal) -> None:
    if line.kind == LineKind.TAX:
        raise Refusal("Tax is credited with the lines that it was taken on.")
    if amount > (left := creditable(book, line)):
        raise Refusal(f"Only {dollars(left)} of this line is left to credit.", field="amount")


def _before_tax(bill: Bill) -> Decimal:
    return total(
        line.amount for line in bill.lines if line.kind not in (LineKind.TAX, LineKind.CREDIT)
    )


def _live_bill(book: Book, invoice: Invoice, day: date) -> Bill:
    bill = next((bill for bill in book.live_bills if bill.invoice.pk == invoice.pk), None)
    if bill is None:
        raise Refusal(f"{invoice} is a credit note, or has been cancelled.")
    if day < invoice.date:
        raise Refusal(
            f"{invoice} is dated {invoice.date}; its credit cannot be earlier.", field="date"
        )
    return bill


def _issue_note(
    book: Book, invoice: Invoice, lines: list[InvoiceLine], reason: str, day: date, *, cancels: bool
) -> Invoice:
    note = Invoice(
        account=book.account,
        kind=Invoice.Kind.CREDIT_NOTE,
        credits=invoice,
        cancels=invoice if cancels else None,
        date=day,
        due_date=day,
        start_date=invoice.start_date,
        end_date=invoice.end_date,
        cycle_start_date=invoice.cycle_start_date,
        cycle_end_date=invoice.cycle_end_date,
    )
    number_lines(lines)
    fill_heading(book, note, lines)
    note.parties["reason"] = reason
    book.history.append(Bill(note, lines))
    issue(book.history[-1:], book.setting.company)
    return note
