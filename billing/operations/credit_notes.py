from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from django.db import transaction

from accounts.models import Account
from accounts.operations.locking import lock_account
from billing.composing.bills import number_lines
from billing.composing.book import Bill, Book
from billing.composing.charged import Charged, discountable
from billing.composing.debts import live_entries
from billing.composing.heading import fill_heading
from billing.composing.lines import copy_line
from billing.composing.loading import load_book
from billing.composing.taxes import tax_lines
from billing.models import Invoice, InvoiceLine, LineKind
from billing.operations.issuing import issue
from billing.rules.reach_back import refuse_beyond_reach
from common.errors import Refusal
from common.money import ZERO, dollars, round_cents, total
from rating.queries import refuse_if_archived


@transaction.atomic
def cancel_invoice(*, invoice: Invoice, reason: str, day: date) -> Invoice:
    """Mirrors the invoice in a credit note. The next bill run issues its replacement."""
    if invoice.is_open_item:
        raise Refusal("An open item cannot be issued again. Credit it, or back its load out.")
    account = lock_account(invoice.account)
    book = load_book(account)
    bill = _live_bill(book, invoice, day)
    refuse_beyond_reach(book.offer(day), reaching=invoice.date, today=day)
    refuse_if_archived(invoice.start_date)
    lines = [copy_line(line, amount=-line.amount, credits=line) for line in bill.lines]
    note = _issue_note(book, bill.invoice, lines, reason, day, cancels=True)
    reopen_unbilled_days(book, day)
    return note


def reopen_unbilled_days(book: Book, day: date) -> None:
    account = book.account
    live = [each.invoice for each in book.live_bills]
    # With no later bill standing, the period is open again, and takes its late calls too.
    in_force = book.setting.filings.first_date(book.contract(account.start_date).plan_id)
    first = max(account.earliest_billable_date, in_force)
    account.billed_until_date = live[-1].end_date if live else first
    account.save(update_fields=["billed_until_date"])


@transaction.atomic
def credit_lines(
    *, invoice: Invoice, amounts: Mapping[int, Decimal], reason: str, day: date
) -> Invoice:
    """Gives back these amounts of these lines, by id, less their discounts and with their taxes."""
    book = load_book(lock_account(invoice.account))
    bill = _live_bill(book, invoice, day)
    chosen = [line for line in bill.lines if amounts.get(line.pk)]
    if len(chosen) != len(amounts):
        raise Refusal(f"Those are not lines of {invoice}.")
    charged, lines = Charged.of(book), []
    taken: dict[str, Decimal] = defaultdict(lambda: ZERO)
    for line in chosen:
        check_creditable(book, line, amounts[line.pk])
        charge = charged.charge_of(line)
        net = min(
            net_of_discount(charged, line, amounts[line.pk]), charged.net(charge) - taken[charge]
        )
        taken[charge] += net
        lines.append(credit_line(line, net, gross=amounts[line.pk]))
    return issue_credits(book, bill.invoice, lines, reason, day)


def net_of_discount(
    charged: Charged, line: InvoiceLine, amount: Decimal, surcharges: Decimal | None = None
) -> Decimal:
    """Surcharges had no discount. Unless they are given, the amount has its share of the line's."""
    if surcharges is None:
        surcharges = amount * (1 - discountable(line) / line.amount)
    share = charged.kept_share(charged.charge_of(line))
    return round_cents(surcharges + (amount - surcharges) * share)


def credit_line(line: InvoiceLine, net: Decimal, *, gross: Decimal, **figures: Any) -> InvoiceLine:
    """`figures` may name the `calls` that it is for, or `others` that it may be about."""
    kept = {name: line.figures[name] for name in ("class", "element") if name in line.figures}
    return copy_line(
        line,
        kind=LineKind.CREDIT,
        amount=-net,
        credits=line,
        workings=""
        if net == gross
        else f"{dollars(gross)}, less its {dollars(gross - net)} of discount",
        figures=kept | {"gross": gross} | figures,
    )


def issue_credits(
    book: Book, invoice: Invoice, lines: list[InvoiceLine], reason: str, day: date
) -> Invoice:
    """Adds the taxes that were taken on them. The caller holds the lock."""
    return _issue_note(book, invoice, lines, reason, day, cancels=False)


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
    charged = Charged.of(book)
    charge = charged.charge_of(line)
    given = (x for note in book.credit_notes for x in note.lines if x.credits_id == line.pk)
    left = line.amount - total(Decimal(x.figures.get("gross", -x.amount)) for x in given)
    net, whole = charged.net(charge), net_of_discount(charged, line, left) if left > 0 else ZERO
    if whole <= 0:
        return ZERO
    # A cent is the rounding of the discount's shares.
    if whole > net + (Decimal("0.01") if whole != left else ZERO):
        left = round_cents(left * net / whole)
    return max(left, ZERO)


def standing_line(book: Book, line: InvoiceLine) -> InvoiceLine:
    """The line itself, or the one that carries its charge since its invoice was reissued."""
    if any(bill.invoice.pk == line.invoice_id for bill in book.owed_bills):
        return line
    charged = Charged.of(book)
    entries = live_entries(charged, charged.charge_of(line), line.invoice)
    return entries[0].line if entries else line


def check_creditable(book: Book, line: InvoiceLine, amount: Decimal) -> None:
    if line.kind == LineKind.TAX:
        raise Refusal("Tax is credited with the lines that it was taken on.")
    if amount > (left := creditable(book, line)):
        raise Refusal(f"Only {dollars(left)} of this line is left to credit.", field="amount")


def _live_bill(book: Book, invoice: Invoice, day: date) -> Bill:
    bill = next((bill for bill in book.owed_bills if bill.invoice.pk == invoice.pk), None)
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
    note = blank_note(book.account, invoice, day, cancels=cancels)
    book.history.append(Bill(note, lines))
    number_lines(lines)
    if not cancels:
        lines += tax_lines(book, lines, day, has_days=False)
        number_lines(lines)
    fill_heading(book, note, lines)
    note.parties["reason"] = reason
    issue(book.history[-1:], book.setting.company)
    return note


def blank_note(account: Account, invoice: Invoice, day: date, *, cancels: bool) -> Invoice:
    return Invoice(
        account=account,
        kind=Invoice.Kind.CREDIT_NOTE,
        credits=invoice,
        cancels=invoice if cancels else None,
        date=day,
        due_date=day,
        start_date=invoice.start_date,
        end_date=invoice.end_date,
        cycle_start_date=invoice.cycle_start_date,
        cycle_end_date=invoice.cycle_end_date,
        fees_waived=False,
    )
